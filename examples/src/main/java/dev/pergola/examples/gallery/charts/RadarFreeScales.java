package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.RadarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Measures in different units, with one series highlighted and labelled. */
public final class RadarFreeScales implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Measure",
                        MadeUp.cycle(
                                4,
                                "Range (km)",
                                "Payload (kg)",
                                "Load space (m³)",
                                "Charging (kW)",
                                "Warranty (years)"))
                .categorical("Van", MadeUp.each(5, "Model A", "Model B", "Model C", "Model D"))
                .continuous(
                        "Value", 280, 950, 6.1, 100, 5, 410, 1080, 5.8, 150, 7, 330, 1350, 9.5, 80, 3, 240, 700, 4.4,
                        50, 8)
                .build();
        return RadarChart.of(data)
                .category("Measure")
                .value("Value")
                .group("Van")
                .freeScales()
                .highlight("Model B")
                .valueLabels()
                .title("Model B goes furthest and charges fastest")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(720, 520);
    }
}
