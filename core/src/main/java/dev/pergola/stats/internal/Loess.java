package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Cleveland's local regression: at each x, a straight line through the nearest share of the points, weighted by the
 * tricube of their distance. Past a thousand points, neighbours are pooled and the curve is interpolated.
 */
public final class Loess implements Fit {
    private static final int MOST_POOLS = 1000;
    private static final int FEWEST_NEIGHBOURS = 4;

    /** A stretch with no points is a gap once it is this many times the usual step between them. */
    private static final double STEPS_IN_GAP = 6;

    private final Pairs sorted;
    private final double[] x;
    private final double[] y;
    private final double[] sizes;
    private final int neighbours;

    private Loess(Pairs sorted, double span) {
        this.sorted = sorted;
        int pools = Math.min(MOST_POOLS, sorted.size());
        x = new double[pools];
        y = new double[pools];
        sizes = new double[pools];
        for (int i = 0; i < sorted.size(); i++) {
            int pool = (int) ((long) i * pools / sorted.size());
            sizes[pool]++;
            x[pool] += (sorted.x().get(i) - x[pool]) / sizes[pool];
            y[pool] += (sorted.y().get(i) - y[pool]) / sizes[pool];
        }
        neighbours = Math.min(pools, Math.max(FEWEST_NEIGHBOURS, (int) (span * pools + 1e-9)));
    }

    /** Fits the pairs in which both are finite; empty unless they have two different values of x. */
    public static Optional<Fit> of(Values x, Values y, double span) {
        Pairs pairs = Pairs.finite(x, y);
        double range = pairs.x().max() - pairs.x().min();
        return range > 0 && Double.isFinite(range + pairs.y().max() - pairs.y().min())
                ? Optional.of(new Loess(pairs.select(Rising.order(pairs.x())), span))
                : Optional.empty();
    }

    @Override
    public int count() {
        return sorted.size();
    }

    @Override
    public double at(double place) {
        int first = firstNeighbour(place);
        double reach = reach(place, first);
        double fitted = local(place, reach);
        // Where the neighbours share one x, or all lie on the rim, the next ones out must count too.
        for (double wider = Math.max(reach, nearestOther(place)); Double.isNaN(fitted) && wider > 0; wider *= 2) {
            fitted = Double.isFinite(wider) ? local(place, 1.5 * wider) : y[first];
        }
        return Double.isNaN(fitted) ? Arrays.stream(y).average().orElseThrow() : fitted;
    }

    @Override
    public double rSquared() {
        double[] fitted = Arrays.stream(x).map(this::at).toArray();
        double mean = Arrays.stream(sorted.y().toArray()).average().orElseThrow();
        double residualSquares = 0;
        double totalSquares = 0;
        int after = 1;
        for (int i = 0; i < sorted.size(); i++) {
            double place = sorted.x().get(i);
            while (after < x.length - 1 && x[after] < place) {
                after++;
            }
            double step = x[after] - x[after - 1];
            double share = step == 0 ? 0 : (place - x[after - 1]) / step;
            double residual = sorted.y().get(i) - fitted[after - 1] - share * (fitted[after] - fitted[after - 1]);
            residualSquares += residual * residual;
            totalSquares += (sorted.y().get(i) - mean) * (sorted.y().get(i) - mean);
        }
        return 1 - residualSquares / totalSquares;
    }

    @Override
    public DoubleUnaryOperator margin() {
        return place -> Double.NaN;
    }

    @Override
    public double[] coefficients() {
        return new double[0];
    }

    /** In a gap that is wide beside the neighbourhoods at its ends, the curve is only their slopes, drawn on and on. */
    @Override
    public boolean bridges(double from, double to) {
        double[] steps = IntStream.range(1, x.length)
                .mapToDouble(i -> x[i] - x[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0
                || to - from <= STEPS_IN_GAP * steps[(steps.length - 1) / 2]
                || to - from <= Math.min(reach(from, firstNeighbour(from)), reach(to, firstNeighbour(to))) / 2;
    }

    private int firstNeighbour(double place) {
        int first = 0;
        while (first + neighbours < x.length && x[first + neighbours] - place < place - x[first]) {
            first++;
        }
        return first;
    }

    private double reach(double place, int first) {
        return Math.max(place - x[first], x[first + neighbours - 1] - place);
    }

    private double nearestOther(double place) {
        return Arrays.stream(x)
                .map(other -> Math.abs(other - place))
                .filter(distance -> distance > 0)
                .min()
                .orElse(0);
    }

    /** Returns NaN if the points within reach settle neither a line nor the value at the place itself. */
    private double local(double place, double reach) {
        double total = 0;
        double meanT = 0;
        double meanY = 0;
        double tt = 0;
        double ty = 0;
        for (int i = 0; i < x.length; i++) {
            double t = x[i] == place ? 0 : (x[i] - place) / reach;
            double near = 1 - Math.abs(t * t * t);
            if (near > 0) {
                double weight = sizes[i] * near * near * near;
                double dt = t - meanT;
                total += weight;
                meanT += dt * (weight / total);
                meanY += (y[i] - meanY) * (weight / total);
                tt += weight * dt * (t - meanT);
                ty += weight * dt * (y[i] - meanY);
            }
        }
        if (tt > 1e-10 * total) {
            return meanY - ty / tt * meanT;
        }
        return total > 0 && Math.abs(meanT) < 1e-6 ? meanY : Double.NaN;
    }
}
