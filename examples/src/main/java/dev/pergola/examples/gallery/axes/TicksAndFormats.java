package dev.pergola.examples.gallery.axes;

import dev.pergola.axis.LabelMode;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Pen;
import dev.pergola.style.ValueFormat;

/** Steps, minor ticks, label intervals, custom labels, arrows and a reversed axis. */
public final class TicksAndFormats implements Example {
    @Override
    public Figure figure() {
        LinePlot line = LinePlot.of(Samples.scores().head(8)).x("Week").y("Score");
        return Canvas.grid(2, 2)
                .put(
                        0,
                        0,
                        line.title("Minor ticks, every other label")
                                .leftAxis(a -> a.line().step(5).labelEvery(2))
                                .bottomAxis(a -> a.minorTicks(6)))
                .put(
                        0,
                        1,
                        line.title("Custom labels only")
                                .leftAxis(a -> a.step(10)
                                        .label(70, "C")
                                        .label(80, "B")
                                        .label(90, "A")
                                        .labelMode(LabelMode.CUSTOM_ONLY)))
                .put(
                        1,
                        0,
                        line.title("Arrows, no labels")
                                .leftAxis(a -> a.arrow().gridlines(Pen.NONE).labelMode(LabelMode.NONE))
                                .bottomAxis(a -> a.arrow().labelMode(LabelMode.NONE)))
                .put(
                        1,
                        1,
                        line.title("Reversed, with formats")
                                .leftAxis(a -> a.reversed().format(ValueFormat.percentPoints()))
                                .bottomAxis(a -> a.format(ValueFormat.number().prefix("W"))))
                .caption(MadeUp.CAPTION);
    }
}
