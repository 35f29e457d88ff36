package dev.pergola.charts.internal.network;

import dev.pergola.plot.internal.graph.Depths;
import dev.pergola.plot.internal.graph.LayeredLayout;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The places of a graph's nodes, about a unit apart, with each connected part laid out alone and the parts packed.
 *
 * @param bends for the {@link Link#pair} of a link that passes layers, its place in each, from its lower node on
 */
record GraphLayout(Map<Integer, Point> nodes, Map<Long, List<Point>> bends) {
    /** In a graph this small, a needless crossing shows. */
    private static final int MOST_LINKS_RETRIED = 200;

    private static final int TRIES = 8;

    /** The room that a link keeps in a layer that it passes, where a node has 1. */
    private static final double LANE = 0.5;

    /** Long links could need the square of the graph's size in lanes, so past this many the longest run straight. */
    private static final int MOST_LANES = 20_000;

    /** Lays out those parts of a graph that have a wanted node, to fill a rectangle with some ratio of width to height. */
    static GraphLayout byForce(int size, List<Link> links, IntPredicate wanted, long seed, double aspect) {

        return packed(
                size,
                links,
                wanted,
                aspect,
                (nodes, own) ->
                        numbered(nodes, ForceLayout.of(new Graph(nodes.length, own), seed, tries(links)), Map.of()));
    }

    /** Does the same with a layer at each whole x, so that links run to the right unless they close a cycle. */
    static GraphLayout inLayers(int size, List<Link> links, IntPredicate wanted, double aspect) {
        return packed(size, links, wanted, aspect, (nodes, own) -> layered(nodes, own, tries(links)));
    }

    private static int tries(List<Link> links) {
        return links.size() <= MOST_LINKS_RETRIED ? TRIES : 1;
    }

    /** The function is given the nodes of one part, and its links by their indexes among those. */
    private static GraphLayout packed(
            int size,
            List<Link> links,
            IntPredicate wanted,
            double aspect,
            BiFunction<int[], List<Link>, GraphLayout> layOut) {
        List<int[]> parts = new Graph(size, links).parts();
        int[] partOf = new int[size];
        int[] indexes = new int[size];
        for (int part = 0; part < parts.size(); part++) {
            int[] nodes = parts.get(part);
            for (int i = 0; i < nodes.length; i++) {
                partOf[nodes[i]] = part;
                indexes[nodes[i]] = i;
            }
        }
        Map<Integer, List<Link>> own = links.stream()
                .filter(link -> !link.isLoop())
                .collect(Collectors.groupingBy(
                        link -> partOf[link.from()],
                        Collectors.mapping(
                                // Rounded, since the last digits of a sum depend on the order of its rows.
                                link -> new Link(
                                        indexes[link.from()], indexes[link.to()], (float) link.value(), link.mark()),
                                Collectors.toList())));
        List<GraphLayout> layouts = IntStream.range(0, parts.size())
                .filter(part -> Arrays.stream(parts.get(part)).anyMatch(wanted))
                .mapToObj(part -> layOut.apply(parts.get(part), own.getOrDefault(part, List.of())))
                .toList();
        List<Rect> boxes =
                layouts.stream().map(layout -> layout.bounds().grow(0.5)).toList();
        List<Point> corners =
                Packing.of(boxes.stream().map(Rect::size).toList(), aspect).corners();
        GraphLayout all = new GraphLayout(new HashMap<>(), new HashMap<>());
        for (int i = 0; i < layouts.size(); i++) {
            Point shift = corners.get(i).plus(-boxes.get(i).x(), -boxes.get(i).y());
            layouts.get(i).moveInto(all, point -> point.plus(shift.x(), shift.y()));
        }
        return all;
    }

    /** The nodes of one part in layers, and the area in which their links cross. */
    private record Layers(GraphLayout layout, double crossings) {}

    /** The sweeps end near the order that they start from, so others are tried. */
    private static GraphLayout layered(int[] nodes, List<Link> links, int tries) {
        int[] depths = Depths.of(nodes.length, links);
        Layers best = layers(nodes, depths, links);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, nodes.length).boxed().toList());
        Random random = new Random(0);
        for (int i = 1; i < tries && best.crossings > 0; i++) {
            Collections.shuffle(order, random);
            Layers other = layers(
                    order.stream().mapToInt(node -> nodes[node]).toArray(),
                    order.stream().mapToInt(node -> depths[node]).toArray(),
                    links.stream()
                            .map(link -> new Link(order.indexOf(link.from()), order.indexOf(link.to()), 1, -1))
                            .toList());
            best = other.crossings < best.crossings ? other : best;
        }
        return best.layout;
    }

    private static Layers layers(int[] nodes, int[] depths, List<Link> links) {
        ToIntFunction<Link> span = link -> depths[link.to()] - depths[link.from()];
        List<Link> forwards = links.stream()
                .map(link -> span.applyAsInt(link) > 0
                        ? new Link(link.from(), link.to(), LANE, -1)
                        : new Link(link.to(), link.from(), LANE, -1))
                .sorted(Comparator.comparingInt(span).thenComparingLong(Link::pair))
                .distinct()
                .toList();
        List<Link> routed = new ArrayList<>();
        long lanes = 0;
        for (Link link : forwards) {
            lanes += span.applyAsInt(link) - 1;
            if (lanes <= Math.min(MOST_LANES, 20L * nodes.length)) {
                routed.add(link);
            }
        }
        double[] sizes = new double[nodes.length];
        Arrays.fill(sizes, 1);
        LayeredLayout layers = new LayeredLayout(depths, sizes, routed);
        layers.arrange(
                1,
                layers.sizes().stream()
                        .mapToDouble(layer -> Arrays.stream(layer).sum())
                        .max()
                        .orElse(1),
                0);
        Map<Long, List<Point>> bends = new HashMap<>();
        for (int i = 0; i < routed.size(); i++) {
            Link link = routed.get(i);
            double[] tops = layers.tops(i);
            boolean rising = nodes[link.from()] < nodes[link.to()];
            bends.put(
                    new Link(nodes[link.from()], nodes[link.to()], 1, -1).pair(),
                    IntStream.range(1, tops.length - 1)
                            .map(hop -> rising ? hop : tops.length - 1 - hop)
                            .mapToObj(hop -> new Point(depths[link.from()] + hop, tops[hop] + LANE / 2))
                            .toList());
        }
        List<Point> places = IntStream.range(0, nodes.length)
                .mapToObj(node -> new Point(depths[node], layers.top(node) + 0.5))
                .toList();
        return new Layers(numbered(nodes, places, bends), layers.crossings());
    }

    private static GraphLayout numbered(int[] nodes, List<Point> places, Map<Long, List<Point>> bends) {
        return new GraphLayout(
                IntStream.range(0, nodes.length).boxed().collect(Collectors.toMap(i -> nodes[i], places::get)), bends);
    }

    Point place(int node) {
        return Objects.requireNonNull(nodes.get(node));
    }

    Rect bounds() {
        List<Point> all = Stream.concat(
                        nodes.values().stream(), bends.values().stream().flatMap(List::stream))
                .toList();
        DoubleSummaryStatistics xs = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = all.stream().mapToDouble(Point::y).summaryStatistics();
        return Rect.between(new Point(xs.getMin(), ys.getMin()), new Point(xs.getMax(), ys.getMax()));
    }

    GraphLayout moved(UnaryOperator<Point> move) {
        GraphLayout moved = new GraphLayout(new HashMap<>(), new HashMap<>());
        moveInto(moved, move);
        return moved;
    }

    private void moveInto(GraphLayout other, UnaryOperator<Point> move) {
        nodes.forEach((node, place) -> other.nodes.put(node, move.apply(place)));
        bends.forEach((pair, places) ->
                other.bends.put(pair, places.stream().map(move).toList()));
    }
}
