package dev.pergola.examples.gallery.canvas;

import dev.pergola.canvas.Canvas;
import dev.pergola.canvas.Cell;
import dev.pergola.canvas.Track;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Spans and proportions. The plot areas line up without being asked to. */
public final class Dashboard implements Example {
    @Override
    public Figure figure() {
        Dataset data = Samples.sales();
        ValueFormat dollars = ValueFormat.currency("$").compact();
        return Canvas.grid(2, 3)
                .row(0, Track.proportional(1.2))
                .put(
                        Cell.at(0, 0).spanColumns(3),
                        LinePlot.of(data)
                                .x("Month")
                                .y("Revenue")
                                .group("Region")
                                .endLabels()
                                .leftAxis(a -> a.title("").format(dollars))
                                .bottomAxis(a -> a.title(""))
                                .title("Monthly revenue"))
                .put(
                        1,
                        0,
                        BarChart.of(data)
                                .category("Region")
                                .value("Revenue")
                                .format(dollars)
                                .valueLabels()
                                .leftAxis(a -> a.title(""))
                                .title("Two-year total"))
                .put(
                        1,
                        1,
                        BoxPlot.of(data)
                                .value("Revenue")
                                .group("Region")
                                .leftAxis(a -> a.title("").format(dollars))
                                .title("Spread of months"))
                .put(
                        1,
                        2,
                        Histogram.of(data)
                                .value("Revenue")
                                .bottomAxis(a -> a.format(dollars))
                                .title("All months"))
                .title("Sales review")
                .subtitle("July 2024 to June 2026")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(900, 640);
    }
}
