package dev.pergola.mark.internal;

import dev.pergola.data.Values;
import dev.pergola.mark.Frame;
import java.util.Arrays;

/**
 * The highest and the lowest range in each column of pixels. A stack is kept whole, so that whatever is drawn is a true
 * bar, and series that stand side by side take the columns in turn, so that none hides another.
 */
final class PixelExtremes {
    /** Series take pixel columns in turn. With more series than this, a bar would land too far from its x. */
    private static final int MOST_LANES = 8;

    private final Ranges ranges;
    private final Values from;
    private final Values to;
    private final double origin;
    private final double scale;
    private final int[] highest;
    private final int[] lowest;
    private boolean shared;

    /** Finds the extremes between two pixel coordinates of x, with {@code scale} columns to a pixel. */
    PixelExtremes(Ranges ranges, int[] shown, float[] middles, double low, double high, double scale) {
        this.ranges = ranges;
        this.from = ranges.spans().from();
        this.to = ranges.spans().to();
        this.origin = Math.floor(low);
        this.scale = scale;
        int lanes = ranges.lanes() <= MOST_LANES ? ranges.lanes() : 1;
        int turns = Math.max(1, (int) Math.ceil((high - origin) * scale / lanes));
        highest = new int[turns * lanes];
        Arrays.fill(highest, -1);
        lowest = highest.clone();
        for (int index : shown) {
            if (!Double.isNaN(from.get(index)) && !Double.isNaN(to.get(index))) {
                int turn = Math.max(0, Math.min(turns - 1, (int) ((middles[index] - origin) * scale / lanes)));
                offer(turn * lanes + (lanes == 1 ? 0 : ranges.lane(index)), index);
            }
        }
    }

    private void offer(int column, int index) {
        if (highest[column] < 0) {
            highest[column] = index;
            lowest[column] = index;
            return;
        }
        shared = shared || !inOneStack(highest[column], index);
        if (top(index) > top(highest[column])) {
            highest[column] = index;
        }
        if (bottom(index) < bottom(lowest[column])) {
            lowest[column] = index;
        }
    }

    void addTo(RangeBatch crowd, Frame frame) {
        for (int column = 0; column < highest.length; column++) {
            int high = highest[column];
            int low = lowest[column];
            double left = origin + column / scale;
            double right = origin + (column + 1) / scale;
            if (high >= 0 && ranges.standOnZero()) {
                addStack(crowd, high, 1, left, right);
                addStack(crowd, low, -1, left, right);
            } else if (high >= 0) {
                // Stretch the two to meet, since the ranges that are not drawn would fill the gap.
                double joint = Math.min(bottom(high), top(low));
                crowd.add(high, left, right, joint, top(high));
                if (bottom(low) < joint) {
                    crowd.add(low, left, right, bottom(low), joint);
                }
            }
        }
        if (shared) {
            frame.warn(
                    "advice-bars-thinned",
                    "There are more bars than pixels, so each column of pixels shows only its highest and its lowest;"
                            + " group the rows into fewer bars, or narrow the axis, to see them all");
        }
    }

    private void addStack(RangeBatch crowd, int member, int sign, double left, double right) {
        int first = member;
        while (first > 0 && inOneStack(first - 1, member)) {
            first--;
        }
        for (int i = first; i < to.size() && inOneStack(i, member); i++) {
            if (sign * (to.get(i) - from.get(i)) > 0) {
                crowd.add(i, left, right, from.get(i), to.get(i));
            }
        }
    }

    private boolean inOneStack(int a, int b) {
        return ranges.spans().places().get(a) == ranges.spans().places().get(b) && ranges.lane(a) == ranges.lane(b);
    }

    private double top(int index) {
        return Math.max(from.get(index), to.get(index));
    }

    private double bottom(int index) {
        return Math.min(from.get(index), to.get(index));
    }
}
