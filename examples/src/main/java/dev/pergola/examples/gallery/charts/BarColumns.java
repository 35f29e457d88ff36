package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Hatch;

/** Two value columns over years of which one is absent, in rounded and hatched bars. */
public final class BarColumns implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Year", 2018, 2019, 2021, 2022, 2023)
                .continuous("Adults", 1240, 1310, 860, 1420, 1610)
                .continuous("Children", 410, 480, 350, 620, 790)
                .build();
        return BarChart.of(data)
                .category("Year")
                .value("Adults", "Children")
                .allSeries(s -> s.corners(3))
                .series("Children", s -> s.hatch(Hatch.RISING))
                .valueLabels()
                .title("The fun run has outgrown its pause")
                .subtitle("Finishers; there was no race in 2020")
                .caption(MadeUp.CAPTION);
    }
}
