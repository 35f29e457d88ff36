package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.Histogram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Densities of two groups, side by side, with the bins down the side. */
public final class HistogramSideways implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .categorical("Plot", MadeUp.each(300, "Thinned", "Left alone"))
                .continuous("Height (m)", MadeUp.numbers(600, row -> (row < 300 ? 21 : 16) + 3 * MadeUp.noise(5, row)))
                .build();
        return Histogram.of(data)
                .value("Height (m)")
                .group("Plot")
                .sideBySide()
                .density()
                .horizontal()
                .title("Pines grow five metres taller where the stand was thinned")
                .caption(MadeUp.CAPTION);
    }
}
