package dev.pergola.examples.gallery.charts;

import dev.pergola.canvas.Canvas;
import dev.pergola.canvas.Track;
import dev.pergola.charts.Sparkline;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;

/** A table of word-sized lines, bars, and wins and losses. */
public final class Sparklines implements Example {
    @Override
    public Figure figure() {

        String[] shops = {"Harbour", "Old town", "Northfield", "Station road"};
        String[] headings = {"Shop", "Visitors a week", "Profit a month", "Days above target"};
        Canvas table = Canvas.grid(shops.length + 1, headings.length)
                .gap(14)
                .row(0, Track.content())
                .column(0, Track.content());
        for (int column = 0; column < headings.length; column++) {
            table = table.put(
                    0, column, Label.of(headings[column]).font(f -> f.bold()).anchor(Anchor.LEFT));
        }
        for (int i = 0; i < shops.length; i++) {
            int shop = i;
            double[] visitors = MadeUp.numbers(
                    52,
                    week -> Math.rint(600
                            + (3 - 2 * shop) * week
                            + 60 * StrictMath.sin(week / 5.0 + shop)
                            + 18 * MadeUp.noise(shop, week)));
            table = table.put(i + 1, 0, Label.of(shops[i]).anchor(Anchor.LEFT))
                    .put(i + 1, 1, Sparkline.of(visitors).extremeMarkers().valueLabels())
                    .put(
                            i + 1,
                            2,
                            Sparkline.of(MadeUp.numbers(
                                            12, month -> 4 - 0.2 * shop * month + 1.5 * MadeUp.noise(shop + 10, month)))
                                    .bars()
                                    .leftAxis(a -> a.range(-7, 8)))
                    .put(
                            i + 1,
                            3,
                            Sparkline.of(MadeUp.numbers(28, day -> 0.8 - 0.4 * shop + MadeUp.noise(shop + 20, day)))
                                    .winLoss());
        }
        return table.title("Station road is the shop to watch").caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(640, 270);
    }
}
