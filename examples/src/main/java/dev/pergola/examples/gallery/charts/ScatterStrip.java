package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Points on one axis, jittered in a lane for each group. */
public final class ScatterStrip implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .categorical("Clinic", MadeUp.each(70, "Harbour", "Old town", "Northfield", "Station road"))
                .continuous(
                        "Wait (minutes)",
                        MadeUp.numbers(
                                280,
                                row -> (row < 210 ? 14 + row / 35.0 : 36) * StrictMath.exp(0.4 * MadeUp.noise(9, row))))
                .build();
        return ScatterPlot.of(data)
                .x("Wait (minutes)")
                .group("Clinic")
                .highlight("Station road")
                .title("Patients at Station road wait twice as long")
                .subtitle("Each dot is one visit")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 400);
    }
}
