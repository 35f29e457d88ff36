package dev.pergola.examples;

import static dev.pergola.examples.Tables.dated;
import static dev.pergola.examples.Tables.line;
import static dev.pergola.examples.Tables.timed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AwkwardRangesTest {
    @Test
    void missingAndInfiniteValuesAreGapsAndLonePointsShow() {
        Scene scene = Scenes.of(line(4, Double.NaN, 9, Double.POSITIVE_INFINITY, 6));
        assertEquals(List.of("9", "8", "7", "6", "5", "4"), Scenes.tickTexts(scene, Side.LEFT));
        GroupNode marks = Scenes.group(scene.root(), "marks");
        assertEquals(List.of(), marks.find(ShapeNode.class));
        assertEquals(
                3,
                marks.find(MarkersNode.class).stream()
                        .filter(dots -> dots.fill().isVisible())
                        .mapToInt(MarkersNode::count)
                        .sum());
        assertEquals(Set.of("infinite-values"), Scenes.codes(scene));
    }

    @Test
    void equalValuesGetAPaddedRange() {
        for (double[] values : new double[][] {{7.3, 7.3, 7.3}, {0.3, 0.30000000000000004}, {0, 0}, {5}}) {
            Scene scene = Scenes.of(line(values));
            List<String> ticks = Scenes.tickTexts(scene, Side.LEFT);
            assertTrue(ticks.size() >= 2 && Set.copyOf(ticks).size() == ticks.size(), ticks.toString());
            assertEquals(values.length, Scenes.points(scene).size());
            Rect middle = Scenes.plot(scene).inset(new Insets(60, -1, 60, -1));
            assertTrue(Scenes.points(scene).stream().allMatch(middle::contains), ticks.toString());
        }
    }

    @Test
    void nothingToDrawSaysSo() {
        for (LinePlot empty : List.of(line(), line(Double.NaN, Double.NaN))) {
            Scene scene = Scenes.of(empty);
            assertEquals(
                    Scenes.plot(scene).centerX(),
                    Scenes.text(scene, "No data").bounds().centerX(),
                    1);
            assertFalse(Scenes.group(scene.root(), "bottom-axis")
                    .find(ShapeNode.class)
                    .isEmpty());
        }
    }

    @Test
    void theWidestRangeHasReadableTicks() {
        Scene scene = Scenes.of(line(-1.5e308, 1.6e308));
        double zero = Scenes.tick(scene, Side.LEFT, "0");
        double unit = Scenes.tick(scene, Side.LEFT, "1e308") - zero;
        assertEquals(zero - 1.5 * unit, Scenes.points(scene).get(0).y(), 0.1);
        assertEquals(zero + 1.6 * unit, Scenes.points(scene).get(1).y(), 0.1);
    }

    @ParameterizedTest
    @CsvSource({"30, 400", "12, 12", "1, 1"})
    void tinyImagesShedParts(int width, int height) {
        Figure chart = Tables.lines("one", "two").title("A title").caption("A caption");
        assertEquals(List.of(), Scenes.faults(ChartRenderer.of(width, height).scene(chart)));
        assertEquals(width, ChartRenderer.of(width, height).image(chart).getWidth());
    }

    @Test
    void aFormatThatNeverVariesIsDrawnAsAsked() {
        List<String> ticks = Scenes.tickTexts(
                Scenes.of(line(1, 9).leftAxis(a -> a.format(ValueFormat.of(value -> "n/a")))), Side.LEFT);
        assertTrue(ticks.size() > 2);
        assertEquals(Set.of("n/a"), Set.copyOf(ticks));
    }

    @Test
    void tenThousandYearsGetCoarseTicksAndRefuseAStepOfASecond() {
        LinePlot ages = dated("0001-01-01", "9999-12-31");
        List<String> ticks = Scenes.tickTexts(Scenes.of(ages), Side.BOTTOM);
        assertTrue(ticks.size() >= 4 && ticks.stream().allMatch(tick -> tick.matches("\\d000")), ticks.toString());
        var refusal = assertThrows(
                IllegalArgumentException.class, () -> Scenes.of(ages.bottomAxis(a -> a.step(1, ChronoUnit.SECONDS))));
        assertTrue(
                refusal.getMessage().contains("1 seconds")
                        && refusal.getMessage().contains("bottom axis"),
                refusal.getMessage());
    }

    @Test
    void aLogAxisLeavesOutZeroAndBelow() {
        Scene scene = Scenes.of(line(0, 6, 450, -2, 9000).leftAxis(Axis::log));
        assertEquals(List.of("10,000", "1,000", "100", "10"), Scenes.tickTexts(scene, Side.LEFT));
        double ten = Scenes.tick(scene, Side.LEFT, "10");
        double decade = Scenes.tick(scene, Side.LEFT, "100") - ten;
        assertArrayEquals(
                DoubleStream.of(6, 450, 9000)
                        .map(value -> ten + decade * Math.log10(value / 10))
                        .toArray(),
                Scenes.points(scene).stream().mapToDouble(Point::y).toArray(),
                0.01);
        assertEquals(Set.of("log-not-positive"), Scenes.codes(scene));
    }

    @Test
    void aRepeatedHourShowsItsOffset() {
        Scene scene = Scenes.of(timed("2024-10-27T00:30:00Z", "2024-10-27T01:30:00Z")
                .bottomAxis(a -> a.zone(ZoneId.of("Europe/Berlin"))));
        assertEquals(
                Scenes.plot(scene).width(),
                Scenes.points(scene).get(1).x() - Scenes.points(scene).get(0).x(),
                0.01);
        String ticks = String.join(" ", Scenes.tickTexts(scene, Side.BOTTOM));
        assertTrue(ticks.startsWith("02:30 +02:00") && ticks.endsWith("02:30 +01:00"), ticks);
    }

    @Test
    void barsOnDatesAreAsWideAsTheSmallestGapAllows() {
        Dataset data = Dataset.builder()
                .dates("d", LocalDate.of(2025, 5, 2), LocalDate.of(2025, 5, 3), LocalDate.of(2025, 5, 19))
                .continuous("v", 3, 5, 4)
                .build();
        Scene scene = Scenes.of(BarChart.of(data).category("d").value("v"));
        List<Rect> bars = Scenes.bars(scene);
        double day = (bars.get(2).centerX() - bars.get(0).centerX()) / 17;
        assertEquals(day, bars.get(1).centerX() - bars.get(0).centerX(), 1);
        assertTrue(bars.stream()
                .allMatch(bar -> bar.width() > 0.6 * day
                        && bar.width() < day
                        && Scenes.plot(scene).contains(bar)));
    }

    @Test
    void aLineFarBeyondAFixedRangeIsCutInLayout() {
        Figure dashed =
                line(1, 5e9, 2).palette(Theme.GREYSCALE.palette().startingAt(1)).leftAxis(a -> a.range(0, 3));
        Scene scene = Scenes.of(dashed);
        ShapeNode path =
                Scenes.group(scene.root(), "marks").find(ShapeNode.class).get(0);
        assertFalse(path.pen().dashes().isEmpty());
        assertTrue(Scenes.plot(scene).grow(20).contains(path.outline().bounds()));
        assertEquals(Set.of("values-clipped"), Scenes.codes(scene));
    }
}
