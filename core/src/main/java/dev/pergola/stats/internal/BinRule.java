package dev.pergola.stats.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Chooses bins unaided. Sturges' rule, or from 200 values up Scott's, or else the square root of their number
 * if that is finer, gives a rough width. Of the widths near it that
 * hold a whole number of the sample's steps, the cheapest wins: round edges are preferred, but not at the price of an
 * end bin that looks low only because the values stop halfway through it.
 */
public final class BinRule {
    private static final int MOST = 250;
    private static final int FEWEST_FOR_SCOTT = 200;
    private static final int FEWEST_FOR_ROOT = 50;
    private static final int MOST_BY_ROOT = 20;
    /** With fewer values, chance shapes the end bins more than their edges do. */
    private static final int FEWEST_FOR_ENDS = 30;
    /** So few possible values each get a bar. */
    private static final int FEW_STEPS = 20;

    private static final double OFF_MULTIPLE = 0.5;
    private static final double UNROUND = 1.2;

    private final Sample sample;
    private final BigDecimal min;
    private final BigDecimal step;
    private final double range;
    private final double possible;
    private final double narrowest;
    private final double rough;
    private boolean crowdedLow;
    private boolean crowdedHigh;
    private double bestCost = Double.POSITIVE_INFINITY;
    private @Nullable Choice best;

    private record Choice(BigDecimal start, BigDecimal width) {}

    private BinRule(Sample sample, double narrowest, double wanted) {
        this.sample = sample;
        this.narrowest = narrowest;
        min = Bins.decimal(sample.min(), sample.step());
        step = BigDecimal.valueOf(sample.step());
        range = sample.max() - sample.min();
        possible = sample.step() == 0 ? Double.POSITIVE_INFINITY : Math.rint(range / sample.step()) + 1;
        boolean barEach = Double.isNaN(wanted) && possible <= FEW_STEPS && sample.size() >= possible;
        rough = barEach
                ? sample.step()
                : Math.max(Math.max(narrowest, sample.step()), Double.isNaN(wanted) ? roughWidth(sample) : wanted);
    }

    /** Returns bins for a sample, none narrower than a width. */
    public static Bins bins(Sample sample, double narrowest) {
        return choose(sample, new BinRule(sample, narrowest, Double.NaN));
    }

    /** Returns so many bins, or about so many if that lets each hold equally many of a few possible values. */
    public static Bins about(Sample sample, int count) {
        double width = (sample.max() - sample.min() + sample.step()) / count;
        return sample.max() > sample.min() && Bins.isCountable(sample, width)
                ? choose(sample, new BinRule(sample, 0, width))
                : Bins.ofCount(sample, count);
    }

    private static Bins choose(Sample sample, BinRule rule) {
        rule.weighEnds();
        rule.tryRoundWidths();
        rule.tryExactFits();
        Choice best = rule.best;
        return best == null ? Bins.ofCount(sample, 1) : Bins.covering(sample, best.start, best.width);
    }

    /** Returns the width that the rule gives, before any rounding. */
    public static double roughWidth(Sample sample) {
        double n = sample.size();
        double count = n < FEWEST_FOR_SCOTT ? Math.ceil(Math.log(n) / Math.log(2) - 1e-9) + 1 : scottCount(sample);
        // Both rules assume one smooth peak, and would hide a second.
        count = n > FEWEST_FOR_ROOT ? Math.max(count, Math.min(MOST_BY_ROOT, Math.sqrt(n))) : count;
        return Bins.rough(sample, Math.max(1, Math.min(MOST, count)));
    }

    private static double scottCount(Sample sample) {
        double halfRange = sample.max() / 2 - sample.min() / 2;
        double halfMin = sample.min() / 2;
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int row = 0; row < sample.values().size(); row++) {
            double weight = sample.weight(row);
            if (weight > 0) {
                // As shares of the range, so that squares cannot overflow.
                double share = (sample.values().get(row) / 2 - halfMin) / halfRange;
                total += weight;
                sum += weight * share;
                squares += weight * share * share;
            }
        }
        double deviation = Math.sqrt(squares / total - (sum / total) * (sum / total));
        return deviation > 0 ? Math.cbrt(sample.size()) / (3.49 * deviation) : 1;
    }

    /** An end is crowded if the values stop there abruptly, rather than tail off. */
    private void weighEnds() {
        double lowEdge = sample.min() + rough / 2;
        double highEdge = sample.max() - rough / 2;
        double low = 0;
        double high = 0;
        double nearLow = 0;
        double nearHigh = 0;
        double total = 0;
        for (int row = 0; row < sample.values().size(); row++) {
            double value = sample.values().get(row);
            double weight = sample.weight(row);
            total += weight;
            low += value < lowEdge ? weight : 0;
            high += value > highEdge ? weight : 0;
            nearLow += value < lowEdge + rough ? weight : 0;
            nearHigh += value > highEdge - rough ? weight : 0;
        }
        double crowd = 0.6 * total * rough / 2 / range;
        crowdedLow = sample.size() >= FEWEST_FOR_ENDS && low >= Math.max(crowd, 0.2 * nearLow);
        crowdedHigh = sample.size() >= FEWEST_FOR_ENDS && high >= Math.max(crowd, 0.2 * nearHigh);
    }

    private void tryRoundWidths() {
        if (sample.step() > 0) {
            offer(min, step, 0);
        }
        for (BigDecimal width : Bins.roundWidths(rough, 5, 10, 20, 25, 50, 100, 200)) {
            boolean onSteps = sample.step() == 0 || min.remainder(step).signum() == 0;
            if (onSteps) {
                offer(Bins.floor(min, width), width, 0);
            }
            if (onSteps && sample.step() > 0) {
                // As in 1 to 10, 11 to 20.
                offer(Bins.floor(min.subtract(step), width).add(step), width, 0.3);
            }
            boolean coarse = sample.step() > 0 && width.doubleValue() < Bins.MANY_STEPS * sample.step();
            offer(coarse ? min : Bins.floor(min, Bins.lastDigit(width).movePointLeft(1)), width, OFF_MULTIPLE);
        }
    }

    private void tryExactFits() {
        double count = range / rough;
        for (int bins = (int) Math.max(1, count / 2);
                bins <= Math.min(MOST, 3 * count) && Double.isFinite(range);
                bins++) {
            if (sample.step() > 0) {
                offer(min, step.multiply(BigDecimal.valueOf((long) Math.ceil(possible / bins))), UNROUND);
            } else {
                BigDecimal start =
                        Bins.floor(min, Bins.roundWidths(rough / 10, 1).get(0));
                BigDecimal span = BigDecimal.valueOf(sample.max()).subtract(start);
                offer(start, span.divide(BigDecimal.valueOf(bins), new MathContext(3, RoundingMode.UP)), UNROUND);
            }
        }
    }

    private void offer(BigDecimal start, BigDecimal width, double price) {
        double size = width.doubleValue();
        if (size < narrowest
                || !Double.isFinite(size)
                || (sample.step() > 0 && width.remainder(step).signum() != 0)) {
            return;
        }
        double count = Bins.countFrom(sample, start, width);
        if (count > 2 * MOST) {
            return;
        }
        boolean countable = Bins.isCountable(sample, size);
        double emptyLow = min.subtract(start).doubleValue() / size;
        double emptyHigh = count - emptyLow - (range + (countable ? sample.step() : 0)) / size;
        boolean exact = countable && sample.size() >= possible;
        double cost = price
                + Math.abs(Math.log(size / rough))
                + (crowdedLow ? emptiness(emptyLow, exact, count) : 0)
                + (crowdedHigh ? emptiness(emptyHigh, exact, count) : 0)
                + (start.signum() < 0 && min.signum() >= 0 ? 1 : 0);
        if (cost < bestCost) {
            bestCost = cost;
            best = new Choice(start, width);
        }
    }

    /** Returns the cost of an end bin of which a share lies beyond the values. Chance explains a little of that. */
    private double emptiness(double share, boolean exact, double count) {
        if (exact) {
            // Values that may be spread quite evenly, as in a table of all the cases, would show the least shortfall.
            return share < 0.01 ? 0 : (sample.size() % possible == 0 ? 6 : 0.8) + 6 * share;
        }
        return 12 * Math.max(0, share - 0.02 - count / sample.size());
    }
}
