package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Round;
import dev.pergola.testing.Scenes;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The options of a pie, and what its labels say and where they stand. */
class PieLabelsTest {
    private static PieChart pieOf(double... values) {
        return pieOf(ContinuousColumn.of("v", Values.of(values)));
    }

    private static PieChart pieOf(ContinuousColumn values) {
        String[] names = IntStream.range(0, values.size())
                .mapToObj(i -> "Kind " + (char) ('A' + i))
                .toArray(String[]::new);
        return PieChart.of(Dataset.builder()
                        .categorical("k", names)
                        .columns(values)
                        .build())
                .category("k")
                .value("v");
    }

    private static List<ShapeNode> slices(Scene scene) {
        return Scenes.group(scene.root(), "marks").find(ShapeNode.class);
    }

    private static List<Line2D> leaders(Scene scene) {
        List<Line2D> leaders = new ArrayList<>();
        for (ShapeNode shape : Scenes.group(scene.root(), "labels").find(ShapeNode.class)) {
            List<Point> points = Round.corners(shape.outline());
            leaders.add(new Line2D.Double(
                    points.get(0).x(),
                    points.get(0).y(),
                    points.get(1).x(),
                    points.get(1).y()));
        }
        return leaders;
    }

    @Test
    void aShareIsNeverAllOrNothingUnlessItIs() {
        List<String> texts = Scenes.texts(Scenes.of(pieOf(99970, 28, 2)).texts());
        assertTrue(texts.containsAll(List.of(">99.9%", "<0.1%", "Kind B", "Kind C")), texts.toString());
        assertTrue(Scenes.texts(Scenes.of(pieOf(7)).texts()).contains("100%"));
    }

    @Test
    void percentagesThatAreNoWholeGetAdvice() {
        assertEquals(
                Set.of("advice-percentages"),
                Scenes.codes(Scenes.of(
                        pieOf(ContinuousColumn.of("v", Values.of(62, 48, 35)).withPercent()))));
        assertEquals(
                Set.of("advice-percentages"),
                Scenes.codes(Scenes.of(
                        pieOf(ContinuousColumn.of("v", Values.of(40, 30)).withPercent()))));
        assertEquals(
                Set.of(),
                Scenes.codes(Scenes.of(
                        pieOf(ContinuousColumn.of("v", Values.of(33, 33, 33)).withPercent()))));
    }

    @Test
    void monthsTakeTheirOrderUnlessTheRowsAreRanked() {
        for (double[] values : new double[][] {{5, 9, 2, 7}, {9, 7, 5, 2}}) {
            Dataset data = Dataset.builder()
                    .categorical("k", "Mar", "Jan", "Apr", "Feb")
                    .continuous("v", values)
                    .build();
            assertEquals(
                    values[0] == 9 ? List.of("Mar", "Jan", "Apr", "Feb") : List.of("Jan", "Feb", "Mar", "Apr"),
                    PieChart.of(data)
                            .category("k")
                            .value("v")
                            .statistics()
                            .categorical("Category")
                            .categories());
        }
    }

    @Test
    void allTextIsInOneLocale() {
        Dataset data = Dataset.builder()
                .continuous("k", 2500.5, 1, 2)
                .continuous("v", 98, 1, 1)
                .build();
        Scene scene = Scenes.RENDERER
                .locale(Locale.GERMANY)
                .scene(PieChart.of(data)
                        .category("k")
                        .value("v")
                        .otherBelow(0.05)
                        .highlight("Other"));
        assertEquals(Set.of("2.500,5", "98\u00a0%", "Sonstige", "2\u00a0%"), Set.copyOf(Scenes.texts(scene.texts())));
    }

    @Test
    void aMapIsAPie() {
        Dataset table = PieChart.of(Map.of("Pears", 3, "Figs", 5)).statistics();
        assertEquals(List.of("Figs", "Pears"), table.categorical("Category").categories());
        assertEquals(Values.of(0.625, 0.375), table.continuous("Share").values());
    }

    @Test
    void aHalfPieRunsFromNineToThree() {
        List<Rect> slices = Scenes.bars(Scenes.of(pieOf(1, 1).sweep(180)));
        assertEquals(slices.get(0).right(), slices.get(1).x(), 0.01);
        assertEquals(slices.get(0).width(), slices.get(0).height(), 0.01);
        assertEquals(slices.get(0).bottom(), slices.get(1).bottom(), 0.01);
        assertThrows(IllegalArgumentException.class, () -> pieOf(1).sweep(400));
    }

    @Test
    void theFirstSliceStartsAtItsAngle() {
        List<Rect> slices = Scenes.bars(Scenes.of(pieOf(1, 1).startAngle(90)));
        assertEquals(slices.get(1).bottom(), slices.get(0).y(), 0.01);
    }

    @Test
    void labelsGoInsideWhereTheyFit() {
        Scene scene = Scenes.of(pieOf(60, 39, 1).labelsInside());
        assertTrue(slices(scene)
                .get(0)
                .outline()
                .contains(Anchor.CENTER.on(Scenes.text(scene, "60%").bounds())));
        assertTrue(slices(scene)
                .get(1)
                .outline()
                .contains(Anchor.CENTER.on(Scenes.text(scene, "Kind B").bounds())));
        assertEquals(1, leaders(scene).size());
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void slicesAreSeries() {
        Color red = Color.hex("#c00");
        List<ShapeNode> slices =
                slices(Scenes.of(pieOf(1, 2).series("Kind B", s -> s.color(red)).highlight("Kind B")));
        assertEquals(red, slices.get(1).fill());
        assertTrue(slices.get(0).fill().contrast(Color.WHITE)
                < Theme.LIGHT.palette().color(0).contrast(Color.WHITE));
        assertThrows(IllegalArgumentException.class, () -> Scenes.of(pieOf(1, 2).highlight("Kind Z")));
    }

    @Test
    void theNameComesBeforeTheShareOnBothSides() {
        Scene scene = Scenes.of(pieOf(7, 8, 9, 10, 11, 12, 13, 14, 16));
        int[] shares = {7, 8, 9, 10, 11, 12, 13, 14, 16};
        for (int i = 0; i < shares.length; i++) {
            Rect name = Scenes.text(scene, "Kind " + (char) ('A' + i)).bounds();
            Rect share = Scenes.text(scene, shares[i] + "%").bounds();
            assertTrue(share.x() >= name.right() || share.y() >= name.bottom());
        }
    }

    @Test
    void aLongTailKeepsItsLabelsInASmallImage() {
        PieChart pie = pieOf(60, 20, 8, 4, 2, 1.5, 1, 0.8, 0.6, 0.5, 0.3, 0.2);
        assertEquals(12, leaders(Scenes.RENDERER.size(480, 300).scene(pie)).size());
    }

    @Test
    void leadersStayApartOutsideThePieAndShortForLargeSlices() {
        Random random = new Random(8);
        for (int run = 0; run < 40; run++) {
            double[] values = MadeUp.numbers(2 + random.nextInt(14), row -> Math.exp(2 * random.nextGaussian()));
            PieChart pie = run % 2 == 0 ? pieOf(values).sorted() : pieOf(values);
            Scene scene = Scenes.RENDERER
                    .size(run % 3 == 0 ? 480 : 640, run % 3 == 0 ? 300 : 400)
                    .scene(pie);
            List<Line2D> leaders = leaders(scene);
            double total = Arrays.stream(values).sum();
            for (ShapeNode slice : slices(scene)) {
                for (Line2D leader : leaders) {
                    assertFalse(
                            slice.outline().contains(along(leader, 0.2))
                                    || slice.outline().contains(along(leader, 0.7)),
                            "run " + run);
                }
                if (values[slice.datum().orElseThrow().row()] > 0.2 * total) {
                    assertTrue(
                            leaders.stream()
                                    .anyMatch(leader -> slice.outline().contains(along(leader, -0.1))
                                            && leader.getP1().distance(leader.getP2()) < 30),
                            "run " + run);
                }
            }
            for (Line2D leader : leaders) {
                for (Line2D other : leaders) {
                    Point middle = along(other, 0.5);
                    assertTrue(
                            leader.equals(other)
                                    || (!leader.intersectsLine(other)
                                            && leader.ptSegDist(middle.x(), middle.y()) > 2.9),
                            "run " + run);
                }
                for (TextNode text : scene.texts()) {
                    Rect box = text.bounds();
                    assertFalse(
                            leader.intersects(box.x(), box.y(), box.width(), box.height()), "run " + run + " " + text);
                }
            }
        }
    }

    private static Point along(Line2D line, double share) {
        return new Point(
                line.getX1() + share * (line.getX2() - line.getX1()),
                line.getY1() + share * (line.getY2() - line.getY1()));
    }

    @Test
    @LayoutCase(PieChart.class)
    void piesOfAnySweepKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("pie-arcs", r -> {
            PieChart plain =
                    r.maybe(PieChart.of(r.data()).category("category").value("positive"), c -> c.donut(r.text(30)));
            PieChart pie = r.maybe(r.maybe(plain, PieChart::labelsInside), c -> c.subCategory("group"));
            return r.maybe(pie.sweep(r.pick(360, 270, 180, 90, 20)), c -> c.startAngle(r.pick(-90, 45, 170)));
        });
    }
}
