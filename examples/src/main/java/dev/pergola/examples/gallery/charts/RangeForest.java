package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.RangeChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Reference;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;

/** Estimates with their intervals, on a log axis. */
public final class RangeForest implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Trial", "North", "Coast", "Upland", "City", "Islands", "Pooled")
                .continuous("From", 0.48, 0.61, 0.35, 0.72, 0.22, 0.66)
                .continuous("Risk ratio", 0.71, 0.84, 0.62, 0.93, 0.58, 0.78)
                .continuous("To", 1.05, 1.16, 1.10, 1.20, 1.53, 0.92)
                .build();
        return RangeChart.of(data)
                .category("Trial")
                .low("From")
                .middle("Risk ratio")
                .high("To")
                .horizontal()
                .series(
                        "Pooled",
                        s -> s.color(Color.hex("#b5432e"))
                                .marker(Marker.DIAMOND)
                                .size(14))
                .valueLabels(l -> l.text("{value} ({low}–{high})"))
                .bottomAxis(a -> a.log())
                .reference(Reference.y(1))
                .title("No trial is decisive, but together they are")
                .subtitle("Risk of a fall with exercise classes, and its 95% interval")
                .caption(MadeUp.CAPTION);
    }
}
