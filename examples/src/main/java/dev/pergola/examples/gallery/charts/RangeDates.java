package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.RangeChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.time.LocalDate;

/** Ranges between dates, in two groups. */
public final class RangeDates implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .categorical("Fruit", MadeUp.each(2, "Strawberries", "Cherries", "Plums", "Apples"))
                .categorical("Farm", MadeUp.cycle(4, "Valley", "Hillside"))
                .dates(
                        "First picking",
                        MadeUp.dates(8, row -> LocalDate.of(2024, 5, 20).plusDays(31L * (row / 2) + 14L * (row % 2))))
                .dates(
                        "Last picking",
                        MadeUp.dates(8, row -> LocalDate.of(2024, 7, 8).plusDays(33L * (row / 2) + 11L * (row % 2))))
                .build();
        return RangeChart.of(data)
                .category("Fruit")
                .low("First picking")
                .high("Last picking")
                .group("Farm")
                .horizontal()
                .valueLabels()
                .title("The hillside ripens two weeks after the valley")
                .caption(MadeUp.CAPTION);
    }
}
