package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.DensityPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** The densities of three groups, each with an area of 1. */
public final class DensityCurves implements Example {
    @Override
    public Figure figure() {
        return DensityPlot.of(deliveries())
                .value("Minutes")
                .group("Depot")
                .title("Deliveries from Harbour are either quick or very late")
                .subtitle("Time from order to door")
                .caption(MadeUp.CAPTION);
    }

    static Dataset deliveries() {
        int each = 600;
        return Dataset.builder()
                .categorical("Depot", MadeUp.each(each, "Central", "Airport", "Harbour"))
                .continuous("Minutes", MadeUp.numbers(3 * each, row -> {
                    double usual = row < each ? 24 : row < 2 * each ? 38 : row % 3 == 0 ? 62 : 29;
                    return usual * Math.exp(MadeUp.noise(5, row) * (usual > 60 ? 0.09 : 0.17));
                }))
                .build();
    }
}
