package dev.pergola.charts.internal.radar;

import dev.pergola.internal.RoundNumbers;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.internal.FormatAccess;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The values at the centre and at the rim of a spoke, and the step between its rings. */
public record RadarScale(double low, double high, double step) {
    private static final int MOST_RINGS = 5;

    /** Returns the scale of each spoke: one for all, unless they are free. */
    public static List<RadarScale> ofSpokes(Tally tally, double rim, boolean free) {
        int spokes = tally.levels(0).count();
        double[] lows = new double[free ? spokes : 1];
        double[] highs = new double[lows.length];
        for (int mark = 0; mark < tally.size(); mark++) {
            int spoke = free ? tally.level(0, mark) : 0;
            lows[spoke] = Math.min(lows[spoke], tally.finiteValue(mark));
            highs[spoke] = Math.max(highs[spoke], tally.value(mark));
        }
        return free
                ? IntStream.range(0, spokes)
                        .mapToObj(spoke -> of(lows[spoke], highs[spoke], rim, tally))
                        .toList()
                : Collections.nCopies(spokes, of(lows[0], highs[0], rim, tally));
    }

    /** Returns a scale from zero, or from below the lowest value, to a fixed rim or, if that is NaN, a round one. */
    private static RadarScale of(double min, double max, double rim, Tally tally) {
        double low = Math.min(0, min);
        double high = Double.isNaN(rim) ? Math.max(0, max) : rim;
        high = high - low > RoundNumbers.LEAST_SPAN ? high : 1;
        double step = FormatAccess.roundStep(
                tally.format(),
                low,
                high,
                MOST_RINGS + (Double.isNaN(rim) ? 1 : 0),
                tally.values().isWhole());
        double[] ends = RoundNumbers.around(low, high, step);
        return new RadarScale(ends[0], Double.isNaN(rim) ? ends[1] : rim, step);
    }

    /** Returns how far out a value lies, from 0 to 1. */
    double reach(double value) {
        return Math.min(1, RoundNumbers.share(value, low, high));
    }

    double[] rings() {
        return RoundNumbers.between(low, high, step);
    }
}
