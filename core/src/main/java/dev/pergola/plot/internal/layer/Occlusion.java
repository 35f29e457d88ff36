package dev.pergola.plot.internal.layer;

import dev.pergola.layout.Drawing;
import dev.pergola.mark.internal.TaggingFrame.Kind;
import dev.pergola.plot.internal.layer.DrawnMark.Item;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps an overlay from hiding a whole series or bar beneath it. A mark that lies wholly under an overlay's fills is
 * painted after them. A line or markers that an overlay repeats exactly are widened, to show round its edges.
 */
final class Occlusion {
    /** Marks are compared in pairs, so plots with more than this are left as they are. */
    private static final int MOST_MARKS = 200;

    private static final int SAMPLES = 64;
    private static final double OPAQUE = 0.7;
    private static final double NEAR = 0.75;
    private static final double WIDENING = 3;

    /** An opaque shape of a mark. */
    private record Cover(DrawnMark mark, ShapeNode shape, Kind kind, Rect box) {
        /** Bars stand on the same line as the area that hides them, so edges count. */
        boolean hides(Point point) {
            return box.contains(point)
                    && IntStream.range(0, 4)
                            .anyMatch(corner -> shape.outline()
                                    .contains(point.plus(corner < 2 ? -NEAR : NEAR, corner % 2 == 0 ? -NEAR : NEAR)));
        }
    }

    private Occlusion() {}

    /** Returns the marks in the order in which to paint them. */
    static List<DrawnMark> resolve(List<DrawnMark> all, Drawing drawing) {
        List<DrawnMark> drawn =
                all.stream().filter(mark -> !mark.items().isEmpty()).toList();
        if (drawn.size() < 2 || drawn.size() > MOST_MARKS) {
            return drawn;
        }
        int top = drawn.get(drawn.size() - 1).layer();
        List<Cover> covers =
                covers(drawn.stream().filter(mark -> mark.layer() > 0).toList());
        List<DrawnMark> order = new ArrayList<>(drawn);
        // From the top down, so that marks which are lifted over the same one keep their order.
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
            for (Item item : mark.items()) {
                if (item.node() instanceof ShapeNode shape && shape.fill().opacity() >= OPAQUE) {
                    covers.add(new Cover(
                            mark, shape, item.kind(), shape.outline().bounds().grow(NEAR)));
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

    /** Returns the areas that wholly hide some one bar or box of a mark. */
    private static List<Cover> hidingAnyBar(DrawnMark mark, List<Cover> covers) {
        List<Cover> areas =
                covers.stream().filter(cover -> cover.kind == Kind.AREA).toList();
        List<Item> items = mark.items();
        List<Cover> hiding = new ArrayList<>();
        for (int i = 0; i < items.size() && !areas.isEmpty(); i += 1 + items.size() / SAMPLES) {
            if (items.get(i).node() instanceof ShapeNode bar && bar.datum().isPresent()) {
                hiding.addAll(hiding(DrawnMark.points(bar, SAMPLES), areas));
            }
        }
        return hiding;
    }

    /** Widens a mark's lines or markers where an overlay repeats them, and returns whether it did. */
    private static boolean widen(DrawnMark mark, List<DrawnMark> drawn) {
        List<Item> own = wholeSeries(mark);
        if (own.isEmpty()) {
            return false;
        }
        List<Item> above = drawn.stream()
                .filter(over -> over.layer() > mark.layer())
                .flatMap(over -> wholeSeries(over).stream())
                .toList();
        boolean widened = false;
        for (Item under : own) {
            long repeats = above.stream()
                    .filter(over -> repeats(over.node(), under.node()))
                    .count();
            if (repeats > 0) {
                Node wider = widened(under.node(), WIDENING * (double) repeats);
                mark.items().set(mark.items().indexOf(under), under.withNode(wider));
                widened = true;
            }
        }
        return widened;
    }

    private static Node widened(Node node, double pixels) {
        if (node instanceof MarkersNode markers) {
            return markers.radius(markers.radius() + pixels / 2);
        }
        ShapeNode line = (ShapeNode) node;
        return line.pen(line.pen().width(line.pen().width() + pixels));
    }

    /**
     * Returns the nodes that each show a whole series: its only line, or its only markers. A series in many colours or
     * sizes has no such node, and one that is filled as an area shows without its edge.
     */
    private static List<Item> wholeSeries(DrawnMark mark) {
        Map<String, List<Item>> lines = new LinkedHashMap<>();
        Map<String, List<Item>> points = new LinkedHashMap<>();
        Set<String> filled = new HashSet<>();
        for (Item item : mark.items()) {
            if (item.kind() == Kind.AREA) {
                filled.add(item.series());
            } else if (item.kind() == Kind.LINE) {
                lines.computeIfAbsent(item.series(), any -> new ArrayList<>()).add(item);
            } else if (item.node() instanceof MarkersNode markers
                    && (markers.fill().isVisible() || markers.pen().isVisible())) {
                points.computeIfAbsent(item.series(), any -> new ArrayList<>()).add(item);
            }
        }
        lines.keySet().removeAll(filled);
        return Stream.concat(lines.values().stream(), points.values().stream())
                .filter(items -> items.size() == 1)
                .map(items -> items.get(0))
                .toList();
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
