package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.DensityPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A ridge for each month. */
public final class DensityRidges implements Example {
    @Override
    public Figure figure() {
        int each = 300;
        Dataset data = Dataset.builder()
                .categorical(
                        "Month",
                        MadeUp.each(
                                each, "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov",
                                "Dec"))
                .continuous("Daily high, °C", MadeUp.numbers(12 * each, row -> {
                    double winter = Math.cos(Math.PI * Math.floorDiv(row, each) / 6);
                    return 14 - 10 * winter + (3.2 + 0.9 * winter) * MadeUp.noise(8, row);
                }))
                .build();
        return DensityPlot.of(data)
                .value("Daily high, °C")
                .group("Month")
                .ridges()
                .title("July is the warmest month, and among the steadiest")
                .caption(MadeUp.CAPTION);
    }
}
