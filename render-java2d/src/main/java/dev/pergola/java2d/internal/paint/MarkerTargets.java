package dev.pergola.java2d.internal.paint;

import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.internal.Links;
import java.awt.Shape;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** Finds the places at which markers answer the pointer in a file, with a tooltip or a link. */
public final class MarkerTargets {
    private static final double SMALLEST_RADIUS = 3;

    private final BiPredicate<MarkersNode, Integer> shows;
    private final boolean crowded;
    private final Set<Point> takenCells = new HashSet<>();

    private MarkerTargets(BiPredicate<MarkersNode, Integer> shows, boolean crowded) {
        this.shows = shows;
        this.crowded = crowded;
    }

    /** Gives each marker that shows and has a datum as a circle, from the bottom up. */
    public static void forEach(
            List<MarkersNode> run, BiPredicate<MarkersNode, Integer> shows, BiConsumer<Datum, Shape> action) {
        MarkerTargets finder = new MarkerTargets(
                shows, run.stream().mapToLong(MarkersNode::count).sum() > ScenePainter.CROWD);
        Deque<Runnable> fromTheBottom = new ArrayDeque<>();
        for (int n = run.size() - 1; n >= 0; n--) {
            MarkersNode node = run.get(n);
            MarkersNode targets = node.marker(Marker.CIRCLE).radius(Math.max(node.radius(), SMALLEST_RADIUS));
            BitSet indices = finder.reachable(targets);
            fromTheBottom.push(() -> indices.stream()
                    .forEach(i -> node.datum(i)
                            .ifPresent(datum -> action.accept(datum, Shapes.marker(targets, node.x(i), node.y(i))))));
        }
        fromTheBottom.forEach(Runnable::run);
    }

    /** Returns whether any of the nodes is of a chart with links. It asks for one datum of each, not for all. */
    public static boolean mayHaveLinks(List<MarkersNode> run) {
        for (MarkersNode node : run) {
            if (node.count() > 0 && Links.areSet(node.datum(0).orElse(null))) {
                return true;
            }
        }
        return false;
    }

    /** In a crowd, only the top marker in each cell of a marker's size answers the pointer. */
    private BitSet reachable(MarkersNode node) {
        BitSet indices = new BitSet();
        double cell = 2 * node.radius();
        boolean hasData = node.count() > 0 && node.datum(0).isPresent();
        for (int i = node.count() - 1; hasData && i >= 0; i--) {
            if (shows.test(node, i)
                    && (!crowded
                            || takenCells.add(new Point(Math.floor(node.x(i) / cell), Math.floor(node.y(i) / cell))))) {
                indices.set(i);
            }
        }
        return indices;
    }
}
