package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.Histogram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Counted data, with labels and a bar for all that lies beyond the last edge. */
public final class HistogramOverflow implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Days to repair", 2, 7, 12, 17, 22, 41, 95)
                .continuous("Repairs", 64, 118, 71, 33, 12, 9, 3)
                .build();
        return Histogram.of(data)
                .value("Days to repair")
                .weights("Repairs")
                .binEdges(0, 5, 10, 15, 20, 25)
                .valueLabels(l -> l.text("{count} ({share})"))
                .title("Most repairs are done within ten days")
                .caption(MadeUp.CAPTION);
    }
}
