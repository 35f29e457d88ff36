package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.MarkPlot;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Arrows whose direction and length come from columns. */
public final class MarkVectorField implements Example {
    @Override
    public Figure figure() {
        Dataset grid = Dataset.builder()
                .continuous("East (km)", MadeUp.numbers(247, row -> row % 19))
                .continuous("North (km)", MadeUp.numbers(247, row -> Math.floorDiv(row, 19)))
                .build();
        Dataset flow = grid.derive("u", row -> 0.25 - swirl(row) * (row.number("North (km)") - 6))
                .derive("v", row -> swirl(row) * (row.number("East (km)") - 8))
                .derive("Bearing", row -> Math.toDegrees(StrictMath.atan2(row.number("u"), row.number("v"))))
                .derive("Speed (m/s)", row -> StrictMath.hypot(row.number("u"), row.number("v")));
        return MarkPlot.arrows(flow)
                .x("East (km)")
                .y("North (km)")
                .angle("Bearing")
                .length("Speed (m/s)")
                .maxLength(30)
                .equalScales()
                .title("An eddy turns against the current on its northern side")
                .subtitle("Surface flow in the bay")
                .caption(MadeUp.CAPTION);
    }

    private static double swirl(DataRow row) {
        double distance = StrictMath.hypot(row.number("East (km)") - 8, row.number("North (km)") - 6);
        return 0.5 * StrictMath.exp(-distance * distance / 24);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 600);
    }
}
