package dev.pergola.charts.internal.binned;

import dev.pergola.data.Values;
import dev.pergola.plot.AxisScale;
import dev.pergola.scene.Point;
import dev.pergola.stats.internal.BinRule;
import dev.pergola.stats.internal.Lattice;
import dev.pergola.stats.internal.Sample;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A lattice over the points that two axes show, in the axes' own spaces. */
public final class PlaneBins {
    public static final int MOST_ACROSS = 200;

    /** Rows for each column, which makes cells about square in a plot of the usual shape. */
    private static final double SHAPE = 0.5;

    private static final int MOST_UNAIDED = 60;

    private final AxisScale xScale;
    private final AxisScale yScale;
    private final Lattice lattice;
    private final boolean uneven;

    /** The rows in one cell, of which {@code row} is the first. */
    public record Bin(int cell, int row, int count, double sum) {}

    /**
     * Chooses cells for the points of all facets.
     *
     * @param across about how many there are from left to right; 0 to go by the number of points
     */
    public PlaneBins(Values x, Values y, AxisScale xScale, AxisScale yScale, int across, boolean hexagonal) {
        this.xScale = xScale;
        this.yScale = yScale;
        Sample xs = sample(x, xScale);
        Sample ys = sample(y, yScale);
        int columns =
                across > 0 ? across : (int) Math.min(MOST_UNAIDED, Math.max(8, 3.2 * Math.sqrt(Math.sqrt(xs.size()))));
        int rows = (int) Math.ceil(SHAPE * columns * (hexagonal ? 2 / Math.sqrt(3) : 1));
        double width = span(xs) / columns;
        double pitch = span(ys) / rows;
        lattice = hexagonal
                ? new Lattice.Hexagons(xs.min(), ys.min(), width, pitch, columns + 1, rows + 1)
                : Lattice.of(BinRule.about(xs, columns), BinRule.about(ys, rows));
        uneven = hexagonal && (xs.step() > width / 4 || ys.step() > pitch / 4) && xs.size() > 2;
    }

    /** Sums an amount over those of a group's rows that the axes show. */
    public List<Bin> bins(Values x, Values y, IntToDoubleFunction amounts, IntStream rows) {
        int[] firsts = new int[lattice.cells()];
        int[] counts = new int[firsts.length];
        double[] sums = new double[firsts.length];
        rows.forEach(row -> {
            double across = spaced(x.get(row), xScale);
            double up = spaced(y.get(row), yScale);
            double amount = amounts.applyAsDouble(row);
            if (!Double.isNaN(across + up) && Double.isFinite(amount)) {
                int cell = lattice.cellOf(across, up);
                firsts[cell] = counts[cell]++ == 0 ? row : firsts[cell];
                sums[cell] += amount;
            }
        });
        return IntStream.range(0, counts.length)
                .filter(cell -> counts[cell] > 0)
                .mapToObj(cell -> new Bin(cell, firsts[cell], counts[cell], sums[cell]))
                .toList();
    }

    /** Returns a bin's corners in data units. */
    public List<Point> corners(Bin bin) {
        double[] corners = lattice.corners(bin.cell);
        return IntStream.range(0, corners.length / 2)
                .mapToObj(i -> new Point(xScale.inverse(corners[2 * i]), yScale.inverse(corners[2 * i + 1])))
                .toList();
    }

    /** Returns the lowest and highest x or y of a bin. */
    public Values reach(Bin bin, ToDoubleFunction<Point> coordinate) {
        return Values.of(corners(bin).stream().mapToDouble(coordinate).toArray());
    }

    /** Returns whether the values come in steps so coarse that the cells hold unequally many of them. */
    public boolean isUneven() {
        return uneven;
    }

    private static Sample sample(Values values, AxisScale scale) {
        Values shown = scale.isLinear() && !scale.isFixed()
                ? values
                : Values.generate(values.size(), row -> spaced(values.get(row), scale));
        return Sample.of(shown.finiteCount() == 0 ? Values.of(0) : shown);
    }

    private static double spaced(double value, AxisScale scale) {
        return Double.isFinite(value) && scale.shows(value) ? scale.forward(value) : Double.NaN;
    }

    private static double span(Sample sample) {
        return sample.max() > sample.min() ? sample.max() - sample.min() : Math.max(1, Math.abs(sample.max()));
    }
}
