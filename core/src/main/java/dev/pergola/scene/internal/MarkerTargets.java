package dev.pergola.scene.internal;

import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the places at which markers answer the pointer in a file, with a tooltip or a link. */
public final class MarkerTargets {
    private static final double SMALLEST_RADIUS = 3;

    /** Past this many markers in a row, not each can be pointed at. */
    private static final int CROWD = 5000;

    /** A circle that stands for a marker. */
    public record Target(Datum datum, Point center, double radius) {}

    private MarkerTargets() {}

    /** Returns each marker that has a datum and shows in an area, from the bottom up. Of a crowd it returns the top one in each cell of a marker's size. */
    public static List<Target> of(List<MarkersNode> run, Rect visible) {
        boolean crowded = run.stream().mapToLong(MarkersNode::count).sum() > CROWD;
        Set<Point> takenCells = new HashSet<>();
        List<Target> targets = new ArrayList<>();
        for (int n = run.size() - 1; n >= 0; n--) {
            MarkersNode node = run.get(n);
            double radius = Math.max(node.radius(), SMALLEST_RADIUS);
            Rect near = visible.grow(radius + 1);
            boolean hasData = node.count() > 0 && node.datum(0).isPresent();
            for (int i = node.count() - 1; hasData && i >= 0; i--) {
                Point center = new Point(node.x(i), node.y(i));
                if (near.contains(center)
                        && (!crowded
                                || takenCells.add(new Point(
                                        Math.floor(center.x() / (2 * radius)),
                                        Math.floor(center.y() / (2 * radius)))))) {
                    targets.add(new Target(node.datum(i).orElseThrow(), center, radius));
                }
            }
        }
        Collections.reverse(targets);
        return targets;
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
}
