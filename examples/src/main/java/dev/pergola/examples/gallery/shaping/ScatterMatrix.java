package dev.pergola.examples.gallery.shaping;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Every pair of three columns. */
public final class ScatterMatrix implements Example {
    @Override
    public Figure figure() {
        Dataset fish = Dataset.builder()
                .categorical("Lake", MadeUp.each(40, "Upper", "Lower"))
                .continuous("Age", MadeUp.numbers(80, row -> 5 + 1.3 * MadeUp.noise(6, row)))
                .build()
                .derive(
                        "Length",
                        row -> (row.index() < 40 ? 12 : 20)
                                + 4 * row.number("Age")
                                + 2.5 * MadeUp.noise(7, row.index()))
                .derive(
                        "Mass",
                        row -> StrictMath.pow(row.number("Length"), 3) / 90 * (1 + 0.1 * MadeUp.noise(8, row.index())));
        return ScatterPlot.of(fish.pivotPairs("Age", "Length", "Mass"))
                .x("x")
                .y("y")
                .group("Lake")
                .bottomAxis(axis -> axis.title(""))
                .leftAxis(axis -> axis.title(""))
                .title("At any age, trout are larger in the lower lake")
                .subtitle("Age in years, length in cm and mass in g")
                .caption(MadeUp.CAPTION)
                .facet("Across")
                .rows("Down")
                .freeX()
                .freeY();
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 700);
    }
}
