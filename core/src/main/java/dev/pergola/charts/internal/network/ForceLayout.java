package dev.pergola.charts.internal.network;

import dev.pergola.internal.Deadline;
import dev.pergola.scene.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places a connected graph by Hu's multilevel spring-electrical method: ever coarser copies are laid out first, so that
 * a large graph unfolds in few steps. {@link Random} and the arithmetic here give the same bits on every JVM.
 */
final class ForceLayout {
    /** A pull to the middle, without which branches would trail far from a tight core. */
    private static final double GRAVITY = 0.25;

    /** Past this many nodes it weakens, or it would press every shape into a disc. */
    private static final double FULL_GRAVITY = 100;

    private static final int FEWEST_STEPS = 80;
    private static final int MOST_STEPS = 250;
    private static final int STEPS_BY_NODES = 50_000;
    private static final double LAST_STEP = 0.01;

    /** The root mean square distance from the middle of a disc whose area is 1. */
    private static final double DISC = 0.4;

    private final Graph graph;
    private final double[] x;
    private final double[] y;

    private ForceLayout(Graph graph) {
        this.graph = graph;
        x = new double[graph.size()];
        y = new double[graph.size()];
    }

    /**
     * Returns the place of each node, with about a unit of area for each and the long way level.
     *
     * @param tries of how many layouts to keep the one with the fewest crossings, which are counted pair by pair
     */
    static List<Point> of(Graph graph, long seed, int tries) {
        Random random = new Random(seed);
        ForceLayout best = of(graph, random);
        int fewest = tries > 1 ? best.crossings() : 0;
        for (int i = 1; i < tries && fewest > 0; i++) {
            ForceLayout other = of(graph, random);
            int crossings = other.crossings();
            if (crossings < fewest) {
                best = other;
                fewest = crossings;
            }
        }
        return best.levelled();
    }

    /** Each level has half the nodes at most, which bounds the recursion. */
    private static ForceLayout of(Graph graph, Random random) {
        ForceLayout layout = new ForceLayout(graph);
        if (graph.size() > 1) {
            int[] clusters = clusters(graph, random);
            int count = Arrays.stream(clusters).max().orElseThrow() + 1;
            ForceLayout coarse = of(graph.merged(clusters, count), random);
            double growth = Math.sqrt((double) graph.size() / count);
            for (int node = 0; node < graph.size(); node++) {
                layout.x[node] = growth * coarse.x[clusters[node]] + random.nextDouble() - 0.5;
                layout.y[node] = growth * coarse.y[clusters[node]] + random.nextDouble() - 0.5;
            }
            layout.relax();
        }
        return layout;
    }

    /** Pairs each node with its least linked free neighbour; one that has none joins a neighbour's pair. */
    private static int[] clusters(Graph graph, Random random) {
        int[] order = new int[graph.size()];
        for (int node = 0; node < order.length; node++) {
            int place = random.nextInt(node + 1);
            order[node] = order[place];
            order[place] = node;
        }
        int[] clusters = new int[graph.size()];
        Arrays.fill(clusters, -1);
        int count = 0;
        for (int node : order) {
            if (clusters[node] < 0) {
                int mate = Arrays.stream(graph.neighbours(node))
                        .boxed()
                        .min(Comparator.<Integer, Boolean>comparing(other -> clusters[other] >= 0)
                                .thenComparingInt(other -> graph.neighbours(other).length))
                        .orElseThrow();
                clusters[mate] = clusters[mate] < 0 ? count++ : clusters[mate];
                clusters[node] = clusters[mate];
            }
        }
        return clusters;
    }

    private void relax() {
        int steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_BY_NODES / x.length));
        double cooling = StrictMath.pow(LAST_STEP, 1.0 / steps);
        double stride = Math.max(1, 2 * spacing());
        double gravity = GRAVITY * Math.min(1, FULL_GRAVITY / x.length);
        BarnesHut charges = new BarnesHut(x, y);
        double[] forceX = new double[x.length];
        double[] forceY = new double[x.length];
        for (int step = 0; step < steps; step++) {
            Deadline.check();
            charges.repel(forceX, forceY);
            for (int node = 0; node < x.length; node++) {
                move(node, forceX[node] - gravity * x[node], forceY[node] - gravity * y[node], stride);
            }
            stride *= cooling;
        }
    }

    private void move(int node, double pushX, double pushY, double stride) {
        double sumX = pushX;
        double sumY = pushY;
        int[] neighbours = graph.neighbours(node);
        for (int other : neighbours) {
            double dx = x[other] - x[node];
            double dy = y[other] - y[node];
            // As in d3-force, a link between much linked nodes is weak, or a clique would shrink to a knot.
            double pull = Math.sqrt(dx * dx + dy * dy) / Math.min(neighbours.length, graph.neighbours(other).length);
            sumX += dx * pull;
            sumY += dy * pull;
        }
        double share = stride / Math.max(1e-9, Math.sqrt(sumX * sumX + sumY * sumY));
        x[node] += share * sumX;
        y[node] += share * sumY;
    }

    /** Moves the centre of the nodes to the origin, and returns the side of the square that each has to itself. */
    private double spacing() {
        double meanX = Arrays.stream(x).reduce(0, Double::sum) / x.length;
        double meanY = Arrays.stream(y).reduce(0, Double::sum) / x.length;
        double squares = 0;
        for (int node = 0; node < x.length; node++) {
            x[node] -= meanX;
            y[node] -= meanY;
            squares += x[node] * x[node] + y[node] * y[node];
        }
        return Math.sqrt(squares) / x.length / DISC;
    }

    private List<Point> levelled() {
        double spacing = Math.max(1e-9, spacing());
        double products = 0;
        double excess = 0;
        for (int node = 0; node < x.length; node++) {
            products += 2 * x[node] * y[node];
            excess += x[node] * x[node] - y[node] * y[node];
        }
        double angle = StrictMath.atan2(products, excess) / 2;
        double cos = StrictMath.cos(angle) / spacing;
        double sin = StrictMath.sin(angle) / spacing;
        return IntStream.range(0, x.length)
                .mapToObj(node -> new Point(x[node] * cos + y[node] * sin, y[node] * cos - x[node] * sin))
                .toList();
    }

    private int crossings() {
        int count = 0;
        for (int a = 0; a < x.length; a++) {
            for (int b : graph.neighbours(a)) {
                for (int c = a + 1; c < x.length && a < b; c++) {
                    for (int d : graph.neighbours(c)) {
                        count +=
                                c < d && side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0 ? 1 : 0;
                    }
                }
            }
        }
        return count;
    }

    private double side(int from, int to, int node) {
        return (x[to] - x[from]) * (y[node] - y[from]) - (y[to] - y[from]) * (x[node] - x[from]);
    }
}
