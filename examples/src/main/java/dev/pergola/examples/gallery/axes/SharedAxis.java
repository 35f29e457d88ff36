package dev.pergola.examples.gallery.axes;

import dev.pergola.canvas.Canvas;
import dev.pergola.canvas.Track;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.plot.CommonAxis;
import dev.pergola.scene.Side;

/** Two charts on one scale, with its axis in a cell beside them. */
public final class SharedAxis implements Example {
    @Override
    public Figure figure() {
        Dataset data = Samples.scores();
        LinePlot line = LinePlot.of(data).x("Week").y("Score").group("Class").title("Week by week");
        BoxPlot box = BoxPlot.of(data).value("Score").group("Class").title("The whole term");
        CommonAxis score = CommonAxis.of(Side.RIGHT, line, box);
        return Canvas.grid(1, 3)
                .column(0, Track.proportional(2))
                .put(0, 0, line.commonAxis(score))
                .put(0, 1, box.commonAxis(score))
                .put(0, 2, score)
                .title("The morning class led all term")
                .caption(MadeUp.CAPTION);
    }
}
