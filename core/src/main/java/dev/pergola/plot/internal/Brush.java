package dev.pergola.plot.internal;

import dev.pergola.data.Dataset;
import dev.pergola.scene.AxisRange;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A range of x, of y or of both, which collects the rows of the marks in it. A chart type asks whether it covers each
 * mark, in the type's own places, and adds the rows of those that it does.
 */
public final class Brush {
    /** A range that only grazes a slot, by this share of its width, does not take it. */
    private static final double GRAZE = 0.1;

    private final @Nullable AxisRange y;
    private final IdentityHashMap<Dataset, BitSet> rowsByData = new IdentityHashMap<>();
    private @Nullable AxisRange x;
    private Layer layer = Layer.PLAIN;
    private BitSet rows = new BitSet();

    /** The ends of x without the slots that it grazes, and the ends of the slots that it takes. */
    private double cutMin = Double.NaN;

    private double cutMax = Double.NaN;
    private double takenMin = Double.POSITIVE_INFINITY;
    private double takenMax = Double.NEGATIVE_INFINITY;

    /**
     * How one chart of an overlay lies in the frame.
     *
     * @param inAll turns its own rows into those of the user's dataset
     * @param alongX turns its places into those of the frame's x axis
     * @param turned whether its x lies along the frame's y
     * @param snaps whether its slots move the ends of x, for the later layers too
     */
    public record Layer(
            IntUnaryOperator inAll,
            DoubleUnaryOperator alongX,
            DoubleUnaryOperator alongY,
            boolean turned,
            boolean snaps) {
        public static final Layer PLAIN = new Layer(row -> row, x -> x, y -> y, false, false);
    }

    /** Takes null for an axis that is not limited. */
    public Brush(@Nullable AxisRange x, @Nullable AxisRange y) {
        this.x = x;
        this.y = y;
        if (x != null) {
            cutMin = x.min();
            cutMax = x.max();
        }
    }

    /** Returns the whole categories that a range takes in; empty if it lies in the gap between two. */
    public static Optional<AxisRange> wholeCategories(AxisRange range, double last) {
        double first = Math.max(0, Math.ceil(range.min() - 0.5 + GRAZE));
        double end = Math.min(last, Math.floor(range.max() + 0.5 - GRAZE));
        return first <= end ? Optional.of(new AxisRange(first - 0.5, end + 0.5)) : Optional.empty();
    }

    /** Says whose marks follow. */
    public void start(Dataset data, Layer next) {
        x = x().orElse(x);

        layer = next;
        rows = rowsByData.computeIfAbsent(data, key -> new BitSet());
    }

    /** Returns whether a point is in the range. Where y is NaN, only x counts. */
    public boolean covers(double place, double value) {
        return covers(place, value, value);
    }

    /** Returns whether a stretch of y at a place reaches into the range. */
    public boolean covers(double place, double from, double to) {
        if (!Double.isFinite(place)) {
            return false;
        }
        DoubleUnaryOperator across = layer.turned ? layer.alongY : layer.alongX;
        DoubleUnaryOperator up = layer.turned ? layer.alongX : layer.alongY;
        double at = across.applyAsDouble(place);
        return meets(layer.turned ? y : x, at, at)
                && (Double.isNaN(from) || meets(layer.turned ? x : y, up.applyAsDouble(from), up.applyAsDouble(to)));
    }

    /** Returns whether a place along y is in the range, whatever its x. */
    public boolean coversAlongY(double place) {
        double at = layer.alongY.applyAsDouble(place);
        return meets(y, at, at);
    }

    /** Returns whether the range takes the slot of a bar or bin, which it does whole or not at all. */
    public boolean coversSlot(double left, double right) {
        if (x == null || !layer.snaps || !(left < right)) {
            return covers(left / 2 + right / 2, Double.NaN);
        }
        double half = (right - left) / 2;
        double shift = layer.alongX.applyAsDouble(left + half) - (left + half);
        double start = left + shift;
        double end = right + shift;
        boolean taken = meets(x, start + 2 * half * GRAZE, end - 2 * half * GRAZE);
        if (taken) {
            takenMin = Math.min(takenMin, start);
            takenMax = Math.max(takenMax, end);
        } else {
            cutMin = start < x.min() && x.min() < end ? end : cutMin;
            cutMax = start < x.max() && x.max() < end ? start : cutMax;
        }
        return taken;
    }

    private static boolean meets(@Nullable AxisRange range, double a, double b) {
        return range == null || (Math.max(a, b) >= range.min() && Math.min(a, b) <= range.max());
    }

    /** Adds a row of the layer's own data. */
    public void add(int row) {
        rows.set(layer.inAll.applyAsInt(row));
    }

    public void add(int[] some) {
        for (int row : some) {
            add(row);
        }
    }

    /** Returns the range of x with its ends at the edges of slots; empty if x is not limited, or nothing is left. */
    public Optional<AxisRange> x() {
        double min = Math.min(cutMin, takenMin);
        double max = Math.max(cutMax, takenMax);
        return min < max ? Optional.of(new AxisRange(min, max)) : Optional.empty();
    }

    /** Returns the rows that were added, for the dataset of each layer. Datasets are told apart by identity. */
    public IdentityHashMap<Dataset, BitSet> rows() {
        return rowsByData;
    }
}
