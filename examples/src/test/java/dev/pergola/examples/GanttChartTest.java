package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.GanttChart;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.Values;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import dev.pergola.time.FiscalYear;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GanttChartTest {
    private static final double NONE = Double.NaN;

    /** Takes pairs of days in January 2024; 0 is a missing date. */
    private static DatasetBuilder plan(int... days) {
        IntFunction<LocalDate[]> column = offset -> IntStream.range(0, days.length / 2)
                .mapToObj(row -> days[2 * row + offset] == 0 ? null : LocalDate.of(2024, 1, days[2 * row + offset]))
                .toArray(LocalDate[]::new);
        return Dataset.builder()
                .categorical(
                        "Task",
                        IntStream.range(0, days.length / 2)
                                .mapToObj(row -> "Task " + row % 3)
                                .toArray(String[]::new))
                .dates("Start", column.apply(0))
                .dates("End", column.apply(1));
    }

    private static GanttChart chart(DatasetBuilder plan) {
        return GanttChart.of(plan.build()).task("Task").start("Start").end("End");
    }

    @Test
    void barsRunTopDownBetweenTheirDatesUnderTheAxis() {
        Scene scene = Scenes.of(chart(plan(1, 14, 14, 21, 8, 29, 22, 29))
                .topAxis(a -> a.step(1, ChronoUnit.WEEKS).datePattern("d")));
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(List.of("Task 0", "Task 1", "Task 2", "Task 0"), Scenes.tickTexts(scene, Side.LEFT));
        assertEquals(Scenes.tick(scene, Side.TOP, "14"), bars.get(1).x(), 1);
        assertEquals(Scenes.tick(scene, Side.TOP, "21"), bars.get(1).right(), 1);
        assertEquals(Scenes.tick(scene, Side.LEFT, "Task 1"), bars.get(1).centerY(), 1);
        assertTrue(bars.get(2).bottom() < bars.get(3).y());
    }

    @Test
    void aMissingDateIsAnArrowToThatEdge() {
        Scene scene = Scenes.of(chart(plan(10, 20, 10, 0, 0, 20, 0, 0)));
        List<Rect> bars = Scenes.bars(scene);
        Rect plot = Scenes.plot(scene);
        assertEquals(
                List.of(bars.get(0).x(), plot.right()),
                List.of(bars.get(1).x(), bars.get(1).right()));
        assertEquals(
                List.of(plot.x(), bars.get(0).right()),
                List.of(bars.get(2).x(), bars.get(2).right()));
        assertEquals(plot.width(), bars.get(3).width());
        assertTrue(bars.get(1).height() > bars.get(0).height(), "the head is wider than the shaft");
    }

    @Test
    void anOpenTaskThatStartsAfterTheRangeIsNotDrawn() {
        GanttChart chart =
                chart(plan(1, 9, 25, 0)).topAxis(a -> a.range(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 1, 20)));
        assertEquals(1, Scenes.bars(Scenes.of(chart)).size());
    }

    @Test
    void equalDatesAreADiamondOnTheDate() {
        List<Rect> bars = Scenes.bars(Scenes.of(chart(plan(1, 20, 20, 20))));
        assertEquals(bars.get(0).right(), bars.get(1).centerX(), 0.01);
        assertEquals(bars.get(1).height(), bars.get(1).width(), 0.01);
    }

    @Test
    void theFinishedShareHasTheFullColour() {
        Scene scene =
                Scenes.of(chart(plan(1, 21, 1, 31).continuous("Done", 25, NONE).categorical("Who", "Roofers", ""))
                        .completion("Done")
                        .resource("Who"));
        List<Rect> finished = scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.fill().equals(Theme.LIGHT.palette().color(0)))
                .map(shape -> shape.outline().bounds())
                .toList();
        Rect bar = Scenes.bars(scene).get(0);
        assertEquals(1, finished.size());
        assertEquals(bar.x() + bar.width() / 4, finished.get(0).right(), 1.5);
        assertTrue(Scenes.text(scene, "Roofers · 25% done").bounds().x() > bar.right());
    }

    @Test
    void statisticsGiveDaysAndPercentages() {
        Dataset table = chart(plan(10, 12, 1, 31, 5, 0).continuous("Done", 0.5, 1, NONE))
                .completion("Done")
                .sorted()
                .statistics();
        assertEquals(
                List.of("Task 1", "Task 2", "Task 0"), table.categorical("Task").categories());
        assertEquals(Values.of(30, NONE, 2), table.continuous("Days").values());
        assertEquals(Values.of(100, NONE, 50), table.continuous("Completion").values());
    }

    @Test
    void faultyTasksAreReportedByName() {
        Scene scene =
                Scenes.of(chart(plan(1, 9, 20, 10).continuous("Done", 140, 0)).completion("Done"));
        assertEquals(1, Scenes.bars(scene).size());
        assertEquals(Set.of("dates-reversed", "completion-out-of-range"), Scenes.codes(scene));
        assertTrue(scene.warnings().get(0).message().contains("\"Task 1\""));
    }

    @Test
    void tasksOfOneNameKeepTheirRowsInFacets() {
        GanttChart chart = chart(plan(1, 5, 2, 6, 3, 7, 4, 8).categorical("Site", "North", "North", "North", "South"));
        Scene scene = Scenes.of(chart.facet("Site").columns(2));
        List<Rect> bars = Scenes.bars(scene);
        assertTrue(bars.get(3).y() > bars.get(2).bottom());
        assertEquals(
                3,
                scene.hit(Anchor.CENTER.on(bars.get(3))).orElseThrow().datum().row());
    }

    @Test
    void quartersAreNamedForTheFiscalYear() {
        Scene scene = Scenes.of(chart(plan(1, 31))
                .topAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets()));
        assertTrue(Scenes.text(scene, "Q3 FY24").bounds().bottom()
                < Scenes.plot(scene).y());
    }
}
