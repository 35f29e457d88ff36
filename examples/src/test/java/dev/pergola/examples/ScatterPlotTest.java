package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Trend;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.MadeUp;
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
import java.awt.image.BufferedImage;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScatterPlotTest {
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

    private static double lightness(BufferedImage image, Point center, int reach) {
        int side = 2 * reach + 1;
        return IntStream.range(0, side * side)
                .map(i -> image.getRGB((int) center.x() - reach + i % side, (int) center.y() - reach + i / side) >> 8
                        & 0xff)
                .average()
                .orElseThrow();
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
    void thePaintingOrderInventsNoPattern() {
        for (ScatterPlot plot : List.of(
                crowd(200_000).color("value"), crowd(200_000).group("half").allSeries(s -> s.opacity(1)))) {
            Scene scene = Scenes.of(plot);
            BufferedImage image = Scenes.RENDERER.image(plot);
            double mean = scene.root().find(MarkersNode.class).stream()
                            .mapToDouble(
                                    node -> (double) node.count() * (node.fill().argb() >> 8 & 0xff))
                            .sum()
                    / 200_000;
            assertEquals(mean, lightness(image, Painted.at(scene, 50, 50), 20), 6);
            assertEquals(mean, lightness(image, Painted.at(scene, 62, 50), 15), 8);
        }
    }

    @Test
    void aCrowdShowsItsDensityAndItsLonePoints() {
        ScatterPlot plot = crowd(200_000);
        Scene scene = Scenes.of(plot);
        BufferedImage image = Scenes.RENDERER.image(plot);
        double[] outwards = IntStream.of(50, 60, 66, 72)
                .mapToDouble(x -> lightness(image, Painted.at(scene, x, 50), 4))
                .toArray();
        assertTrue(IntStream.range(1, 4).allMatch(i -> outwards[i] > outwards[i - 1] + 8), Arrays.toString(outwards));
        assertTrue(lightness(image, Painted.at(scene, 95, 95), 0) < 190);
        assertEquals(200_000, Scenes.points(scene).size());
        assertEquals(List.of(), Painted.shapes(Scenes.of(plot.allSeries(s -> s.opacity(0.35)))));
    }

    @Test
    void aCrowdDoesNotBuryASmallGroup() {
        List<MarkersNode> nodes = Scenes.of(crowd(30_000).group("rare")).root().find(MarkersNode.class);
        assertEquals(20, nodes.get(nodes.size() - 1).count());
    }

    @Test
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
}
