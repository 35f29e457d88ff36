package dev.pergola.truth;

import static dev.pergola.truth.Truths.center;
import static dev.pergola.truth.Truths.least;
import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.ProConRoadmap;
import dev.pergola.charts.RegressionRoadmap;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoadmapTruthTest {
    @Test
    @TruthCase(ProConRoadmap.class)
    void everyMentionOnARoadmapIsNamedOrReported() {
        Trial.repeat("roadmaps", trial -> {
            int count = trial.dice.pick(1, 4, 9, 60);
            String[] reasons =
                    IntStream.range(0, count).mapToObj(i -> "Reason" + i).toArray(String[]::new);
            Scene scene = trial.drawWhole(ProConRoadmap.of(
                            Dataset.builder().categorical("for", reasons).build())
                    .pros("for"));
            long named = scene.texts().stream()
                    .filter(text -> text.text().startsWith("Reason"))
                    .count();
            assertTrue(named == count || !scene.warnings().isEmpty(), named + " of " + count);
        });
    }

    @Test
    @TruthCase(ProConRoadmap.class)
    void prosAndConsAreAsLargeAsTheirMentions() {
        Trial.repeat("pros-and-cons", trial -> {
            String[] pros = new String[30];
            String[] cons = new String[30];
            Arrays.setAll(pros, row -> trial.dice.pick("Cheap", "Cheap", "Quick", "Safe"));
            Arrays.setAll(cons, row -> trial.dice.pick("Loud", "Ugly", ""));
            Map<String, Double> mentions = new HashMap<>();
            Arrays.stream(pros).forEach(pro -> mentions.merge(pro, 1.0, Double::sum));
            Arrays.stream(cons).filter(con -> !con.isEmpty()).forEach(con -> mentions.merge(con, -1.0, Double::sum));
            Dataset data = Dataset.builder()
                    .categorical("for", pros)
                    .categorical("against", cons)
                    .build();
            read(trial.drawWhole(ProConRoadmap.of(data).pros("for").cons("against")), mentions, Math::abs);
        });
    }

    @Test
    @TruthCase(RegressionRoadmap.class)
    void predictorsAreAsLargeAsTheirCoefficientsAndOnTheSideOfTheirSigns() {
        Trial.repeat("predictors", trial -> {
            String[] names =
                    Sales.ITEMS.subList(0, trial.dice.random().nextInt(2, 7)).toArray(String[]::new);
            double unit = trial.dice.pick(0.001, 1.0, 4000.0);
            double[] values = MadeUp.numbers(
                    names.length,
                    row -> trial.dice.pick(-unit, unit) * trial.dice.random().nextDouble(1, 5));
            RegressionRoadmap road = RegressionRoadmap.of(Dataset.builder()
                            .categorical("name", names)
                            .continuous("value", values)
                            .build())
                    .predictor("name")
                    .coefficient("value");
            read(
                    trial.drawWhole(trial.dice.maybe(road, RegressionRoadmap::sorted)),
                    IntStream.range(0, names.length)
                            .boxed()
                            .collect(Collectors.toMap(row -> names[row], row -> values[row])),
                    value -> value);
        });
    }

    /** Reads each stop by the name beside it. Values above zero belong on the right. */
    private static void read(Scene scene, Map<String, Double> values, DoubleUnaryOperator printed) {
        Panel panel = Panel.all(scene).get(0);
        List<Rect> markers = panel.marks().stream().map(Mark::box).toList();
        assertEquals(values.size(), markers.size());
        List<TextNode> names = panel.texts().stream()
                .filter(text -> values.containsKey(text.text()))
                .toList();
        List<TextNode> numbers = panel.texts().stream()
                .filter(text -> Printed.read(text.text()).isPresent())
                .toList();
        Outline road = least(
                panel.shapes().stream()
                        .filter(shape -> shape.fill().isVisible())
                        .map(ShapeNode::outline)
                        .toList(),
                outline -> -outline.bounds().height());
        double middle = crossing(road, road.bounds().bottom() - 1);
        double most = values.values().stream().mapToDouble(Math::abs).max().orElseThrow();
        Rect largest = least(markers, marker -> -marker.height());
        double widest = Math.abs(crossing(road, largest.centerY()) - middle);
        assertTrue(widest > 10, "The road does not bend");
        Set<String> seen = new HashSet<>();
        for (Rect marker : markers) {
            TextNode name = least(names, text -> center(text.bounds()).distanceTo(center(marker)));
            assertTrue(seen.add(name.text()), name.text() + " names two markers");
            double value = values.get(name.text());
            standsFor(
                    least(numbers, text -> center(text.bounds()).distanceTo(center(marker)))
                            .text(),
                    printed.applyAsDouble(value));
            assertEquals(value > 0, marker.centerX() > middle, "The side of " + name.text());
            assertEquals(
                    largest.height() * Math.sqrt(Math.abs(value) / most),
                    marker.height(),
                    0.5,
                    "The marker of " + name.text());
            assertEquals(
                    middle + widest * value / most, crossing(road, marker.centerY()), 3, "The bend of " + name.text());
        }
    }

    /** Returns the middle of the road at a height. */
    private static double crossing(Outline road, double y) {
        Rect box = road.bounds();
        return IntStream.rangeClosed((int) box.x(), (int) box.right())
                .filter(x -> road.contains(new Point(x, y)))
                .average()
                .orElseThrow();
    }
}
