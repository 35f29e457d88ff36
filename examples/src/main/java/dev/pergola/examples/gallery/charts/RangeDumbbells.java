package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.RangeChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Dumbbells that compare two columns. */
public final class RangeDumbbells implements Example {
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
                .dumbbells()
                .horizontal()
                .sorted()
                .valueLabels()
                .format(ValueFormat.percentPoints())
                .title("Four of six tram lines have become more punctual")
                .subtitle("Trams on time")
                .caption(MadeUp.CAPTION);
    }
}
