package dev.pergola.examples.gallery.axes;

import dev.pergola.axis.Axis;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Two ways to keep small bars readable beside a very large one: a break in the axis, and a square-root scale. */
public final class BreakAndRoot implements Example {
    @Override
    public Figure figure() {
        Dataset orders = Dataset.builder()
                .categorical("Channel", "Web shop", "Telephone", "Trade fairs", "Catalogue", "Partners")
                .continuous("Orders", 968, 84, 57, 31, 12)
                .build();
        BarChart bars = BarChart.of(orders)
                .category("Channel")
                .value("Orders")
                .valueLabels()
                .bottomAxis(a -> a.title("").labelAngle(-30));
        return Canvas.grid(1, 2)
                .put(0, 0, bars.subtitle("With a break").leftAxis(a -> a.breakOver(100, 925)))
                .put(0, 1, bars.subtitle("On a square-root scale").leftAxis(Axis::sqrt))
                .title("The web shop takes five orders in six")
                .caption(MadeUp.CAPTION);
    }
}
