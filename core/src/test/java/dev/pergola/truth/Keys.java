package dev.pergola.truth;

import dev.pergola.data.DatasetBuilder;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways in which a table may name its periods. Each counts them from 0 at the start of 2019, or its first Monday. */
enum Keys {
    DAYS(Period.ofDays(1)),
    WEEKS(Period.ofWeeks(1)),
    MONTH_STARTS(Period.ofMonths(1)),
    MONTH_MIDDLES(Period.ofMonths(1)),
    MONTH_ENDS(Period.ofMonths(1)),
    QUARTER_ENDS(Period.ofMonths(3)),
    YEAR_ENDS(Period.ofYears(1)),
    YEAR_NUMBERS(Period.ofYears(1)),
    QUARTER_NAMES(Period.ofMonths(3)),
    MONTH_NAMES(Period.ofMonths(1));

    @SuppressWarnings("ImmutableEnumChecker") // Period is immutable.
    private final Period length;

    Keys(Period length) {
        this.length = length;
    }

    DatasetBuilder add(DatasetBuilder table, String name, int[] periods) {
        return switch (this) {
            case YEAR_NUMBERS ->
                table.continuous(
                        name,
                        Arrays.stream(periods)
                                .mapToDouble(period -> start(period).getYear())
                                .toArray());
            case QUARTER_NAMES -> table.categorical(name, texts(periods, "QQQ yyyy"));
            case MONTH_NAMES -> table.categorical(name, texts(periods, "MMM"));
            default ->
                table.dates(name, Arrays.stream(periods).mapToObj(this::date).toArray(LocalDate[]::new));
        };
    }

    /** Returns whether every word of a label is true of some day of a period. A longer period is not named for a part of it. */
    boolean isNamed(int period, String label) {
        List<String> words = List.of(label.replace(",", "").split("[\\s\\u00a0]+", -1));
        boolean dated = this == DAYS || this == WEEKS;
        return (dated ? start(period).datesUntil(start(period + 1)) : Stream.of(date(period)))
                .anyMatch(day -> wordsOf(day).containsAll(words));
    }

    private LocalDate start(int period) {
        return LocalDate.of(2019, 1, this == WEEKS ? 7 : 1).plus(length.multipliedBy(period));
    }

    private LocalDate date(int period) {
        return switch (this) {
            case MONTH_MIDDLES -> start(period).withDayOfMonth(15);
            case MONTH_ENDS, QUARTER_ENDS, YEAR_ENDS -> start(period + 1).minusDays(1);
            default -> start(period);
        };
    }

    private String[] texts(int[] periods, String pattern) {
        return Arrays.stream(periods)
                .mapToObj(period -> text(start(period), pattern))
                .toArray(String[]::new);
    }

    private static Set<String> wordsOf(LocalDate day) {
        String week = String.format(Locale.ROOT, "W%02d", day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        return Stream.concat(
                        Stream.of(week),
                        Stream.of("yyyy", "QQQ", "MMM", "MMMM", "d", "EEE").map(pattern -> text(day, pattern)))
                .collect(Collectors.toSet());
    }

    private static String text(LocalDate day, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(day);
    }
}
