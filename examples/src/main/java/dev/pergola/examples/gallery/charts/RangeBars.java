package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.RangeChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Floating bars, coloured by a column. */
public final class RangeBars implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Month", "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
                .continuous("Night", -6, -5, -1, 4, 9, 13, 15, 14, 10, 5, 0, -4)
                .continuous("Day", 1, 3, 8, 15, 20, 24, 27, 26, 21, 14, 7, 2)
                .continuous("Hours of sun", 1.6, 2.7, 4.1, 6.2, 7.7, 8.1, 8.4, 7.6, 5.4, 3.6, 1.8, 1.2)
                .build();
        return RangeChart.of(data)
                .category("Month")
                .low("Night")
                .high("Day")
                .color("Hours of sun")
                .allSeries(s -> s.corners(4).thickness(0.5))
                .valueLabels()
                .leftAxis(a -> a.title("°C"))
                .title("A year of temperatures in the valley")
                .caption(MadeUp.CAPTION);
    }
}
