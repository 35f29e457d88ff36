package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.DensityPlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** The share of the values at or below each one. */
public final class DensityCumulative implements Example {
    @Override
    public Figure figure() {
        return DensityPlot.of(DensityCurves.deliveries())
                .value("Minutes")
                .group("Depot")
                .cumulative()
                .title("A third of Harbour's deliveries take more than 45 minutes")
                .caption(MadeUp.CAPTION);
    }
}
