package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Trend;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Errors on both axes, and an exponential trend. */
public final class ScatterErrors implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .continuous("Temperature (°C)", MadeUp.numbers(8, row -> 5 + 4 * row))
                .continuous(
                        "Growth per day",
                        MadeUp.numbers(8, row -> 0.4 * StrictMath.exp(0.33 * row + 0.07 * MadeUp.noise(2, row))))
                .build()
                .derive("Coolest", row -> row.number("Temperature (°C)") - 1)
                .derive("Warmest", row -> row.number("Temperature (°C)") + 1)
                .derive("Slowest", row -> 0.88 * row.number("Growth per day"))
                .derive("Fastest", row -> 1.12 * row.number("Growth per day"));
        return ScatterPlot.of(data)
                .x("Temperature (°C)")
                .y("Growth per day")
                .xErrors("Coolest", "Warmest")
                .yErrors("Slowest", "Fastest")
                .trendLine(Trend.exponential().equation().withoutBand())
                .title("The culture grows twice as fast for every nine degrees")
                .subtitle("Bars span the readings in each tank")
                .caption(MadeUp.CAPTION);
    }
}
