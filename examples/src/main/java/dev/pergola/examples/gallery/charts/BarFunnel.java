package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A funnel, with the share kept at each stage. */
public final class BarFunnel implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Stage", "Saw the course", "Opened the form", "Applied", "Were offered a place", "Enrolled")
                .continuous("People", 18_400, 9_750, 3_120, 2_410, 1_890)
                .build();
        return BarChart.of(data)
                .category("Stage")
                .value("People")
                .funnel()
                .title("Two in three give up on the form")
                .caption(MadeUp.CAPTION);
    }
}
