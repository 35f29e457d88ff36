package dev.pergola.examples.gallery.labels;

import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Annotation;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;

/** A boxed note with an arrow, and a plain one. */
public final class Annotations implements Example {
    @Override
    public Figure figure() {
        Label note = Label.of("What happened this week?\nHalf the class was away.")
                .background(Color.hex("#faebd7"))
                .outline(Pen.of(Color.hex("#d3c4ae"), 1));
        return LinePlot.of(Samples.scores())
                .x("Week")
                .y("Score")
                .group("Class")
                .markers()
                .annotation(
                        Annotation.at(3.3, 58, note).anchor(Anchor.TOP_RIGHT).arrowTo(4, 52))
                .annotation(Annotation.at(7.5, 96, "Best score yet")
                        .anchor(Anchor.RIGHT)
                        .arrowTo(8, 93))
                .title("One bad week in a good term")
                .caption(MadeUp.CAPTION);
    }
}
