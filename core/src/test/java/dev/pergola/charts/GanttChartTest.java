package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.Values;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.time.FiscalYear;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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
    void facetsShareTheRowsOfTasksOfOneName() {
        GanttChart chart =
                chart(plan(1, 5, 2, 6, 3, 7, 4, 8, 5, 9, 6, 10).categorical("Site", MadeUp.each(3, "North", "South")));
        Scene scene = Scenes.of(chart.facet("Site").columns(2));
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(List.of("Task 0", "Task 1", "Task 2"), Scenes.tickTexts(scene, Side.LEFT));
        assertEquals(bars.get(1).y(), bars.get(4).y());
        assertEquals(
                3,
                scene.hit(Anchor.CENTER.on(bars.get(3))).orElseThrow().datum().row());
    }

    @Test
    void facetsWithDifferentTasksListTheirOwn() {
        Dataset data = Dataset.builder()
                .categorical("Task", "Dig", "Pour", "Draft", "Print")
                .categorical("Site", MadeUp.each(2, "North", "South"))
                .continuous("Start", 1, 2, 3, 4)
                .continuous("End", 5, 6, 7, 8)
                .build();
        Scene scene = Scenes.of(GanttChart.of(data)
                .task("Task")
                .start("Start")
                .end("End")
                .facet("Site")
                .columns(2));
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(bars.get(0).y(), bars.get(2).y());
        assertEquals(bars.get(3).centerY(), Scenes.text(scene, "Print").bounds().centerY(), 1.5);
        assertTrue(Scenes.text(scene, "Print").bounds().x() > bars.get(1).right());
    }

    @Test
    void inclusiveEndsCoverTheirLastDay() {
        GanttChart chart = chart(plan(1, 5, 6, 6, 7, 20)).inclusiveEnds();
        assertEquals(Values.of(5, 1, 14), chart.statistics().continuous("Days").values());
        List<Rect> bars = Scenes.bars(Scenes.of(chart));
        assertEquals(bars.get(0).right(), bars.get(1).x());
        assertEquals(bars.get(0).width() / 5, bars.get(1).width(), 1);
    }

    @Test
    void anInclusiveEndCoversANamedPeriod() {
        Dataset data = Dataset.builder()
                .categorical("From", "Q1 2024", "Q3 2024")
                .categorical("To", "Q2 2024", "Q3 2024")
                .build();
        GanttChart chart =
                GanttChart.of(data).task("From").start("From").end("To").inclusiveEnds();
        assertEquals(Values.of(182, 92), chart.statistics().continuous("Days").values());
    }

    @Test
    void aTaskFromTheLastOfJanuaryStartsAtFebruary() {
        Dataset data = Dataset.builder()
                .dates(
                        "Start",
                        MadeUp.dates(4, row -> LocalDate.of(2024, 2 + row, 1).minusDays(1)))
                .dates(
                        "End",
                        MadeUp.dates(4, row -> LocalDate.of(2024, 3 + row, 1).minusDays(1)))
                .categorical("Task", "a", "b", "c", "d")
                .build();
        Scene scene = Scenes.of(
                GanttChart.of(data).task("Task").start("Start").end("End").topAxis(a -> a.step(1, ChronoUnit.MONTHS)));
        assertEquals(
                Scenes.tick(scene, Side.TOP, "Feb"), Scenes.bars(scene).get(0).x(), 8);
    }

    @Test
    void durationsGoByTheCalendar() {
        GanttChart chart = chart(plan(31, 0, 1, 0).continuous("Length", 1, 2));
        assertEquals(
                Values.of(1, 2),
                chart.duration("Length").statistics().continuous("Days").values());
        // 31 January to 29 February, and 1 January to 1 March, in a leap year.
        assertEquals(
                Values.of(29, 60),
                chart.duration("Length", ChronoUnit.MONTHS)
                        .statistics()
                        .continuous("Days")
                        .values());
    }

    @Test
    void startsAndEndsMayBeNumbersButNotOneOfEach() {
        GanttChart chart = chart(plan(1, 2, 3, 4).continuous("From", 0, 10).continuous("To", 20, 40));
        Scene scene = Scenes.of(chart.start("From").end("To").topAxis(a -> a.step(10)));
        assertEquals(
                Scenes.tick(scene, Side.TOP, "10"), Scenes.bars(scene).get(1).x(), 1);
        assertEquals(
                Scenes.tick(scene, Side.TOP, "40"), Scenes.bars(scene).get(1).right(), 1);
        assertThrows(IllegalArgumentException.class, () -> Scenes.of(chart.end("To")));
    }

    @Test
    void tasksOfALaneShareItsRowUnlessTheyOverlap() {
        Scene scene =
                Scenes.of(chart(plan(1, 10, 10, 20, 15, 28, 1, 28).categorical("Crew", "Red", "Red", "Red", "Blue"))
                        .lane("Crew"));
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(List.of("Red", "Blue"), Scenes.tickTexts(scene, Side.LEFT));
        assertEquals(bars.get(0).y(), bars.get(1).y());
        assertTrue(bars.get(2).y() >= bars.get(1).bottom());
        assertTrue(bars.get(2).contains(Scenes.text(scene, "Task 2").bounds()));
    }

    @Test
    void arrowsLeadFromWhatATaskDependsOn() {
        Scene scene = Scenes.of(chart(plan(1, 5, 3, 9, 20, 28).categorical("After", "", "Roof", "Task 0; task 1"))
                .dependsOn("After"));
        Rect last = Scenes.bars(scene).get(2);
        List<Rect> arrows = Scenes.group(scene.root(), "marks").find(ShapeNode.class).stream()
                .filter(shape -> shape.pen().isVisible())
                .map(shape -> shape.outline().bounds())
                .toList();
        assertEquals(2, arrows.size());
        for (int from = 0; from < 2; from++) {
            assertEquals(Scenes.bars(scene).get(from).bottom(), arrows.get(from).y(), 1);
            assertEquals(last.x(), arrows.get(from).right(), 1);
            assertEquals(last.centerY(), arrows.get(from).bottom(), 1);
        }
        assertEquals(Set.of("dependency-unknown"), Scenes.codes(scene));
    }

    @Test
    void workJustBegunOrNearlyDoneIsNotNoneOrAll() {
        Scene scene = Scenes.of(
                chart(plan(1, 9, 20, 28).continuous("Done", 0.2, 99.8)).completion("Done"));
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("<1% done", ">99% done")));
    }

    @Test
    void aGroupCanBeStyled() {
        Color red = Color.hex("#c00");
        Scene scene = Scenes.of(chart(plan(1, 9, 20, 28)).group("Task").series("Task 1", s -> s.color(red)));
        assertEquals(
                List.of(Theme.LIGHT.palette().color(0), red),
                scene.root().find(ShapeNode.class).stream()
                        .filter(shape -> shape.datum().isPresent())
                        .map(ShapeNode::fill)
                        .toList());
    }

    @Test
    void aCrowdOfTasksIsOneImageThatRunsTopDown() {
        int count = 50_000;
        Dataset data = Dataset.builder()
                .continuous("Start", MadeUp.numbers(count, row -> row))
                .continuous("End", MadeUp.numbers(count, row -> row + 10))
                .build();
        Scene scene = Scenes.of(GanttChart.of(data).task("Start").start("Start").end("End"));
        assertEquals(Set.of("advice-tasks-numbered"), Scenes.codes(scene));
        assertEquals(
                1, Scenes.group(scene.root(), "marks").find(ShapeNode.class).size());
        List<Point> points = Scenes.points(scene);
        assertTrue(points.size() < 2000);
        assertEquals(Scenes.tick(scene, Side.TOP, "0"), points.get(0).x(), 3);
        assertEquals(Scenes.plot(scene).y(), points.get(0).y(), 3);
    }

    @Test
    void quartersAreNamedForTheFiscalYear() {
        Scene scene = Scenes.of(chart(plan(1, 31))
                .topAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets()));
        assertTrue(Scenes.text(scene, "Q3 FY24").bounds().bottom()
                < Scenes.plot(scene).y());
    }

    @Test
    @LayoutCase(GanttChart.class)
    void lanesAndDependenciesKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("gantt-lanes", r -> {
            GanttChart plain =
                    GanttChart.of(r.data()).task("category").start("start").end("end");
            GanttChart chart = r.maybe(r.maybe(plain, c -> c.lane("group")), c -> c.dependsOn("category"));
            return r.pick(
                    chart, chart.inclusiveEnds().sorted(), chart.start("x").duration("positive"));
        });
    }

    @Test
    @LayoutCase(GanttChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("gantt", r -> {
            GanttChart plain = GanttChart.of(r.data())
                    .task("category")
                    .start(r.pick("start", "start", "end"))
                    .end(r.pick("end", "end", "start"));
            GanttChart chart = r.maybe(
                    r.maybe(plain, c -> c.group("group")),
                    c -> c.completion("y").resource("group"));
            return r.pick(
                    chart,
                    chart.sorted().leftAxis(a -> a.brackets("group")),
                    chart.topAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets()));
        });
    }

    @Test
    void valueLabelsGiveTheDurationOfEachTaskThatHasOne() {
        Scene scene = Scenes.of(chart(plan(1, 14, 14, 15, 8, 0)).valueLabels());
        assertEquals(
                List.of("13 days", "1 day"),
                Scenes.texts(scene.texts()).stream()
                        .filter(text -> text.contains("day"))
                        .toList());
        assertTrue(Scenes.texts(Scenes.of(chart(plan(1, 14)).inclusiveEnds().valueLabels())
                        .texts())
                .contains("14 days"));
        GanttChart hours = chart(plan(1, 2, 2, 3).continuous("Hours", 1.5, 20)).duration("Hours", ChronoUnit.HOURS);
        assertTrue(Scenes.texts(Scenes.of(hours.valueLabels()).texts()).contains("1:30:00"));
    }

    @Test
    void editedLabelsJoinTheNote() {
        GanttChart chart =
                chart(plan(1, 14, 14, 29).categorical("Who", "Ann", "Bo")).resource("Who");
        Scene scene = Scenes.of(chart.valueLabels(
                l -> l.text("{category}: {value}").color(Color.hex("#c00")).inside()));
        assertEquals(
                Color.hex("#c00"), Scenes.text(scene, "Ann · Task 0: 13 days").color());
        assertEquals(Set.of("advice-option-unused"), Scenes.codes(scene));
    }

    @Test
    void aFormatWritesDaysOnLabelsAndInTooltips() {
        Scene scene = Scenes.of(chart(plan(1, 14, 14, 29))
                .format(ValueFormat.number().suffix(" d"))
                .valueLabels());
        assertTrue(Scenes.texts(scene.texts()).contains("13 d"));
        assertEquals(
                List.of("13 d", "15 d"),
                scene.root().find(ShapeNode.class).stream()
                        .flatMap(shape -> shape.datum().stream())
                        .map(datum -> datum.field("Duration").orElseThrow().text())
                        .toList());
    }

    @Test
    void aValueColoursTheBarsOfAPlanAndOfACrowd() {
        Color low = Color.hex("#00c");
        Color high = Color.hex("#c00");
        Scene few = Scenes.of(chart(plan(1, 14, 14, 29).continuous("Cost", 1, 9))
                .color("Cost")
                .colorScale(s -> s.colors(Gradient.of(low, high)).range(1, 9)));
        assertEquals(
                List.of(low, high),
                few.root().find(ShapeNode.class).stream()
                        .filter(shape -> shape.datum().isPresent())
                        .map(ShapeNode::fill)
                        .toList());
        assertTrue(Scenes.texts(few.texts()).contains("Cost"));

        Dataset many = Dataset.builder()
                .continuous("Start", MadeUp.numbers(3000, row -> row))
                .continuous("End", MadeUp.numbers(3000, row -> row + 100))
                .continuous("Cost", MadeUp.numbers(3000, row -> row < 1500 ? 1 : 9))
                .build();
        Scene crowd = Scenes.of(GanttChart.of(many)
                .task("Start")
                .start("Start")
                .end("End")
                .color("Cost")
                .colorScale(s -> s.colors(Gradient.of(low, high)).range(1, 9)));
        Bitmap image = Scenes.group(crowd.root(), "marks").find(ShapeNode.class).stream()
                .flatMap(shape -> shape.paint().stream())
                .map(fill -> ((Fill.Pixels) fill).bitmap())
                .findFirst()
                .orElseThrow();
        assertEquals(
                Set.of(0, low.argb(), high.argb()),
                IntStream.of(image.argb()).boxed().collect(Collectors.toSet()));
    }

    @Test
    void anInfiniteEndIsAnOpenArrowWithAWarning() {
        Function<Double, Scene> ending = end -> Scenes.of(GanttChart.of(Dataset.builder()
                        .categorical("Task", "Dig", "Weed")
                        .continuous("From", 1, 2)
                        .continuous("To", 5, end)
                        .build())
                .task("Task")
                .start("From")
                .end("To"));
        Scene endless = ending.apply(Double.POSITIVE_INFINITY);
        assertEquals(Scenes.bars(ending.apply(Double.NaN)), Scenes.bars(endless));
        assertEquals(Set.of("infinite-values"), Scenes.codes(endless));
        assertTrue(Scenes.codes(ending.apply(Double.NEGATIVE_INFINITY)).contains("dates-reversed"));
    }
}
