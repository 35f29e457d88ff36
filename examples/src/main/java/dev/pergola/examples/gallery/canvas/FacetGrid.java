package dev.pergola.examples.gallery.canvas;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Facets in rows and columns, with headers. */
public final class FacetGrid implements Example {
    @Override
    public Figure figure() {
        int rows = 6 * 30;
        double[] area = MadeUp.numbers(
                rows, row -> Math.rint((row < 90 ? 70 : 125) + (row < 90 ? 15 : 22) * MadeUp.noise(3, row)));
        double[] perMetre = {19, 14, 10.5};
        Dataset lets = Dataset.builder()
                .categorical("Kind", MadeUp.each(90, "Flats", "Houses"))
                .categorical("District", MadeUp.cycle(60, "Centre", "Riverside", "Outskirts"))
                .continuous("Floor area, m²", area)
                .continuous(
                        "Monthly rent, €",
                        MadeUp.numbers(
                                rows,
                                row -> Math.rint(area[row] * perMetre[row % 3] * (1 + 0.08 * MadeUp.noise(4, row)))))
                .build();
        return ScatterPlot.of(lets)
                .x("Floor area, m²")
                .y("Monthly rent, €")
                .title("Space costs nearly twice as much in the centre")
                .subtitle("New lets in one month")
                .caption(MadeUp.CAPTION)
                .facet("District")
                .rows("Kind");
    }
}
