package dev.pergola.examples.gallery.axes;

import dev.pergola.axis.Axis;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A log axis for values above zero, and a symlog axis for both signs. */
public final class LogScales implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Year", MadeUp.numbers(9, row -> 2017 + row))
                .continuous("Accounts", 14, 60, 310, 1_400, 5_200, 21_000, 64_000, 150_000, 420_000)
                .continuous("Profit, thousands", -8, -120, -900, -340, -15, 40, 610, 2_900, 8_700)
                .build();
        LinePlot line = LinePlot.of(data).x("Year").markers();
        return Canvas.grid(1, 2)
                .put(
                        0,
                        0,
                        line.y("Accounts").leftAxis(a -> a.log().minorTicks(1)).title("Accounts, on a log scale"))
                .put(0, 1, line.y("Profit, thousands").leftAxis(Axis::symlog).title("Profit, on a symlog scale"))
                .title("Growth came five years before profit")
                .caption(MadeUp.CAPTION);
    }
}
