package dev.pergola.plot.internal.layer;

import dev.pergola.layout.Drawing;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps an overlay from hiding a whole series or bar beneath it. What lies wholly under its fills is painted over them, and a
 * line or markers under their very like are made wide enough to show round the edges.
 */
final class Occlusion {
    /** Each mark is compared with each later one. In more than these, no reader looks for every series. */
    private static final int MOST_MARKS = 200;

    private static final int SAMPLES = 64;
    private static final double OPAQUE = 0.7;
    private static final double NEAR = 0.75;
    private static final double WIDENING = 3;

    private record Cover(DrawnMark mark, ShapeNode shape, Rect box) {
        /** Bars stand on the same line as the area that hides them, so edges count. */
        boolean hides(Point point) {
            return box.contains(point)
                    && IntStream.range(0, 4)
                            .anyMatch(corner -> shape.outline()
                                    .contains(point.plus(corner < 2 ? -NEAR : NEAR, corner % 2 == 0 ? -NEAR : NEAR)));
        }
    }

    private Occlusion() {}

    /** Returns the drawn in the order in which to paint them. */
    static List<DrawnMark> of(List<DrawnMark> all, Drawing drawing) {
        List<DrawnMark> drawn =
                all.stream().filter(mark -> !mark.nodes().isEmpty()).toList();
        if (drawn.size() < 2 || drawn.size() > MOST_MARKS) {
            return drawn;
        }
        int top = drawn.get(drawn.size() - 1).layer();
        List<Cover> covers =
                covers(drawn.stream().filter(mark -> mark.layer() > 0).toList());
        List<DrawnMark> order = new ArrayList<>(drawn);
        // From the top down, so that drawn which are lifted over the same one keep their order.
        for (int i = drawn.size() - 1; i >= 0; i--) {
            DrawnMark mark = drawn.get(i);
            if (mark.layer() == top) {
                continue;
            }
            List<Cover> above = covers.stream()
                    .filter(cover -> cover.mark.layer() > mark.layer())
                    .toList();
            List<Cover> hidingAll = hiding(mark, above);
            List<Cover> hiding = hidingAll.isEmpty() ? hidingAnyBar(mark, above) : hidingAll;
            List<Cover> own = hidingAll.isEmpty() ? List.of() : covers(List.of(mark));
            if (hiding.stream()
                    .map(Cover::mark)
                    .distinct()
                    .anyMatch(over -> !hiding(over, own).isEmpty())) {
                advise(drawing, "lies wholly under an overlay of the same shape; an opacity would let it show");
            } else if (!hiding.isEmpty()) {
                order.remove(i);
                order.add(
                        1
                                + hiding.stream()
                                        .mapToInt(cover -> order.indexOf(cover.mark))
                                        .max()
                                        .orElseThrow(),
                        mark);
            } else if (widen(mark, drawn)) {
                advise(drawing, "lies wholly under one of an overlay, and shows only round its edges");
            }
        }
        return order;
    }

    private static void advise(Drawing drawing, String fate) {
        drawing.warn("advice-series-coincide", "A series " + fate, "plot");
    }

    private static List<Cover> covers(List<DrawnMark> drawn) {
        List<Cover> covers = new ArrayList<>();
        for (DrawnMark mark : drawn) {
            for (Node node : mark.nodes()) {
                if (node instanceof ShapeNode shape && shape.fill().opacity() >= OPAQUE) {
                    covers.add(new Cover(mark, shape, shape.outline().bounds().grow(NEAR)));
                }
            }
        }
        return covers;
    }

    /** Returns the covers that hide a mark between them; none if some of it shows. */
    private static List<Cover> hiding(DrawnMark mark, List<Cover> covers) {
        return covers.isEmpty() ? List.of() : hiding(mark.samples(SAMPLES), covers);
    }

    private static List<Cover> hiding(List<Point> points, List<Cover> covers) {
        List<Cover> hiding = new ArrayList<>();
        for (Point point : points) {
            if (!hiding.addAll(
                    covers.stream().filter(cover -> cover.hides(point)).toList())) {
                return List.of();
            }
        }
        return hiding;
    }

    /** Returns the areas under which some one bar or box of a mark is lost. Those have a datum each, and an area has none. */
    private static List<Cover> hidingAnyBar(DrawnMark mark, List<Cover> covers) {
        List<Cover> areas =
                covers.stream().filter(cover -> cover.shape.datum().isEmpty()).toList();
        List<Cover> hiding = new ArrayList<>();
        for (int i = 0;
                i < mark.nodes().size() && !areas.isEmpty();
                i += 1 + mark.nodes().size() / SAMPLES) {
            if (mark.nodes().get(i) instanceof ShapeNode bar && bar.datum().isPresent()) {
                hiding.addAll(hiding(DrawnMark.points(bar, SAMPLES), areas));
            }
        }
        return hiding;
    }

    /** Widens a mark's line or markers if an overlay repeats them, and returns whether it did. */
    private static boolean widen(DrawnMark mark, List<DrawnMark> drawn) {
        boolean widened = false;
        for (int i = 0; i < mark.nodes().size() && isOneSeries(mark); i++) {
            Node under = mark.nodes().get(i);
            long repeats = drawn.stream()
                    .filter(over -> over.layer() > mark.layer() && isOneSeries(over))
                    .filter(over -> over.nodes().stream().anyMatch(node -> repeats(node, under)))
                    .count();
            if (repeats > 0) {
                double wider = WIDENING * (double) repeats;
                mark.nodes()
                        .set(
                                i,
                                under instanceof ShapeNode line
                                        ? line.pen(line.pen().width(line.pen().width() + wider))
                                        : ((MarkersNode) under).radius(((MarkersNode) under).radius() + wider / 2));
                widened = true;
            }
        }
        return widened;
    }

    /** A line has a stroke, markers, and targets for tooltips; a mark of many shapes has no one stroke to widen. */
    private static boolean isOneSeries(DrawnMark mark) {
        return mark.nodes().size() <= 4;
    }

    private static boolean repeats(Node over, Node under) {
        boolean alike = (over instanceof ShapeNode a && under instanceof ShapeNode b)
                ? !a.fill().isVisible()
                        && !b.fill().isVisible()
                        && a.pen().dashes().isEmpty()
                        && a.pen().color().opacity() >= OPAQUE
                        && a.pen().width() > b.pen().width() - 1
                        && !a.pen().color().equals(b.pen().color())
                : over instanceof MarkersNode c
                        && under instanceof MarkersNode d
                        && c.count() == d.count()
                        && c.fill().isVisible()
                        && Math.abs(c.radius() - d.radius()) < 1
                        && !c.fill().equals(d.fill());
        if (!alike) {
            return false;
        }
        List<Point> upper = DrawnMark.points(over, SAMPLES);
        List<Point> lower = DrawnMark.points(under, SAMPLES);
        return !lower.isEmpty()
                && upper.size() == lower.size()
                && IntStream.range(0, lower.size()).allMatch(i -> lower.get(i).distanceTo(upper.get(i)) <= NEAR);
    }
}
