package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.layout.LayoutContext;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes date ticks as finely as their step, and names the day or year where it first shows or changes. */
final class DateText {
    private final AxisModel axis;
    private final DateStep step;
    private final @Nullable DatePeriods periods;
    private final DateNames names;
    private final boolean oneLine;

    private DateText(AxisModel axis, DateStep step, boolean oneLine) {
        this.oneLine = oneLine;
        this.axis = axis;
        this.step = step;
        this.periods = axis.periods()
                .filter(each -> DateTickPlacer.snaps(axis, each, step))
                .orElse(null);
        this.names = new DateNames(axis.context(), axis.zone(), axis.spec().fiscalYear, periods);
    }

    static List<String> of(AxisModel axis, DateStep step, double[] times, boolean oneLine) {
        DateText text = new DateText(axis, step, oneLine);
        List<String> labels = new ArrayList<>();
        ZonedDateTime previous = null;
        for (double value : times) {
            ZonedDateTime time = text.dateAt(value);
            labels.add(text.label(time, previous));
            previous = time;
        }
        return labels;
    }

    private ZonedDateTime dateAt(double place) {
        boolean moved = periods != null && !axis.isCategorical() && periods.mark(periods.nearest(place)) == place;
        return names.at(periods != null && moved ? periods.date(periods.nearest(place)) : place);
    }

    private String label(ZonedDateTime time, @Nullable ZonedDateTime previous) {
        AxisSpec spec = axis.spec();
        if (spec.dateFormat != null) {
            return names.format(spec.dateFormat, time) + offsetIfRepeated(step, time);
        }
        LocalDate date = time.toLocalDate();
        LayoutContext context = axis.context();
        boolean fiscalNames = spec.fiscalYear != null && !spec.quarterBrackets;
        boolean newYear = previous == null || previous.getYear() != time.getYear();
        if (step.unit().isTimeBased()) {
            boolean newDay = previous == null || !previous.toLocalDate().equals(date);
            String clock = step.unit() == ChronoUnit.MILLIS
                    ? "HH:mm:ss.SSS"
                    : step.unit() == ChronoUnit.SECONDS ? "HH:mm:ss" : "HH:mm";
            String hour = names.format(clock, time) + offsetIfRepeated(step, time);
            if (!newDay) {
                return hour;
            }
            String day = names.format(context.word(newYear ? "date.day-year" : "date.day"), time);
            return oneLine ? day + " " + hour : hour + "\n" + day;
        }
        if (names.isYearly()) {
            return names.year(date);
        }
        String period = names.period(time);
        if (step.unit() == ChronoUnit.YEARS && (fiscalNames || !period.isEmpty() || time.getMonthValue() == 1)) {
            return fiscalNames || !period.isEmpty() ? names.periodYear(time) : names.format("u", time);
        }
        if (period.isEmpty() && fiscalNames && step.unit() == ChronoUnit.MONTHS && step.amount() % 3 == 0) {
            period = names.quarter(date);
        }
        if (!period.isEmpty()) {
            String year = names.periodYear(time);
            boolean named = previous == null || !names.periodYear(previous).equals(year);
            return !named ? period : oneLine ? names.withYear(period, year) : period + "\n" + year;
        }
        boolean daily = step.unit() == ChronoUnit.DAYS || step.unit() == ChronoUnit.WEEKS;
        if (newYear && oneLine) {
            return names.format(context.word(daily ? "date.day-year" : "date.month-year"), time);
        }
        return names.format(daily ? context.word("date.day") : "LLL", time)
                + (newYear ? "\n" + names.format("u", time) : "");
    }

    private String offsetIfRepeated(DateStep step, ZonedDateTime time) {
        boolean repeated = step.unit().isTimeBased()
                && time.getZone()
                                .getRules()
                                .getValidOffsets(time.toLocalDateTime())
                                .size()
                        > 1;
        return repeated ? "\n" + names.format("xxx", time) : "";
    }
}
