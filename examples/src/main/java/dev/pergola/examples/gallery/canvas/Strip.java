package dev.pergola.examples.gallery.canvas;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.legend.Legend;
import dev.pergola.style.ValueFormat;
import java.util.Map;

/** Four types in a row, as the README shows them. */
public final class Strip implements Example {
    @Override
    public Figure figure() {
        return Canvas.grid(1, 4)
                .put(0, 0, revenue())
                .put(0, 1, harvest())
                .put(0, 2, trips())
                .put(0, 3, energy())
                .caption(MadeUp.CAPTION);
    }

    private static Figure revenue() {
        return LinePlot.of(Samples.sales())
                .x("Month")
                .y("Revenue")
                .group("Region")
                .endLabels()
                .leftAxis(a -> a.title("").format(ValueFormat.currency("$").compact()))
                .bottomAxis(a -> a.title(""))
                .title("Monthly revenue");
    }

    private static Figure harvest() {
        return BarChart.of(Map.of("Apples", 84, "Pears", 61, "Plums", 47, "Cherries", 30, "Quinces", 18, "Figs", 11))
                .horizontal()
                .valueLabels()
                .highlight("Pears")
                .title("Harvest, tonnes");
    }

    private static Figure trips() {
        int rows = 4000;
        double[] km = MadeUp.numbers(rows, row -> 9 + 2.2 * MadeUp.noise(1, row));
        Dataset data = Dataset.builder()
                .continuous("Kilometres", km)
                .continuous("Minutes", MadeUp.numbers(rows, row -> 10 + 2 * km[row] + 4 * MadeUp.noise(2, row)))
                .build();
        return BinnedPlot.of(data)
                .x("Kilometres")
                .y("Minutes")
                .hexagons()
                .binCount(16)
                .legend(Legend::hidden)
                .title("Taxi trips");
    }

    private static Figure energy() {
        Dataset data = Dataset.builder()
                .categorical("From", "Wind", "Wind", "Solar", "Solar", "Gas", "Gas")
                .categorical("To", "Homes", "Works", "Homes", "Trams", "Works", "Homes")
                .continuous("GWh", 24, 18, 10, 8, 20, 12)
                .build();
        return SankeyDiagram.of(data).source("From").target("To").value("GWh").title("Energy, GWh");
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(1100, 290);
    }
}
