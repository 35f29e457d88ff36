package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BoxPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A box for each group, with its outliers. */
public final class Box implements Example {
    @Override
    public Figure figure() {
        double[] typical = {34, 41, 29, 52, 38};
        Dataset data = Dataset.builder()
                .categorical("Depot", MadeUp.each(60, "North", "East", "Central", "Coast", "West"))
                .continuous(
                        "Minutes",
                        MadeUp.numbers(
                                300, row -> Math.rint(typical[row / 60] * Math.exp(0.24 * MadeUp.noise(4, row)))))
                .build();
        return BoxPlot.of(data)
                .value("Minutes")
                .group("Depot")
                .sorted()
                .title("Deliveries from the coast take longest and vary most")
                .subtitle("Time from order to door, 60 orders per depot")
                .caption(MadeUp.CAPTION);
    }
}
