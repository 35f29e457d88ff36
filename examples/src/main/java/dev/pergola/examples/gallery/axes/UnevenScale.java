package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** The given values are spaced equally. */
public final class UnevenScale implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Day", MadeUp.numbers(10, row -> row + 1))
                .continuous("Open faults", 88, 71, 46, 38, 21, 13, 9, 4, 3, 2)
                .build();
        return LinePlot.of(data)
                .x("Day")
                .y("Open faults")
                .markers()
                .leftAxis(a -> a.uneven(1, 5, 15, 50, 100))
                .title("The last faults took the longest to close")
                .subtitle("Days since the release; the scale is uneven")
                .caption(MadeUp.CAPTION);
    }
}
