package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.RadarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Three series on one scale. */
public final class Radar implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Quality", MadeUp.cycle(3, "Aroma", "Acidity", "Sweetness", "Body", "Bitterness", "Aftertaste"))
                .categorical("Roast", MadeUp.each(6, "Light", "Medium", "Dark"))
                .continuous("Score", 8.5, 9, 6.5, 3.5, 2, 6, 7.5, 6, 8, 6.5, 4.5, 7.5, 5.5, 2.5, 4, 9, 8.5, 6.5)
                .build();
        return RadarChart.of(data)
                .category("Quality")
                .value("Score")
                .group("Roast")
                .max(10)
                .title("A darker roast trades acidity for body")
                .subtitle("Tasting scores out of 10")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(720, 520);
    }
}
