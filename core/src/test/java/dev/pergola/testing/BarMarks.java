package dev.pergola.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.pergola.data.Dataset;
import dev.pergola.scene.Color;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads bars back from a scene, by the ticks of their axis. */
public final class BarMarks {
    private BarMarks() {}

    /** Returns what turns a pixel into a value, from the outermost labels of a linear axis. */
    public static DoubleUnaryOperator ruler(Scene scene, Side side) {
        List<String> texts = Scenes.tickTexts(scene, side);
        String first = texts.get(0);
        String last = texts.get(texts.size() - 1);
        double start = Scenes.tick(scene, side, first);
        double perPixel = (number(last) - number(first)) / (Scenes.tick(scene, side, last) - start);
        return pixel -> number(first) + (pixel - start) * perPixel;
    }

    public static double number(String text) {
        return Double.parseDouble(text.replace('−', '-').replaceAll("[,%+]", ""));
    }

    /** Asserts the bottom and the top of each upright bar in turn, to within two pixels. */
    public static void assertSpans(Scene scene, double... ends) {
        DoubleUnaryOperator ruler = ruler(scene, Side.LEFT);
        assertArrayEquals(
                ends,
                Scenes.bars(scene).stream()
                        .flatMapToDouble(bar -> DoubleStream.of(bar.bottom(), bar.y()))
                        .map(ruler)
                        .toArray(),
                Math.abs(ruler.applyAsDouble(2) - ruler.applyAsDouble(0)));
    }

    public static List<ShapeNode> shapes(Scene scene) {
        return Scenes.group(scene.root(), "marks").find(ShapeNode.class);
    }

    /** Returns the shapes that stand for data. */
    public static List<ShapeNode> bars(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .toList();
    }

    public static List<Color> fills(Scene scene) {
        return bars(scene).stream().map(ShapeNode::fill).toList();
    }

    public static List<Point> dots(Scene scene) {
        return Scenes.group(scene.root(), "marks").find(MarkersNode.class).stream()
                .flatMap(node -> IntStream.range(0, node.count()).mapToObj(i -> new Point(node.x(i), node.y(i))))
                .toList();
    }

    public static List<String> labels(Scene scene) {
        return Scenes.texts(Scenes.group(scene.root(), "labels").find(TextNode.class));
    }

    public static List<String> legend(Scene scene) {
        return Scenes.texts(Scenes.group(scene.root(), "legend").find(TextNode.class));
    }

    public static double[] column(Dataset data, String name) {
        return data.continuous(name).values().toArray();
    }

    public static void assertApart(List<Rect> bars) {
        for (int a = 0; a < bars.size(); a++) {
            for (int b = 0; b < a; b++) {
                assertFalse(bars.get(a).intersects(bars.get(b)), bars.get(a) + " lies on " + bars.get(b));
            }
        }
    }
}
