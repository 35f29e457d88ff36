package dev.pergola.examples.gallery.axes;

import dev.pergola.axis.Axis;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;

/** Tick labels along their axis and across it. */
public final class LabelOrientation implements Example {
    @Override
    public Figure figure() {
        BarChart bars = BarChart.of(Samples.grades()).category("Grade").value("Pupils");
        return Canvas.grid(1, 2)
                .put(0, 0, bars.title("Parallel").leftAxis(Axis::parallelLabels).bottomAxis(Axis::parallelLabels))
                .put(0, 1, bars.title("Perpendicular").bottomAxis(Axis::perpendicularLabels))
                .title("Which way tick labels run")
                .caption(MadeUp.CAPTION);
    }
}
