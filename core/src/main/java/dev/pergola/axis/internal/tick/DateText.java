package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.layout.LayoutContext;
import dev.pergola.time.FiscalYear;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DecimalStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes date ticks as finely as their step, and names the day or year where it first shows or changes. */
public final class DateText {
    private final AxisModel axis;
    private final LayoutContext context;
    private final Map<String, DateTimeFormatter> formatters = new HashMap<>();

    public DateText(AxisModel axis) {
        this.axis = axis;
        this.context = axis.context();
    }

    static List<String> of(AxisModel axis, DateStep step, double[] values) {
        DateText text = new DateText(axis);
        List<String> labels = new ArrayList<>();
        ZonedDateTime previous = null;
        for (double value : values) {
            ZonedDateTime time = DateStep.at(value, axis.zone());
            labels.add(text.label(step, time, previous));
            previous = time;
        }
        return labels;
    }

    public String quarter(LocalDate date) {
        return context.word("quarter", fiscalYear().quarter(date));
    }

    public String year(LocalDate date) {
        return axis.spec().fiscalYear == null
                ? format("u", date.atStartOfDay(ZoneOffset.UTC))
                : context.word(
                        "fiscal-year",
                        String.format(
                                context.locale(),
                                "%02d",
                                Math.floorMod(fiscalYear().year(date), 100)));
    }

    private FiscalYear fiscalYear() {
        return Objects.requireNonNullElse(axis.spec().fiscalYear, FiscalYear.CALENDAR);
    }

    private String label(DateStep step, ZonedDateTime time, @Nullable ZonedDateTime previous) {
        AxisSpec spec = axis.spec();
        if (spec.dateFormat != null) {
            return localized(spec.dateFormat).format(time) + offsetIfRepeated(step, time);
        }
        LocalDate date = time.toLocalDate();
        boolean fiscalNames = spec.fiscalYear != null && !spec.quarterBrackets;
        boolean newYear = previous == null || previous.getYear() != time.getYear();
        if (step.unit().isTimeBased()) {
            boolean newDay = previous == null || !previous.toLocalDate().equals(date);
            String clock = step.unit() == ChronoUnit.MILLIS
                    ? "HH:mm:ss.SSS"
                    : step.unit() == ChronoUnit.SECONDS ? "HH:mm:ss" : "HH:mm";
            return format(clock, time)
                    + offsetIfRepeated(step, time)
                    + (newDay ? "\n" + format(context.word(newYear ? "date.day-year" : "date.day"), time) : "");
        }
        if (step.unit() == ChronoUnit.YEARS && (fiscalNames || time.getDayOfYear() == 1)) {
            return fiscalNames ? year(date) : format("u", time);
        }
        if (fiscalNames && step.unit() == ChronoUnit.MONTHS && step.amount() % 3 == 0) {
            boolean first = previous == null
                    || fiscalYear().year(previous.toLocalDate()) != fiscalYear().year(date);
            return quarter(date) + (first ? "\n" + year(date) : "");
        }
        boolean daily = step.unit() == ChronoUnit.DAYS || step.unit() == ChronoUnit.WEEKS;
        return format(daily ? context.word("date.day") : "LLL", time) + (newYear ? "\n" + format("u", time) : "");
    }

    private String offsetIfRepeated(DateStep step, ZonedDateTime time) {
        boolean repeated = step.unit().isTimeBased()
                && time.getZone()
                                .getRules()
                                .getValidOffsets(time.toLocalDateTime())
                                .size()
                        > 1;
        return repeated ? "\n" + format("xxx", time) : "";
    }

    private String format(String pattern, ZonedDateTime time) {
        return formatters
                .computeIfAbsent(pattern, key -> localized(DateTimeFormatter.ofPattern(key, context.locale())))
                .format(time);
    }

    private DateTimeFormatter localized(DateTimeFormatter formatter) {
        return formatter.withLocale(context.locale()).withDecimalStyle(DecimalStyle.of(context.locale()));
    }
}
