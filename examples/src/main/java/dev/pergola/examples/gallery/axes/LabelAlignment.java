package dev.pergola.examples.gallery.axes;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Align;

/** Parallel labels line up with their ticks, and perpendicular ones with each other. */
public final class LabelAlignment implements Example {
    @Override
    public Figure figure() {
        LinePlot line = LinePlot.of(Samples.sales().head(7)).x("Month").y("Revenue");
        BarChart bars =
                BarChart.of(Samples.grades()).category("Grade").value("Pupils").horizontal();
        return Canvas.grid(2, 2)
                .put(0, 0, line.title("Starting at the tick").bottomAxis(a -> a.parallelAlign(Align.START)))
                .put(0, 1, line.title("Ending at the tick").bottomAxis(a -> a.parallelAlign(Align.END)))
                .put(1, 0, bars.title("Flush left").leftAxis(a -> a.perpendicularAlign(Align.START)))
                .put(1, 1, bars.title("Flush right").leftAxis(a -> a.perpendicularAlign(Align.END)))
                .caption(MadeUp.CAPTION);
    }
}
