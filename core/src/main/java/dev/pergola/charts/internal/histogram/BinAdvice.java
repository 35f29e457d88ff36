package dev.pergola.charts.internal.histogram;

import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.AxisScale;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/** Reports the values that a histogram's axis leaves out, and bins that give a false impression. */
public record BinAdvice(
        Observations observations,
        Binning binning,
        BinSlots slots,
        BinHeights heights,
        AxisScale axis,
        boolean density,
        boolean cumulative)
        implements Mark {
    private static final int MANY_BINS = 20;
    private static final double NEARLY_ALL = 0.95;

    @Override
    public void draw(Frame frame) {
        if (!cumulative) {
            slots.unevenness(density).ifPresent(message -> frame.warn("advice-uneven-bins", message));
        }
        int notPositive = axis.isLog() ? observations.values().notPositiveCount() : 0;
        if (notPositive > 0) {
            frame.warn(
                    "log-not-positive",
                    "Values of zero or below (" + notPositive + ") are left out of a log axis; symlog() shows them");
        }
        double beyond = IntStream.range(0, slots.count())
                .filter(bar -> Double.isNaN(slots.left(bar)) && !(axis.isLog() && slots.from(bar) <= 0))
                .mapToDouble(heights::inBin)
                .sum();
        if (beyond > 0) {
            frame.warn(
                    "values-clipped",
                    "Values beyond the axis's range ("
                            + BigDecimal.valueOf(beyond).stripTrailingZeros().toPlainString() + ") are in no bar");
        }
        if (binning instanceof Binning.Automatic && slots.count() > MANY_BINS && isBlock()) {
            frame.warn(
                    "advice-outliers",
                    "A few far values squeeze the rest into one or two bins; give the axis a range(...) or log(),"
                            + " or call binEdges(...)");
        }
    }

    private boolean isBlock() {
        double total =
                IntStream.range(0, slots.count()).mapToDouble(heights::inBin).sum();
        return total > 0
                && IntStream.range(1, slots.count())
                        .anyMatch(bar -> heights.inBin(bar - 1) + heights.inBin(bar) >= NEARLY_ALL * total);
    }
}
