package dev.pergola.plot.internal.sheet;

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
final class Uncovering {
    /** Each mark is compared with each later one. In more than these, no reader looks for every series. */
    private static final int MOST_MARKS = 200;

    private static final int SAMPLES = 64;
    private static final double OPAQUE = 0.7;
    private static final double NEAR = 0.75;
    private static final double WIDENING = 3;

    private record Cover(Coat coat, ShapeNode shape, Rect box) {
        /** Bars stand on the same line as the area that hides them, so edges count. */
        boolean hides(Point point) {
            return box.contains(point)
                    && IntStream.range(0, 4)
                            .anyMatch(corner -> shape.outline()
                                    .contains(point.plus(corner < 2 ? -NEAR : NEAR, corner % 2 == 0 ? -NEAR : NEAR)));
        }
    }

    private Uncovering() {}

    /** Returns the coats in the order in which to paint them. */
    static List<Coat> of(List<Coat> all, Drawing drawing) {
        List<Coat> coats = all.stream().filter(coat -> !coat.nodes().isEmpty()).toList();
        if (coats.size() < 2 || coats.size() > MOST_MARKS) {
            return coats;
        }
        int top = coats.get(coats.size() - 1).layer();
        List<Cover> covers =
                covers(coats.stream().filter(coat -> coat.layer() > 0).toList());
        List<Coat> order = new ArrayList<>(coats);
        // From the top down, so that coats which are lifted over the same one keep their order.
        for (int i = coats.size() - 1; i >= 0; i--) {
            Coat coat = coats.get(i);
            if (coat.layer() == top) {
                continue;
            }
            List<Cover> above = covers.stream()
                    .filter(cover -> cover.coat.layer() > coat.layer())
                    .toList();
            List<Cover> hidingAll = hiding(coat, above);
            List<Cover> hiding = hidingAll.isEmpty() ? hidingAnyBar(coat, above) : hidingAll;
            List<Cover> own = hidingAll.isEmpty() ? List.of() : covers(List.of(coat));
            if (hiding.stream()
                    .map(Cover::coat)
                    .distinct()
                    .anyMatch(over -> !hiding(over, own).isEmpty())) {
                advise(drawing, "lies wholly under an overlay of the same shape; an opacity would let it show");
            } else if (!hiding.isEmpty()) {
                order.remove(i);
                order.add(
                        1
                                + hiding.stream()
                                        .mapToInt(cover -> order.indexOf(cover.coat))
                                        .max()
                                        .orElseThrow(),
                        coat);
            } else if (widen(coat, coats)) {
                advise(drawing, "lies wholly under one of an overlay, and shows only round its edges");
            }
        }
        return order;
    }

    private static void advise(Drawing drawing, String fate) {
        drawing.warn("advice-series-coincide", "A series " + fate, "plot");
    }

    private static List<Cover> covers(List<Coat> coats) {
        List<Cover> covers = new ArrayList<>();
        for (Coat coat : coats) {
            for (Node node : coat.nodes()) {
                if (node instanceof ShapeNode shape && shape.fill().opacity() >= OPAQUE) {
                    covers.add(new Cover(coat, shape, shape.outline().bounds().grow(NEAR)));
                }
            }
        }
        return covers;
    }

    /** Returns the covers that hide a coat between them; none if some of it shows. */
    private static List<Cover> hiding(Coat coat, List<Cover> covers) {
        return covers.isEmpty() ? List.of() : hiding(coat.samples(SAMPLES), covers);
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

    /** Returns the areas under which some one bar or box of a coat is lost. Those have a datum each, and an area has none. */
    private static List<Cover> hidingAnyBar(Coat coat, List<Cover> covers) {
        List<Cover> areas =
                covers.stream().filter(cover -> cover.shape.datum().isEmpty()).toList();
        List<Cover> hiding = new ArrayList<>();
        for (int i = 0;
                i < coat.nodes().size() && !areas.isEmpty();
                i += 1 + coat.nodes().size() / SAMPLES) {
            if (coat.nodes().get(i) instanceof ShapeNode bar && bar.datum().isPresent()) {
                hiding.addAll(hiding(Coat.points(bar, SAMPLES), areas));
            }
        }
        return hiding;
    }

    /** Widens a mark's line or markers if an overlay repeats them, and returns whether it did. */
    private static boolean widen(Coat coat, List<Coat> coats) {
        boolean widened = false;
        for (int i = 0; i < coat.nodes().size() && isOneSeries(coat); i++) {
            Node under = coat.nodes().get(i);
            long repeats = coats.stream()
                    .filter(over -> over.layer() > coat.layer() && isOneSeries(over))
                    .filter(over -> over.nodes().stream().anyMatch(node -> repeats(node, under)))
                    .count();
            if (repeats > 0) {
                double wider = WIDENING * (double) repeats;
                coat.nodes()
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
    private static boolean isOneSeries(Coat coat) {
        return coat.nodes().size() <= 4;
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
        List<Point> upper = Coat.points(over, SAMPLES);
        List<Point> lower = Coat.points(under, SAMPLES);
        return !lower.isEmpty()
                && upper.size() == lower.size()
                && IntStream.range(0, lower.size()).allMatch(i -> lower.get(i).distanceTo(upper.get(i)) <= NEAR);
    }
}
