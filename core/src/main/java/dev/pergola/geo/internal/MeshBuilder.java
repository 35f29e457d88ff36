package dev.pergola.geo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the borders that rings share, by their equal positions, and weighs each position once by Douglas and Peucker's
 * method. Neighbours thus drop the same positions at any tolerance, and no gap opens between them.
 */
final class MeshBuilder {
    private static final float FIXED = Float.POSITIVE_INFINITY;

    /** Files cut their rings this near to the antimeridian and the poles. */
    private static final double NEAR = 0.002;

    /** A longer stretch is halved, since a zigzag would otherwise be weighed in quadratic time. */
    private static final int DEEPEST = 60;

    private final boolean round;
    private final Map<Position, Position> positions = new HashMap<>();
    private final Map<Edge, Stretch> stretches = new LinkedHashMap<>();

    /** A position that any number of rings pass through. Where they part, it is fixed. */
    private static final class Position {
        final double x;
        final double y;
        float weight;

        @Nullable
        Position before;

        @Nullable
        Position after;

        Position(double x, double y) {
            this.x = x + 0.0;
            this.y = y + 0.0;
        }

        void pass(Position from, Position to) {
            if (before == null) {
                before = from;
                after = to;
            } else if (!(from.equals(before) && to.equals(after)) && !(from.equals(after) && to.equals(before))) {
                weight = FIXED;
            }
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Position position && x == position.x && y == position.y;
        }

        @Override
        public int hashCode() {
            return Long.hashCode((Double.hashCode(x) * 0x9e3779b97f4a7c15L + Double.hashCode(y)) * 0xbf58476d1ce4e5b9L);
        }
    }

    private record Edge(Position from, Position to) {}

    /** The line between two fixed positions. */
    private static final class Stretch {
        final Chain line;
        boolean shared;

        Stretch(Chain line) {
            this.line = line;
        }
    }

    private MeshBuilder(boolean round) {
        this.round = round;
    }

    /** Takes the polygons of each region, and whether x is a longitude. */
    static Mesh of(List<List<List<double[]>>> regions, boolean round) {
        MeshBuilder builder = new MeshBuilder(round);
        IdentityHashMap<double[], List<Position>> rings = new IdentityHashMap<>();
        List<double[]> all =
                regions.stream().flatMap(List::stream).flatMap(List::stream).toList();
        all.forEach(ring -> rings.put(ring, builder.enter(ring)));
        all.forEach(ring -> keepShape(Objects.requireNonNull(rings.get(ring))));
        List<List<Chain>> finished = new ArrayList<>();
        for (List<List<double[]>> polygons : regions) {
            List<Chain> region = new ArrayList<>();
            for (List<double[]> polygon : polygons) {
                region.addAll(wound(polygon.stream()
                        .map(ring -> builder.finish(Objects.requireNonNull(rings.get(ring))))
                        .toList()));
            }
            finished.add(region);
        }
        return new Mesh(finished, builder.lines(true), builder.lines(false), Spread.of(finished, round), round);
    }

    private List<Chain> lines(boolean shared) {
        return stretches.values().stream()
                .filter(stretch -> stretch.shared == shared)
                .map(stretch -> stretch.line)
                .toList();
    }

    /** Files disagree on the winding, and round a pole on which ring comes first; the largest is the outer one. */
    private static List<Chain> wound(List<Chain> rings) {
        double largest =
                rings.stream().mapToDouble(ring -> Math.abs(ring.area)).max().orElseThrow();
        return rings.stream()
                .map(ring -> (ring.area > 0) == (Math.abs(ring.area) == largest) ? ring : ring.reversed())
                .toList();
    }

    private List<Position> enter(double[] xy) {
        List<Position> ring = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            Position position = positions.computeIfAbsent(new Position(xy[i], xy[i + 1]), fresh -> fresh);
            if (ring.isEmpty() || !position.equals(ring.get(ring.size() - 1))) {
                ring.add(position);
            }
        }
        if (ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1))) {
            ring.remove(ring.size() - 1);
        }
        for (int i = 0; i < ring.size(); i++) {
            ring.get(i).pass(at(ring, i - 1), at(ring, i + 1));
            if (isCut(ring.get(i), at(ring, i + 1))) {
                ring.get(i).weight = FIXED;
                at(ring, i + 1).weight = FIXED;
            }
        }
        return ring;
    }

    /** A ring with fewer than three fixed positions would shrink to nothing. */
    private static void keepShape(List<Position> ring) {
        if (ring.stream().filter(position -> position.weight == FIXED).count() < 3) {
            Comparator<Position> byX =
                    Comparator.<Position>comparingDouble(p -> p.x).thenComparingDouble(p -> p.y);
            Position a = Collections.min(ring, byX);
            Position b = Collections.max(ring, byX);
            Comparator<Position> bySide =
                    Comparator.comparingDouble(p -> (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x));
            for (Position extreme : List.of(a, b, Collections.min(ring, bySide), Collections.max(ring, bySide))) {
                extreme.weight = FIXED;
            }
        }
    }

    private Chain finish(List<Position> ring) {
        Collections.rotate(
                ring,
                -IntStream.range(0, ring.size())
                        .filter(i -> ring.get(i).weight == FIXED)
                        .findFirst()
                        .orElseThrow());
        int count = ring.size() + 1;
        double[] x = new double[count + 2];
        double[] y = new double[count + 2];
        float[] weights = new float[count + 2];
        double turns = 0;
        for (int i = 0, from = 0; i < count; i++) {
            Position position = at(ring, i);
            if (i > 0 && round && !spansWorld(ring, i)) {
                turns += 360 * Math.rint((at(ring, i - 1).x - position.x) / 360);
            }
            x[i] = position.x + turns;
            y[i] = position.y;
            if (i > 0 && position.weight == FIXED) {
                stretch(ring, from, Arrays.copyOfRange(x, from, i + 1), Arrays.copyOfRange(y, from, i + 1));
                from = i;
            }
        }
        for (int i = 0; i < count + 2; i++) {
            weights[i] = i < count ? at(ring, i).weight : FIXED;
        }
        if (turns == 0) {
            return new Chain(Arrays.copyOf(x, count), Arrays.copyOf(y, count), Arrays.copyOf(weights, count));
        }
        // A ring that goes round the Earth encloses the nearer pole.
        x[count] = x[count - 1];
        x[count + 1] = x[0];
        Arrays.fill(y, count, count + 2, Math.copySign(90, Arrays.stream(y).sum()));
        return new Chain(x, y, weights);
    }

    /** An edge from -180 to 180 is a step over the antimeridian, unless it is the side of a box that is cut there. */
    private static boolean spansWorld(List<Position> ring, int end) {
        Position from = at(ring, end - 1);
        Position to = at(ring, end);
        return Math.abs(from.x - to.x) > 360 - NEAR
                && ((at(ring, end - 2).x == from.x && at(ring, end + 1).x == to.x)
                        || Math.abs(from.y + to.y) > 180 - NEAR);
    }

    /** Returns whether an edge is only where the file cuts the sphere open, and so no border. */
    private boolean isCut(Position a, Position b) {
        return round
                && ((Math.abs(Math.abs(a.x) - 180) < NEAR && Math.abs(Math.abs(b.x) - 180) < NEAR)
                        || Math.abs(a.y + b.y) > 180 - 2 * NEAR);
    }

    private void stretch(List<Position> ring, int from, double[] x, double[] y) {
        int last = x.length - 1;
        Edge first = new Edge(at(ring, from), at(ring, from + 1));
        Stretch known = stretches.getOrDefault(
                first, stretches.get(new Edge(at(ring, from + last), at(ring, from + last - 1))));
        if (known != null) {
            known.shared = true;
        } else if (!isCut(first.from, first.to)) {
            float[] weights = new float[x.length];
            weights[0] = FIXED;
            weights[last] = FIXED;
            weigh(x, y, weights, 0, last, 0);
            for (int i = 1; i < last; i++) {
                ring.get(from + i).weight = weights[i];
            }
            stretches.put(first, new Stretch(new Chain(x, y, weights)));
        }
    }

    /** A position weighs its distance from the line between its heavier neighbours, and no more than they do. */
    private static void weigh(double[] x, double[] y, float[] weights, int from, int to, int depth) {
        if (to - from < 2) {
            return;
        }
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        double length = Math.max(Double.MIN_NORMAL, dx * dx + dy * dy);
        int farthest = from + 1;
        double most = 0;
        for (int i = from + 1; i < to; i++) {
            double along = Math.max(0, Math.min(1, ((x[i] - x[from]) * dx + (y[i] - y[from]) * dy) / length));
            double offX = x[i] - x[from] - along * dx;
            double offY = y[i] - y[from] - along * dy;
            if (offX * offX + offY * offY > most) {
                most = offX * offX + offY * offY;
                farthest = i;
            }
        }
        int split = depth < DEEPEST ? farthest : (from + to) >>> 1;
        weights[split] = Math.min((float) Math.sqrt(most), Math.min(weights[from], weights[to]));
        weigh(x, y, weights, from, split, depth + 1);
        weigh(x, y, weights, split, to, depth + 1);
    }

    private static Position at(List<Position> ring, int index) {
        return ring.get(Math.floorMod(index, ring.size()));
    }
}
