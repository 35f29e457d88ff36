package dev.pergola.mark;

import dev.pergola.data.Values;
import dev.pergola.internal.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a series into runs at its gaps, and decimates each by the M4 method. Of the points in one column of device
 * pixels it keeps the first, lowest, highest and last, which paint the same picture as all of them, spikes included.
 */
final class Decimation {
    private final Frame frame;
    private final Values x;
    private final Values y;
    private final double placeless;
    private final int @Nullable [] order;
    private final List<Polyline> runs = new ArrayList<>();
    private boolean inRun;

    private Decimation(Frame frame, Values x, Values y, double placeless) {
        this.frame = frame;
        this.placeless = placeless;
        // If the axis has reordered the categories, a line in row order would zigzag between them.
        order = frame.isReordered()
                ? IntStream.range(0, x.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> frame.x(x.get(i))))
                        .mapToInt(i -> i)
                        .toArray()
                : null;
        this.x = order == null ? x : x.select(order);
        this.y = order == null ? y : y.select(order);
    }

    /**
     * Returns the runs.
     *
     * @param placeless the pixel for a y that has no place on the axis; NaN makes it a gap
     * @param maxGap the longest step along x within a run
     */
    static List<Polyline> runs(Frame frame, Values x, Values y, double placeless, double maxGap) {
        Deadline.check();
        Decimation thinning = new Decimation(frame, x, y, placeless);
        ClipWindow window = ClipWindow.of(frame);
        double columnsPerPixel = frame.context().scale();
        int index = 0;
        while (index < x.size()) {
            double pixel = thinning.xPixel(index);
            if (index > 0 && Math.abs(thinning.x.get(index) - thinning.x.get(index - 1)) > maxGap) {
                thinning.inRun = false;
            }
            if (Double.isNaN(pixel) || Double.isNaN(thinning.yPixel(index))) {
                thinning.inRun = false;
                index++;
            } else if (pixel < window.minX()) {
                index = thinning.column(index, Double.NEGATIVE_INFINITY, window.minX());
            } else if (pixel > window.maxX()) {
                index = thinning.column(index, window.maxX(), Double.POSITIVE_INFINITY);
            } else {
                double column = Math.floor(pixel * columnsPerPixel);
                index = thinning.column(index, column / columnsPerPixel, (column + 1) / columnsPerPixel);
            }
        }
        return thinning.runs;
    }

    /** Takes in the points from {@code first} on that stay in a column, and returns the index after them. */
    private int column(int first, double left, double right) {
        // An axis keeps the order of values, so the extremes can be found without projecting every one.
        double low = y.get(first);
        double high = low;
        int lowest = first;
        int highest = first;
        double floor = Double.isNaN(placeless) && Double.isNaN(frame.y(0)) ? 0 : Double.NEGATIVE_INFINITY;
        int next = first + 1;
        for (int size = x.size(); next < size; next++) {
            double pixel = xPixel(next);
            double value = y.get(next);
            if (!(pixel >= left && pixel < right && value > floor && value < Double.POSITIVE_INFINITY)) {
                break;
            }
            if (value < low) {
                low = value;
                lowest = next;
            } else if (value > high) {
                high = value;
                highest = next;
            }
        }
        keep(first);
        keep(Math.min(lowest, highest));
        keep(Math.max(lowest, highest));
        keep(next - 1);
        return next;
    }

    private void keep(int index) {
        if (!inRun) {
            // Most lines are one run, of at most four points to a column. Later runs may be many and short.
            double length =
                    frame.isHorizontal() ? frame.area().height() : frame.area().width();
            int usual = (int)
                    Math.min(x.size() - index, 4 * (length * frame.context().scale() + 2));
            runs.add(runs.isEmpty() ? new Polyline(usual) : new Polyline());
            inRun = true;
        }
        Polyline run = runs.get(runs.size() - 1);
        int given = order == null ? index : order[index];
        if (run.size() == 0 || run.index(run.size() - 1) != given) {
            run.add(xPixel(index), yPixel(index), given);
        }
    }

    private double xPixel(int index) {
        double value = x.get(index);
        return Double.isInfinite(value) ? Double.NaN : frame.x(value);
    }

    private double yPixel(int index) {
        double value = y.get(index);
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        double pixel = frame.y(value);
        return Double.isNaN(pixel) ? placeless : pixel;
    }
}
