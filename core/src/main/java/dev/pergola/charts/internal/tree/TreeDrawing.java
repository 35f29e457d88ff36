package dev.pergola.charts.internal.tree;

import dev.pergola.internal.Counts;
import dev.pergola.label.internal.Search;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.stats.internal.Forest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Fits a tree to its room and draws it: by narrower text, by stacked or turned leaves, and last by collapsing branches. */
public final class TreeDrawing {
    private static final double PADDING = 6;
    private static final double CLEARANCE = 4;
    private static final double WIDEST_WORD = 200;

    /** No node takes less room than this, in square pixels. */
    private static final double LEAST_AREA = 200;

    private final Nodes nodes;
    private final PlainFrame frame;
    private final boolean boxes;
    private final boolean horizontal;
    private final Rect room;

    /**
     * One way to set the nodes.
     *
     * @param compact whether leaves are stacked, if they are boxes, or else turned
     */
    private record Setting(Font font, double textWidth, boolean compact) {}

    /** The radii are those of the largest dot of each level, by which its dots and names line up. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Plan(
            Setting setting, int count, Excerpt excerpt, Card[] cards, double[] radii, Arrangement places) {}

    public TreeDrawing(Nodes nodes, boolean boxes, boolean horizontal, PlainFrame frame) {
        this.nodes = nodes;
        this.frame = frame;
        this.boxes = boxes;
        this.horizontal = horizontal;
        room = turned(frame.area().grow(-1));
    }

    public void draw() {
        int total = nodes.forest().size() - 1;
        int[] order =
                Excerpt.order(nodes.forest(), (int) Math.min(total, room.width() * room.height() / LEAST_AREA + 2));
        Plan best = null;
        for (Setting setting : settings()) {
            Plan plan = largest(setting, order, total);
            // Smaller or narrower text must earn its place.
            if (best == null || plan.count == total || plan.count > 1.15 * best.count) {
                best = plan;
            }
            if (best.count == total) {
                break;
            }
        }
        Plan plan = Objects.requireNonNull(best);
        if (plan.places.fits()) {
            draw(plan);
        }
        nodes.report(frame);
        if (plan.count < total) {
            frame.warn(
                    "branches-collapsed",
                    (total - plan.count) + " of " + Counts.of(total, "node")
                            + " had no room, and their branches show a count; a larger figure or fewer rows show more");
        }
    }

    private List<Setting> settings() {
        Font font = frame.context().theme().font();
        Font small = frame.context().theme().smallFont();
        double em = font.exactSize();
        return horizontal
                ? List.of(
                        new Setting(font, (boxes ? 13 : 20) * em, false),
                        new Setting(small, 20 * em, false),
                        new Setting(small, 10 * em, false),
                        new Setting(small, 6 * em, false))
                : List.of(
                        new Setting(font, 11 * em, false),
                        new Setting(font, 7 * em, false),
                        new Setting(font, 11 * em, true),
                        new Setting(small, 9 * em, true),
                        new Setting(small, 6 * em, true));
    }

    /** Returns the plan with the most nodes that fits. */
    private Plan largest(Setting setting, int[] order, int total) {
        Map<List<Integer>, Card> known = new HashMap<>();
        IntFunction<Plan> plans = count -> plan(setting, order, count, known);
        if (order.length == total) {
            Plan whole = plans.apply(total);
            if (whole.places.fits()) {
                return whole;
            }
        }
        return plans.apply(Math.max(
                0,
                Search.largest(
                        1, order.length - 1, count -> plans.apply(count).places.fits())));
    }

    private Plan plan(Setting setting, int[] order, int count, Map<List<Integer>, Card> known) {
        Excerpt excerpt = new Excerpt(nodes.forest(), order, count);
        Forest shape = excerpt.shape();
        double limit = Math.max(
                1,
                Math.min(
                        Math.max(WIDEST_WORD, setting.textWidth),
                        0.4 * frame.area().width()));
        Card[] cards = new Card[shape.size()];
        double[] radii = new double[shape.height(0) + 1];
        double width = 0;
        double height = 0;
        for (int node = 1; node < shape.size(); node++) {
            cards[node] = known.computeIfAbsent(
                    List.of(excerpt.original(node), excerpt.hidden(node)),
                    key -> nodes.card(key.get(0), key.get(1), setting.font, setting.textWidth, limit, boxes));
            radii[shape.depth(node)] =
                    boxes ? 0 : Math.max(radii[shape.depth(node)], nodes.radius(excerpt.original(node)));
            width = Math.max(width, Math.ceil(cards[node].width()) + 2 * PADDING + 2);
            height = Math.max(height, Math.ceil(cards[node].height()) + 2 * PADDING - 2);
        }
        Size[] sizes = new Size[shape.size()];
        for (int node = 1; node < shape.size(); node++) {
            Card card = cards[node];
            if (boxes) {
                sizes[node] = horizontal ? new Size(height, width) : new Size(width, height);
            } else {
                double dot = 2 * nodes.radius(excerpt.original(node));
                boolean along = runsAlong(setting, shape, node);
                sizes[node] = new Size(
                        Math.max(dot, along ? card.height() : card.width() + CLEARANCE),
                        2 * radii[shape.depth(node)] + 2 * CLEARANCE + (along ? card.width() : card.height()));
            }
        }
        Arrangement.Gaps gaps = boxes
                ? new Arrangement.Gaps(8, 12, 20, 44, 1.15)
                : new Arrangement.Gaps(1, 6, 20, horizontal ? 160 : 90, 2.2);
        return new Plan(
                setting,
                count,
                excerpt,
                cards,
                radii,
                Arrangement.of(shape, sizes, gaps, boxes && setting.compact, room));
    }

    /** Returns whether the name of a dot runs the way that the tree grows. */
    private boolean runsAlong(Setting setting, Forest shape, int node) {
        return horizontal || (setting.compact && shape.isLeaf(node));
    }

    private void draw(Plan plan) {
        Forest shape = plan.excerpt.shape();
        Pen pen = Pen.of(frame.context().theme().axisColor().opacity(boxes ? 1 : 0.6), 1);
        frame.beneath(
                "links",
                links -> IntStream.range(1, shape.size())
                        .filter(node -> !shape.isLeaf(node))
                        .forEach(node ->
                                links.add(ShapeNode.of(links(plan, node, pen)).pen(pen))));
        int shortened = 0;
        for (int node : IntStream.range(1, shape.size()).toArray()) {
            int original = plan.excerpt.original(node);
            Rect cell = plan.places.cells()[node];
            Card card = plan.cards[node];
            List<TextNode> text;
            if (boxes) {
                Rect box = turned(cell);
                frame.add(original < 0 ? ShapeNode.of(box).pen(pen.dashed()) : nodes.box(original, box));
                text = card.at(new Point(box.centerX() - card.width() / 2, box.centerY()), true, false);
            } else {
                double radius = plan.radii[shape.depth(node)];
                if (original >= 0) {
                    frame.add(nodes.dot(original, point(cell.centerX(), cell.y() + radius)));
                }
                Point start = point(cell.centerX(), cell.y() + 2 * radius + CLEARANCE);
                text = runsAlong(plan.setting, shape, node)
                        ? card.at(start, false, !horizontal)
                        : card.at(start.plus(-card.width() / 2, card.height() / 2), true, false);
            }
            text.forEach(frame.labels()::add);
            shortened += card.shortened() ? 1 : 0;
        }
        if (shortened > 0) {
            frame.warn(
                    "text-shortened",
                    Counts.of(shortened, "node's text is", "nodes' texts are") + " shortened for lack of room");
        }
    }

    /** Returns the lines from a parent to its children: elbows between boxes, and curves between dots. */
    private Outline links(Plan plan, int parent, Pen pen) {
        Arrangement places = plan.places;
        Rect from = places.cells()[parent];
        double exit = places.exits()[parent];
        double turn = pen.snap(exit + places.gap() / 2);
        double start = pen.snap(from.centerX());
        Outline.Builder path = Outline.builder();
        line(path, point(start, from.bottom()), point(start, boxes ? turn : exit));
        for (int child : plan.excerpt.shape().children(parent)) {
            Rect to = places.cells()[child];
            double end = pen.snap(to.centerX());
            if (!boxes) {
                line(path, point(start, exit));
                double edge = to.y()
                        + plan.radii[plan.excerpt.shape().depth(child)]
                        - nodes.radius(plan.excerpt.original(child));
                path.curveTo(point(start, turn), point(end, turn), point(end, edge));
            } else if (places.stacked().get(child)) {
                double spine = pen.snap(to.x() - 0.75 * Arrangement.INDENT);
                double level = pen.snap(to.centerY());
                line(path, point(start, turn), point(spine, turn), point(spine, level), point(to.x(), level));
            } else {
                line(path, point(start, turn), point(end, turn), point(end, to.y()));
            }
        }
        return path.build();
    }

    private static void line(Outline.Builder path, Point start, Point... rest) {
        path.moveTo(start.x(), start.y());
        for (Point point : rest) {
            path.lineTo(point.x(), point.y());
        }
    }

    /** Returns the point at a place across the levels and a place down them. */
    private Point point(double across, double down) {
        return horizontal ? new Point(down, across) : new Point(across, down);
    }

    private Rect turned(Rect rect) {
        return horizontal ? new Rect(rect.y(), rect.x(), rect.height(), rect.width()) : rect;
    }
}
