package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.LinePlot;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Scenes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Annotations and references that are too close for their text. */
class CrowdedNotesTest {
    private static final LinePlot LINE = LinePlot.of(new double[] {0, 10}, new double[] {0, 10});

    @Test
    void notesThatMoveKeepTheirOrder() {
        for (double[] heights : new double[][] {{9.5, 9.9}, {9.9, 9.5}, {0.3, 0.1, 0.2}, {5, 5.2, 4.9, 5.1}}) {
            LinePlot line = LINE;
            for (double y : heights) {
                line = line.annotation(Annotation.at(3, y, "at " + y));
            }
            Scene scene = Scenes.of(line);
            double[] rising = Arrays.stream(heights)
                    .sorted()
                    .map(y -> Scenes.text(scene, "at " + y).bounds().y())
                    .toArray();
            IntStream.range(1, rising.length)
                    .forEach(i -> assertTrue(rising[i] < rising[i - 1], Arrays.toString(heights)));
        }
    }

    @Test
    void noLineStrikesThroughTheNameOfAReference() {
        for (boolean upright : new boolean[] {true, false}) {
            LinePlot line = LINE;
            for (double at : new double[] {1, 2.5, 4, 4.2, 4.4, 7, 9.5}) {
                line = line.reference((upright ? Reference.x(at) : Reference.y(at)).label("Release " + at));
            }
            Scene scene = Scenes.of(line);
            GroupNode references = Scenes.group(scene.root(), "references");
            assertEquals(7, references.find(TextNode.class).size());
            for (ShapeNode rule : references.find(ShapeNode.class)) {
                for (TextNode name : references.find(TextNode.class)) {
                    assertFalse(
                            rule.pen().isVisible()
                                    && rule.outline().bounds().grow(0.5).intersects(name.bounds()),
                            name.text());
                }
            }
        }
    }
}
