package dev.pergola.charts.internal.sankey;

import dev.pergola.scene.Anchor;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The ribbons that run back. Each leaves the foot of its source, turns down, passes under the diagram, and rises to the
 * foot of its target. Short ones lie within long ones.
 */
final class Loops {
    /** The inner radius of a turn, where there is room. */
    private static final double TURN = 6;

    private static final double GAP = 2;

    private final SankeyGraph graph;
    private final List<SankeyLink> links;
    private final double turn;
    private final double gap;
    private final double width;

    Loops(SankeyGraph graph, Size size) {
        this.graph = graph;
        links = graph.links().stream()
                .filter(link -> graph.span(link) <= 0)
                .sorted(Comparator.comparingInt(link -> -graph.span(link)))
                .toList();
        turn = links.isEmpty() ? 0 : Math.min(TURN, Math.min(size.width(), size.height()) / 20);
        gap = Math.min(GAP, 0.1 * size.height() / Math.max(1, links.size()));
        width = size.width() / Math.max(6, 2 * graph.columns());
    }

    /** Returns the sum of the loops, which lie one under the other. */
    double value() {
        return SankeyNode.sum(links, link -> true);
    }

    /** Returns the height that the loops need besides their own thickness. */
    double clearance() {
        return 2 * turn + gap * links.size();
    }

    /** Returns the most pixels for each unit of value at which the loops have room to turn beside their columns. */
    double largestScale() {
        return width
                / IntStream.range(0, links.isEmpty() ? 0 : graph.columns())
                        .mapToDouble(
                                column -> Math.max(beside(column, SankeyLink::from), beside(column, SankeyLink::to)))
                        .max()
                        .orElse(0);
    }

    /** Returns how far the loops that start in a column, or those that end there, reach out from it. */
    double reach(int column, ToIntFunction<SankeyLink> end, double scale) {
        return links.isEmpty() ? 0 : turn + scale * beside(column, end);
    }

    private double beside(int column, ToIntFunction<SankeyLink> end) {
        return SankeyNode.sum(
                links, link -> graph.nodes().get(end.applyAsInt(link)).column() == column);
    }

    /**
     * Gives the outline of each loop.
     *
     * @param bars the rectangle of each node
     * @param floor the foot of all that runs forwards
     */
    void trace(List<Rect> bars, double floor, double scale, BiConsumer<SankeyLink, Outline> outlines) {
        // The pixels that earlier loops have taken: at the foot of each node, and beside each column.
        double[] leaving = new double[bars.size()];
        double[] entering = new double[bars.size()];
        double[] right = new double[graph.columns()];
        double[] left = new double[right.length];
        double lane = floor + 2 * turn;
        for (SankeyLink link : links) {
            double thickness = scale * link.value();
            int from = graph.nodes().get(link.from()).column();
            int to = graph.nodes().get(link.to()).column();
            Point start = Anchor.BOTTOM_RIGHT.on(bars.get(link.from())).plus(0, -leaving[link.from()]);
            Point end = Anchor.BOTTOM_LEFT.on(bars.get(link.to())).plus(0, -entering[link.to()]);
            List<Point> turns = List.of(
                    start.plus(right[from], turn),
                    new Point(start.x() + right[from], lane - turn),
                    new Point(end.x() - left[to], lane - turn),
                    end.plus(-left[to], turn));
            outlines.accept(link, outline(start, turns, end, thickness));
            leaving[link.from()] += thickness;
            entering[link.to()] += thickness;
            right[from] += thickness;
            left[to] += thickness;
            lane += thickness + gap;
        }
    }

    /** Runs clockwise round the centres of four quarter turns along the inner edge, and back along the outer one. */
    private Outline outline(Point start, List<Point> turns, Point end, double thickness) {
        Outline.Builder outline = Outline.builder().moveTo(start.x(), start.y());
        for (int i = 0; i < 4; i++) {
            outline.arc(turns.get(i), turn, 90 * i, 90);
        }
        outline.lineTo(end.x(), end.y()).lineTo(end.x(), end.y() - thickness);
        for (int i = 3; i >= 0; i--) {
            outline.arc(turns.get(i), turn + thickness, 90 * i + 90, -90);
        }
        return outline.lineTo(start.x(), start.y() - thickness).close().build();
    }
}
