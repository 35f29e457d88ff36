package dev.pergola.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Axes, keys, bins and tables of a column that has a unit. */
class UnitAxisTest {
    private static final String HEAP = "Heap (bytes)";
    private static final double GIB = 1 << 30;

    private static Dataset table(String name, double... values) {
        return Dataset.builder()
                .continuous(
                        "x",
                        IntStream.rangeClosed(1, values.length).asDoubleStream().toArray())
                .continuous(name, values)
                .build();
    }

    private static LinePlot line(String name, double... values) {
        return LinePlot.of(table(name, values)).x("x").y(name);
    }

    private static void shows(Figure figure, String... expected) {
        List<String> texts = Scenes.texts(Scenes.of(figure).texts());
        assertTrue(texts.containsAll(List.of(expected)), texts::toString);
    }

    @Test
    void ticksAreRoundInTheirUnit() {
        shows(line(HEAP, 0, 6e9), "Heap", "1 GiB", "2 GiB");
        shows(line(HEAP, 0, 3), "1 B", "2 B");
        shows(line(HEAP, 7.9 * GIB, 7.95 * GIB), "7.90 GiB", "7.91 GiB");
        shows(line("wait_seconds", 0, 3500), "wait", "10 min", "20 min");
        shows(line("Wait (ms)", 1900, 2100), "2.00 s");
    }

    @Test
    void eachTickOfALogAxisHasItsOwnUnit() {
        shows(line(HEAP, 100, 1e7).leftAxis(Axis::log), "100 B", "1 KiB", "100 KiB", "1 MiB");
        shows(line("wait_seconds", 0.1, 4000).leftAxis(Axis::log), "100 ms", "10 s", "1 min", "1 h");
        shows(line("Share", 1e-7, 0.1).leftAxis(Axis::log), "10⁻⁷", "10⁻¹");
    }

    @Test
    void ticksFollowTheUnitInTheUsersTitle() {
        shows(line("Wait (ms)", 0, 3000).leftAxis(a -> a.title("p99 (ms)")), "p99 (ms)", "2,000 ms");
        shows(line(HEAP, 0, 6e9).leftAxis(a -> a.title("Heap (GB)")), "2 GB");
        shows(line("wait_seconds", 0, 6 * 86_400).leftAxis(a -> a.title("Wait (hours)")), "100 h");
    }

    @Test
    void columnsInDifferentUnitsClaimNone() {
        Dataset data = table(HEAP, 0, 5000).withColumn(ContinuousColumn.of("wait_ms", Values.of(10, 4000)));
        shows(LinePlot.of(data).x("x").y(HEAP, "wait_ms"), "4,000");
    }

    @Test
    void pointsInTimeAreNotDurations() {
        assertFalse(Scenes.tickTexts(Scenes.of(line("boot_seconds", 1.7e9, 1.8e9)), Side.LEFT)
                .get(0)
                .endsWith(" d"));
    }

    @Test
    void cellsInSeveralUnitsOfTimeAreShort() {
        Dataset data = Dataset.builder()
                .categorical("call", "a", "b", "c")
                .categorical("took", "800 µs", "250 ms", "1.5 s")
                .build();
        shows(BarChart.of(data).category("call").value("took").valueLabels(), "800 µs", "250 ms", "1.5 s");
    }

    @Test
    void keysAreRoundInTheirUnit() {
        ScatterPlot plot = ScatterPlot.of(table(HEAP, 1e8, 2e9, 4.2e9)).x("x").y("x");
        shows(plot.color(HEAP), "Heap", "2 GiB", "4 GiB");
        shows(plot.size(HEAP), "Heap", "1 GiB", "3 GiB");
    }

    @Test
    void smallCountsHaveWholeSamplesAndLogTicks() {
        for (Figure figure : List.of(
                ScatterPlot.of(table("n", 2, 3, 1, 1)).x("x").y("x").size("n"),
                line("n", 1, 3).leftAxis(Axis::log))) {
            assertEquals(
                    List.of(),
                    Scenes.texts(Scenes.of(figure).texts()).stream()
                            .filter(text -> text.contains("."))
                            .toList());
        }
    }

    @Test
    void binsAreRoundInTheUnitOfTheirAxis() {
        double[] values = new Random(1).doubles(60, 0, 8 * GIB).map(Math::rint).toArray();
        for (Histogram histogram : List.of(
                Histogram.of(table(HEAP, values)).value(HEAP),
                Histogram.of(table("v", values)).value("v").bottomAxis(a -> a.format(ValueFormat.bytes())))) {
            List<String> bins = Scenes.of(histogram).root().find(ShapeNode.class).stream()
                    .flatMap(shape -> shape.datum().stream())
                    .map(datum -> datum.fields().get(0).text())
                    .toList();
            assertTrue(bins.contains("1 GiB – 2 GiB"), bins::toString);
        }
    }

    @Test
    void tablesChangeUnitsOnlyWhereTheNumbersCallForIt() {
        shows(DataTable.of(table(HEAP, 12, 1.5 * GIB)), "Heap", "12 B", "1.5 GiB");
        shows(DataTable.of(table("Wait (ms)", 12.5, 250)), "Wait (ms)", "12.5", "250.0");
        shows(DataTable.of(table("Wait (ms)", 12.5, 1234)), "Wait", "12.5 ms", "1.234 s");
    }

    @Test
    void aCountOfValuesHasNoUnit() {
        Dataset counts = table(HEAP, 5, 5, 7).groupBy("x").aggregate(Aggregate.distinctCount(HEAP));
        assertEquals("1", Domain.of(counts.columns().get(1)).format().format(1, Locale.US));
    }
}
