package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.DensityPlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Densities piled up to that of all the rows, with a given bandwidth. */
public final class DensityStacked implements Example {
    @Override
    public Figure figure() {

        return DensityPlot.of(DensityCurves.deliveries())
                .value("Minutes")
                .group("Depot")
                .stacked()
                .bandwidth(2)
                .title("Deliveries that take over an hour come from Harbour")
                .subtitle("Time from order to door, all depots together")
                .caption(MadeUp.CAPTION);
    }
}
