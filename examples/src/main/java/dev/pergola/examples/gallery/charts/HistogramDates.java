package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.Histogram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.time.CalendarPeriod;
import java.time.LocalDate;

/** A cumulative count of dates, by month. */
public final class HistogramDates implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .dates(
                        "Joined",
                        MadeUp.dates(
                                900, row -> LocalDate.of(2024, 1, 1).plusDays((long) (365 * Math.sqrt(row / 900.0)))))
                .build();
        return Histogram.of(data)
                .value("Joined")
                .binPeriod(CalendarPeriod.MONTH)
                .cumulative()
                .title("Half of the members joined after August")
                .caption(MadeUp.CAPTION);
    }
}
