package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.GanttChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.time.LocalDate;

/** Tasks that run to the end of their last day. */
public final class GanttWholeDays implements Example {
    @Override
    public Figure figure() {

        LocalDate monday = LocalDate.of(2025, 6, 2);
        int[] first = {0, 2, 3, 7, 10};
        int[] last = {1, 2, 8, 9, 11};
        Dataset data = Dataset.builder()
                .categorical("Task", "Strip out", "Plumbing", "Tiling", "Painting", "Fittings")
                .dates("First day", MadeUp.dates(5, row -> monday.plusDays(first[row])))
                .dates("Last day", MadeUp.dates(5, row -> monday.plusDays(last[row])))
                .build();
        return GanttChart.of(data)
                .task("Task")
                .start("First day")
                .end("Last day")
                .inclusiveEnds()
                .title("The changing rooms close for twelve days")
                .caption(MadeUp.CAPTION);
    }
}
