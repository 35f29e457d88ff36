package dev.pergola.examples.gallery.styles;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.style.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A house style from a file: each region keeps its look in every type, and the charts set none. */
public final class HouseStyle implements Example {
    @Override
    public Figure figure() {
        Dataset sales = Samples.sales();
        Dataset totals =
                sales.groupBy("Region").aggregate(Aggregate.sum("Revenue").named("Revenue"));
        return Canvas.grid(2, 2)
                .put(
                        0,
                        0,
                        LinePlot.of(sales)
                                .x("Month")
                                .y("Revenue")
                                .group("Region")
                                .title("By month"))
                .put(0, 1, BoxPlot.of(sales).group("Region").value("Revenue").title("Spread of the months"))
                .put(
                        1,
                        0,
                        BarChart.of(totals).category("Region").value("Revenue").title("Two years"))
                .put(1, 1, DataTable.of(totals).bars("Revenue").title("In figures"))
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        try (InputStream file = HouseStyle.class.getResourceAsStream("house.properties")) {
            return ChartRenderer.of(900, 640).theme(Theme.read(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
