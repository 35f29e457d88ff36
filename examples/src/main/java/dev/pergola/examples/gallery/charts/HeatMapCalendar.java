package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.style.Gradient;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** Three years of daily counts, in steps of colour. */
public final class HeatMapCalendar implements Example {
    @Override
    public Figure figure() {
        LocalDate first = LocalDate.of(2023, 1, 1);
        int days = 1004;
        Dataset data = Dataset.builder()
                .dates("Day", MadeUp.dates(days, first::plusDays))
                .continuous("Crossings", MadeUp.numbers(days, row -> {
                    LocalDate day = first.plusDays(row);
                    double season = 1 - 0.45 * StrictMath.cos(2 * Math.PI * (day.getDayOfYear() - 15) / 365);
                    double weekday = day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? 0.55 : 1;
                    boolean counterBroken = row >= 430 && row < 441;
                    return counterBroken
                            ? Double.NaN
                            : Math.rint((1900 + row) * season * weekday * (1 + 0.1 * MadeUp.noise(3, row)));
                }))
                .build();
        return CalendarHeatMap.of(data)
                .date("Day")
                .value("Crossings")
                .weekStart(DayOfWeek.MONDAY)
                .colorScale(s -> s.thresholds(1000, 1500, 2000, 3000, 4000).colors(Gradient.GREENS))
                .title("Each summer brings more cyclists over the bridge")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(900, 520);
    }
}
