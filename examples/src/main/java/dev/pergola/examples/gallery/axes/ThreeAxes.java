package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Three measures of working hours, each on its own axis, with nights and the weekend skipped. */
public final class ThreeAxes implements Example {
    @Override
    public Figure figure() {
        LocalDateTime[] hours = Stream.of(6, 7, 10, 11)
                .flatMap(day -> IntStream.range(8, 18).mapToObj(hour -> LocalDateTime.of(2025, 3, day, hour, 0)))
                .toArray(LocalDateTime[]::new);
        double[] orders = IntStream.range(0, hours.length)
                .mapToDouble(i -> Math.rint(140 + 2 * i + 90 * StrictMath.sin(i % 10 / 3.0)))
                .toArray();
        Dataset data = Dataset.builder()
                .dateTimes("Hour", hours)
                .continuous("Orders", orders)
                .continuous(
                        "Wait (min)",
                        IntStream.range(0, hours.length)
                                .mapToDouble(i -> StrictMath.pow(orders[i] / 100, 2.5))
                                .toArray())
                .continuous(
                        "In stock",
                        IntStream.range(0, hours.length)
                                .mapToDouble(i -> 0.98 - 0.006 * (i % 20))
                                .toArray())
                .build();
        LinePlot line = LinePlot.of(data).x("Hour");
        return BarChart.of(data)
                .category("Hour")
                .value("Orders")
                .overlayOnNewAxis(line.y("Wait (min)"))
                .overlayOnNewAxis(line.y("In stock"), a -> a.format(ValueFormat.percent()))
                .bottomAxis(a -> a.skipWeekends()
                        .skipHours(LocalTime.of(18, 0), LocalTime.of(8, 0))
                        .datePattern("EEE d MMM")
                        .title(""))
                .title("Waits grow faster than orders")
                .caption(MadeUp.CAPTION);
    }
}
