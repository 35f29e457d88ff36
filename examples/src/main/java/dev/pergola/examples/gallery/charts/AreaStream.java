package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.AreaPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.mark.Curve;

/** A stream graph. */
public final class AreaStream implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .categorical("Format", MadeUp.each(41, "Vinyl", "Cassette", "CD", "Download", "Streaming"))
                .continuous("Year", MadeUp.numbers(205, row -> 1985 + row % 41))
                .continuous("Sales", MadeUp.numbers(205, row -> sales(row / 41, row % 41)))
                .build();
        return AreaPlot.of(data)
                .x("Year")
                .y("Sales")
                .group("Format")
                .centerStacked()
                .curve(Curve.MONOTONE)
                .bottomAxis(a -> a.title(""))
                .title("Each format gave way to the next")
                .subtitle("A record label's sales")
                .caption(MadeUp.CAPTION);
    }

    private static double sales(int format, int year) {
        double[] peaks = {-2, 4, 15, 26, 41};
        double[] heights = {5, 6, 14, 5, 13};
        double[] lengths = {6, 6, 8, 5, 8};
        double distance = (year - peaks[format]) / lengths[format];
        return heights[format] * StrictMath.exp(-distance * distance)
                + (format == 0 ? Math.max(0, year - 30) * 0.15 : 0);
    }
}
