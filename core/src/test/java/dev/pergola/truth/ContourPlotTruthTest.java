package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.ContourPlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.TruthCase;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContourPlotTruthTest {
    @Test
    @TruthCase(ContourPlot.class)
    void labelsAndColoursTellTheHeightOfAPlane() {
        Trial.repeat("contours", trial -> {
            SplittableRandom random = trial.dice.random();
            boolean grid = random.nextBoolean();
            double slope = random.nextDouble(-3, 3);
            int rows = 400 * trial.panels;
            double[] x = Values.generate(rows, i -> grid ? i % 20 * 5 : random.nextDouble(95))
                    .toArray();
            double[] y = Values.generate(rows, i -> grid ? Math.floorDiv(i % 400, 20) * 5 : random.nextDouble(95))
                    .toArray();
            Scene scene = trial.draw(ContourPlot.of(Dataset.builder()
                            .continuous("x", x)
                            .continuous("y", y)
                            .continuous(
                                    "z",
                                    Values.generate(rows, i -> slope * x[i] + y[i] + 40 * Math.floorDiv(i, 400))
                                            .toArray())
                            .categorical(
                                    "panel",
                                    IntStream.range(0, rows)
                                            .mapToObj(i -> "P" + i / 400)
                                            .toArray(String[]::new))
                            .build())
                    .x("x")
                    .y("y")
                    .value("z"));
            List<Panel> panels = Panel.all(scene);
            for (int i = 0; i < panels.size(); i++) {
                Panel panel = panels.get(i);
                Ruler across = panel.ruler(Side.BOTTOM, false);
                Ruler up = panel.ruler(Side.LEFT, false);
                int lift = 40 * i;
                ToDoubleFunction<Point> height = at -> slope * across.valueAt(at.x()) + up.valueAt(at.y()) + lift;
                Point middle = new Point(across.pixel(50), up.pixel(50));
                double slack = 1.5
                        * (Math.abs(height.applyAsDouble(middle.plus(1, 0)) - height.applyAsDouble(middle))
                                + Math.abs(height.applyAsDouble(middle.plus(0, 1)) - height.applyAsDouble(middle)));
                assertFalse(panel.labels().isEmpty());
                for (TextNode label : panel.labels()) {
                    assertEquals(number(label), height.applyAsDouble(Anchor.CENTER.on(label.bounds())), slack);
                }
                Color seen = panel.dataShapes().stream()
                        .filter(band -> band.outline().contains(middle))
                        .reduce((under, over) -> over)
                        .orElseThrow()
                        .fill();
                inItsStep(Key.of(scene), seen, height.applyAsDouble(middle), slack);
            }
        });
    }

    private static double number(TextNode text) {
        return Double.parseDouble(text.text().replace('−', '-'));
    }

    /** Fails unless the key's numbers before a colour are at most a value, and those after it at least. */
    private static void inItsStep(Key key, Color color, double value, double slack) {
        List<Rect> steps = key.shapes().stream()
                .filter(shape -> shape.fill().equals(color))
                .map(shape -> shape.outline().bounds())
                .toList();
        List<TextNode> ticks =
                key.texts().stream().filter(text -> !text.text().equals("z")).toList();
        boolean upright =
                Math.abs(ticks.get(0).bounds().y() - ticks.get(1).bounds().y()) > 1;
        assertEquals(1, steps.size());
        for (TextNode tick : ticks) {
            boolean after = upright
                    ? tick.bounds().centerY() < steps.get(0).centerY()
                    : tick.bounds().centerX() > steps.get(0).centerX();
            assertTrue(after ? number(tick) > value - slack : number(tick) < value + slack, tick + " for " + value);
        }
    }
}
