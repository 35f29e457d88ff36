package dev.pergola.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SkippedTimesTest {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
    private static final LocalDate FRIDAY = LocalDate.of(2024, 3, 8);

    private static Axis trading(Axis axis) {
        return axis.zone(NEW_YORK).skipWeekends().skipHours(LocalTime.of(17, 0), LocalTime.of(9, 0));
    }

    private static Dataset days(int... afterFriday) {
        return Dataset.builder()
                .dates("t", MadeUp.dates(afterFriday.length, i -> FRIDAY.plusDays(afterFriday[i])))
                .continuous("v", MadeUp.numbers(afterFriday.length, i -> i + 1))
                .build();
    }

    private static LinePlot line(Dataset data) {
        return LinePlot.of(data).x("t").y("v");
    }

    private static void assertSteps(List<Double> places, double... steps) {
        assertEquals(steps.length + 1, places.size());
        double unit = (places.get(steps.length) - places.get(0))
                / Arrays.stream(steps).sum();
        for (int i = 0; i < steps.length; i++) {
            assertEquals(steps[i] * unit, places.get(i + 1) - places.get(i), 1, "step " + i);
        }
    }

    private static List<Double> xs(Scene scene) {
        return Scenes.points(scene).stream().map(Point::x).toList();
    }

    @Test
    void openHoursKeepTheirLengthAcrossAChangeOfTheClock() {
        // Friday 09:00 and 16:00 in winter time, Monday 09:00 and 12:00 and Tuesday 10:00 in summer time.
        Scene scene = Scenes.of(Tables.timed(
                        "2024-03-08T14:00:00Z",
                        "2024-03-08T21:00:00Z",
                        "2024-03-11T13:00:00Z",
                        "2024-03-11T16:00:00Z",
                        "2024-03-12T14:00:00Z")
                .bottomAxis(SkippedTimesTest::trading));
        assertSteps(xs(scene), 7, 1, 3, 6);
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void anHourThatTheClockRepeatsHasRoomTwice() {
        // 00:00, the second 01:00 and 02:00 on 3 November, and then 06:00.
        Scene scene = Scenes.of(Tables.timed(
                        "2024-11-03T04:00:00Z", "2024-11-03T06:00:00Z", "2024-11-03T07:00:00Z", "2024-11-03T11:00:00Z")
                .bottomAxis(a -> a.zone(NEW_YORK).skipHours(LocalTime.of(2, 0), LocalTime.of(5, 0))));
        assertSteps(xs(scene), 2, 1, 1);
    }

    @Test
    void barsBesideAWeekendAreWholeAndAHolidayKeepsItsGap() {
        Scene scene = Scenes.of(BarChart.of(days(-2, -1, 0, 3, 4, 6, 7, 10))
                .category("t")
                .value("v")
                .bottomAxis(a -> a.skipWeekends().datePattern("EEE")));
        List<Rect> bars = Scenes.bars(scene);
        assertSteps(bars.stream().map(Rect::centerX).toList(), 1, 1, 1, 1, 2, 1, 1);
        assertEquals(1, bars.stream().map(Rect::width).distinct().count());
        assertEquals(
                List.of("Wed", "Thu", "Fri", "Mon", "Tue", "Wed", "Thu", "Fri", "Mon"),
                Scenes.tickTexts(scene, Side.BOTTOM));
        assertEquals(bars.get(3).centerX(), Scenes.tick(scene, Side.BOTTOM, "Mon"), 1);
    }

    @Test
    void rowsInSkippedTimeAreLeftOutAndNamed() {
        Dataset data = days(-1, 0, 1, 2, 3, 4);
        for (Figure chart : List.of(
                line(data).bottomAxis(Axis::skipWeekends),
                ScatterPlot.of(data).x("v").y("t").leftAxis(Axis::skipWeekends),
                BarChart.of(data).category("t").value("v").horizontal().leftAxis(Axis::skipWeekends))) {
            Scene scene = Scenes.of(chart);
            assertEquals(4, Scenes.points(scene).size() + Scenes.bars(scene).size());
            assertEquals(Set.of("times-skipped"), Scenes.codes(scene));
            assertTrue(scene.warnings().get(0).message().matches("Data at 2 times .* 2024-03-09"));
        }
    }

    @Test
    void onlyATaskWhollyInTheWeekendIsReported() {
        Function<Integer, Set<String>> codes = start -> Scenes.codes(Scenes.of(GanttChart.of(Dataset.builder()
                        .categorical("k", "A", "B")
                        .dates("s", FRIDAY.minusDays(4), FRIDAY.plusDays(start))
                        .dates("e", FRIDAY.plusDays(1), FRIDAY.plusDays(2))
                        .build())
                .task("k")
                .start("s")
                .end("e")
                .topAxis(Axis::skipWeekends)));
        assertEquals(Set.of(), codes.apply(0));
        assertEquals(Set.of("times-skipped"), codes.apply(1));
    }

    @Test
    void aMergedCandleShowsThoughItsMiddleIsSkipped() {
        // Five years of weekdays from January 2019, so that each candle is a month.
        int[] weekdays = IntStream.range(-1893, -68)
                .filter(day -> FRIDAY.plusDays(day).getDayOfWeek().getValue() < 6)
                .toArray();
        Scene scene = Scenes.of(CandlestickPlot.of(days(weekdays))
                .date("t")
                .open("v")
                .high("v")
                .low("v")
                .close("v")
                .bottomAxis(Axis::skipWeekends));
        assertEquals(Set.of("advice-candles-merged"), Scenes.codes(scene));
        assertEquals(
                60,
                scene.root().find(ShapeNode.class).stream()
                        .flatMap(shape -> shape.datum().stream())
                        .map(Datum::row)
                        .distinct()
                        .count());
    }

    @Test
    void closingUpSpacesAnyChartsDatesEqually() {
        assertSteps(xs(Scenes.of(line(days(0, 3, 4, 9, 30)).bottomAxis(Axis::closedUp))), 1, 1, 1, 1);
    }

    @Test
    void daysAndLongerPeriodsAreNotLostToShorterTimes() {
        Scene hours = Scenes.of(line(days(0, 3, 4)).bottomAxis(SkippedTimesTest::trading));
        assertSteps(xs(hours), 1, 1);
        Scene saturdays = Scenes.of(line(days(1, 8, 15, 22)).bottomAxis(Axis::skipWeekends));
        assertSteps(xs(saturdays), 1, 1, 1);
        assertEquals(Set.of("advice-nothing-skipped"), Scenes.codes(hours));
        assertEquals(Set.of("advice-nothing-skipped"), Scenes.codes(saturdays));
    }

    @Test
    void whatCannotBeSkippedIsRefused() {
        LinePlot line = line(days(0, 3, 4));
        for (LinePlot wrong : List.of(
                line.leftAxis(Axis::skipWeekends),
                line.topAxis(Axis::skipWeekends),
                line.bottomAxis(a -> a.closedUp().skipWeekends()),
                line.bottomAxis(a -> a.skipDays(DayOfWeek.MONDAY, DayOfWeek.values())))) {
            assertTrue(assertThrows(IllegalArgumentException.class, () -> Scenes.of(wrong))
                    .getMessage()
                    .endsWith(" axis)"));
        }
        assertThrows(IllegalArgumentException.class, () -> Axis.create().skipHours(LocalTime.NOON, LocalTime.NOON));
    }
}
