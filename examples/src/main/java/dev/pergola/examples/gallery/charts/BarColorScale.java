package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Bars on a numeric axis, coloured by another column. */
public final class BarColorScale implements Example {
    @Override
    public Figure figure() {
        double[] depths = {5, 10, 15, 20, 25, 30, 40, 50, 55, 60, 70};
        Dataset data = Dataset.builder()
                .continuous("Depth (m)", depths)
                .continuous("Fish counted", 42, 88, 131, 164, 150, 117, 71, 38, 30, 19, 8)
                .continuous("Water (°C)", 19.2, 18.6, 17.1, 14.8, 12.3, 10.4, 8.1, 6.9, 6.5, 6.2, 5.8)
                .build();
        return BarChart.of(data)
                .category("Depth (m)")
                .value("Fish counted")
                .numericAxis()
                .color("Water (°C)")
                .title("Fish gather where the water starts to cool")
                .caption(MadeUp.CAPTION);
    }
}
