package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.XyChart;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class MarkPlotTest {
    private static final Dataset ROWS = Dataset.builder()
            .categorical("k", "E", "S", "NW")
            .continuous("x", 10, 20, 30)
            .continuous("y", 1, 10, 100)
            .continuous("n", 25, 100, 400)
            .continuous("turn", 0, 90, 225)
            .dates("day", LocalDate.of(2025, 3, 3), LocalDate.of(2025, 3, 4), LocalDate.of(2025, 3, 8))
            .build();

    private static List<ShapeNode> shapes(Scene scene, int row) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape ->
                        shape.datum().filter(datum -> datum.row() == row).isPresent())
                .toList();
    }

    private static Rect box(Scene scene, int row) {
        return shapes(scene, row).stream()
                .map(shape -> shape.outline().bounds())
                .reduce(Rect::union)
                .orElseThrow();
    }

    /** Returns the icon before a number of the legend. */
    private static ShapeNode icon(Scene scene, String number) {
        GroupNode legend = Scenes.group(scene.root(), "legend");
        Rect text = legend.find(TextNode.class).stream()
                .filter(node -> node.text().equals(number))
                .findFirst()
                .orElseThrow()
                .bounds();
        return legend.find(ShapeNode.class).stream()
                .min(Comparator.comparingDouble(
                        shape -> Anchor.RIGHT.on(shape.outline().bounds()).distanceTo(Anchor.LEFT.on(text))))
                .orElseThrow();
    }

    private static void fails(String words, Supplier<Figure> figure) {
        String message = assertThrows(RuntimeException.class, () -> Scenes.of(figure.get()))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    @LayoutCase(MarkPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("marks", r -> {
            Dataset data = r.data();
            MarkPlot marks = r.pick(
                    MarkPlot.rects(data).x("category").y("y", "positive").text("group"),
                    MarkPlot.ticks(data).x("y").y("category"),
                    MarkPlot.arrows(data).x("positive").y("y").angle("y").length("positive"),
                    MarkPlot.texts(data).x("positive").y("y").text("category"),
                    MarkPlot.symbols(data).x("category").y("y").size("positive"),
                    MarkPlot.symbols(data).x("category").y("y").polar(),
                    MarkPlot.paths(data).x("positive").y("y").width("positive"));
            return r.maybe(marks, c -> c.color(r.pick("group", "y")));
        });
    }

    @Test
    void sizesAreAreasAndMatchTheirKey() {
        Scene scene = Scenes.of(MarkPlot.symbols(ROWS).x("x").y("y").size("n").maxSize(40));
        assertEquals(
                List.of(20.0, 10.0, 5.0),
                Scenes.group(scene.root(), "marks").find(MarkersNode.class).stream()
                        .map(MarkersNode::radius)
                        .toList());
        assertEquals(20, icon(scene, "100").outline().bounds().width(), 0.01);
    }

    @Test
    void anglesAreBearingsAndLengthsMatchTheirKey() {
        Scene scene = Scenes.of(
                MarkPlot.arrows(ROWS).x("x").y("y").angle("turn").length("n").maxLength(80));
        double[][] steps = {{0, -5}, {20, 0}, {-80 * Math.sqrt(0.5), 80 * Math.sqrt(0.5)}};
        for (int row = 0; row < 3; row++) {
            Point tail = Polygons.of(shapes(scene, row).get(0).outline()).get(0).get(0);
            Point tip = Polygons.of(shapes(scene, row).get(1).outline()).get(0).get(0);
            assertArrayEquals(steps[row], new double[] {tip.x() - tail.x(), tip.y() - tail.y()}, 0.01);
            assertEquals(Scenes.tick(scene, Side.BOTTOM, ROWS.column("x").text(row)), (tip.x() + tail.x()) / 2, 1);
        }
        assertEquals(20, icon(scene, "100").outline().bounds().width(), 0.01);
    }

    @Test
    void aPathIsAsWideAtEachRowAsItsKeySays() {
        Scene scene = Scenes.of(MarkPlot.paths(ROWS.derive("y", row -> 5))
                .x("x")
                .y("y")
                .width("n")
                .maxWidth(32));
        Outline band =
                Scenes.group(scene.root(), "marks").find(ShapeNode.class).get(0).outline();
        for (int row = 0; row < 3; row++) {
            Point middle = new Point(
                    Scenes.tick(scene, Side.BOTTOM, ROWS.column("x").text(row)),
                    band.bounds().centerY());
            double half = ROWS.continuous("n").get(row) / 25;
            assertTrue(
                    band.contains(middle.plus(0, half - 0.3)) && !band.contains(middle.plus(0, half + 0.3)),
                    "row " + row);
        }
        assertEquals(32, icon(scene, "400").pen().width());
    }

    @Test
    void aBlankBreaksAPathAndANegativeSizeIsNamed() {
        Dataset gap = Dataset.builder()
                .continuous("x", 1, 2, 3, 4, 5)
                .continuous("y", 1, 2, Double.NaN, -4, 5)
                .build();
        Scene scene = Scenes.of(MarkPlot.paths(gap).x("x").y("y"));
        assertEquals(
                2, Scenes.group(scene.root(), "marks").find(ShapeNode.class).size());
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
        assertTrue(Scenes.of(MarkPlot.symbols(gap).x("x").size("y"))
                .warnings()
                .toString()
                .contains("\"y\" is negative"));
    }

    @Test
    void cellsAreEvenOnLogAndDateAxes() {
        Scene scene = Scenes.of(MarkPlot.rects(ROWS).x("day").y("y").leftAxis(Axis::log));
        for (int row = 0; row < 3; row++) {
            assertEquals(Scenes.plot(scene).height() / 3, box(scene, row).height(), 1);
            assertEquals(Scenes.plot(scene).width() / 6, box(scene, row).width(), 1);
            assertEquals(
                    Scenes.tick(scene, Side.LEFT, ROWS.column("y").text(row)),
                    box(scene, row).centerY(),
                    1.5);
        }
    }

    @Test
    void rectanglesThatCannotBeSeenGetAdvice() {
        assertEquals(
                Set.of("advice-points-piled"),
                Scenes.codes(Scenes.of(MarkPlot.rects(ROWS.rows(0, 0, 1)).x("k").y("x"))));
        assertEquals(
                Set.of("advice-shapes-thin"),
                Scenes.codes(Scenes.of(MarkPlot.rects(
                                ROWS.derive("y", row -> row.index() == 2 ? 1000 : 0.37 * row.index()))
                        .x("k")
                        .y("y"))));
    }

    @Test
    void anOverlayFindsItsCategoriesAndSpansAnAxisOfAnyKind() {
        BarChart bars = BarChart.of(ROWS).category("k").value("n").sorted().horizontal();
        Scene ticks =
                Scenes.of(bars.overlay(MarkPlot.ticks(ROWS.rows(2, 1, 0, 0).derive("n", row -> 200))
                        .x("k")
                        .y("n")));
        assertEquals(Scenes.tick(ticks, Side.LEFT, "E"), box(ticks, 3).centerY(), 1.5);
        assertEquals(Scenes.tick(ticks, Side.BOTTOM, "200"), box(ticks, 3).centerX(), 1);
        for (XyChart<?> base : List.of(bars, LinePlot.of(ROWS).x("day").y("n"))) {
            Scene scene =
                    Scenes.of(base.overlay(MarkPlot.rules(ROWS.rows(0, 0, 0, 1)).y("n")));
            Rect plot = Scenes.plot(scene);
            assertEquals(
                    base instanceof BarChart ? plot.height() : plot.width(),
                    box(scene, 3).width() + box(scene, 3).height(),
                    0.01);
        }
    }

    @Test
    void polarMarksLieAtTheirBearingsOnOneScale() {
        MarkPlot named = MarkPlot.symbols(ROWS)
                .x("k")
                .y("x")
                .polar()
                .overlay(MarkPlot.symbols(ROWS.rows(2)).x("k").y("n"));
        assertPolar(named, 90, 10, 180, 20, 315, 30, 315, 400);
        assertPolar(MarkPlot.symbols(ROWS).x("turn").y("x").polar(), 0, 10, 90, 20, 225, 30);
        assertPolar(MarkPlot.symbols(ROWS).x("x").y("x").polar(24), 150, 10, 300, 20, 90, 30);
    }

    /** Takes each mark's bearing and value, of which the last lies on the rim. */
    private static void assertPolar(MarkPlot plot, double... expected) {
        Scene scene = Scenes.of(plot);
        Rect rim = Scenes.group(Scenes.group(scene.root(), "marks"), "gridlines").find(ShapeNode.class).stream()
                .map(shape -> shape.outline().bounds())
                .reduce(Rect::union)
                .orElseThrow();
        List<Point> points = Scenes.points(scene);
        assertEquals(expected.length / 2, points.size());
        for (int i = 0; i < points.size(); i++) {
            double reach = rim.width() / 2 * expected[2 * i + 1] / expected[expected.length - 1];
            double angle = Math.toRadians(expected[2 * i]);
            assertEquals(
                    0,
                    points.get(i)
                            .distanceTo(new Point(
                                    rim.centerX() + reach * Math.sin(angle), rim.centerY() - reach * Math.cos(angle))),
                    0.05);
        }
    }

    @Test
    void aStretchRunsThroughMidnight() {
        Dataset night = Dataset.builder()
                .continuous("from", 21)
                .continuous("to", 3)
                .continuous("zero", 0)
                .continuous("y", 10)
                .build();
        for (MarkPlot marks : List.of(
                MarkPlot.rects(night).y("zero", "y"), MarkPlot.rules(night).y("y"))) {
            Scene scene = Scenes.of(marks.x("from", "to").polar(24));
            assertTrue(box(scene, 0).bottom() < Scenes.text(scene, "6").bounds().centerY() + 1);
        }
    }

    @Test
    void aCrowdOfTicksCostsNoMoreThanItsPixels() {
        Dataset crowd = Dataset.builder()
                .columns(ContinuousColumn.of("x", Values.generate(50_000, row -> row)))
                .build();
        Scene scene = Scenes.of(MarkPlot.ticks(crowd).x("x"));
        assertEquals(
                4 * Scenes.plot(scene).width(),
                EveryType.datums(scene).size(),
                0.05 * 4 * Scenes.plot(scene).width());
    }

    @Test
    void thePointerFindsASlantingRule() {
        Scene scene = Scenes.of(MarkPlot.rules(ROWS.rows(2)).x("x", "n").y("y", "turn"));
        Point middle = Anchor.CENTER.on(box(scene, 0));
        assertTrue(scene.hit(middle.plus(0, 1)).isPresent());
        assertFalse(scene.hit(middle.plus(0, 9)).isPresent());
    }

    @Test
    void aCallThatWouldHaveNoEffectFails() {
        MarkPlot symbols = MarkPlot.symbols(ROWS).x("x").y("y");
        fails(
                "MarkPlot.rects has no size(...), which is for texts, symbols, pictures",
                () -> MarkPlot.rects(ROWS).size("n"));
        fails("has no x(from, to)", () -> symbols.x("x", "n"));
        fails("a second end or a direction", () -> MarkPlot.arrows(ROWS).x("x").y("y"));
        fails(
                "either two ends or angle",
                () -> MarkPlot.arrows(ROWS).x("x", "n").y("y").angle("turn"));
        fails("colorScale(...) needs", () -> symbols.color("k").colorScale(ColorScale::log));
        fails("Polar axes cannot have leftAxis", () -> symbols.polar().leftAxis(Axis::log));
        fails(
                "Polar axes hold only mark plots",
                () -> symbols.polar().overlay(LinePlot.of(ROWS).x("x").y("y")));
        fails(
                "There is no picture for \"E\"",
                () -> MarkPlot.pictures(ROWS).x("x").y("y").picture("k", Map.of()));
    }
}
