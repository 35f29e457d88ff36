package dev.pergola.examples.gallery.labels;

import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Reference;
import dev.pergola.scene.Color;

/** Lines and areas, named on the plot or in the legend. */
public final class References implements Example {
    @Override
    public Figure figure() {
        return LinePlot.of(Samples.scores())
                .x("Week")
                .y("Score")
                .group("Class")
                .reference(Reference.y(60).label("Pass mark"))
                .reference(Reference.x(3.5).to(4.5).label("Flu outbreak"))
                .reference(Reference.y(85)
                        .to(100)
                        .color(Color.hex("#009e73"))
                        .label("Distinction")
                        .inLegend())
                .title("Only one week fell below the pass mark")
                .caption(MadeUp.CAPTION);
    }
}
