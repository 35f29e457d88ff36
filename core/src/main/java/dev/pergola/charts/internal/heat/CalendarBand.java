package dev.pergola.charts.internal.heat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The months of one year in a calendar, as a column for each week and a row for each weekday.
 *
 * @param origin the day at the top left, which starts a week and may lie before the first month
 */
public record CalendarBand(YearMonth from, YearMonth to, LocalDate origin) {
    /**
     * Returns a band for each year that some ascending epoch days are in, from the month of the first to that of the
     * last. Months stand under those of other years, unless no month comes twice.
     */
    public static List<CalendarBand> of(long[] days, DayOfWeek weekStart) {
        List<CalendarBand> bands = new ArrayList<>();
        if (days.length == 0) {
            return bands;
        }
        YearMonth first = YearMonth.from(LocalDate.ofEpochDay(days[0]));
        YearMonth last = YearMonth.from(LocalDate.ofEpochDay(days[days.length - 1]));
        boolean aligned = first.until(last, ChronoUnit.MONTHS) >= 12;
        for (int year : Arrays.stream(days)
                .mapToInt(day -> LocalDate.ofEpochDay(day).getYear())
                .distinct()
                .toArray()) {
            YearMonth from = year == first.getYear() ? first : YearMonth.of(year, 1);
            LocalDate start = (aligned ? from.withMonth(1) : from).atDay(1);
            bands.add(new CalendarBand(
                    from,
                    year == last.getYear() ? last : YearMonth.of(year, 12),
                    start.with(TemporalAdjusters.previousOrSame(weekStart))));
        }
        return bands;
    }

    /** Returns this band as some shorter ones of whole months. */
    List<CalendarBand> wrapped(int lines) {
        List<YearMonth> months = months();
        int each = (months.size() + lines - 1) / lines;
        List<CalendarBand> bands = new ArrayList<>();
        for (int i = 0; i < months.size(); i += each) {
            bands.add(new CalendarBand(
                    months.get(i),
                    months.get(Math.min(months.size(), i + each) - 1),
                    months.get(i).atDay(1).with(TemporalAdjusters.previousOrSame(origin.getDayOfWeek()))));
        }
        return bands;
    }

    boolean holds(LocalDate day) {
        return !day.isBefore(from.atDay(1)) && !day.isAfter(to.atEndOfMonth());
    }

    List<YearMonth> months() {
        return IntStream.rangeClosed(from.getMonthValue(), to.getMonthValue())
                .mapToObj(from::withMonth)
                .toList();
    }

    int weeks() {
        return index(to.atEndOfMonth()) / 7 + 1;
    }

    /** Returns seven times a day's column, plus its row. */
    int index(LocalDate day) {
        return (int) (day.toEpochDay() - origin.toEpochDay());
    }

    long epochDay(int index) {
        return origin.toEpochDay() + index;
    }

    boolean holds(int index) {
        return index >= index(from.atDay(1)) && index <= index(to.atEndOfMonth());
    }
}
