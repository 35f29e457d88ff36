package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;

/** The right axis copies the left one, and then has other custom labels. */
public final class MirroredAxis implements Example {
    @Override
    public Figure figure() {
        return LinePlot.of(Samples.scores())
                .x("Week")
                .y("Score")
                .group("Class")
                .leftAxis(a -> a.range(40, 100).label(100, "Perfect"))
                .rightAxis(a -> a.mirrored().title("").clearLabels().label(50, "Baseline"))
                .title("Both classes finished well above the baseline")
                .caption(MadeUp.CAPTION);
    }
}
