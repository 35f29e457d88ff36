package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Painted;
import dev.pergola.testing.Round;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScatterPlotTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("Name", MadeUp.each(4, "Ash", "Beech", "Cedar"))
            .categorical("Site", MadeUp.cycle(3, "North", "South", "East", "West"))
            .continuous("Step", MadeUp.numbers(12, row -> row))
            .continuous("Size", 3, 5, 4, 8, 6, 9, 7, 12, 10, 11, 15, 13)
            .build();
    private static final ScatterPlot POINTS = ScatterPlot.of(DATA).x("Step").y("Size");

    private static Scene hundred(ScatterPlot plot) {
        return Scenes.of(plot.leftAxis(a -> a.range(0, 100)).bottomAxis(a -> a.range(0, 100)));
    }

    private static double figure(ScatterPlot plot, String name) {
        return plot.statistics().continuous(name).get(0);
    }

    private static List<Point> trend(Scene scene) {
        List<ShapeNode> lines = Painted.lines(scene);
        return Painted.corners(lines.get(lines.size() - 1));
    }

    private static ScatterPlot crowd(int rows) {
        Random random = new Random(1);
        Dataset data = Dataset.builder()
                .continuous("x", MadeUp.numbers(rows, row -> row == 0 ? 95 : 50 + 8 * random.nextGaussian()))
                .continuous("y", MadeUp.numbers(rows, row -> row == 0 ? 95 : 50 + 8 * random.nextGaussian()))
                .continuous("value", MadeUp.numbers(rows, row -> random.nextDouble()))
                .categorical("half", MadeUp.each(rows / 2, "first", "second"))
                .categorical(
                        "rare",
                        IntStream.range(0, rows)
                                .mapToObj(row -> row < 20 ? "yes" : "no")
                                .toArray(String[]::new))
                .build();
        return ScatterPlot.of(data).x("x").y("y").leftAxis(a -> a.range(0, 100)).bottomAxis(a -> a.range(0, 100));
    }

    @Test
    void aTrendIsFittedInTheSpaceOfTheAxes() {
        double[] x = {1, 10, 100, 1000, 10_000};
        ScatterPlot plot = ScatterPlot.of(
                        x,
                        Arrays.stream(x).map(value -> 3 * Math.pow(value, 0.7)).toArray())
                .trendLine(Trend.linear().equation())
                .leftAxis(a -> a.log())
                .bottomAxis(a -> a.log());
        Scene scene = Scenes.of(plot);
        for (int i = 0; i < x.length; i++) {
            assertEquals(
                    0, trend(scene).get(20 * i).distanceTo(Scenes.points(scene).get(i)), 0.01);
        }
        assertEquals(0.7, figure(plot, "Slope"), 1e-9);
        Scenes.text(scene, "y = 3 x^0.7   R² = 1.00");
    }

    @Test
    void aPolynomialIsTheLeastSquaresOne() {
        // The residuals -1, 2, 0, -2, 1 are orthogonal to 1, x and x², so 50 + 2t - 3t² with t = x - 3 is the fit.
        ScatterPlot plot = ScatterPlot.of(new double[] {1, 2, 3, 4, 5}, new double[] {33, 47, 50, 47, 43})
                .trendLine(Trend.polynomial(2).equation());
        assertArrayEquals(
                new double[] {-3, 20, 17, 1 - 10 / 176.0},
                new double[] {
                    figure(plot, "x^2"), figure(plot, "x^1"), figure(plot, "Intercept"), figure(plot, "R squared")
                },
                1e-9);
        Scene scene = Scenes.of(plot.leftAxis(a -> a.range(0, 100)));
        Scenes.text(scene, "y = −3x² + 20x + 17   R² = 0.94");
        // In the middle the leverage is 17/35; the residuals' variance is 10/2, and t(2) is 4.303.
        assertEquals(
                50 + 4.303 * Math.sqrt(5 * 17 / 35.0),
                Painted.heights(scene, Painted.corners(Painted.fills(scene).get(0)))[40],
                0.01);
        assertEquals(
                Set.of("advice-no-trend"),
                Scenes.codes(Scenes.of(ScatterPlot.of(new double[] {1, 1, 2, 2}, new double[] {1, 2, 3, 4})
                        .trendLine(Trend.polynomial(2)))));
    }

    @Test
    void anEquationOverYearsHasTheDigitsToGiveItsCurveBack() {
        double[] years = MadeUp.numbers(11, row -> 2010 + row);
        ScatterPlot plot = ScatterPlot.of(
                        years,
                        Arrays.stream(years)
                                .map(year -> 1.23456 * (year - 2010))
                                .toArray())
                .trendLine(Trend.linear().equation());
        String[] words = Scenes.group(Scenes.of(plot).root(), "labels")
                .find(TextNode.class)
                .get(0)
                .text()
                .split(" +", -1);
        assertEquals(12.3456, Double.parseDouble(words[2].replace("x", "")) * 2020 - Double.parseDouble(words[4]), 0.1);
    }

    @Test
    void overDatesTheEquationIsARate() {
        Dataset data = Dataset.builder()
                .dates("day", MadeUp.dates(5, row -> LocalDate.of(2024, 1, 1 + row)))
                .continuous("y", 0, 2.5, 5, 7.5, 10)
                .build();
        Scenes.text(
                Scenes.RENDERER
                        .locale(Locale.GERMANY)
                        .scene(ScatterPlot.of(data)
                                .x("day")
                                .y("y")
                                .trendLine(Trend.linear().equation())),
                "+2,5 pro Tag   R² = 1,00");
    }

    @Test
    void anExponentialLeavesOutWhatHasNoLogarithm() {
        ScatterPlot plot = ScatterPlot.of(new double[] {0, 1, 2, 3}, new double[] {5, 10, 20, 0})
                .trendLine(Trend.exponential().equation());
        assertEquals(Math.log(2), figure(plot, "Slope"), 1e-12);
        assertEquals(Set.of("trend-not-positive"), Scenes.codes(Scenes.of(plot)));
        Scenes.text(Scenes.of(plot), "y = 5 e^(0.693x)   R² = 1.00");
    }

    @Test
    void loessWeighsNeighboursByTheTricube() {
        // In the middle the neighbours lie at half the reach, with the weight (1 - 1/8)³, and the ends have none.
        Scene scene = hundred(ScatterPlot.of(new double[] {10, 30, 50, 70, 90}, new double[] {90, 20, 60, 40, 5})
                .trendLine(Trend.loess(1)));
        double weight = Math.pow(7 / 8.0, 3);
        assertEquals((60 + weight * 60) / (1 + 2 * weight), Painted.heights(scene, trend(scene))[40], 1e-6);
        double[] x = MadeUp.numbers(5000, row -> row % 3 * 40 + 10);
        Scene tied = hundred(ScatterPlot.of(x, x).trendLine(Trend.loess(0.1)));
        assertArrayEquals(MadeUp.numbers(81, i -> 10 + i), Painted.heights(tied, trend(tied)), 1e-6);
    }

    @Test
    void aTrendStandsOutFromItsPoints() {
        ScatterPlot plot = ScatterPlot.of(Tables.series(2, 4, 5)).x("x").y("y").trendLine();
        int warm = Painted.lines(Scenes.of(plot)).get(0).pen().color().argb();
        assertTrue((warm >> 16 & 0xff) > 2 * (warm & 0xff));
        Color green = Color.hex("#4a4");
        assertTrue(Painted.lines(Scenes.of(plot.allSeries(s -> s.color(green))))
                        .get(1)
                        .pen()
                        .color()
                        .contrast(green)
                > 1.3);
    }

    @Test
    void aHiddenGroupTakesNoRoom() {
        Dataset data = Dataset.builder()
                .categorical("g", "near", "near", "far")
                .continuous("v", 1, 2, 900)
                .build();
        Scene scene = LayoutContext.of((text, font) -> 6.0 * text.length())
                .hiddenSeries(Set.of("far"))
                .layOut(ScatterPlot.of(data).x("v").y("v").group("g"), new Size(640, 400));
        List<Point> points = Scenes.points(scene);
        assertEquals(2, points.size());
        assertTrue(points.get(0).y() - points.get(1).y() > Scenes.plot(scene).height() / 2);
    }

    @Test
    void errorsLieAlongTheValues() {
        Dataset data = Dataset.builder()
                .categorical("k", "a")
                .continuous("v", 50)
                .continuous("e", 10)
                .continuous("high", 90)
                .build();
        Scene flat = Scenes.of(ScatterPlot.of(data).x("v").y("k").errors("e").bottomAxis(a -> a.range(0, 100)));
        Rect bar = Painted.lines(flat).get(0).outline().bounds();
        assertArrayEquals(
                new double[] {
                    Painted.at(flat, 40, 0).x(), Painted.at(flat, 60, 0).x(), 0
                },
                new double[] {bar.x(), bar.right(), bar.height()},
                0.5);
        Scene both =
                hundred(ScatterPlot.of(data).x("v").y("v").xErrors("e", "high").yErrors("v", "high"));
        assertEquals(
                0.8 * Scenes.plot(both).width(),
                Painted.lines(both).get(0).outline().bounds().width(),
                1);
        assertEquals(
                0.4 * Scenes.plot(both).height(),
                Painted.lines(both).get(3).outline().bounds().height(),
                1);
        assertThrows(
                IllegalStateException.class,
                () -> Scenes.of(ScatterPlot.of(data).x("v").y("k").yErrors("e", "high")));
    }

    @Test
    void jitterIsSeededAndKeepsPointsInTheirCategoryAndAtTheirValue() {
        Dataset data = Dataset.builder()
                .categorical("k", MadeUp.cycle(20, "a", "b"))
                .continuous("v", MadeUp.numbers(40, row -> 30))
                .build();
        ScatterPlot plot = ScatterPlot.of(data).x("k").y("v").leftAxis(a -> a.range(0, 100));
        Scene scene = Scenes.of(plot.jitter());
        List<Point> points = Scenes.points(scene);
        assertEquals(40, Set.copyOf(points).size());
        for (int row = 0; row < 40; row++) {
            assertEquals(
                    Painted.at(scene, 25 + 50 * (row % 2), 30).x(),
                    points.get(row).x(),
                    0.15 * Scenes.plot(scene).width());
            assertEquals(30, Painted.heights(scene, points)[row], 1e-4);
        }
        assertEquals(points, Scenes.points(Scenes.of(plot.jitter())));
        assertNotEquals(points, Scenes.points(Scenes.of(plot.jitter(7))));
    }

    @Test
    void oneAxisMakesAStripWithALaneForEachGroup() {
        Dataset data = Dataset.builder()
                .categorical("k", "a", "b")
                .continuous("v", 20, 60)
                .build();
        Scene scene = Scenes.of(ScatterPlot.of(data).x("v").group("k"));
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "60"),
                Scenes.points(scene).get(1).x(),
                0.01);
        assertEquals(
                Scenes.tick(scene, Side.LEFT, "b"), Scenes.points(scene).get(1).y(), 1);
        assertEquals(List.of(), Scenes.group(scene.root(), "legend").children());
        assertEquals(List.of(), Scenes.tickTexts(Scenes.of(ScatterPlot.of(data).y("v")), Side.BOTTOM));
        assertThrows(IllegalStateException.class, () -> Scenes.of(ScatterPlot.of(data)));
    }

    @Test
    void textStandsOnItsPointOrBecomesADot() {
        Dataset data = Dataset.builder()
                .categorical("name", "Oak", "Elm")
                .continuous("v", 40, 40)
                .build();
        Scene scene = hundred(ScatterPlot.of(data).x("v").y("v").textMarkers("name"));
        assertEquals(
                Painted.at(scene, 40, 40).x(),
                Scenes.text(scene, "Oak").bounds().centerX(),
                0.01);
        assertEquals(Set.of("labels-dropped"), Scenes.codes(scene));
        assertEquals(
                List.of(1),
                scene.root().find(MarkersNode.class).stream()
                        .filter(node -> node.fill().isVisible())
                        .map(node -> node.datum(0).orElseThrow().row())
                        .toList());
    }

    @Test
    void bubblesKeepToTheirRange() {
        Scene scene = Scenes.of(ScatterPlot.of(Tables.series(100, 25, 0.01))
                .x("x")
                .y("x")
                .size("y")
                .sizeRange(6, 60));
        assertEquals(
                List.of(30.0, 15.0, 3.0),
                scene.root().find(MarkersNode.class).stream()
                        .map(MarkersNode::radius)
                        .toList());
        assertThrows(
                IllegalArgumentException.class,
                () -> ScatterPlot.of(Tables.series(1)).sizeRange(9, 3));
    }

    @Test
    void pointsUnderThoseOfAnotherGroupAreLarger() {
        Dataset data = Dataset.builder()
                .categorical("g", "a", "b", "b")
                .continuous("v", 1, 1, 2)
                .build();
        Scene scene = Scenes.of(ScatterPlot.of(data).x("v").y("v").group("g"));
        List<MarkersNode> nodes = scene.root().find(MarkersNode.class);
        assertTrue(nodes.get(0).radius() >= nodes.get(1).radius() + 2);
        assertEquals(Set.of("advice-series-coincide"), Scenes.codes(scene));
    }

    @Test
    void pointsThatLieOnEachOtherGetAdviceUntilTheyAreJittered() {
        ScatterPlot ratings = ScatterPlot.of(
                MadeUp.numbers(100, row -> 1 + row % 5), MadeUp.numbers(100, row -> row < 90 ? 1 + row % 5 : 2));
        assertTrue(Painted.message(Scenes.of(ratings), "advice-points-piled").contains("jitter()"));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(ratings.jitter())));
    }

    @Test
    void stylesReachThePoints() {
        Dataset data = Dataset.builder()
                .categorical("g", "a", "b")
                .continuous("v", 1, 2)
                .build();
        ScatterPlot plot = ScatterPlot.of(data).x("v").y("v").group("g");
        MarkersNode top = Scenes.of(plot.series(
                                "a",
                                s -> s.marker(Marker.SQUARE).size(14).hollow().color(Color.BLACK))
                        .highlight("a"))
                .root()
                .find(MarkersNode.class)
                .get(1);
        assertEquals(
                List.of(Marker.SQUARE, 7.0, false, Color.BLACK),
                List.of(
                        top.marker(),
                        top.radius(),
                        top.fill().isVisible(),
                        top.pen().color()));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> plot.color("g"))
                .getMessage()
                .contains("group(\"g\")"));
    }

    @Test
    void aCrowdDoesNotBuryASmallGroup() {
        List<MarkersNode> nodes = Scenes.of(crowd(30_000).group("rare")).root().find(MarkersNode.class);
        assertEquals(20, nodes.get(nodes.size() - 1).count());
    }

    @Test
    @LayoutCase(ScatterPlot.class)
    void everyOptionKeepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("scatter-options", r -> {
            ScatterPlot strip = r.maybe(
                    r.maybe(ScatterPlot.of(r.data()).x(r.pick("x", "start")), c -> c.group("group")),
                    ScatterPlot::jitter);
            ScatterPlot plot = strip.y("y");
            Trend trend = r.pick(Trend.linear(), Trend.polynomial(3), Trend.exponential(), Trend.loess());
            return r.pick(
                    strip,
                    plot.trendLine(trend.equation()),
                    plot.trendLine(trend.equation()).leftAxis(a -> a.log()),
                    plot.textMarkers("category").color("z"),
                    plot.yErrors("z", "positive").size("positive").sizeRange(2, 80));
        });
    }

    private static List<ShapeNode> shapes(Scene scene) {
        return scene.root().find(ShapeNode.class);
    }

    @Test
    void aTrendWithoutItsBandLosesOneFill() {
        assertEquals(1, fills(POINTS.trendLine(Trend.linear())));
        assertEquals(0, fills(POINTS.trendLine(Trend.linear().withoutBand())));
    }

    private static long fills(Figure figure) {
        return shapes(Scenes.of(figure)).stream()
                .filter(shape -> shape.fill().isVisible())
                .count();
    }

    @Test
    void theTrendIsTheLeastSquaresLineWithItsBand() {
        // Sxx = 10, Sxy = 6, Syy = 6; the residuals' variance is 2.4 / 3, and t(3) is 3.182.
        ScatterPlot scatter = ScatterPlot.of(Tables.series(2, 4, 5, 4, 5))
                .x("x")
                .y("y")
                .trendLine()
                .leftAxis(a -> a.range(0, 10));
        Dataset fit = scatter.statistics();
        assertArrayEquals(
                new double[] {0.6, 2.2, 0.6},
                Stream.of("Slope", "Intercept", "R squared")
                        .mapToDouble(name -> fit.continuous(name).get(0))
                        .toArray(),
                1e-12);
        Scene scene = Scenes.of(scatter);
        Rect plot = Scenes.plot(scene);
        double top = 5.2 + 3.182 * Math.sqrt(0.8 * (1 / 5.0 + 4 / 10.0));
        assertEquals(
                plot.bottom() - plot.height() * top / 10,
                Painted.shapes(scene).get(0).outline().bounds().y(),
                0.05);
    }

    @Test
    void theKeyOfBubblesComesNearTheLargest() {
        Scene scene =
                Scenes.of(ScatterPlot.of(Tables.series(3, 11, 37)).x("x").y("x").size("y"));
        assertTrue(Scenes.texts(Scenes.group(scene.root(), "legend").find(TextNode.class))
                .contains("30"));
    }

    @Test
    void bubblesHaveAreasInProportion() {
        Scene scene = Scenes.of(
                ScatterPlot.of(Tables.series(100, 25, -1)).x("x").y("x").size("y"));
        List<MarkersNode> bubbles = scene.root().find(MarkersNode.class);
        assertEquals(2, bubbles.get(0).radius() / bubbles.get(1).radius(), 0.01);
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
    }

    @Test
    void labelsOfPointsAtOnePlaceAvoidEachOther() {
        Dataset data = Dataset.builder()
                .continuous("x", 0, 5, 5, 5, 10)
                .categorical("name", "a", "b", "c", "d", "e")
                .build();
        Scene scene = Scenes.of(ScatterPlot.of(data).x("x").y("x").pointLabels("name"));
        assertEquals(
                List.of("a", "b", "c", "d", "e"),
                Scenes.texts(Scenes.group(scene.root(), "labels").find(TextNode.class)));
    }

    @Test
    @LayoutCase(ScatterPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("scatter", r -> {
            ScatterPlot plain = ScatterPlot.of(r.data()).x(r.pick("x", "start")).y(r.pick("y", "y", "category"));
            ScatterPlot scatter = r.maybe(r.maybe(plain, c -> c.group("group")), c -> c.pointLabels("category"));
            return r.pick(
                    scatter,
                    scatter.size("positive").color("z"),
                    scatter.trendLine().errors("positive"));
        });
    }

    private static final ScatterPlot PAIR = ScatterPlot.of(Dataset.builder()
            .categorical("Name", "Ash", "Oak")
            .continuous("Age", 13, 47)
            .continuous("Height", 3.5, 17.5)
            .build());

    @Test
    void valueLabelsGiveYOrTheOnlyNumber() {
        List<String> ofY =
                Scenes.texts(Scenes.of(PAIR.x("Age").y("Height").valueLabels()).texts());
        assertTrue(ofY.containsAll(List.of("3.5", "17.5")), ofY::toString);
        for (ScatterPlot flat : List.of(PAIR.x("Age"), PAIR.x("Age").y("Name"))) {
            List<String> ofX = Scenes.texts(Scenes.of(flat.valueLabels()).texts());
            assertTrue(ofX.containsAll(List.of("13", "47")), ofX::toString);
        }
    }

    @Test
    void valueLabelsAreEditedAndFollowPointLabels() {
        Scene scene = Scenes.of(PAIR.x("Age")
                .y("Height")
                .pointLabels("Name")
                .valueLabels(l ->
                        l.text("{value} at {category}").color(Color.hex("#c00")).inside()));
        assertEquals(Color.hex("#c00"), Scenes.text(scene, "Oak: 17.5 at 47").color());
        assertEquals(Set.of("advice-option-unused"), Scenes.codes(scene));
    }

    @Test
    void aFormatReachesTheAxisTheLabelsAndTheTooltips() {
        ValueFormat metres = ValueFormat.number().suffix(" m");
        Scene scene = Scenes.of(PAIR.x("Age").y("Height").format(metres).valueLabels());
        assertTrue(Scenes.tickTexts(scene, Side.LEFT).contains("10 m"));
        assertTrue(Scenes.texts(scene.texts()).contains("3.5 m"));
        assertEquals(
                "Age: 13\nHeight: 3.5 m",
                scene.root()
                        .find(MarkersNode.class)
                        .get(0)
                        .datum(0)
                        .orElseThrow()
                        .text());
        assertTrue(Scenes.tickTexts(Scenes.of(PAIR.x("Height").format(metres)), Side.BOTTOM)
                .contains("10 m"));
        assertThrows(IllegalStateException.class, () -> Scenes.of(PAIR.x("Name").format(metres)));
    }

    @Test
    void loessIsLeftOutWhereNoPointsHoldIt() {
        double[] days = MadeUp.numbers(60, i -> i < 30 ? i : 336 + i);
        Scene scene = Scenes.of(ScatterPlot.of(days, MadeUp.numbers(60, i -> 17 + i * 5 % 7))
                .trendLine(Trend.loess(0.2)));
        DoubleUnaryOperator day = BarMarks.ruler(scene, Side.BOTTOM);
        List<Double> drawn = BarMarks.shapes(scene).stream()
                .flatMap(shape -> Round.corners(shape.outline()).stream())
                .map(point -> day.applyAsDouble(point.x()))
                .toList();
        assertTrue(drawn.size() > 10 && drawn.stream().allMatch(at -> at < 30 || at > 365), drawn::toString);
        assertEquals(Set.of("advice-trend-gap"), Scenes.codes(scene));

        double[] doses = MadeUp.numbers(60, i -> i % 3);
        assertEquals(
                Set.of(),
                Scenes.codes(Scenes.of(
                        ScatterPlot.of(doses, MadeUp.numbers(60, i -> i)).trendLine(Trend.loess()))));
    }

    @Test
    void aTrendFarOutsideItsPointsGetsAdvice() {
        // The logarithms fall off a cliff, so their line starts far above every value.
        ScatterPlot plot = ScatterPlot.of(new double[] {1, 2, 3, 4}, new double[] {10, 10, 10, 1e-6});
        assertEquals(
                Set.of("advice-trend-far"),
                Scenes.codes(Scenes.of(plot.trendLine(Trend.exponential().withoutBand()))));
    }
}
