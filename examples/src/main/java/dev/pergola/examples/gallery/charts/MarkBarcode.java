package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.MarkPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** A tick for each row, and another layer for the medians. */
public final class MarkBarcode implements Example {
    @Override
    public Figure figure() {
        Dataset trips = Dataset.builder()
                .categorical("Route", MadeUp.each(60, "Harbour", "Airport", "Old Town", "Hillside"))
                .continuous(
                        "Minutes",
                        MadeUp.numbers(
                                240,
                                row -> (18 + 5 * Math.floorDiv(row, 60))
                                        * StrictMath.exp((row < 120 ? 0.12 : 0.22) * MadeUp.noise(3, row))))
                .build();
        Dataset medians =
                trips.groupBy("Route").aggregate(Aggregate.median("Minutes").named("Median"));
        return MarkPlot.ticks(trips)
                .x("Minutes")
                .y("Route")
                .allSeries(s -> s.opacity(0.55).label("One trip"))
                .overlay(MarkPlot.ticks(medians)
                        .x("Median")
                        .y("Route")
                        .allSeries(s -> s.width(4).label("Median")))
                .title("The longer routes are the less dependable")
                .subtitle("Sixty trips on each bus route")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 380);
    }
}
