package dev.pergola.examples.gallery.labels;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Side;

/** A chart's own legend: beside the plot, inside it, edited, and replaced by names at the line ends. */
public final class LegendPlaces implements Example {
    @Override
    public Figure figure() {
        LinePlot line = LinePlot.of(Samples.scores()).x("Week").y("Score").group("Class");
        return Canvas.grid(2, 2)
                .put(0, 0, line.title("On the right").legend(l -> l.side(Side.RIGHT)))
                .put(0, 1, line.title("Inside").legend(l -> l.header("").inside(Anchor.BOTTOM_RIGHT)))
                .put(1, 0, line.title("At the line ends").endLabels())
                .put(
                        1,
                        1,
                        line.title("Edited, below")
                                .legend(l -> l.side(Side.BOTTOM)
                                        .anchor(Anchor.CENTER)
                                        .header("Starts at")
                                        .rename("Morning", "8:30")
                                        .rename("Afternoon", "13:00")))
                .caption(MadeUp.CAPTION);
    }
}
