package dev.pergola.examples.gallery.shaping;

import dev.pergola.charts.HeatMap;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.time.DatePart;
import java.time.LocalDateTime;
import java.util.stream.IntStream;

/** Eight weeks of hourly readings, grouped by weekday and hour. */
public final class WeekdayByHour implements Example {
    private static final int HOURS = 8 * 7 * 24;

    @Override
    public Figure figure() {
        LocalDateTime monday = LocalDateTime.of(2025, 9, 1, 0, 0);
        Dataset data = Dataset.builder()
                .dateTimes(
                        "Time",
                        IntStream.range(0, HOURS).mapToObj(monday::plusHours).toArray(LocalDateTime[]::new))
                .continuous("Journeys", MadeUp.numbers(HOURS, WeekdayByHour::journeys))
                .build()
                .groupBy("Time", DatePart.WEEKDAY)
                .and("Time", DatePart.HOUR)
                .aggregate(Aggregate.mean("Journeys"));
        return HeatMap.of(data)
                .x("Hour")
                .y("Weekday")
                .value("Journeys")
                .leftAxis(a -> a.title(""))
                .title("Weekdays have two rush hours, weekends one long afternoon")
                .subtitle("Mean tram journeys an hour")
                .caption(MadeUp.CAPTION);
    }

    private static double journeys(int row) {
        int hour = row % 24;
        double usual = row / 24 % 7 < 5
                ? 620 * peak(hour, 8, 1.2) + 540 * peak(hour, 17, 1.6) + 180 * peak(hour, 13, 4)
                : 380 * peak(hour, 14, 3.5);
        return Math.rint((20 + usual) * (1 + 0.12 * MadeUp.noise(2, row)));
    }

    private static double peak(int hour, double at, double width) {
        return Math.exp(-Math.pow((hour - at) / width, 2) / 2);
    }
}
