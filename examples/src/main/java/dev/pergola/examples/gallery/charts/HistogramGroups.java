package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.Histogram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.util.stream.IntStream;

/** Groups of different sizes, compared as translucent shares. */
public final class HistogramGroups implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Route",
                        IntStream.range(0, 1500)
                                .mapToObj(row -> row < 1100 ? "Ring road" : "Bus lane")
                                .toArray(String[]::new))
                .continuous(
                        "Minutes",
                        MadeUp.numbers(
                                1500,
                                row -> row < 1100 ? 34 + 7 * MadeUp.noise(3, row) : 25 + 3.5 * MadeUp.noise(4, row)))
                .build();
        return Histogram.of(data)
                .value("Minutes")
                .group("Route")
                .overlapping()
                .shares()
                .title("The bus lane is quicker, and more dependable")
                .subtitle("Share of each route's journeys")
                .caption(MadeUp.CAPTION);
    }
}
