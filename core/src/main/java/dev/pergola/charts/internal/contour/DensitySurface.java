package dev.pergola.charts.internal.contour;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.RoundNumbers;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.stats.internal.KernelDensity;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A Gaussian kernel estimate of where points lie. Its levels are shares: the line of 50% is at the density that half of the points reach. Points are shared out to a grid first, so that past one pass the cost follows the grid.
 */
final class DensitySurface implements Surface {
    private static final double[] USUAL_SHARES = {0.25, 0.5, 0.75, 0.9};

    private final Tally tally;
    private final List<AxisScale> scales;
    private final List<Values> places = new ArrayList<>();
    private final double[] levels;
    private final double[] heights;
    private final List<Nodes> nodes = new ArrayList<>();
    private final HeightGrid grid;

    /** Even places along one axis. If they start at a floor, what would spill over it is folded back. */
    private record Nodes(double start, double step, int count, double bandwidth, boolean floored) {
        /** In bandwidths; beyond it the kernel is below a three-thousandth of its peak. */
        private static final double REACH = 4;

        private static final int MOST = 400;

        /** Up to this share of the points at each end may be too far out to be on the grid. */
        private static final double STRAY = 0.002;

        static Nodes of(double[] sorted, double chosen, boolean mayFloor) {
            // Scott's rule, from Silverman's for one dimension.
            double bandwidth = chosen > 0
                    ? chosen
                    : KernelDensity.bandwidth(sorted) / 0.9 * StrictMath.pow(sorted.length, 1 / 30.0);
            if (sorted.length == 0) {
                return new Nodes(0, 0, 0, 0, false);
            }
            int stray = (int) (STRAY * sorted.length);
            double low = Math.max(sorted[0], sorted[stray] - 10 * bandwidth);
            double high = Math.min(sorted[sorted.length - 1], sorted[sorted.length - 1 - stray] + 10 * bandwidth);
            double reach = REACH * Math.max(bandwidth, (high - low) / MOST);
            boolean floored = mayFloor && sorted[0] >= 0 && low < reach;
            double start = floored ? 0 : low - reach;
            double span = high + reach - start;
            int count = (int) Math.min(MOST, Math.max(MOST / 2.0, 4 * span / bandwidth));
            boolean usable = bandwidth > RoundNumbers.LEAST_SPAN && Double.isFinite(span);
            return new Nodes(start, span / (count - 1), usable ? count : 0, bandwidth, floored);
        }

        double position(double place) {
            return (place - start) / step;
        }

        double[] places() {
            return Values.generate(count, i -> start + i * step).toArray();
        }

        /** Spreads weights along this axis, on which neighbours are a stride apart. */
        double[] blur(double[] weights, int stride) {
            double deviation = Math.max(1, bandwidth / step);
            int reach = (int) Math.min(2 * count, Math.ceil(REACH * deviation));
            double[] kernel = Values.generate(reach + 1, i -> StrictMath.exp(-i * i / (2 * deviation * deviation)))
                    .toArray();
            double[] blurred = new double[weights.length];
            for (int point = 0; point < weights.length; point++) {
                int node = point / stride % count;
                for (int to = Math.max(0, node - reach);
                        weights[point] > 0 && to <= Math.min(count - 1, node + reach);
                        to++) {
                    double folded = floored && to + node <= reach ? kernel[to + node] : 0;
                    blurred[point + (to - node) * stride] += weights[point] * (kernel[Math.abs(to - node)] + folded);
                }
            }
            return blurred;
        }
    }

    DensitySurface(Chart<?> chart, ContourOptions options, List<AxisScale> scales, LayoutContext context) {
        this.scales = scales;
        Encoding encoding = options.encoding;
        Key placed = Key.computed(encoding.keys(), data -> {
            Values x = Domain.places(Meaning.drawn(data.column(encoding.key(0))));
            Values y = Domain.places(Meaning.drawn(data.column(encoding.key(1))));
            return Levels.numbered(1, row -> Double.isFinite(x.get(row)) && Double.isFinite(y.get(row)) ? 0 : -1);
        });
        tally = GroupBy.keys(placed).tally(chart, encoding, context);
        for (int axis = 0; axis < 2; axis++) {
            places.add(Values.of(Arrays.stream(Domain.places(column(axis)).toArray())
                    .map(scales.get(axis)::forward)
                    .toArray()));
        }
        int[] rows = IntStream.range(0, tally.data().rowCount())
                .filter(row -> Double.isFinite(places.get(0).get(row))
                        && Double.isFinite(places.get(1).get(row)))
                .toArray();
        for (int axis = 0; axis < 2; axis++) {
            double[] sorted = places.get(axis).select(rows).toArray();
            Arrays.sort(sorted);
            boolean mayFloor = !scales.get(axis).isLog() && column(axis) instanceof ContinuousColumn;
            nodes.add(Nodes.of(sorted, axis == 0 ? options.xBandwidth : options.yBandwidth, mayFloor));
        }
        levels = shares(options);
        double[] weights = weights(rows);

        grid = new HeightGrid(
                nodes.get(0).places(),
                nodes.get(1).places(),
                nodes.get(1).blur(nodes.get(0).blur(weights, 1), nodes.get(0).count));
        heights = heightsHolding(rows);
    }

    /** Returns the shares from the largest down, as the lowest line holds the most. */
    private static double[] shares(ContourOptions options) {
        double[] chosen = options.levels(new double[] {0, 1}, 1, ValueFormat.number());
        double[] rising = chosen.length > 0 ? chosen : USUAL_SHARES;
        if (rising[0] <= 0 || rising[rising.length - 1] >= 1) {
            throw new IllegalStateException(
                    "Without value(...), a level is the share of the points that its line encloses, above 0 and below 1, not "
                            + (rising[0] <= 0 ? rising[0] : rising[rising.length - 1]));
        }
        return Values.generate(rising.length, i -> rising[rising.length - 1 - i])
                .toArray();
    }

    private Column column(int axis) {
        return Meaning.drawn(tally.data().column(tally.encoding().key(axis)));
    }

    private double[] weights(int[] rows) {
        double[] weights = new double[nodes.get(0).count * nodes.get(1).count];
        for (int row : rows) {
            shareOut(row, (point, share) -> weights[point] += share);
        }
        return weights;
    }

    private interface Corner {
        void take(int point, double share);
    }

    /** Gives each of the four nodes round a row its share of it, if the row is on the grid. */
    private void shareOut(int row, Corner corner) {
        int width = nodes.get(0).count;
        double x = nodes.get(0).position(places.get(0).get(row));
        double y = nodes.get(1).position(places.get(1).get(row));
        if (x >= 0 && x < width - 1 && y >= 0 && y < nodes.get(1).count - 1) {
            int point = ((int) y) * width + (int) x;
            double right = x - (int) x;
            double up = y - (int) y;
            corner.take(point, (1 - right) * (1 - up));
            corner.take(point + 1, right * (1 - up));
            corner.take(point + width, (1 - right) * up);
            corner.take(point + width + 1, right * up);
        }
    }

    /** Counts the points themselves: smoothing spreads the estimate, so a share of its own mass would hold more of them. */
    private double[] heightsHolding(int[] rows) {
        double[] rising = Arrays.stream(rows)
                .mapToDouble(this::height)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] found = new double[levels.length];
        for (int level = 0; level < levels.length && rising.length > 0; level++) {
            int inside = Math.max(0, rising.length - (int) Math.max(1, Math.round(levels[level] * rows.length)));
            while (inside > 0 && rising[inside - 1] == rising[inside]) {
                inside--;
            }
            found[level] = (rising[inside] + (inside > 0 ? rising[inside - 1] : 0)) / 2;
        }
        return found;
    }

    @Override
    public Tally tally() {
        return tally;
    }

    @Override
    public Mesh mesh() {
        return grid.mesh();
    }

    @Override
    public double[] levels() {
        return levels;
    }

    @Override
    public double[] heights() {
        return heights;
    }

    @Override
    public double height(int row) {
        double[] height = {0};
        shareOut(row, (point, share) -> height[0] += share * grid.z[point]);
        return height[0] > 0 ? height[0] : Double.NaN;
    }

    @Override
    public int[] dots(boolean alone) {
        return new int[0];
    }

    /** The axis holds the outermost line, and not the points that stray beyond it. */
    @Override
    public Domain domain(int axis) {
        Nodes along = nodes.get(axis);
        int width = nodes.get(0).count;
        IntSummaryStatistics inside = IntStream.range(0, grid.z.length)
                .filter(point -> grid.z[point] >= heights[0])
                .map(point -> axis == 0 ? point % width : point / width)
                .summaryStatistics();
        Domain all = Domain.of(column(axis));
        if (inside.getCount() == 0) {
            return all;
        }
        return AxisAccess.edit(all, e -> {
                    e.min = Double.NaN;
                    e.max = Double.NaN;
                    e.minPositive = Double.NaN;
                })
                .reaching(
                        scales.get(axis).inverse(along.start + Math.max(0, inside.getMin() - 1) * along.step),
                        scales.get(axis).inverse(along.start + (inside.getMax() + 1) * along.step));
    }

    @Override
    public void report(BiConsumer<String, String> warn) {
        if (grid.z.length == 0 && tally.size() > 0) {
            warn.accept(
                    "no-contours",
                    "Points that all have one x or one y have no density; bandwidth(...) gives them one");
        } else if (nodes.stream().anyMatch(along -> along.bandwidth < along.step / 2)) {
            warn.accept(
                    "advice-outliers",
                    "Far values spread the points so wide that their density is smoothed more than usual; log() on the axis may help");
        }
    }
}
