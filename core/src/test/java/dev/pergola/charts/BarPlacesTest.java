package dev.pergola.charts;

import static dev.pergola.testing.Tables.dated;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.io.Csv;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.io.IOException;
import java.io.StringReader;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Where bars stand, and what they say of values that ordinary tables hold. */
class BarPlacesTest {
    private static BarChart dated(LocalDate... dates) {
        return BarChart.of(Dataset.builder()
                        .dates("k", dates)
                        .continuous("v", MadeUp.numbers(dates.length, row -> row + 1))
                        .build())
                .category("k")
                .value("v");
    }

    private static BarChart numbered(double... keys) {
        return BarChart.of(Dataset.builder()
                        .continuous("k", keys)
                        .continuous("v", MadeUp.numbers(keys.length, row -> 2 + row % 2))
                        .build())
                .category("k")
                .value("v");
    }

    private static BarChart valued(double... values) {
        return BarChart.of(Dataset.builder()
                        .categorical("k", Tables.names(values.length, "bar %d"))
                        .continuous("v", values)
                        .build())
                .category("k")
                .value("v");
    }

    private static void assertNamed(Scene scene, String... names) {
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(names.length, bars.size());
        for (int i = 0; i < names.length; i++) {
            assertEquals(Scenes.tick(scene, Side.BOTTOM, names[i]), bars.get(i).centerX(), 1.5, names[i]);
        }
    }

    @Test
    void periodsAreNamedUnderTheirBarsWhicheverDayDatesThem() {
        assertNamed(
                Scenes.of(dated(
                        MadeUp.dates(4, row -> LocalDate.of(2023, 2 + row, 1).minusDays(1)))),
                "Jan",
                "Feb",
                "Mar",
                "Apr");
        assertNamed(Scenes.of(dated(MadeUp.dates(3, row -> LocalDate.of(2022 + row, 12, 31)))), "2022", "2023", "2024");
        Scene patterned = Scenes.of(dated(MadeUp.dates(3, row -> LocalDate.of(2024, 1 + row, 1)))
                .bottomAxis(a -> a.datePattern("MMM yyyy")));
        assertEquals(List.of("Jan 2024", "Feb 2024", "Mar 2024"), Scenes.tickTexts(patterned, Side.BOTTOM));
    }

    @Test
    void monthsTakeCalendarOrderUnlessTheRowsAreRanked() {
        Dataset data = Dataset.builder()
                .categorical("k", "Mar", "Jan", "Apr", "Feb")
                .continuous("mixed", 2, 9, 1, 5)
                .continuous("ranked", 9, 5, 2, 1)
                .build();
        assertNamed(Scenes.of(BarChart.of(data).category("k").value("mixed")), "Jan", "Feb", "Mar", "Apr");
        assertNamed(Scenes.of(BarChart.of(data).category("k").value("ranked")), "Mar", "Jan", "Apr", "Feb");
        assertEquals(
                List.of("Jan", "Feb", "Mar", "Apr"),
                Scenes.tickTexts(Scenes.of(BoxPlot.of(data).group("k").value("mixed")), Side.BOTTOM));
    }

    @Test
    void theOrdersOfGroupsAndOverlaysAreMerged() {
        Dataset data = Dataset.builder()
                .categorical("k", "seed", "tree", "seed", "shoot", "tree")
                .categorical("g", "A", "A", "B", "B", "B")
                .build();
        assertEquals(
                List.of("seed", "shoot", "tree"),
                Scenes.tickTexts(Scenes.of(BarChart.of(data).category("k").group("g")), Side.BOTTOM));
        Dataset years = Dataset.builder()
                .continuous("k", 2020, 2021, 2022, 2023)
                .continuous("v", 1, 2, 3, 4)
                .build();
        Scene scene =
                Scenes.of(numbered(2021, 2023).overlay(LinePlot.of(years).x("k").y("v")));
        assertEquals(List.of("2020", "2021", "2022", "2023"), Scenes.tickTexts(scene, Side.BOTTOM));
        assertNamed(scene, "2021", "2023");
    }

    @Test
    void absentYearsLeaveSlotsAndCodesDoNot() {
        List<Rect> years = Scenes.bars(Scenes.of(numbered(2015, 2016, 2019, 2023)));
        assertEquals(
                4 * (years.get(1).x() - years.get(0).x()),
                years.get(3).x() - years.get(2).x(),
                4);
        List<Rect> codes = Scenes.bars(Scenes.of(numbered(200, 404, 500)));
        assertEquals(
                codes.get(1).x() - codes.get(0).x(),
                codes.get(2).x() - codes.get(1).x(),
                1);
        Dataset data = Dataset.builder()
                .continuous("k", 2015, 2016, 2019)
                .continuous("v", 1, 2, 3)
                .build();
        List<Rect> boxes = Scenes.bars(Scenes.of(BoxPlot.of(data).group("k").value("v")));
        assertEquals(
                3 * (boxes.get(1).x() - boxes.get(0).x()),
                boxes.get(2).x() - boxes.get(1).x(),
                3);
    }

    @Test
    void absentMonthsLeaveSlotsBetweenGroupedBarsToo() {
        Dataset data = Dataset.builder()
                .categorical("k", MadeUp.cycle(2, "Jan", "Feb", "May"))
                .categorical("g", MadeUp.each(3, "x", "y"))
                .build();
        assertEquals(
                List.of("Jan", "Feb", "Mar", "Apr", "May"),
                Scenes.tickTexts(Scenes.of(BarChart.of(data).category("k").group("g")), Side.BOTTOM));
    }

    @Test
    void aFacetThatLacksPeriodsKeepsTheWidthOfTheOthers() {
        Dataset data = Dataset.builder()
                .dates("k", MadeUp.dates(9, row -> LocalDate.of(2024, row < 6 ? row + 1 : 3 * (row - 6) + 1, 1)))
                .categorical("g", "a", "a", "a", "a", "a", "a", "b", "b", "b")
                .build();
        List<Rect> bars = Scenes.bars(Scenes.of(BarChart.of(data).category("k").facet("g")));
        assertEquals(bars.get(0).width(), bars.get(8).width(), 2);
    }

    @Test
    void aNumericAxisSpacesBarsByTheirNumbers() {
        Scene scene = Scenes.of(numbered(10, 15, 42).numericAxis());
        assertArrayEquals(
                new double[] {10, 15, 42},
                Scenes.bars(scene).stream()
                        .mapToDouble(Rect::centerX)
                        .map(BarMarks.ruler(scene, Side.BOTTOM))
                        .toArray(),
                0.2);
        BarMarks.assertApart(Scenes.bars(scene));
    }

    @Test
    void labelsTellValuesApart() {
        assertEquals(
                List.of(99.9, 99.95, 100.0),
                BarMarks.labels(Scenes.of(valued(99.9, 99.95, 100)
                                .format(ValueFormat.percentPoints())
                                .valueLabels()))
                        .stream()
                        .map(BarMarks::number)
                        .toList());
        assertEquals(
                List.of(1200.0, 0.4, 0.003),
                BarMarks.labels(Scenes.of(valued(1200, 0.4, 0.003).valueLabels())).stream()
                        .map(BarMarks::number)
                        .toList());
        Dataset data = Dataset.builder()
                .categorical("k", "a", "a")
                .categorical("g", "x", "y")
                .continuous("v", 99_970, 30)
                .build();
        assertEquals(
                ">99.9%",
                BarMarks.labels(Scenes.of(BarChart.of(data)
                                .category("k")
                                .value("v")
                                .group("g")
                                .percentStacked()
                                .valueLabels()))
                        .get(0));
    }

    @Test
    void percentagesThatAreSummedOrMadeAFalseWholeGetAdvice() {
        Function<double[], BarChart> chart = values -> BarChart.of(Dataset.builder()
                        .categorical("k", "a", "a", "a")
                        .categorical("g", "x", "y", "z")
                        .build()
                        .withColumn(ContinuousColumn.of("v", Values.of(values)).withPercent()))
                .category("k")
                .value("v");
        BarChart answers = chart.apply(new double[] {62, 48, 35});
        for (BarChart wrong : List.of(
                answers, answers.group("g").stacked(), answers.group("g").percentStacked())) {
            assertEquals(Set.of("advice-percentages"), Scenes.codes(Scenes.of(wrong)));
        }
        BarChart parts = chart.apply(new double[] {50, 30, 20}).group("g");
        for (BarChart right : List.of(answers.mean(), answers.group("g"), parts.stacked(), parts.percentStacked())) {
            assertEquals(Set.of(), Scenes.codes(Scenes.of(right)));
        }
    }

    @Test
    void sumsSharesAndCountsThatWouldMisleadGetAdvice() {
        String[] months = {
            "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec", "Jan", "Feb"
        };
        assertEquals(Set.of("advice-rows-summed"), Scenes.codes(Scenes.of(Tables.bars(months))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(Tables.bars(months).mean())));
        Dataset signs = Dataset.builder()
                .categorical("k", "a", "a")
                .categorical("g", "x", "y")
                .continuous("v", 5, -3)
                .build();
        assertEquals(
                Set.of("advice-percentages"),
                Scenes.codes(Scenes.of(
                        BarChart.of(signs).category("k").value("v").group("g").percentStacked())));
        Dataset events = Dataset.builder()
                .instants(
                        "t",
                        new SplittableRandom(1)
                                .longs(200, 0, 9_000_000)
                                .mapToObj(Instant::ofEpochSecond)
                                .toArray(Instant[]::new))
                .build();
        assertEquals(
                Set.of("advice-unbinned"),
                Scenes.codes(Scenes.of(BarChart.of(events).category("t"))));
    }

    @Test
    void groupsThatMeetInOneFacetStandSideBySideInAll() {
        Dataset data = Dataset.builder()
                .categorical("f", "p", "p", "q")
                .categorical("k", "a", "a", "a")
                .categorical("g", "x", "y", "x")
                .continuous("a", 1, 2, 3)
                .continuous("b", 4, 5, 6)
                .build();
        for (Chart<?> chart : List.<Chart<?>>of(
                BarChart.of(data).category("k").group("g"),
                BoxPlot.of(data).value("a").group("k").subGroup("g"),
                RangeChart.of(data).category("k").low("a").high("b").group("g"))) {
            Scene scene = Scenes.of(chart.facet("f"));
            List<Rect> panels = List.copyOf(scene.plotAreas().values());
            List<Rect> bars = Scenes.bars(scene);
            assertEquals(
                    bars.get(0).x() - panels.get(0).x(),
                    bars.get(2).x() - panels.get(1).x(),
                    2);
        }
    }

    @Test
    void aBarBeyondTheAxisIsCutAndLabelledInside() {
        BarChart up = valued(40, 100, 950).valueLabels();
        BarChart down = valued(-40, -100, -950).valueLabels();
        for (BarChart chart : List.of(
                up.leftAxis(a -> a.max(100)),
                up.horizontal().bottomAxis(a -> a.max(100)),
                down.leftAxis(a -> a.min(-100)))) {
            Scene scene = Scenes.of(chart);
            Rect longest = Scenes.bars(scene).get(2);
            List<ShapeNode> cuts = BarMarks.shapes(scene).stream()
                    .filter(shape -> shape.fill().equals(scene.background()))
                    .toList();
            assertEquals(1, cuts.size());
            assertTrue(longest.contains(cuts.get(0).outline().bounds()));
            Rect label = Scenes.text(scene, BarMarks.labels(scene).get(2)).bounds();
            assertEquals(950, Math.abs(BarMarks.number(BarMarks.labels(scene).get(2))));
            assertTrue(longest.contains(label) && Scenes.plot(scene).contains(label));
            assertFalse(label.intersects(cuts.get(0).outline().bounds()));
        }
    }

    @Test
    void overlaidBarsStandSideBySideUnlessTheyNeverMeet() {
        for (BarChart both : List.of(
                valued(1, 2).overlay(valued(3, 4)),
                valued(1, 2).overlayOnRight(valued(300, 400)),
                valued(1, 2).horizontal().overlay(valued(3, 4)).overlay(valued(2, 2)))) {
            BarMarks.assertApart(Scenes.bars(Scenes.of(both)));
        }
        assertNamed(Scenes.of(numbered(2021, 2022).overlay(numbered(2023, 2024))), "2021", "2022", "2023", "2024");
    }

    @Test
    void errorsLieOverEveryPartOfAStackAndTheLegendFollowsIt() {
        Dataset data = Dataset.builder()
                .categorical("k", "a", "a")
                .categorical("g", "lower", "upper")
                .continuous("v", 10, 6)
                .continuous("e", 2, 1)
                .build();
        Scene scene = Scenes.of(BarChart.of(data)
                .category("k")
                .value("v")
                .group("g")
                .errors("e")
                .stacked()
                .legend(l -> l.side(Side.RIGHT)));
        List<ShapeNode> shapes = BarMarks.shapes(scene);
        assertEquals(BarMarks.bars(scene), shapes.subList(0, 2));
        DoubleUnaryOperator ruler = BarMarks.ruler(scene, Side.LEFT);
        assertEquals(12, ruler.applyAsDouble(shapes.get(2).outline().bounds().y()), 0.1);
        assertTrue(Scenes.text(scene, "upper").bounds().y()
                < Scenes.text(scene, "lower").bounds().y());
    }

    @Test
    void theValueAxisFitsTheBarsInView() {
        Scene scene = Scenes.of(dated(
                        MadeUp.dates(300, row -> LocalDate.of(2024, 1, 1).plusDays(row)))
                .bottomAxis(a -> a.range(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 1, 20))));
        assertEquals(
                22,
                BarMarks.ruler(scene, Side.LEFT)
                        .applyAsDouble(Scenes.plot(scene).y()),
                4);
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
    void aLabelAmongNumbersHasABarOfItsOwn() throws IOException {
        Dataset data = Csv.read(new StringReader("k,v,shop\n8,2,a\nbelt,3,a\n4,5,a\n5,1,a\n4,1,b\n"));
        Scene scene = Scenes.of(BarChart.of(data).category("k").value("v"));
        assertEquals(List.of("4", "5", "8", "belt"), Scenes.tickTexts(scene, Side.BOTTOM));
        assertEquals(
                "belt",
                Scenes.text(
                                Scenes.of(BarChart.of(data)
                                        .category("shop")
                                        .value("v")
                                        .group("k")),
                                "belt")
                        .text());
    }

    @Test
    void thinnerBarsLieOverWiderOnes() {
        Dataset data = Dataset.builder()
                .categorical("Team", "A", "B")
                .continuous("Plan", 4, 5)
                .continuous("Actual", 3, 6)
                .build();
        BarChart plan = BarChart.of(data).category("Team").value("Plan");
        BarChart actual = BarChart.of(data).category("Team").value("Actual").allSeries(s -> s.thickness(0.3));
        List<Rect> bars = Scenes.bars(Scenes.of(plan.overlay(actual)));
        assertEquals(bars.get(0).centerX(), bars.get(2).centerX(), 1);
        assertEquals(0.3 / 0.76, bars.get(2).width() / bars.get(0).width(), 0.02);
        BarMarks.assertApart(Scenes.bars(Scenes.of(actual.overlay(plan))));
    }
}
