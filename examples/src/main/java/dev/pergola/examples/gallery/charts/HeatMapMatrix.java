package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.HeatMap;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.util.stream.IntStream;

/** A matrix of two categories, crossed where there is no value. */
public final class HeatMapMatrix implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Day",
                        MadeUp.each(12, "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"))
                .categorical(
                        "Hour",
                        MadeUp.cycle(
                                7,
                                IntStream.range(8, 20)
                                        .mapToObj(hour -> hour + ":00")
                                        .toArray(String[]::new)))
                .continuous("Swimmers", MadeUp.numbers(84, HeatMapMatrix::swimmers))
                .build();
        return HeatMap.of(data)
                .x("Hour")
                .y("Day")
                .value("Swimmers")
                .leftAxis(a -> a.title(""))
                .bottomAxis(a -> a.title(""))
                .legend(l -> l.rename("No data", "Closed"))
                .title("The pool is busiest after work and on weekend mornings")
                .subtitle("Average number of swimmers, by the hour")
                .caption(MadeUp.CAPTION);
    }

    private static double swimmers(int row) {
        int hour = 8 + row % 12;
        boolean weekend = row >= 60;
        double crowd = weekend
                ? peak(hour, 11, 78, 9)
                : peak(hour, 18, 62, 3) + peak(hour, 12.5, 24, 1.5) + peak(hour, 8, 26, 1);
        return weekend && hour >= 18 ? Double.NaN : Math.rint(14 + crowd + 3 * MadeUp.noise(7, row));
    }

    private static double peak(int hour, double at, double height, double width) {
        return height * Math.exp(-(hour - at) * (hour - at) / width);
    }
}
