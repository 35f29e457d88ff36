package dev.pergola.legend;

import dev.pergola.internal.RoundNumbers;
import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import dev.pergola.style.internal.UnitLadder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    static ContinuousLevels of(ColorScale scale, ValueSummary spread, double center, ValueFormat format) {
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
            reach = fixed ? reach : widened(-reach, reach, spread.whole(), format)[1];
            ends = new double[] {center - reach, center + reach};
        } else if (!fixed && low < high) {
            ends = scale.log && high > 5 * low
                    ? logEnds(low, high, format)
                    : widened(low, high, spread.whole(), format);
        }
        boolean usable = Double.isFinite(ends[0]) && Double.isFinite(ends[1]) && (!scale.log || ends[0] > 0);
        return new ContinuousLevels(usable ? ends[0] : low, usable ? ends[1] : high, center, scale.log, spread.whole());
    }

    private static double[] logEnds(double low, double high, ValueFormat format) {
        UnitLadder ladder = FormatAccess.unevenLadder(format);
        if (ladder != null) {
            double[] round = ladder.powers(low, high, 1, 1, 2, 5);
            return new double[] {Math.min(low, round[0]), Math.max(high, round[round.length - 1])};
        }
        return new double[] {
            RoundNumbers.at(RoundNumbers.indexAbove(low * (1 + 3 * SLACK)) - 1),
            RoundNumbers.at(RoundNumbers.indexAbove(high))
        };
    }

    /** Widens to multiples of a step that can be labelled, or of a finer one if that would waste too many colours. */
    private static double[] widened(double low, double high, boolean whole, ValueFormat format) {
        double[] ends = {low, high};
        if (!(high - low > 0 && Double.isFinite(high - low))) {
            return ends;
        }
        double unit = FormatAccess.roundUnit(format, low, high, whole);
        int labelled = stepIndex(high - low, whole, unit);
        for (int index = labelled; index >= labelled - 2 && (step(index, unit) >= 1 || !whole); index--) {
            ends = RoundNumbers.around(low, high, step(index, unit));
            if (high - low >= 0.8 * (ends[1] - ends[0])) {
                break;
            }
        }
        return ends;
    }

    private static int stepIndex(double span, boolean whole, double unit) {
        return RoundNumbers.indexAbove(Math.max(whole ? 1 : 0, span / MOST_TICK_INTERVALS) / unit);
    }

    private static double step(int index, double unit) {
        return RoundNumbers.times(RoundNumbers.at(index), unit);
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
        List<double[]> choices = new ArrayList<>(log && high > 5 * low ? logTicks(format) : evenTicks(format));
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
            // Ends that are not round, as those about a centre may be, need not be exact.
            double[] shown = log
                    ? Arrays.stream(ticks).map(tick -> shortened(tick, format)).toArray()
                    : ticks;
            DoubleFunction<String> writer = log && high > 5 * low
                    ? FormatAccess.forUnevenTicks(format, shown, locale)
                    : format.forTicks(shown, locale);
            List<ColorBar.Tick> row = new ArrayList<>();
            for (double tick : ticks) {
                double position = position(tick);
                String beyond = position <= SLACK && isBelow(spread.min())
                        ? "≤"
                        : position >= 1 - SLACK && isAbove(spread.max()) ? "≥" : "";

                row.add(new ColorBar.Tick(position, beyond + writer.apply(log ? shortened(tick, format) : tick)));
            }
            labelled.add(row);
        }
        return ColorBar.sampled(
                fraction -> colors.get((int) Math.round(fraction * INTERVALS)), ColorBar.Form.SMOOTH, labelled);
    }

    private double shortened(double tick, ValueFormat format) {
        return !Double.isNaN(center) && FormatAccess.unevenLadder(format) == null
                ? new BigDecimal(tick, new MathContext(3)).doubleValue()
                : tick;
    }

    private List<double[]> evenTicks(ValueFormat format) {
        if (!Double.isFinite(high - low)) {
            return List.of();
        }
        double origin = Double.isNaN(center) ? 0 : center;
        double unit = FormatAccess.roundUnit(format, low, high, whole);
        int finest = stepIndex(0.85 * (high - low), whole, unit);
        List<double[]> choices = new ArrayList<>();
        for (int index = finest; index <= finest + 2; index++) {
            choices.add(Arrays.stream(RoundNumbers.between(low - origin, high - origin, step(index, unit)))
                    .map(offset -> origin + offset)
                    .toArray());
        }
        return choices;
    }

    private List<double[]> logTicks(ValueFormat format) {
        UnitLadder ladder = FormatAccess.unevenLadder(format);
        if (ladder != null && Double.isNaN(center)) {
            return Stream.concat(
                            Stream.of(ladder.powers(low, high, 1, 1, 2, 5)),
                            IntStream.of(1, 2, 3, 6, 12).mapToObj(stride -> ladder.powers(low, high, stride, 1)))
                    .map(ticks -> Arrays.stream(ticks)
                            .filter(tick -> tick >= low && tick <= high)
                            .toArray())
                    .filter(ticks -> ticks.length <= MOST_TICK_INTERVALS + 1)
                    .toList();
        }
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
