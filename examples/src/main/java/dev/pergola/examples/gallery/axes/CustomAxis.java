package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.plot.InnerAxis;

/** An axis inside the plot, with a range of its own. */
public final class CustomAxis implements Example {
    @Override
    public Figure figure() {
        return LinePlot.of(Samples.scores())
                .x("Week")
                .y("Score")
                .group("Class")
                .leftAxis(a -> a.range(0, 100))
                .innerAxis(InnerAxis.vertical(6.5)
                        .to(60)
                        .axis(a -> a.range(0, 12).step(3).header("Words right")))
                .title("A score of 60 means 12 words out of 20")
                .caption(MadeUp.CAPTION);
    }
}
