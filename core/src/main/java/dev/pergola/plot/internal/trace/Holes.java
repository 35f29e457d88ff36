package dev.pergola.plot.internal.trace;

import dev.pergola.data.Values;
import dev.pergola.mark.Frame;

/** Finds where a line over regular periods runs across a long stretch that has no rows. */
final class Holes {
    private static final double DAY = 86_400_000;

    /** Months differ in length by less than this. */
    private static final double SAME_STEP = 1.15;

    private static final double REGULAR_SHARE = 0.6;
    private static final double FEWEST_STEPS = 3.5;

    /** Weekends and holidays are no holes. */
    private static final double FEWEST_DAYS = 7.5;

    private static final double LEAST_SHARE_OF_LINE = 0.03;

    private Holes() {}

    /** Does as {@link #longest} for a line as it is drawn, whose axis may have closed up the hole that ends at a point. */
    static int drawn(Frame frame, Values x, Values y, int end) {
        double way = Math.signum(frame.x(x.max()) - frame.x(x.min()));
        Values pixels = Values.generate(x.size(), i -> way * frame.x(x.get(i)));
        int found = longest(pixels, y);
        return found >= 0
                        && SAME_STEP * (pixels.get(end) - pixels.get(end - 1))
                                > pixels.get(found) - pixels.get(found - 1)
                ? end
                : found;
    }

    /** Returns the point at the end of the longest hole among rising places; -1 if there is none. */
    static int longest(Values x, Values y) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        int end = -1;
        for (int i = 1; i < x.size(); i++) {
            double step = x.get(i) - x.get(i - 1);
            if (step > 0 && step < shortest) {
                shortest = step;
            }
            if (step > longest && Double.isFinite(y.get(i) + y.get(i - 1))) {
                longest = step;
                end = i;
            }
        }
        boolean daily = Math.abs(shortest - DAY) < 0.1 * DAY;
        if (!(longest > shortest * (daily ? FEWEST_DAYS : FEWEST_STEPS)
                && longest > LEAST_SHARE_OF_LINE * (x.max() - x.min()))) {
            return -1;
        }
        int regular = 0;
        for (int i = 1; i < x.size(); i++) {
            regular += x.get(i) - x.get(i - 1) <= SAME_STEP * shortest ? 1 : 0;
        }
        return regular > REGULAR_SHARE * (x.size() - 1) ? end : -1;
    }
}
