package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ContourPlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Lines that enclose shares of the points of a scatter plot. */
public final class ContourDensity implements Example {
    @Override
    public Figure figure() {
        int rows = 600;
        double[] minutes =
                MadeUp.numbers(rows, row -> (row % 3 == 0 ? 24 : 52) + (row % 3 == 0 ? 4 : 7) * MadeUp.noise(1, row));
        Dataset data = Dataset.builder()
                .continuous("Minutes in the shop", minutes)
                .continuous("Items", MadeUp.numbers(rows, row -> 8 + 0.6 * minutes[row] + 4.5 * MadeUp.noise(2, row)))
                .build();
        return ScatterPlot.of(data)
                .x("Minutes in the shop")
                .y("Items")
                .allSeries(style -> style.opacity(0.35))
                .overlay(
                        ContourPlot.of(data).x("Minutes in the shop").y("Items").levels(0.5, 0.75, 0.95))
                .title("Shoppers either top up or stock up")
                .caption(MadeUp.CAPTION);
    }
}
