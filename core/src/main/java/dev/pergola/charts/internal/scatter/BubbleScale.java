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

/** Gives bubbles areas in proportion to their values. */
public record BubbleScale(ContinuousColumn column) {
    public static final double LARGEST_RADIUS = 20;
    private static final double SMALLEST_RADIUS = 2;

    /** Returns NaN for a value that no area can stand for. */
    public double radius(double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            return Double.NaN;
        }
        return value == 0
                ? SMALLEST_RADIUS
                : Math.max(
                        SMALLEST_RADIUS,
                        LARGEST_RADIUS * Math.sqrt(value / column.values().max()));
    }

    /** Returns a key with a round value near the largest, and two smaller ones. */
    public Legend legend(LayoutContext context) {
        double largest = column.values().max();
        Legend legend = Legend.create().header(column.name());
        if (!(largest > 0)) {
            return legend;
        }
        double[] samples = DoubleStream.of(largest / 16, largest / 3.5, largest)
                .map(BubbleScale::roundDown)
                .filter(sample -> sample > 0)
                .distinct()
                .toArray();
        DoubleFunction<String> writer = Domain.of(column).format().forTicks(samples, context.locale());
        for (double sample : samples) {
            legend = legend.entry(Icon.bubble(radius(sample), context.theme().mutedColor()), writer.apply(sample));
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
