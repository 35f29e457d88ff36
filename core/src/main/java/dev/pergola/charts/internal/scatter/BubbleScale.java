package dev.pergola.charts.internal.scatter;

import dev.pergola.axis.Domain;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Gives bubbles areas in proportion to their values, between two radii. */
public record BubbleScale(ContinuousColumn column, double smallest, double largest) {
    private static final double USUAL_LARGEST = 20;
    private static final int ROOMY = 200;

    /** Returns the scale for so many bubbles, which shrink as they get more. */
    public static BubbleScale of(ContinuousColumn column, Crowding crowding) {
        double share = Math.sqrt(Math.sqrt((double) ROOMY / Math.max(ROOMY, crowding.points())));
        double largest = Math.max(6, Math.rint(USUAL_LARGEST * share * (crowding.faceted() ? 0.7 : 1)));
        return new BubbleScale(column, Math.max(1, largest / 10), largest);
    }

    /** Returns NaN for a value that no area can stand for. */
    public double radius(double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            return Double.NaN;
        }
        return value == 0
                ? smallest
                : Math.max(smallest, largest * Math.sqrt(value / column.values().max()));
    }

    /** Returns a key with a round value near the largest, and two smaller ones. */
    public Legend legend(LayoutContext context) {
        double most = column.values().max();
        Legend legend = Legend.create().header(column.name());
        if (!(most > 0)) {
            return legend;
        }
        double[] samples = DoubleStream.of(most / 16, most / 3.5, most)
                .map(BubbleScale::roundDown)
                .filter(sample -> sample > 0)
                .distinct()
                .toArray();
        DoubleFunction<String> writer =
                Domain.numbers().describing(column).format().typeset().forTicks(samples, context.locale());
        for (double sample : samples) {
            legend = legend.entry(
                    Icon.bubble(radius(sample), context.theme().mutedColor().opacity(0.6)), writer.apply(sample));
        }
        return legend;
    }

    private static double roundDown(double value) {
        BigDecimal oneDigit = BigDecimal.valueOf(value)
                .round(new MathContext(1, RoundingMode.DOWN))
                .stripTrailingZeros();
        int digit = oneDigit.unscaledValue().intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(2, digit), oneDigit.scale())
                .doubleValue();
    }
}
