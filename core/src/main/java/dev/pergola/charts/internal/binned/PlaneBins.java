package dev.pergola.charts.internal.binned;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.mark.Frame;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Point;
import dev.pergola.stats.internal.BinRule;
import dev.pergola.stats.internal.Known;
import dev.pergola.stats.internal.Lattice;
import dev.pergola.stats.internal.Sample;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A lattice over the points that two axes show, in the axes' own spaces. */
public final class PlaneBins {
    public static final int MOST_ACROSS = 200;

    /** With this many rows of cells for each column of them, cells are about square in a plot of the usual shape. */
    private static final double SHAPE = 0.5;

    /** The most columns of cells, unless the user asks for more. */
    private static final int MOST_AUTOMATIC = 60;

    /** The width of a regular hexagon on its point, for a height of 1. */
    private static final double REGULAR = Math.sqrt(3) / 2;

    private final AxisScale xScale;
    private final AxisScale yScale;
    private final Lattice lattice;
    private final boolean uneven;

    /** For x and for y, the one value that hexagons have along it, in the axis's space; NaN if they have several. */
    private final double[] only;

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
        int columns = across > 0
                ? across
                : (int) Math.min(MOST_AUTOMATIC, Math.max(8, 3.2 * Math.sqrt(Math.sqrt(xs.size()))));
        int rows = (int) Math.ceil(SHAPE * columns * (hexagonal ? 2 / Math.sqrt(3) : 1));
        double width = span(xs) / columns;
        double pitch = span(ys) / rows;
        lattice = hexagonal
                ? new Lattice.Hexagons(xs.min(), ys.min(), width, pitch, columns + 1, rows + 1)
                : Lattice.of(BinRule.about(xs, columns), BinRule.about(ys, rows));
        only = new double[] {only(xs, hexagonal), only(ys, hexagonal)};
        uneven = hexagonal
                && ((xs.step() > width / 4 && Double.isNaN(only[0]))
                        || (ys.step() > pitch / 4 && Double.isNaN(only[1])))
                && xs.size() > 2;
    }

    /** Returns a key with a level for each cell, and a last one for the rows that the axes do not show. */
    public Key key(Encoding encoding) {
        return Key.computed(encoding.keys(), data -> {
            Values x = Domain.places(Meaning.drawn(data.column(encoding.key(0))));
            Values y = Domain.places(Meaning.drawn(data.column(encoding.key(1))));
            return Levels.numbered(lattice.cells() + 1, row -> level(x.get(row), y.get(row)));
        });
    }

    private int level(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            return -1;
        }
        double across = spaced(x, xScale);
        double up = spaced(y, yScale);
        return Double.isNaN(across + up) ? lattice.cells() : lattice.cellOf(across, up);
    }

    /** Returns the marks of a tally by {@link #key} that are cells. */
    int[] shown(Tally tally) {
        return tally.marks()
                .filter(mark -> tally.level(0, mark) < lattice.cells())
                .toArray();
    }

    /** Returns the x of each of a cell's corners for the axis 0, and the y for 1, in data units. */
    Values corners(int cell, int axis) {
        double[] corners = lattice.corners(cell);
        return Values.generate(corners.length / 2, i -> (axis == 0 ? xScale : yScale).inverse(corners[2 * i + axis]));
    }

    /**
     * Returns the two places that an axis must reach for some cells. It stops at a fixed end, since no value is cut off with
     * the rim of a cell, and has room beside a single row of hexagons.
     */
    double[] reach(Values corners, int axis) {
        AxisScale scale = axis == 0 ? xScale : yScale;
        double half = Math.max(1, Math.abs(only[axis])) / 2;
        return new double[] {
            Math.max(scale.min(), Known.min(corners.min(), scale.inverse(only[axis] - half))),
            Math.min(scale.max(), Known.max(corners.max(), scale.inverse(only[axis] + half)))
        };
    }

    /** Returns a cell's corners in pixels. Along an axis with one value, a hexagon's size means nothing, so it is made regular. */
    Point[] pixels(Frame frame, int cell) {
        Values x = corners(cell, 0);
        Values y = corners(cell, 1);
        double width = Math.abs(frame.x(x.max()) - frame.x(x.min()));
        double height = Math.abs(frame.y(y.max()) - frame.y(y.min()));
        boolean row = !Double.isNaN(only[1]);
        boolean column = !row && !Double.isNaN(only[0]);
        double middle = row ? frame.y(yScale.inverse(only[1])) : frame.x(xScale.inverse(only[0]));
        double stretch = row ? width / REGULAR / height : height * REGULAR / width;
        DoubleUnaryOperator regular = pixel -> middle + (pixel - middle) * stretch;
        return IntStream.range(0, x.size())
                .mapToObj(i -> frame.at(
                        column ? regular.applyAsDouble(frame.x(x.get(i))) : frame.x(x.get(i)),
                        row ? regular.applyAsDouble(frame.y(y.get(i))) : frame.y(y.get(i))))
                .toArray(Point[]::new);
    }

    private static double only(Sample sample, boolean hexagonal) {
        return hexagonal && sample.min() == sample.max() ? sample.min() : Double.NaN;
    }

    /** Returns whether the values come in steps so coarse that the cells hold unequally many of them. */
    boolean isUneven() {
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
