package dev.pergola.legend;

import dev.pergola.internal.Numbers;
import dev.pergola.internal.RoundNumbers;
import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The levels of a stepped colour scale: one below the first threshold, and one from each threshold up. */
final class ThresholdLevels implements ColorLevels {
    /** The share of a step's values that may go to its neighbour for the sake of a rounder threshold. */
    private static final double GIVE = 0.05;

    private final double[] thresholds;
    private final double center;

    /** Takes ascending thresholds, and the value that has the middle colour; NaN if the scale does not diverge. */
    ThresholdLevels(double[] thresholds, double center) {
        this.thresholds = thresholds;
        this.center = center;
    }

    /** Returns a scale's own steps, or else about so many round ones: within the values, or from end to end of its range. */
    static double[] steps(ColorScale scale, double[] values, int count, ValueFormat format) {
        if (scale.quantiles > 0 || !scale.thresholds.isEmpty()) {
            return scale.quantiles > 0 ? quantiles(values, scale.quantiles, format) : Numbers.toArray(scale.thresholds);
        }
        ValueSummary spread = ValueSummary.of(values, scale.log);
        boolean fixed = !Double.isNaN(scale.low);
        double low = fixed ? scale.low : spread.min();
        double high = fixed ? scale.high : spread.max();
        if (!(high / 2 - low / 2 > Math.max(RoundNumbers.LEAST_SPAN, 1e-12 * Math.abs(high)))) {
            return new double[0];
        }
        DoubleStream round;
        if (scale.log && high > 10 * low) {
            int first = RoundNumbers.indexAbove(low);
            int last = RoundNumbers.indexAbove(high);
            int stride = last - first <= 1.5 * count ? 1 : 3 * (int) Math.ceil((last - first) / 3.0 / count);
            round = IntStream.rangeClosed(first, last)
                    .filter(index -> index % stride == 0)
                    .mapToDouble(RoundNumbers::at);
        } else {
            // The finest step within half as many again is nearer to the count than the finest within it.
            double step = FormatAccess.roundStep(format, low, high, (int) (1.5 * count), false);
            double first = Math.floor(low / step);
            round = IntStream.rangeClosed(0, 2 * count + 1).mapToDouble(i -> RoundNumbers.times(first + i, step));
        }
        return round.filter(level -> fixed ? level >= low && level <= high : level > low && level < high)
                .toArray();
    }

    /** Returns ascending round numbers that part the finite values into steps of about equal counts. */
    static double[] quantiles(double[] values, int steps, ValueFormat format) {
        double[] sorted = Arrays.stream(values).filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
        List<double[]> gaps = new ArrayList<>();
        part(sorted, steps, gaps);
        return gaps.stream()
                .mapToDouble(gap -> roundest(gap[0], gap[1], format))
                .sorted()
                .distinct()
                .toArray();
    }

    /** A value that is common enough to fill a step has that step to itself, and the others share the rest. */
    private static void part(double[] sorted, int steps, List<double[]> gaps) {
        int from = 0;
        int to = 0;
        for (int start = 0, end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || sorted[end] != sorted[start]) {
                if (end - start > to - from) {
                    from = start;
                    to = end;
                }
                start = end;
            }
        }
        int sides = (from > 0 ? 1 : 0) + (to < sorted.length ? 1 : 0);
        if ((long) (to - from) * steps <= sorted.length || sides >= steps) {
            partEvenly(sorted, steps, gaps);
            return;
        }
        double[] below = Arrays.copyOfRange(sorted, 0, from);
        double[] above = Arrays.copyOfRange(sorted, to, sorted.length);
        int rest = steps - 1;
        int fair = (int) Math.round((double) rest * below.length / Math.max(1, below.length + above.length));
        // Each side needs a step, and has no use for more than it has different values.
        int wanted = Math.min(distinct(below), Math.max(Math.max(1, fair), rest - distinct(above)));
        int stepsBelow = Math.min(wanted, above.length > 0 ? rest - 1 : rest);
        if (below.length > 0) {
            gaps.add(new double[] {sorted[from - 1], sorted[from]});
            part(below, stepsBelow, gaps);
        }
        if (above.length > 0) {
            gaps.add(new double[] {sorted[to - 1], sorted[to]});
            part(above, rest - stepsBelow, gaps);
        }
    }

    private static int distinct(double[] sorted) {
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return count;
    }

    private static void partEvenly(double[] sorted, int steps, List<double[]> gaps) {
        int count = sorted.length;
        int give = (int) (GIVE * count / steps);
        for (int step = 1; step < steps && count > 1; step++) {
            int first = Math.max(1, Math.min(count - 1, (int) Math.round((double) step * count / steps)));
            int below = Math.max(0, first - 1 - give);
            int above = Math.min(count - 1, first + give);
            // Ties cannot be split, so the threshold moves to the nearer end of the tie that has values beyond it.
            while (sorted[below] == sorted[above] && (below > 0 || above < count - 1)) {
                below = Math.max(0, below - 1);
                above = Math.min(count - 1, above + 1);
            }
            if (sorted[below] < sorted[above]) {
                gaps.add(new double[] {sorted[below], sorted[above]});
            }
        }
    }

    /** Returns the roundest number above one value and not above another. */
    private static double roundest(double below, double above, ValueFormat format) {
        double unit = FormatAccess.roundUnit(format, above, above, false);
        int coarsest = RoundNumbers.indexAbove(Math.max(Math.abs(below), Math.abs(above)) / unit) + 1;
        for (int index = coarsest; index > coarsest - 45; index--) {
            double step = RoundNumbers.times(RoundNumbers.at(index), unit);
            double multiple = RoundNumbers.times(Math.floor(above / step + 1e-9), step);
            if (Math.floorMod(index, 3) != 1 && multiple > below && multiple <= above) {
                return multiple;
            }
        }
        return above;
    }

    @Override
    public int count() {
        return thresholds.length + 1;
    }

    @Override
    public int of(double value) {
        int level = 0;
        for (double threshold : thresholds) {
            level += value >= threshold ? 1 : 0;
        }
        return level;
    }

    /** Diverging steps are as strong as they are far from the centre, which lies in a step or between two. */
    @Override
    public double fraction(int level) {
        if (Double.isNaN(center) || thresholds.length == 0) {
            return thresholds.length == 0 ? 0.5 : level / (double) thresholds.length;
        }
        int at = of(center);
        double middle = at > 0 && thresholds[at - 1] == center ? at - 0.5 : at;
        return 0.5 + (level - middle) / (2 * Math.max(middle, thresholds.length - middle));
    }

    @Override
    public ColorBar bar(List<Color> colors, ValueSummary spread, ValueFormat format, Locale locale) {
        // Steps are no even scale, and may run from kilobytes to gigabytes.
        DoubleFunction<String> writer = FormatAccess.ladder(format) == null
                ? format.forTicks(thresholds, locale)
                : FormatAccess.forUnevenTicks(format, thresholds, locale);
        List<List<ColorBar.Tick>> choices = IntStream.rangeClosed(1, thresholds.length)
                .mapToObj(every -> IntStream.iterate(0, i -> i < thresholds.length, i -> i + every)
                        .mapToObj(i -> new ColorBar.Tick((i + 1.0) / count(), writer.apply(thresholds[i])))
                        .toList())
                .toList();
        return new ColorBar(colors, ColorBar.Form.STEPPED, choices);
    }
}
