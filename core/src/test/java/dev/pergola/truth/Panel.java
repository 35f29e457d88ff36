package dev.pergola.truth;

import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Scenes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One plot area as a viewer sees it: the marks in it, and the nearest labels in line with it. */
record Panel(Scene scene, Rect area) {
    /** A line of a tick label, and the place along its axis that it points at. */
    record Tick(String text, double pixel) {}

    /** A shape, or the centre of a marker, and the row that its tooltip names. */
    record Mark(int row, Rect box) {
        double middle(Side axis) {
            return axis.isVertical() ? box.centerY() : box.centerX();
        }

        /** Returns the end that is nearer to a pixel. */
        double endNear(double pixel, Side axis) {
            double from = axis.isVertical() ? box.y() : box.x();
            double to = axis.isVertical() ? box.bottom() : box.right();
            return Math.abs(from - pixel) < Math.abs(to - pixel) ? from : to;
        }
    }

    record Dot(Point center, Color fill) {}

    static int row(ShapeNode shape) {
        return shape.datum().orElseThrow().row();
    }

    static List<Panel> all(Scene scene) {
        return scene.plotAreas().values().stream()
                .map(area -> new Panel(scene, area))
                .toList();
    }

    /** Returns the marks of all panels in painting order. */
    static List<Mark> marks(Scene scene) {
        List<Mark> marks = new ArrayList<>();
        for (Node node : scene.root().find(Node.class)) {
            if (node instanceof ShapeNode shape) {
                shape.datum()
                        .ifPresent(datum ->
                                marks.add(new Mark(datum.row(), shape.outline().bounds())));
            } else if (node instanceof MarkersNode markers) {
                IntStream.range(0, markers.count())
                        .forEach(i -> markers.datum(i)
                                .ifPresent(datum ->
                                        marks.add(new Mark(datum.row(), new Rect(markers.x(i), markers.y(i), 0, 0)))));
            }
        }
        return marks;
    }

    List<Mark> marks() {
        return marks(scene).stream().filter(mark -> holds(mark.box())).toList();
    }

    /** Returns the shapes in the panel, whether or not they stand for rows. */
    List<ShapeNode> shapes() {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> holds(shape.outline().bounds()))
                .toList();
    }

    List<ShapeNode> dataShapes() {
        return shapes().stream().filter(shape -> shape.datum().isPresent()).toList();
    }

    /** Returns the markers in the panel that leave ink. */
    List<Dot> dots() {
        return scene.root().find(MarkersNode.class).stream()
                .filter(node -> node.fill().isVisible() || node.pen().isVisible())
                .flatMap(node -> IntStream.range(0, node.count())
                        .mapToObj(i -> new Dot(new Point(node.x(i), node.y(i)), node.fill())))
                .filter(dot -> area.grow(1).contains(dot.center()))
                .toList();
    }

    List<TextNode> texts() {
        return scene.texts().stream().filter(text -> holds(text.bounds())).toList();
    }

    List<TextNode> labels() {
        return groups("labels")
                .flatMap(group -> group.find(TextNode.class).stream())
                .filter(text -> holds(text.bounds()))
                .toList();
    }

    /** Returns the ticks from left to right or from bottom to top: the panel's own, or else those of its row or column. */
    List<Tick> ticks(Side side) {
        return groups(side.name().toLowerCase(Locale.ROOT) + "-axis")
                .map(axis -> Scenes.group(axis, "tick-labels").find(TextNode.class))
                .filter(labels -> !labels.isEmpty() && inLine(labels.get(labels.size() / 2), side))
                .min(Comparator.comparingDouble(labels -> distance(labels.get(0).bounds(), side)))
                .orElse(List.of())
                .stream()
                .map(label -> new Tick(label.text(), pointsAt(label, side)))
                .sorted(Comparator.comparingDouble(tick -> side.isVertical() ? -tick.pixel() : tick.pixel()))
                .toList();
    }

    /** Returns the name of the bracket that spans a pixel, and that of the nearest tick. */
    List<String> twoLevelsAt(Side side, double pixel) {
        ToDoubleFunction<Rect> along = box -> side.isVertical() ? box.centerY() : box.centerX();
        GroupNode brackets = Truths.least(
                groups(side.name().toLowerCase(Locale.ROOT) + "-axis")
                        .map(axis -> Scenes.group(axis, "brackets"))
                        .filter(group -> group.find(TextNode.class).stream().anyMatch(label -> inLine(label, side)))
                        .toList(),
                group -> distance(group.find(TextNode.class).get(0).bounds(), side));
        Rect bracket = brackets.find(ShapeNode.class).stream()
                .map(shape -> shape.outline().bounds())
                .filter(box -> Math.abs(along.applyAsDouble(box) - pixel)
                        <= (side.isVertical() ? box.height() : box.width()) / 2)
                .findFirst()
                .orElseThrow();
        return List.of(
                Truths.least(
                                brackets.find(TextNode.class),
                                label -> Math.abs(along.applyAsDouble(label.bounds()) - along.applyAsDouble(bracket)))
                        .text(),
                Truths.least(ticks(side), tick -> Math.abs(tick.pixel() - pixel))
                        .text());
    }

    Ruler ruler(Side side, boolean log) {
        return Ruler.of(ticks(side), log);
    }

    private boolean holds(Rect box) {
        return area.grow(1).contains(new Point(box.centerX(), box.centerY()));
    }

    private Stream<GroupNode> groups(String name) {
        return scene.root().find(GroupNode.class).stream()
                .filter(group -> group.name().equals(name));
    }

    private boolean inLine(TextNode label, Side side) {
        double pixel = pointsAt(label, side);
        return side.isVertical()
                ? pixel >= area.y() - 2 && pixel <= area.bottom() + 2
                : pixel >= area.x() - 2 && pixel <= area.right() + 2;
    }

    private double distance(Rect label, Side side) {
        double outwards = switch (side) {
            case LEFT -> area.x() - label.centerX();
            case RIGHT -> label.centerX() - area.right();
            case TOP -> area.y() - label.centerY();
            case BOTTOM -> label.centerY() - area.bottom();
        };
        return outwards < 0 ? 1e6 - outwards : outwards;
    }

    /** A tilted label points with its upper end. */
    private static double pointsAt(TextNode label, Side side) {
        if (side.isVertical() || label.angle() == 0) {
            return side.isVertical() ? label.bounds().centerY() : label.bounds().centerX();
        }
        List<Point> corners = label.corners();
        return corners.get(0).y() < corners.get(1).y()
                ? (corners.get(0).x() + corners.get(3).x()) / 2
                : (corners.get(1).x() + corners.get(2).x()) / 2;
    }
}
