package dev.pergola.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.Warning;
import dev.pergola.layout.Figure;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks into scenes, and checks the layout promise on them. */
public final class Scenes {
    /** The size at which the awkward cases are drawn. */
    public static final SceneRenderer RENDERER = SceneRenderer.of(640, 400);

    private static final double SLACK = 0.01;

    private Scenes() {}

    /** Lays a figure out at the usual size, and checks that it keeps the promise. */
    public static Scene of(Figure figure) {
        Scene scene = RENDERER.scene(figure);
        assertEquals(List.of(), faults(scene));
        return scene;
    }

    /** Returns the first group of a name. */
    public static GroupNode group(GroupNode parent, String name) {
        return parent.find(GroupNode.class).stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .orElse(GroupNode.of(name, List.of()));
    }

    /** Returns the tick labels of the first axis on a side, from left to right or from top to bottom. */
    public static List<TextNode> tickLabels(Scene scene, Side side) {
        return group(group(scene.root(), side.name().toLowerCase(Locale.ROOT) + "-axis"), "tick-labels")
                .find(TextNode.class);
    }

    public static List<String> tickTexts(Scene scene, Side side) {
        return texts(tickLabels(scene, side));
    }

    /** Returns the coordinate along its axis of the middle of a tick label. */
    public static double tick(Scene scene, Side side, String label) {
        Rect bounds = find(tickLabels(scene, side), label).bounds();
        return side.isVertical() ? bounds.centerY() : bounds.centerX();
    }

    public static TextNode text(Scene scene, String text) {
        return find(scene.texts(), text);
    }

    public static List<String> texts(List<TextNode> nodes) {
        return nodes.stream().map(TextNode::text).toList();
    }

    public static Rect plot(Scene scene) {
        return scene.plotAreas().values().iterator().next();
    }

    /** Returns the boxes of the shapes that stand for data, in painting order. */
    public static List<Rect> bars(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .map(shape -> shape.outline().bounds())
                .toList();
    }

    /** Returns the centres of the markers that stand for data, seen or not, in painting order. */
    public static List<Point> points(Scene scene) {
        return scene.root().find(MarkersNode.class).stream()
                .flatMap(node -> IntStream.range(0, node.count())
                        .filter(i -> node.datum(i).isPresent())
                        .mapToObj(i -> new Point(node.x(i), node.y(i))))
                .toList();
    }

    public static Set<String> codes(Scene scene) {
        return scene.warnings().stream().map(Warning::code).collect(Collectors.toSet());
    }

    /** Returns how the scene breaks the layout promise: text that overlaps, is cut or is tiny, or too small a plot. */
    public static List<String> faults(Scene scene) {
        List<String> faults = new ArrayList<>();
        List<TextNode> texts = scene.texts();
        List<Rect> boxes = texts.stream().map(TextNode::bounds).toList();
        for (int i = 0; i < texts.size(); i++) {
            TextNode text = texts.get(i);
            if (!Rect.of(scene.size()).grow(SLACK).contains(boxes.get(i))) {
                faults.add("leaves the image: " + text);
            }
            if (text.font().size() < 9 || text.text().strip().equals("…")) {
                faults.add("unreadable: " + text);
            }
            for (int j = i + 1; j < texts.size(); j++) {
                if (boxes.get(i).intersects(boxes.get(j))
                        && overlap(text.corners(), texts.get(j).corners())) {
                    faults.add("overlap: " + text + " and " + texts.get(j));
                }
            }
        }
        Size size = scene.size();
        if (scene.plotAreas().keySet().equals(Set.of("")) && size.width() >= 320 && size.height() >= 240) {
            Rect plot = plot(scene);
            if (plot.width() < 0.4 * size.width() || plot.height() < 0.4 * size.height()) {
                faults.add("small plot: " + plot);
            }
        }
        return faults;
    }

    private static TextNode find(List<TextNode> nodes, String text) {
        return nodes.stream()
                .filter(node -> node.text().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No \"" + text + "\" in " + texts(nodes)));
    }

    /** Two boxes overlap unless their shadows on the direction of some edge are apart. */
    private static boolean overlap(List<Point> a, List<Point> b) {
        for (List<Point> box : List.of(a, b)) {
            for (int edge = 0; edge < 2; edge++) {
                Point from = box.get(edge);
                Point to = box.get(edge + 1);
                double length = from.distanceTo(to);
                ToDoubleFunction<Point> shadow =
                        p -> (p.x() * (to.x() - from.x()) + p.y() * (to.y() - from.y())) / length;
                var first = a.stream().mapToDouble(shadow).summaryStatistics();
                var second = b.stream().mapToDouble(shadow).summaryStatistics();
                if (!(Math.min(first.getMax(), second.getMax()) - Math.max(first.getMin(), second.getMin()) > SLACK)) {
                    return false;
                }
            }
        }
        return true;
    }
}
