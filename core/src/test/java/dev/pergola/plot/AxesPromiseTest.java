package dev.pergola.plot;

import dev.pergola.axis.Axis;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.RandomData;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The layout promise with further axes, skipped times, equal scales and insets. */
class AxesPromiseTest {
    private static Dataset data(RandomData random) {
        int rows = 2 + random.random().nextInt(60);
        int hours = random.pick(1, 5, 24, 24 * 7);
        DatasetBuilder builder = Dataset.builder()
                .instants(
                        "when",
                        IntStream.range(0, rows)
                                .mapToObj(row ->
                                        Instant.parse("2024-03-01T09:00:00Z").plusSeconds(3600L * hours * row))
                                .toArray(Instant[]::new))
                .categorical(
                        "group",
                        IntStream.range(0, rows)
                                .mapToObj(row -> "Group " + row % 3)
                                .toArray(String[]::new));
        for (String name : List.of("a", "b", "c", "d")) {
            double size = Math.pow(10, random.random().nextInt(12) - 4);
            builder = builder.continuous(
                    name,
                    MadeUp.numbers(rows, row -> size * (1 + random.random().nextGaussian())));
        }
        return builder.build();
    }

    @Test
    void fourValueAxes() {
        LayoutPromise.holdsForChart("four axes", random -> {
            Dataset data = data(random);
            LinePlot line = LinePlot.of(data).x("when");
            BarChart bars = BarChart.of(data).category("when").value("a");
            String title = random.text(40);
            XyChart<?> base = random.pick(line.y("a"), bars, bars.horizontal());
            return base.overlayOnNewAxis(line.y("b"))
                    .overlayOnNewAxis(line.y("c"), a -> a.title(title))
                    .overlayOnNewAxis(line.y("d"), Axis::symlog);
        });
    }

    @Test
    void skippedTimes() {
        LayoutPromise.holdsForChart("skipped times", random -> {
            Dataset data = data(random);
            XyChart<?> chart = random.pick(
                    LinePlot.of(data).x("when").y("a"),
                    BarChart.of(data).category("when").value("a"),
                    Histogram.of(data).value("when"));
            boolean closedUp = random.pick(true, false, false);
            return chart.bottomAxis(a -> (closedUp
                            ? a.closedUp()
                            : a.skipWeekends().skipHours(LocalTime.of(18, 0), LocalTime.of(8, 30)))
                    .zone(ZoneId.of("America/Chicago"))
                    .minorGridlines()
                    .inwardTicks());
        });
    }

    @Test
    void equalScalesAndInsets() {
        LayoutPromise.holdsForChart("insets", random -> {
            Dataset data = data(random);
            ScatterPlot points = ScatterPlot.of(data).x("a").y("b");
            return random.pick(points, points.equalScales())
                    .inset(random.pick(
                            points.equalScales(),
                            LinePlot.of(data).x("when").y("c").title("Detail"),
                            PieChart.of(data).category("group")));
        });
    }
}
