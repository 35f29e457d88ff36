package dev.pergola.legend;

import dev.pergola.internal.RoundNumbers;
import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The levels of a smooth colour scale between two ends, and the round numbers that its key may show. */
final class ContinuousLevels implements ColorLevels {
    /** Enough levels to look smooth, and a multiple of the usual tick counts so that ticks get exact colours. */
    private static final int INTERVALS = 240;

    private static final int MOST_TICK_INTERVALS = 6;
    private static final double SLACK = 1e-9;

    private final double low;
    private final double high;
    private final double center;
    private final boolean log;
    private final boolean whole;
    private final double start;
    private final double length;

    private ContinuousLevels(double low, double high, double center, boolean log, boolean whole) {
        this.low = low;
        this.high = high;
        this.center = center;
        this.log = log;
        this.whole = whole;
        start = place(low);
        length = place(high) - start;
    }

    /** Returns the scale's fixed range, or a round one for the values; even on both sides of a centre, unless NaN. */
    static ContinuousLevels of(ColorScale scale, ValueSummary spread, double center) {
        boolean fixed = !Double.isNaN(scale.low);
        double low = fixed ? scale.low : spread.min();
        double high = fixed ? scale.high : spread.max();
        double[] ends = {low, high};
        if (!Double.isNaN(center) && scale.log) {
            double ratio = Math.max(high / center, center / low);
            ratio = fixed ? ratio : RoundNumbers.at(RoundNumbers.indexAbove(ratio));
            ends = new double[] {center / ratio, center * ratio};
        } else if (!Double.isNaN(center)) {
            double reach = Math.max(high - center, center - low);
            reach = fixed ? reach : widened(-reach, reach, spread.whole())[1];
            ends = new double[] {center - reach, center + reach};
        } else if (!fixed && low < high) {
            ends = scale.log && high > 5 * low
                    ? new double[] {
                        RoundNumbers.at(RoundNumbers.indexAbove(low * (1 + 3 * SLACK)) - 1),
                        RoundNumbers.at(RoundNumbers.indexAbove(high))
                    }
                    : widened(low, high, spread.whole());
        }
        boolean usable = Double.isFinite(ends[0]) && Double.isFinite(ends[1]) && (!scale.log || ends[0] > 0);
        return new ContinuousLevels(usable ? ends[0] : low, usable ? ends[1] : high, center, scale.log, spread.whole());
    }

    /** Widens to multiples of a step that can be labelled, or of a finer one if that would waste too many colours. */
    private static double[] widened(double low, double high, boolean whole) {
        double[] ends = {low, high};
        if (!(high - low > 0 && Double.isFinite(high - low))) {
            return ends;
        }
        int labelled = stepIndex(high - low, whole);
        for (int index = labelled; index >= labelled - 2 && (index >= 0 || !whole); index--) {
            ends = RoundNumbers.around(low, high, RoundNumbers.at(index));
            if (high - low >= 0.8 * (ends[1] - ends[0])) {
                break;
            }
        }
        return ends;
    }

    private static int stepIndex(double span, boolean whole) {
        int index = RoundNumbers.indexAbove(span / MOST_TICK_INTERVALS);
        return whole ? Math.max(0, index) : index;
    }

    private double place(double value) {
        return log ? StrictMath.log(value) : value / 2;
    }

    private double position(double value) {
        return length > 0 ? (place(value) - start) / length : 0.5;
    }

    @Override
    public int count() {
        return INTERVALS + 1;
    }

    @Override
    public int of(double value) {
        return log && value <= 0 ? -1 : Math.max(0, Math.min(INTERVALS, (int) (position(value) * INTERVALS + 0.5)));
    }

    @Override
    public double fraction(int level) {
        return level / (double) INTERVALS;
    }

    @Override
    public boolean clips(ValueSummary spread) {
        return isBelow(spread.min()) || isAbove(spread.max());
    }

    private boolean isBelow(double value) {
        return value < low && position(value) < -SLACK;
    }

    private boolean isAbove(double value) {
        return value > high && position(value) > 1 + SLACK;
    }

    boolean isOneValue() {
        return !(length > 0);
    }

    @Override
    public ColorBar bar(List<Color> colors, ValueSummary spread, ValueFormat format, Locale locale) {
        List<double[]> choices = new ArrayList<>(log && high > 5 * low ? logTicks() : evenTicks());
        // The ends of a key that cuts values off are labelled, to say so.
        choices.removeIf(ticks -> ticks.length < 3
                || (isBelow(spread.min()) && position(ticks[0]) > SLACK)
                || (isAbove(spread.max()) && position(ticks[ticks.length - 1]) < 1 - SLACK));
        if (center > low && center < high) {
            choices.add(new double[] {low, center, high});
        }
        choices.add(new double[] {low, high});
        List<List<ColorBar.Tick>> labelled = new ArrayList<>();
        for (double[] ticks : choices) {
            DoubleFunction<String> alike = format.forTicks(ticks, locale);
            List<ColorBar.Tick> row = new ArrayList<>();
            for (double tick : ticks) {
                double position = position(tick);
                String beyond = position <= SLACK && isBelow(spread.min())
                        ? "≤"
                        : position >= 1 - SLACK && isAbove(spread.max()) ? "≥" : "";
                DoubleFunction<String> writer = log ? format.forLabels(new double[] {tick}, locale) : alike;
                row.add(new ColorBar.Tick(position, beyond + writer.apply(tick)));
            }
            labelled.add(row);
        }
        return ColorBar.sampled(
                fraction -> colors.get((int) Math.round(fraction * INTERVALS)), ColorBar.Form.SMOOTH, labelled);
    }

    private List<double[]> evenTicks() {
        if (!Double.isFinite(high - low)) {
            return List.of();
        }
        double origin = Double.isNaN(center) ? 0 : center;
        int finest = stepIndex(0.85 * (high - low), whole);
        List<double[]> choices = new ArrayList<>();
        for (int index = finest; index <= finest + 2; index++) {
            choices.add(Arrays.stream(RoundNumbers.between(low - origin, high - origin, RoundNumbers.at(index)))
                    .map(offset -> origin + offset)
                    .toArray());
        }
        return choices;
    }

    private List<double[]> logTicks() {
        double origin = Double.isNaN(center) ? 1 : center;
        int first = RoundNumbers.indexAbove(low / origin);
        int last = RoundNumbers.indexAbove(high / origin * (1 + 3 * SLACK)) - 1;
        return IntStream.of(1, 3, 6, 9, 15, 30)
                .mapToObj(every -> IntStream.rangeClosed(first, last)
                        .filter(index -> index % every == 0)
                        .mapToDouble(index -> RoundNumbers.times(origin, RoundNumbers.at(index)))
                        .toArray())
                .filter(ticks -> ticks.length <= MOST_TICK_INTERVALS + 1)
                .filter(ticks -> Arrays.stream(ticks).allMatch(Double::isFinite))
                .toList();
    }
}
