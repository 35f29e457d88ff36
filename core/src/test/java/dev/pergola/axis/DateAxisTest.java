package dev.pergola.axis;

import static dev.pergola.testing.Tables.dated;
import static dev.pergola.testing.Tables.timed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.time.FiscalYear;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class DateAxisTest {
    private static String ticks(Figure chart) {
        return String.join("|", Scenes.tickTexts(Scenes.of(chart), Side.BOTTOM));
    }

    @Test
    void ticksFallOnTheCalendarAndNameTheYearWhereItChanges() {
        assertEquals("Oct|2023|Nov|Dec|Jan|2024|Feb|Mar|Apr", ticks(dated("2023-09-20", "2024-04-10")));
        assertEquals("Dec 30|2023|Dec 31|Jan 1|2024|Jan 2", ticks(dated("2023-12-30", "2024-01-02")));
        assertEquals("1300|1400|1500|1600|1700|1800|1900|2000", ticks(dated("1250-03-01", "2020-01-05")));
        assertTrue(ticks(timed("2024-05-01T10:00:00Z", "2024-05-01T10:00:06Z"))
                .startsWith("10:00:00|May 1, 2024|10:00:01"));
    }

    @Test
    void aZoneMovesInstantsButNotDates() {
        UnaryOperator<Axis> tokyo = a -> a.zone(ZoneId.of("Asia/Tokyo"));
        assertTrue(ticks(timed("2024-05-01T00:00:00Z", "2024-05-01T06:00:00Z").bottomAxis(tokyo))
                .startsWith("09:00"));
        LinePlot days = dated("2024-05-01", "2024-05-04");
        assertEquals("May 1|2024|May 2|May 3|May 4", ticks(days.bottomAxis(tokyo)));
    }

    @Test
    void aPatternAndAStepAreKept() {
        assertEquals(
                "01.01.24|01.04.24|01.07.24",
                ticks(dated("2024-01-01", "2024-08-01")
                        .bottomAxis(a -> a.step(3, ChronoUnit.MONTHS).datePattern("dd.MM.yy"))));
    }

    @Test
    void quarterBracketsSpanTheirMonths() {
        LinePlot year = dated("2022-07-01", "2023-07-01");
        Scene scene = Scenes.of(
                year.bottomAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets()));
        Rect plot = Scenes.plot(scene);
        assertEquals(
                plot.x() + plot.width() * 46 / 365,
                Scenes.text(scene, "Q1 FY23").bounds().centerX(),
                1);
        Scene federal = Scenes.of(year.bottomAxis(
                a -> a.fiscalYear(FiscalYear.US_FEDERAL.namedForStartYear()).quarterBrackets()));
        assertEquals(
                List.of("Q4 FY21", "Q1 FY22", "Q2 FY22", "Q3 FY22"),
                Scenes.texts(Scenes.group(federal.root(), "brackets").find(TextNode.class)));
    }

    @Test
    void quarterBracketsHoldMonthlyBarsWhole() {
        Scene scene = Scenes.of(BarChart.of(Dataset.builder()
                        .dates("Month", MadeUp.dates(12, LocalDate.of(2024, 7, 1)::plusMonths))
                        .continuous("Revenue", MadeUp.numbers(12, row -> 410_000 + 3000 * row))
                        .build())
                .category("Month")
                .value("Revenue")
                .bottomAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets()));
        List<ShapeNode> brackets = Scenes.group(scene.root(), "brackets").find(ShapeNode.class);
        for (int month = 0; month < 12; month++) {
            Rect bar = Scenes.bars(scene).get(month);
            Rect bracket = brackets.get(month / 3).outline().bounds();
            assertTrue(bracket.x() <= bar.x() && bar.right() <= bracket.right(), "month " + month);
        }
    }

    @Test
    void bracketsGoWithTheirNamesWhenRoomRunsOut() {
        Figure chart =
                dated("2022-07-01", "2023-07-01").bottomAxis(a -> a.title("").quarterBrackets());
        for (int height = 60; height < 200; height += 4) {
            GroupNode brackets =
                    Scenes.group(SceneRenderer.of(640, height).scene(chart).root(), "brackets");
            assertEquals(
                    brackets.find(TextNode.class).size(),
                    brackets.find(ShapeNode.class).size(),
                    "at " + height);
        }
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
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart(
                "dates",
                r -> LinePlot.of(r.data())
                        .x("start")
                        .y("positive")
                        .leftAxis(a -> r.maybe(a, Axis::log))
                        .bottomAxis(a -> r.pick(
                                a.fiscalYear(FiscalYear.EDUCATION),
                                a.fiscalYear(FiscalYear.US_FEDERAL).quarterBrackets(),
                                a.datePattern("EEEE d MMMM y"),
                                a.step(1, ChronoUnit.MONTHS))));
    }
}
