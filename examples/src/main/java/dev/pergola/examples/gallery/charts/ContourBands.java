package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ContourPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Heights on a grid, as labelled lines and bands. */
public final class ContourBands implements Example {
    @Override
    public Figure figure() {
        int columns = 81;
        int rows = columns * 46;
        double[] east = MadeUp.numbers(rows, row -> row % columns / 10.0);
        double[] north = MadeUp.numbers(rows, row -> Math.floorDiv(row, columns) / 10.0);
        Dataset data = Dataset.builder()
                .continuous("East, km", east)
                .continuous("North, km", north)
                .continuous("Height, m", MadeUp.numbers(rows, row -> height(east[row], north[row])))
                .build();
        return ContourPlot.of(data)
                .x("East, km")
                .y("North, km")
                .value("Height, m")
                .title("The pass between the two summits is under 500 m")
                .caption(MadeUp.CAPTION);
    }

    private static double height(double east, double north) {
        double x = east + 0.25 * StrictMath.sin(1.7 * north);
        double y = north + 0.2 * StrictMath.sin(1.5 * east);
        return 120 + 14 * x + 640 * hill(x - 2.4, y - 2.6, 1.2) + 480 * hill(x - 5.9, y - 1.8, 1.0);
    }

    private static double hill(double x, double y, double spread) {
        return StrictMath.exp(-(x * x + y * y) / (2 * spread * spread));
    }
}
