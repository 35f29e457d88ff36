package dev.pergola.charts.internal.contour;

import dev.pergola.internal.Deadline;
import dev.pergola.internal.RoundNumbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Heights at points, joined into triangles or rectangles, and the lines of equal height across them. A height changes
 * evenly along each edge. Paths are arrays of x and y in turn, and a closed one ends with its first point.
 */
final class Mesh {
    private final double[] x;
    private final double[] y;
    private final double[] z;

    /** Four corners for each cell, anticlockwise. A triangle has its last one twice. */
    private final int[] cells;

    /** The loops of points round the cells, which lie on their left. */
    private final List<int[]> rims;

    /**
     * What lies at one height.
     *
     * @param lines where the surface crosses it, with the higher ground on their left
     * @param rings the edges of all that is at least so high: anticlockwise, and round holes clockwise
     */
    record Contour(List<double[]> lines, List<double[]> rings) {}

    Mesh(double[] x, double[] y, double[] z, int[] cells) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.cells = cells;
        this.rims = rims();
    }

    boolean isEmpty() {
        return cells.length == 0;
    }

    /** Returns the points that are corners of a cell. */
    BitSet corners() {
        BitSet corners = new BitSet();
        Arrays.stream(cells).forEach(corners::set);
        return corners;
    }

    /** Returns the corner that follows another in its cell, both as places in {@link #cells}. */
    private static int after(int corner) {
        return (corner & ~3) | ((corner + 1) & 3);
    }

    /** Joins the edges that no other cell has the other way round. */
    private List<int[]> rims() {
        int[] first = new int[z.length];
        int[] next = new int[cells.length];
        Arrays.fill(first, -1);
        for (int edge = 0; edge < cells.length; edge++) {
            next[edge] = first[cells[edge]];
            first[cells[edge]] = edge;
        }
        TreeMap<Integer, Deque<Integer>> onward = new TreeMap<>();
        for (int edge = 0; edge < cells.length; edge++) {
            int twin = first[cells[after(edge)]];
            while (twin >= 0 && cells[after(twin)] != cells[edge]) {
                twin = next[twin];
            }
            if (twin < 0) {
                onward.computeIfAbsent(cells[edge], point -> new ArrayDeque<>()).add(cells[after(edge)]);
            }
        }
        List<int[]> loops = new ArrayList<>();
        onward.forEach((start, ways) -> {
            while (!ways.isEmpty()) {
                IntStream.Builder loop = IntStream.builder().add(start);
                for (int point = ways.remove();
                        point != start;
                        point = Objects.requireNonNull(onward.get(point)).remove()) {
                    loop.add(point);
                }
                loops.add(loop.build().toArray());
            }
        });
        return loops;
    }

    Contour at(double level) {
        Deadline.check();
        Map<Long, Long> steps = steps(level);
        List<double[]> rings = new ArrayList<>();
        Map<Long, long[]> alongRim = new LinkedHashMap<>();
        for (int[] rim : rims) {
            if (Arrays.stream(rim).allMatch(point -> z[point] >= level)) {
                rings.add(path(
                        IntStream.rangeClosed(0, rim.length)
                                .mapToLong(i -> place(rim[i % rim.length], rim[i % rim.length])),
                        level));
            } else {
                addRuns(rim, level, alongRim);
            }
        }
        // A line that starts at the rim ends there, and its ring goes on along the rim to the next line.
        List<double[]> lines = new ArrayList<>();
        while (!alongRim.isEmpty()) {
            LongStream.Builder ring = LongStream.builder();
            long place = alongRim.keySet().iterator().next();
            for (long[] run = alongRim.remove(place); run != null; run = alongRim.remove(place)) {
                long[] line = follow(run[run.length - 1], steps);
                LongStream.concat(Arrays.stream(run), Arrays.stream(line).skip(1))
                        .forEach(ring);
                lines.add(path(Arrays.stream(line), level));
                place = line[line.length - 1];
            }
            rings.add(path(ring.build(), level));
        }
        while (!steps.isEmpty()) {
            double[] loop = path(Arrays.stream(follow(steps.keySet().iterator().next(), steps)), level);
            lines.add(loop);
            rings.add(loop);
        }
        return new Contour(lines, rings);
    }

    /** Names the place at which a level crosses the edge from a high point to a low one; for one point twice, that point. */
    private static long place(int high, int low) {
        return ((long) high << 32) | low;
    }

    /** Returns the place to which a line goes through a cell from each of its places. */
    private Map<Long, Long> steps(double level) {
        Map<Long, Long> steps = new LinkedHashMap<>();
        for (int edge = 0; edge < cells.length; edge++) {
            if (z[cells[edge]] >= level && z[cells[after(edge)]] < level) {
                int back = after(edge);
                while (z[cells[after(back)]] < level) {
                    back = after(back);
                }
                if (back == after(edge) && partsPeaks(edge, level)) {
                    back = after(after(back));
                }
                steps.put(place(cells[edge], cells[after(edge)]), place(cells[after(back)], cells[back]));
            }
        }
        return steps;
    }

    /** Returns whether two opposite high corners have a pass below the level between them, on the bilinear surface. */
    private boolean partsPeaks(int high, double level) {
        double a = z[cells[high]] - level;
        double b = level - z[cells[after(high)]];
        double c = z[cells[after(after(high))]] - level;
        double d = level - z[cells[after(after(after(high)))]];
        return d > 0 && a / b < d / c;
    }

    /** Adds each stretch of a rim that is high, by the place at which it starts. */
    private void addRuns(int[] rim, double level, Map<Long, long[]> runs) {
        for (int start = 0; start < rim.length; start++) {
            int point = rim[(start + 1) % rim.length];
            if (z[rim[start]] < level && z[point] >= level) {
                LongStream.Builder run = LongStream.builder().add(place(point, rim[start]));
                int i = start + 1;
                for (; z[rim[i % rim.length]] >= level; i++) {
                    point = rim[i % rim.length];
                    run.add(place(point, point));
                }
                long[] places =
                        run.add(place(point, rim[i % rim.length])).build().toArray();
                runs.put(places[0], places);
            }
        }
    }

    private static long[] follow(long start, Map<Long, Long> steps) {
        LongStream.Builder line = LongStream.builder();
        for (Long place = start; place != null; place = steps.remove(place)) {
            line.add(place);
        }
        return line.build().toArray();
    }

    private double[] path(LongStream places, double level) {
        DoubleStream.Builder path = DoubleStream.builder();
        places.forEach(place -> {
            int high = (int) (place >> 32);
            int low = (int) place;
            double share = high == low ? 0 : RoundNumbers.share(level, z[high], z[low]);
            path.add(x[high] + share * (x[low] - x[high])).add(y[high] + share * (y[low] - y[high]));
        });
        return path.build().toArray();
    }
}
