package dev.pergola.charts;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.mark.Curve;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Painted;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinePlotTest {
    private static final double[] DAYS = {4, 1, 5, 2, 3};
    private static final Dataset SHUFFLED = Dataset.builder()
            .dates("date", MadeUp.dates(5, row -> LocalDate.of(2024, 3, (int) DAYS[row])))
            .continuous("number", DAYS)
            .continuous("year", MadeUp.numbers(5, row -> 2000 + DAYS[row]))
            .categorical("month", "Apr", "Jan", "May", "Feb", "Mar")
            .categorical("quarter", "Q4 2023", "Q1 2023", "Q1 2024", "Q2 2023", "Q3 2023")
            .continuous("y", 40, 10, 50, 20, 30)
            .build();

    private static Scene hundred(LinePlot line) {
        return Scenes.of(line.leftAxis(a -> a.range(0, 100)));
    }

    private static double[] path(Scene scene) {
        return Painted.heights(scene, Painted.corners(Painted.lines(scene).get(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"date", "year", "month", "quarter"})
    void overTimeTheOrderOfRowsDoesNotMatter(String x) {
        LinePlot line = LinePlot.of(SHUFFLED).x(x).y("y");
        assertArrayEquals(new double[] {10, 20, 30, 40, 50}, path(hundred(line)), 1e-6);
        assertArrayEquals(new double[] {40, 10, 50, 20, 30}, path(hundred(line.inRowOrder())), 1e-6);
        assertEquals(Set.of(), Scenes.codes(hundred(line)));
        Scene scene = hundred(line);
        assertEquals(
                1,
                scene.root()
                        .find(MarkersNode.class)
                        .get(0)
                        .datum(0)
                        .orElseThrow()
                        .row());
    }

    @Test
    void overNumbersALineKeepsItsOrderWithAdviceUnlessItSteps() {
        LinePlot line = LinePlot.of(SHUFFLED).x("number").y("y");
        assertArrayEquals(new double[] {40, 10, 50, 20, 30}, path(hundred(line)), 1e-6);
        assertEquals(Set.of("advice-doubles-back"), Scenes.codes(hundred(line)));
        assertEquals(Set.of(), Scenes.codes(hundred(line.inRowOrder())));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(LinePlot.of(new double[] {3, 2, 1}, new double[] {1, 5, 2}))));
        assertArrayEquals(
                new double[] {10, 10, 20, 20, 30, 30, 40, 40, 50}, path(hundred(line.curve(Curve.STEP))), 1e-6);
    }

    @Test
    void theOrdersOfAllSeriesAreMerged() {
        Dataset data = Dataset.builder()
                .categorical("stage", "Seed", "Grow", "Sell", "Seed", "Water", "Grow", "Sell")
                .categorical("farm", "A", "A", "A", "B", "B", "B", "B")
                .continuous("y", 1, 2, 3, 4, 5, 6, 7)
                .build();
        assertEquals(
                List.of("Seed", "Water", "Grow", "Sell"),
                Scenes.tickTexts(Scenes.of(LinePlot.of(data).x("stage").y("y").group("farm")), Side.BOTTOM));
    }

    @Test
    void repeatedRowsGetAdviceOrAreSummedOrAveraged() {
        Dataset data = Dataset.builder()
                .categorical("month", "Jan", "Feb", "Jan", "Feb", "Feb")
                .continuous("y", 10, 20, 30, 60, Double.NaN)
                .build();
        LinePlot line = LinePlot.of(data).x("month").y("y");
        String advice = Painted.message(hundred(line), "advice-repeated-x");
        assertTrue(advice.contains("group") && advice.contains("sum()") && advice.contains("mean()"), advice);
        assertArrayEquals(new double[] {40, 80}, path(hundred(line.sum())), 1e-6);
        assertArrayEquals(new double[] {20, 40}, path(hundred(line.mean())), 1e-6);
        assertEquals(Set.of("advice-rows-skipped"), Scenes.codes(hundred(line.mean())));
        assertEquals(
                "month: Feb\ny: 80",
                hundred(line.sum())
                        .root()
                        .find(MarkersNode.class)
                        .get(0)
                        .datum(1)
                        .orElseThrow()
                        .text());
    }

    @Test
    void aLongHoleInRegularDatesGetsAdviceAndAHolidayDoesNot() {
        LinePlot months = Tables.dated("2024-01-01", "2024-02-01", "2024-03-01", "2024-10-01", "2024-11-01");
        String advice = Painted.message(Scenes.of(months), "advice-gap-bridged");
        assertTrue(advice.contains("Mar") && advice.contains("maxGap") && advice.contains("fillAbsent"), advice);
        assertEquals(Set.of(), Scenes.codes(Scenes.of(months.maxGap(Duration.ofDays(40)))));
        assertEquals(
                Set.of(),
                Scenes.codes(
                        Scenes.of(Tables.dated("2024-03-26", "2024-03-27", "2024-03-28", "2024-04-02", "2024-04-03"))));
        assertEquals(
                Set.of(),
                Scenes.codes(Scenes.of(Tables.dated("2024-01-03", "2024-01-05", "2024-02-11", "2024-06-02"))));
    }

    @Test
    void yFitsWhatIsVisible() {
        Scene scene = Scenes.of(LinePlot.of(MadeUp.numbers(100, x -> x), MadeUp.numbers(100, x -> Math.pow(1.08, x)))
                .bottomAxis(a -> a.range(0, 29)));
        assertTrue(Arrays.stream(Painted.heights(scene, Scenes.points(scene)))
                        .max()
                        .orElseThrow()
                > 80);
    }

    @Test
    void aLineUnderAnotherIsWider() {
        Dataset data = Tables.series(1, 5, 2).derive("z", row -> row.number("y"));
        Scene scene = Scenes.of(LinePlot.of(data).x("x").y("y", "z"));
        assertTrue(Painted.lines(scene).get(0).pen().width()
                >= Painted.lines(scene).get(1).pen().width() + 2);
        assertEquals(Set.of("advice-series-coincide"), Scenes.codes(scene));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(LinePlot.of(data).x("x").y("y", "x"))));
    }

    @Test
    void stylesAndHighlightReachTheLines() {
        Color red = Color.hex("#c00");
        List<ShapeNode> lines = Painted.lines(Scenes.of(Tables.lines("Plan", "South", "North")
                .series("Plan", s -> s.color(red).width(3).dashed())
                .allSeries(s -> s.width(1))
                .highlight("Plan")));
        assertEquals(
                List.of(1.0, 1.0, 3.0),
                lines.stream().map(line -> line.pen().width()).toList());
        assertEquals(Pen.of(red, 3).dashed(), lines.get(2).pen());
    }

    @Test
    void linesOfOneGroupShareItsColour() {
        Dataset data = Dataset.builder()
                .categorical("who", MadeUp.cycle(2, "a", "b", "c"))
                .categorical("team", MadeUp.cycle(2, "Red", "Blue", "Red"))
                .continuous("x", 0, 0, 0, 1, 1, 1)
                .continuous("y", 10, 20, 30, 40, 50, 60)
                .build();
        LinePlot line = LinePlot.of(data).x("x").y("y").group("team").linePer("who");
        Color first = Theme.LIGHT.palette().color(0);
        assertEquals(
                List.of(first, first, Theme.LIGHT.palette().color(1)),
                Painted.lines(hundred(line)).stream()
                        .map(each -> each.pen().color())
                        .toList());
        Scene scene = hundred(line.highlight("a"));
        assertArrayEquals(
                new double[] {10, 40},
                Painted.heights(scene, Painted.corners(Painted.lines(scene).get(2))),
                1e-6);
    }

    @Test
    void aLineChangesColourHalfWayAndTextIsSentToGroup() {
        Scene scene = Scenes.of(Tables.line(1, 9).color("y"));
        List<ShapeNode> halves = Painted.lines(scene);
        assertEquals(
                Scenes.plot(scene).centerX(), halves.get(0).outline().bounds().right(), 1e-6);
        assertTrue(halves.get(0).pen().color().contrast(Color.WHITE)
                < halves.get(1).pen().color().contrast(Color.WHITE));
        assertTrue(assertThrows(
                        IllegalArgumentException.class, () -> Tables.lines("a").color("g"))
                .getMessage()
                .contains("group(\"g\")"));
    }

    @Test
    void aFanHasItsBandsOneInsideAnotherWithOrWithoutALine() {
        Dataset data = Dataset.builder()
                .continuous("x", 0, 1)
                .continuous("a", 10, 10)
                .continuous("b", 40, 40)
                .continuous("c", 60, 60)
                .continuous("d", 90, 90)
                .build();
        Scene scene = hundred(LinePlot.of(data).x("x").bands("a", "d", "b", "c"));
        assertEquals(List.of(), Painted.lines(scene));
        assertEquals(List.of(0, 1), Painted.covering(scene, 50, 59));
        assertEquals(List.of(0), Painted.covering(scene, 50, 61));
        assertEquals(List.of(), Painted.covering(scene, 50, 91));
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("a – d", "b – c")));
        assertThrows(IllegalArgumentException.class, () -> LinePlot.of(data).bands("a", "d", "b"));
    }

    @Test
    void theFillBetweenLinesHasTheColourOfTheHigher() {
        Dataset data = Dataset.builder()
                .continuous("x", 0, 100, 0, 25, 100)
                .categorical("g", "a", "a", "b", "b", "b")
                .continuous("y", 80, 20, 50, 50, 50)
                .build();
        LinePlot line = LinePlot.of(data).x("x").y("y").group("g").fillBetween();
        Scene scene = hundred(line);
        assertEquals(List.of(0), Painted.covering(scene, 40, 55));
        assertEquals(List.of(), Painted.covering(scene, 40, 57));
        assertEquals(List.of(1), Painted.covering(scene, 60, 45));
        assertEquals(
                Theme.LIGHT.palette().color(0),
                Painted.fills(scene).get(0).fill().opacity(1));
        assertEquals(
                List.of(0),
                Painted.covering(hundred(line.leftAxis(a -> a.reversed()).bottomAxis(a -> a.reversed())), 60, 45));
        assertThrows(
                IllegalStateException.class,
                () -> Scenes.of(Tables.lines("a", "b", "c").fillBetween()));
    }

    @Test
    void aSlopeChartNamesBothEnds() {
        Scene scene = Scenes.of(Tables.lines("low", "high").slopeLabels());
        List<TextNode> labels = Scenes.group(scene.root(), "labels").find(TextNode.class);
        for (int row = 0; row < 4; row++) {
            Point point = Scenes.points(scene).get(row);
            boolean right = row % 2 == 1;
            assertEquals(
                    Set.of(String.valueOf(row), row < 2 ? "low" : "high"),
                    Set.copyOf(Scenes.texts(labels.stream()
                            .filter(text -> Math.abs(text.bounds().centerY() - point.y()) < 8
                                    && (text.bounds().x() > point.x()) == right)
                            .toList())));
        }
        assertEquals(List.of(), Scenes.tickTexts(scene, Side.LEFT));
    }

    @Test
    void valuesStandOutsideTheBends() {
        Scene scene = Scenes.of(Tables.line(11, 19, 13, 17)
                .valueLabels()
                .format(ValueFormat.number().suffix("!")));
        assertTrue(Scenes.text(scene, "19!").bounds().bottom()
                < Scenes.points(scene).get(1).y());
        assertTrue(Scenes.text(scene, "13!").bounds().y()
                > Scenes.points(scene).get(2).y());
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void aHorizontalLineHasItsValuesAlongTheFoot() {
        Scene scene = Scenes.of(LinePlot.of(SHUFFLED).x("month").y("y").horizontal());
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "20"),
                Scenes.points(scene).get(1).x(),
                0.01);
        assertEquals(
                Scenes.tick(scene, Side.LEFT, "Feb"),
                Scenes.points(scene).get(1).y(),
                1);
    }

    @Test
    void aFunctionIsBrokenWhereItJumpsAndNowhereElse() {
        Function<LinePlot, Double> longestStep = line -> {
            double[] longest = {0, Double.NaN};
            Scene scene = Scenes.of(line);
            Painted.lines(scene).get(0).outline().trace(new Outline.Tracer() {
                @Override
                public void moveTo(double x, double y) {
                    longest[1] = y;
                }

                @Override
                public void lineTo(double x, double y) {
                    longest[0] = Math.max(longest[0], Math.abs(y - longest[1]));
                    longest[1] = y;
                }

                @Override
                public void curveTo(Point control1, Point control2, Point end) {}

                @Override
                public void close() {}
            });
            return longest[0] / Scenes.plot(scene).height();
        };
        assertEquals(0, longestStep.apply(LinePlot.of(Math::floor, 0.1, 2.9)));
        assertTrue(longestStep.apply(LinePlot.of(x -> Math.tanh(5000 * x), -1, 1.003)) > 0.5);
        assertEquals(401, Scenes.points(Scenes.of(LinePlot.of(Math::sin, 0, 7))).size());
        assertThrows(IllegalArgumentException.class, () -> LinePlot.of(Math::sin, 1, 1));
    }

    @Test
    @LayoutCase(LinePlot.class)
    void everyOptionKeepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("line-options", r -> {
            LinePlot plain = LinePlot.of(r.data())
                    .x(r.pick("x", "category", "start"))
                    .y("y")
                    .curve(r.pick(Curve.values()));
            LinePlot line =
                    r.maybe(r.maybe(r.maybe(plain, c -> c.group("group")), LinePlot::horizontal), LinePlot::mean);
            return r.pick(
                    line.slopeLabels(),
                    line.valueLabels().endLabels(),
                    line.y("y", "z").fillBetween(),
                    line.linePer("category").color("z").markers(),
                    line.bands("y", "z", "positive", "z").sum());
        });
    }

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

    @Test
    void oneSeriesHasNoLegendAndEndLabelsReplaceIt() {
        assertEquals(
                List.of(),
                Scenes.group(Scenes.of(Tables.line(1, 2)).root(), "legend").children());
        Scene scene = Scenes.of(Tables.lines("low", "high").endLabels());
        assertEquals(List.of(), Scenes.group(scene.root(), "legend").children());
        assertEquals(
                Scenes.points(scene).get(1).y(),
                Scenes.text(scene, "low").bounds().centerY(),
                1);
        Scene cut = Scenes.of(Tables.line(1, 5, 9)
                .endLabels()
                .leftAxis(a -> a.title("").step(1).max(9))
                .bottomAxis(a -> a.max(2)));
        assertEquals(
                Scenes.tick(cut, Side.LEFT, "5"), Scenes.text(cut, "y").bounds().centerY(), 1);
    }

    @Test
    void curvesStayBetweenTheirValues() {
        for (Curve curve : List.of(Curve.STEP, Curve.MONOTONE)) {
            Scene scene = Scenes.of(Tables.line(0, 0, 10, 10, 9.9).curve(curve).leftAxis(a -> a.range(-10, 20)));
            assertEquals(
                    Scenes.plot(scene).height() / 3,
                    Painted.shapes(scene).get(0).outline().bounds().height(),
                    0.01);
        }
    }

    @Test
    void aBandLiesBetweenItsColumns() {
        Dataset data = Tables.series(4, 6).derive("low", row -> 2).derive("high", row -> 8);
        Scene scene = Scenes.of(LinePlot.of(data).x("x").y("y").band("low", "high"));
        Rect band = Painted.shapes(scene).get(0).outline().bounds();
        assertEquals(Scenes.tick(scene, Side.LEFT, "8"), band.y(), 0.01);
        assertEquals(Scenes.tick(scene, Side.LEFT, "2"), band.bottom(), 0.01);
    }

    @Test
    void aLineBreaksOverALongGap() {
        Scene scene = Scenes.of(Tables.timed("2024-05-01T10:00:00Z", "2024-05-01T11:00:00Z", "2024-05-01T14:00:00Z")
                .maxGap(Duration.ofHours(2)));
        assertEquals(
                Scenes.plot(scene).width() / 4,
                Painted.shapes(scene).get(0).outline().bounds().width(),
                0.01);
    }

    @Test
    void slopesSpanThePlot() {
        Scene scene =
                Scenes.of(LinePlot.of(table("Before", "After")).x("k").y("v").slopeLabels());
        double span = Scenes.tick(scene, Side.BOTTOM, "After") - Scenes.tick(scene, Side.BOTTOM, "Before");
        assertTrue(span > 0.8 * Scenes.plot(scene).width());
    }

    private static Dataset table(String... names) {
        return Dataset.builder()
                .categorical("k", names)
                .continuous(
                        "v",
                        IntStream.rangeClosed(1, names.length).asDoubleStream().toArray())
                .build();
    }

    @Test
    @LayoutCase(LinePlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("line", r -> {
            LinePlot line = LinePlot.of(r.data())
                    .x(r.pick("x", "category", "start"))
                    .y("y")
                    .curve(r.pick(Curve.values()));
            return r.maybe(
                    r.maybe(r.maybe(line, c -> c.group("group")), LinePlot::endLabels),
                    c -> c.band("y", "z").markers());
        });
    }
}
