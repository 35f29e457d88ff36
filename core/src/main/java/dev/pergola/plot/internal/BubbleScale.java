package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.internal.RoundNumbers;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.scene.Size;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Gives bubbles areas in proportion to their values, between two radii. */
public record BubbleScale(ContinuousColumn column, double smallest, double largest) {
    private static final double USUAL_LARGEST = 20;
    private static final double LEAST_LARGEST = 6;
    private static final double USUAL_PAGE = 800 * 500;
    private static final double MOST_OF_PAGE = 0.15;

    /** Returns the scale at which all the bubbles together, those of every facet, cover no more than part of a page. */
    public static BubbleScale of(ContinuousColumn column, Size page) {
        Values values = column.values();
        double most = values.max();
        double shares = 1e-9;
        for (int row = 0; row < values.size(); row++) {
            shares += values.get(row) > 0 && values.get(row) <= most ? values.get(row) / most : 0;
        }
        double area =
                page.width() * page.height() > 0 ? Math.min(USUAL_PAGE, page.width() * page.height()) : USUAL_PAGE;
        double fitting = Math.rint(Math.sqrt(MOST_OF_PAGE * area / (Math.PI * shares)));
        double largest = Math.max(LEAST_LARGEST, Math.min(USUAL_LARGEST, fitting));
        return new BubbleScale(column, values.size() > 2000 ? 1 : 2, largest);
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

    /** Adds to a key the entry for one value. */
    public interface Sample {
        Legend addTo(Legend key, double value, String text);
    }

    public Legend legend(LayoutContext context) {
        return legend(Domain.numbers().describing(column).format(), context);
    }

    public Legend legend(ValueFormat format, LayoutContext context) {
        Color grey = context.theme().mutedColor().opacity(0.6);
        return key(column, format, context, (key, value, text) -> key.entry(Icon.bubble(radius(value), grey), text));
    }

    /** Returns a key with a round value near a column's largest, and two smaller ones that the data comes near. */
    public static Legend key(ContinuousColumn column, LayoutContext context, Sample entry) {
        return key(column, Domain.numbers().describing(column).format(), context, entry);
    }

    public static Legend key(ContinuousColumn column, ValueFormat plain, LayoutContext context, Sample entry) {
        double most = column.values().max();
        ValueFormat format = plain.typeset();
        Legend legend = Legend.create().header(FormatAccess.title(column.name(), format));
        if (!(most > 0)) {
            return legend;
        }
        double least = column.values().minPositive();
        boolean whole = column.values().isWhole();
        double[] samples = (least > most / 10
                        ? DoubleStream.of(least, least / 2 + most / 2, most)
                                .map(value -> inUnit(
                                        value,
                                        format,
                                        number ->
                                                round(number, most < 2 * least || round(most, 1) < 0.7 * most ? 2 : 1)))
                        : DoubleStream.of(
                                inUnit(most / 16, format, BubbleScale::roundDown),
                                inUnit(most / 3.5, format, BubbleScale::roundDown),
                                inUnit(most, format, number -> round(number, 1))))
                .map(sample -> whole && FormatAccess.roundUnit(format, sample, sample, true) == 1
                        ? Math.floor(sample)
                        : sample)
                .filter(sample -> sample > 0)
                .distinct()
                .toArray();
        DoubleFunction<String> writer = FormatAccess.ladder(format) == null
                ? format.forTicks(samples, context.locale())
                : FormatAccess.forUnevenTicks(format, samples, context.locale());
        for (double sample : samples) {
            legend = entry.addTo(legend, sample, writer.apply(sample));
        }
        return legend;
    }

    private static double inUnit(double value, ValueFormat format, DoubleUnaryOperator rounding) {
        double unit = FormatAccess.roundUnit(format, value, value, false);
        return RoundNumbers.times(rounding.applyAsDouble(value / unit), unit);
    }

    private static double round(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits, RoundingMode.DOWN))
                .doubleValue();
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
