package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ViolinPlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Violins show the two peaks that a box would hide. */
public final class Violin implements Example {
    @Override
    public Figure figure() {
        return ViolinPlot.of(DensityCurves.deliveries())
                .value("Minutes")
                .group("Depot")
                .title("Harbour's median hides its late deliveries")
                .subtitle("Time from order to door, with the middle half and the median")
                .caption(MadeUp.CAPTION);
    }
}
