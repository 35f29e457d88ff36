package dev.pergola.charts.internal.histogram;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What the bars of a histogram measure. */
public final class BinHeights {
    private final BinSlots slots;
    private final Measure measure;
    private final double unit;
    private final double[][] counts;
    private final double[] wholes;

    /** What a bar's height says. */
    public enum Measure {
        COUNT,
        SHARE,
        DENSITY
    }

    /** How the groups share a bin. */
    public enum Arrangement {
        STACKED,
        SIDE_BY_SIDE,
        TRANSLUCENT
    }

    /**
     * Works out the heights.
     *
     * @param pooled tells the groups whose shares are of their common total; any other's are of its own
     * @param dated whether densities are for a day
     */
    public BinHeights(
            BinSlots slots,
            BinCounts counted,
            int groups,
            Measure measure,
            boolean cumulative,
            IntPredicate pooled,
            boolean dated) {
        this.slots = slots;
        this.measure = measure;
        this.unit = dated ? BinChoice.DAY : 1;
        double pool = IntStream.range(0, groups)
                .filter(pooled)
                .mapToDouble(counted::total)
                .sum();
        counts = new double[groups][slots.count()];
        wholes = new double[groups];
        for (int group = 0; group < groups; group++) {
            wholes[group] = pooled.test(group) ? pool : counted.total(group);
            for (int bar = 0; bar < slots.count(); bar++) {
                counts[group][bar] = counted.count(group, bar) + (cumulative && bar > 0 ? counts[group][bar - 1] : 0);
            }
        }
    }

    /** Returns the count of a bar, with those before it if the histogram is cumulative. */
    public double count(int group, int bar) {
        return counts[group][bar];
    }

    /** Returns the count as a fraction of the whole. */
    public double share(int group, int bar) {
        return wholes[group] == 0 ? 0 : Math.min(1, counts[group][bar] / wholes[group]);
    }

    public double height(int group, int bar) {
        return switch (measure) {
            case COUNT -> count(group, bar);
            case SHARE -> 100 * share(group, bar);
            case DENSITY -> share(group, bar) / slots.width(bar) * unit;
        };
    }
}
