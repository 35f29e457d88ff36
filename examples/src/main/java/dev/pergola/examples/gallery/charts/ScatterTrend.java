package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Trend;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A curved trend with its equation, among points with error bars. */
public final class ScatterTrend implements Example {
    @Override
    public Figure figure() {

        double[] yields = MadeUp.numbers(16, row -> 4 + 0.9 * row - 0.042 * row * row + 0.35 * MadeUp.noise(4, row));
        Dataset data = Dataset.builder()
                .continuous("Nitrogen (kg/ha)", MadeUp.numbers(16, row -> 20 * row))
                .continuous("Yield (t/ha)", yields)
                .continuous(
                        "Worst plot",
                        MadeUp.numbers(16, row -> yields[row] - 0.3 - 0.2 * Math.abs(MadeUp.noise(7, row))))
                .continuous(
                        "Best plot",
                        MadeUp.numbers(16, row -> yields[row] + 0.3 + 0.2 * Math.abs(MadeUp.noise(8, row))))
                .build();
        return ScatterPlot.of(data)
                .x("Nitrogen (kg/ha)")
                .y("Yield (t/ha)")
                .yErrors("Worst plot", "Best plot")
                .trendLine(Trend.polynomial(2).equation())
                .title("Beyond about 220 kg, more fertiliser gives less wheat")
                .subtitle("Mean of four plots at each dose, with the worst and the best")
                .caption(MadeUp.CAPTION);
    }
}
