package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Nesting;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the values at some of an axis's ticks. */
public final class TickText {
    private TickText() {}

    /** Returns a label for each of the rising values. A line end parts a date from its year or day. */
    public static List<String> of(AxisModel axis, Ticks ticks, double[] values) {
        return of(axis, ticks, values, false);
    }

    /** Returns the labels for where their lines are run together, in which a date's year may have to come first. */
    public static List<String> inOneLine(AxisModel axis, Ticks ticks, double[] values, List<String> usual) {
        return ticks.dateStep() != null && DateNames.leadsWithYear(axis.context())
                ? of(axis, ticks, values, true)
                : usual;
    }

    private static List<String> of(AxisModel axis, Ticks ticks, double[] values, boolean oneLine) {
        return switch (axis.extent().kind) {
            case CATEGORY -> categories(axis, ticks.dateStep(), values, oneLine);
            case DATE ->
                DateText.of(axis, Objects.requireNonNullElse(ticks.dateStep(), DateStep.YEAR), values, oneLine);
            case NUMBER -> numbers(axis, converted(axis, values));
        };
    }

    /** Returns what the two parts of a duration such as 1:30 are, if the ticks leave that open; else nothing. */
    public static String unit(AxisModel axis, Ticks ticks) {
        if (axis.extent().kind != Extent.Kind.NUMBER
                || !axis.extent().duration
                || axis.spec().format != null
                || axis.spec().conversion != null
                || ticks.count() == 0) {
            return "";
        }
        boolean hours = ticks.values().anyMatch(seconds -> Math.abs(seconds) >= 3600);
        return !hours ? "m:ss" : ticks.values().allMatch(seconds -> seconds % 60 == 0) ? "h:mm" : "";
    }

    /** Returns the whole name of a category; empty if there is none at the index. */
    public static String name(AxisModel axis, int index) {
        return categories(axis, null, new double[] {index}, false).get(0);
    }

    private static List<String> categories(AxisModel axis, @Nullable DateStep step, double[] places, boolean oneLine) {
        Categories categories = axis.extent().categories;
        if (step != null) {
            return DateText.of(
                    axis, step, Arrays.stream(places).map(axis::timeAt).toArray(), oneLine);
        }
        Nesting nesting = axis.extent().nesting;
        Optional<DoubleFunction<String>> writer = categories
                .meant()
                .filter(column ->
                        axis.spec().dateFormat != null || !(axis.extent().source instanceof CategoricalColumn))
                .map(column -> column instanceof DateColumn dates
                        ? dates(axis, dates)
                        : ValueNames.of(column, axis.context()));
        return Arrays.stream(places)
                .mapToObj(place -> {
                    int index = (int) place;
                    if (index != place || index < 0 || index >= categories.size()) {
                        return "";
                    }
                    if (nesting != null) {
                        return nesting.path(categories.get(index)).innermost();
                    }
                    if (categories.isAbsent(index) && categories.meant().orElseThrow() instanceof DateColumn dates) {
                        return dates(axis, dates).apply(categories.value(index));
                    }
                    return writer.isPresent() && Double.isFinite(categories.value(index))
                            ? writer.get().apply(categories.value(index))
                            : ValueNames.ofText(axis.extent().source, categories.get(index), axis.context());
                })
                .toList();
    }

    private static DoubleFunction<String> dates(AxisModel axis, DateColumn dates) {
        DateNames names = new DateNames(
                axis.context(),
                axis.zone(),
                axis.spec().fiscalYear,
                axis.periods().orElse(null));
        DateTimeFormatter pattern = axis.spec().dateFormat;
        return pattern == null ? names.whole(dates) : millis -> names.format(pattern, names.at(millis));
    }

    private static List<String> numbers(AxisModel axis, double[] values) {
        ValueFormat format = format(axis, values);
        Locale locale = axis.context().locale();
        return Arrays.stream(values)
                .mapToObj(
                        axis.spec().spacing == AxisSpec.Spacing.LINEAR
                                ? format.forTicks(values, locale)
                                : FormatAccess.forUnevenTicks(format, values, locale))
                .toList();
    }

    private static ValueFormat format(AxisModel axis, double[] values) {
        AxisSpec spec = axis.spec();
        Extent extent = axis.extent();
        ValueFormat format = axis.format().typeset();
        boolean years = spec.format == null
                && FormatAccess.ladder(format) == null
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
        int decimals = Double.isNaN(axis.spec().step)
                ? 2 - (int) Math.floor(Math.log10(smallestGap) + 1e-9)
                : BigDecimal.valueOf(axis.spec().step).scale();
        return Arrays.stream(exact)
                .map(value -> Double.isFinite(value)
                        ? BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .doubleValue()
                        : value)
                .toArray();
    }
}
