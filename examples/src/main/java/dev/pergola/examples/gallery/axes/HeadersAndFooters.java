package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;

/** Text at the ends of axes, in its usual place on the left and aligned with the line on the right. */
public final class HeadersAndFooters implements Example {
    @Override
    public Figure figure() {
        return LinePlot.of(Samples.scores())
                .x("Week")
                .y("Score")
                .group("Class")
                .leftAxis(a -> a.title("").header("Better").footer("Worse"))
                .rightAxis(a -> a.line()
                        .header(Label.of("Top marks").anchor(Anchor.RIGHT))
                        .footer(Label.of("Retake").anchor(Anchor.LEFT)))
                .bottomAxis(a -> a.header("Exams").footer("Start"))
                .title("Spelling scores through the term")
                .caption(MadeUp.CAPTION);
    }
}
