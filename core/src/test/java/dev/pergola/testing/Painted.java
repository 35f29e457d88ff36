package dev.pergola.testing;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads lines and fills out of a scene. */
public final class Painted {
    private Painted() {}

    public static List<ShapeNode> shapes(Scene scene) {
        return Scenes.group(scene.root(), "marks").find(ShapeNode.class);
    }

    public static List<ShapeNode> lines(Scene scene) {
        return shapes(scene).stream()
                .filter(shape -> !shape.fill().isVisible() && shape.pen().isVisible())
                .toList();
    }

    public static List<ShapeNode> fills(Scene scene) {
        return shapes(scene).stream().filter(shape -> shape.fill().isVisible()).toList();
    }

    public static List<Point> corners(ShapeNode shape) {
        List<Point> corners = new ArrayList<>();
        shape.outline().trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                lineTo(x, y);
            }

            @Override
            public void lineTo(double x, double y) {
                corners.add(new Point(x, y));
            }

            @Override
            public void curveTo(Point control1, Point control2, Point end) {
                corners.add(end);
            }

            @Override
            public void close() {}
        });
        return corners;
    }

    /** Returns the point at two percentages of the plot's width and height, from its bottom left. */
    public static Point at(Scene scene, double x, double y) {
        Rect plot = Scenes.plot(scene);
        return new Point(plot.x() + plot.width() * x / 100, plot.bottom() - plot.height() * y / 100);
    }

    /** Returns each point's percentage of the plot's height. */
    public static double[] heights(Scene scene, List<Point> points) {
        Rect plot = Scenes.plot(scene);
        return points.stream()
                .mapToDouble(point -> 100 * (plot.bottom() - point.y()) / plot.height())
                .toArray();
    }

    /** Returns the fills, by their place in painting order, that cover a point given as for {@link #at}. */
    public static List<Integer> covering(Scene scene, double x, double y) {
        List<ShapeNode> fills = fills(scene);
        return IntStream.range(0, fills.size())
                .filter(i -> fills.get(i).outline().contains(at(scene, x, y)))
                .boxed()
                .toList();
    }

    public static String message(Scene scene, String code) {
        return scene.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + code + " in " + scene.warnings()))
                .message();
    }
}
