package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A crowd shaded by its density. */
public final class ScatterCrowd implements Example {
    @Override
    public Figure figure() {

        int trips = 200_000;
        double[] hours = MadeUp.numbers(trips, row -> hour(row % 5, MadeUp.noise(1, row)));
        Dataset data = Dataset.builder()
                .continuous("Hour of departure", hours)
                .continuous(
                        "Speed (km/h)",
                        MadeUp.numbers(
                                trips,
                                row -> (44 - 20 * rush(hours[row], 8) - 16 * rush(hours[row], 17.5))
                                        * (1 + 0.13 * MadeUp.noise(2, row))))
                .build();
        return ScatterPlot.of(data)
                .x("Hour of departure")
                .y("Speed (km/h)")
                .bottomAxis(a -> a.range(0, 24).step(3))
                .title("Speeds halve in the morning rush")
                .subtitle("200,000 taxi trips; darker where there are more")
                .caption(MadeUp.CAPTION);
    }

    private static double hour(int kind, double noise) {
        double hour = kind == 0 ? 8 + noise : kind == 1 ? 17.5 + 1.2 * noise : 14 + 4.5 * noise;
        return (hour + 48) % 24;
    }

    private static double rush(double hour, double peak) {
        return StrictMath.exp(-(hour - peak) * (hour - peak) / 4);
    }
}
