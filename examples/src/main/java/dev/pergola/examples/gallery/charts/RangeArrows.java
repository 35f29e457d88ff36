package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.RangeChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Arrows from one value to another, with two highlighted. */
public final class RangeArrows implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Line", "Harbour", "Airport", "Circle", "University", "Riverside", "Old town")
                .continuous("2019", 71, 88, 79, 64, 83, 76)
                .continuous("2024", 89, 93, 82, 81, 74, 62)
                .build();
        return RangeChart.of(data)
                .category("Line")
                .low("2019")
                .high("2024")
                .arrows()
                .horizontal()
                .highlight("Riverside", "Old town")
                .format(ValueFormat.percentPoints())
                .title("Road works have slowed two tram lines")
                .subtitle("Trams on time")
                .caption(MadeUp.CAPTION);
    }
}
