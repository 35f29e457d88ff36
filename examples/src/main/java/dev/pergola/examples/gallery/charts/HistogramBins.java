package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.Histogram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Counts in round bins, stacked by group. */
public final class HistogramBins implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Entry", MadeUp.cycle(500, "Club", "Open", "Open"))
                .continuous(
                        "Finishing time (minutes)",
                        MadeUp.numbers(1500, row -> (row % 3 == 0 ? 98 : 124) * Math.exp(0.12 * MadeUp.noise(5, row))))
                .build();
        return Histogram.of(data)
                .value("Finishing time (minutes)")
                .group("Entry")
                .leftAxis(a -> a.title("Runners"))
                .title("Club runners finish the half marathon 25 minutes sooner")
                .caption(MadeUp.CAPTION);
    }
}
