package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BinnedPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Fifty thousand points, counted in hexagons. */
public final class BinnedHexagons implements Example {
    @Override
    public Figure figure() {
        int rows = 50_000;
        double[] distance = MadeUp.numbers(
                rows,
                row -> row % 7 == 0 ? 19 + 1.4 * MadeUp.noise(1, row) : 5.5 * Math.exp(0.36 * MadeUp.noise(1, row)));
        Dataset data = Dataset.builder()
                .continuous("Distance, km", distance)
                .continuous(
                        "Minutes",
                        MadeUp.numbers(
                                rows,
                                row -> (row % 7 == 0 ? 26 : 4 + 2.6 * distance[row])
                                        * Math.exp(0.16 * MadeUp.noise(2, row))))
                .build();
        return BinnedPlot.of(data)
                .x("Distance, km")
                .y("Minutes")
                .hexagons()
                .colorScale(scale -> scale.log())
                .title("Airport runs are long but fast")
                .subtitle("50,000 taxi trips")
                .caption(MadeUp.CAPTION);
    }
}
