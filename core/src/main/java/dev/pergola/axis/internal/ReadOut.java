package dev.pergola.axis.internal;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.axis.internal.tick.TickText;
import dev.pergola.data.internal.Meaning;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** Writes any place on an axis, as for the position of a pointer. */
public final class ReadOut {
    private ReadOut() {}

    /** Returns the name of the category or period there, or else the value as precisely as a pixel tells it. */
    public static String of(AxisModel axis, Scale scale, double value, double pixels) {
        if (axis.isCategorical()) {
            int index = (int) Math.round(value);
            Extent extent = axis.extent();
            return extent.nesting != null && index >= 0 && index < extent.categories.size()
                    ? extent.nesting.path(extent.categories.get(index)).whole()
                    : TickText.name(axis, index);
        }
        double pixel = Math.abs(scale.valueAt(scale.fraction(value) + 1 / Math.max(1, pixels)) - value);
        if (!Double.isFinite(value) || !(pixel > 0) || Double.isInfinite(pixel)) {
            return "";
        }
        return axis.extent().kind == Extent.Kind.NUMBER ? number(axis, value, pixel) : date(axis, value, pixel);
    }

    private static String number(AxisModel axis, double value, double pixel) {
        DoubleUnaryOperator conversion =
                Objects.requireNonNullElse(axis.spec().conversion, DoubleUnaryOperator.identity());
        double shown = conversion.applyAsDouble(value);
        double step = Math.abs(conversion.applyAsDouble(value + pixel) - shown);
        if (!(step > 0) || Double.isInfinite(step)) {
            return "";
        }
        double rounded = BigDecimal.valueOf(shown)
                .setScale(-(int) Math.floor(Math.log10(step)), RoundingMode.HALF_UP)
                .doubleValue();
        boolean years =
                axis.spec().format == null && axis.extent().source != null && Meaning.isYears(axis.extent().source);
        return (years ? axis.format().ungrouped() : axis.format())
                .format(years ? Math.rint(shown) : rounded, axis.context().locale());
    }

    private static String date(AxisModel axis, double time, double pixel) {
        DatePeriods periods = axis.periods().filter(DatePeriods::areDays).orElse(null);
        DateNames names = new DateNames(axis.context(), axis.zone(), axis.spec().fiscalYear, periods);
        double finest = periods != null
                ? DateStep.DAY.millis()
                : Math.max(
                        pixel, (double) axis.extent().resolution.getDuration().toMillis());
        double named = periods == null
                ? time
                : periods.date(periods.nearest(axis.openTimes().next(periods.mark(periods.nearest(time)))));
        DateTimeFormatter pattern = axis.spec().dateFormat;
        return pattern != null
                ? names.format(pattern, names.at(named))
                : names.whole(
                        named,
                        finest > DateStep.DAY.millis() / 2
                                ? ""
                                : finest > 30_000 ? "HH:mm" : finest > 500 ? "HH:mm:ss" : "HH:mm:ss.SSS");
    }
}
