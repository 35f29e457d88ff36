package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.style.ValueFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Writes the values at some of an axis's ticks. */
public final class TickText {
    private TickText() {}

    /** Returns a label for each of the rising values. A line end parts a date from its year or day. */
    public static List<String> of(AxisModel axis, Ticks ticks, double[] values) {
        return switch (axis.extent().kind) {
            case CATEGORY ->
                Arrays.stream(values).mapToObj(value -> category(axis, value)).toList();
            case DATE -> DateText.of(axis, Objects.requireNonNullElse(ticks.dateStep(), DateStep.YEAR), values);
            case NUMBER -> numbers(axis, converted(axis, values));
        };
    }

    private static String category(AxisModel axis, double place) {
        Extent extent = axis.extent();
        boolean exists = place == Math.rint(place) && place >= 0 && place < extent.categories.size();
        String name = exists ? extent.categories.get((int) place) : "";
        return extent.source instanceof ContinuousColumn
                ? name.replace(
                        '.',
                        DecimalFormatSymbols.getInstance(axis.context().locale())
                                .getDecimalSeparator())
                : name;
    }

    private static List<String> numbers(AxisModel axis, double[] values) {
        ValueFormat format = format(axis, values);
        Locale locale = axis.context().locale();
        if (axis.spec().spacing == AxisSpec.Spacing.LINEAR) {
            return Arrays.stream(values)
                    .mapToObj(format.forTicks(values, locale))
                    .toList();
        }
        // Each value has its own decimals, but the large ones share the notation of the largest.
        double largest = Math.rint(Arrays.stream(values)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0));
        return Arrays.stream(values)
                .mapToObj(value -> format.forTicks(new double[] {value, Math.abs(value) < 1000 ? 0 : largest}, locale)
                        .apply(value))
                .toList();
    }

    private static ValueFormat format(AxisModel axis, double[] values) {
        AxisSpec spec = axis.spec();
        Extent extent = axis.extent();
        ValueFormat format =
                spec.format != null ? spec.format : spec.conversion != null ? ValueFormat.number() : extent.format;
        boolean years = spec.format == null
                && extent.whole
                && !extent.fromZero
                && Arrays.stream(values).allMatch(value -> value >= 1000 && value <= 2500);
        format = years ? format.ungrouped() : format;
        return spec.decimals == null ? format : format.decimals(spec.decimals);
    }

    /** Converts the values for a derived axis, and rounds them as far as keeps them apart. */
    private static double[] converted(AxisModel axis, double[] values) {
        DoubleUnaryOperator conversion = axis.spec().conversion;
        if (conversion == null) {
            return values;
        }
        double[] exact = Arrays.stream(values).map(conversion).toArray();
        double smallestGap = IntStream.range(1, exact.length)
                .mapToDouble(i -> Math.abs(exact[i] - exact[i - 1]))
                .filter(gap -> gap > 0 && Double.isFinite(gap))
                .min()
                .orElse(1);
        int decimals = 2 - (int) Math.floor(Math.log10(smallestGap) + 1e-9);
        return Arrays.stream(exact)
                .map(value -> Double.isFinite(value)
                        ? BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .doubleValue()
                        : value)
                .toArray();
    }
}
