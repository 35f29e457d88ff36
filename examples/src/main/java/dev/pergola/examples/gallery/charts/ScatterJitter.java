package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Trend;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Whole-number answers, jittered apart and sized, under a loess curve. */
public final class ScatterJitter implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .continuous("Years with us", MadeUp.numbers(180, row -> row % 12))
                .continuous(
                        "Rating",
                        MadeUp.numbers(
                                180,
                                row -> Math.min(
                                        10,
                                        Math.rint(5 + 0.09 * (row % 12 - 5) * (row % 12 - 5) + MadeUp.noise(4, row)))))
                .continuous(
                        "Seats", MadeUp.numbers(180, row -> Math.rint(30 * StrictMath.exp(0.7 * MadeUp.noise(6, row)))))
                .build();
        return ScatterPlot.of(data)
                .x("Years with us")
                .y("Rating")
                .size("Seats")
                .sizeRange(4, 20)
                .jitter()
                .trendLine(Trend.loess())
                .title("Customers are least content in their middle years")
                .caption(MadeUp.CAPTION);
    }
}
