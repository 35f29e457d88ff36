package dev.pergola.data.internal;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion.Trust;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads numbers as dates: 202401, 20240131 and so on to the second, and Unix times. */
final class NumericDateParser {
    private static final Pattern NAMES_STAMP = Pattern.compile("(?i)stamp|epoch|unix|(?<!up)date|utc");
    private static final Pattern NAMES_CHANGE = Pattern.compile("(?i)created|updated");
    private static final double YEAR_1973 = 1e8;
    private static final double YEAR_2001 = 1e9;
    private static final double YEAR_2039 = 2.2e9;

    private NumericDateParser() {}

    static Optional<Coercion> read(ContinuousColumn column, boolean forced) {
        Values values = column.values();
        if (values.finiteCount() == 0
                || values.infiniteCount() > 0
                || !Unit.of(column).equals(Unit.NONE)) {
            return Optional.empty();
        }
        NameHint hint = forced ? NameHint.TIME : NameHint.of(column.name());
        return compact(column, hint).or(() -> unix(column, hint, forced));
    }

    private static Optional<Coercion> compact(ContinuousColumn column, NameHint hint) {
        Values values = column.values();
        int digits = Long.toString((long) values.max()).length();
        if (!values.isWhole() || digits % 2 == 1 || digits < 4 || digits > 14) {
            return Optional.empty();
        }
        double[] millis = new double[values.size()];
        long scale = (long) Math.pow(10, 14 - digits);
        long absentFields = digits == 4 ? 101_000_000 : digits == 6 ? 1_000_000 : 0;
        for (int row = 0; row < millis.length; row++) {
            millis[row] =
                    column.isMissing(row) ? Double.NaN : millis(Math.round(values.get(row)) * scale + absentFields);
            if (Double.isNaN(millis[row]) && !column.isMissing(row)) {
                return Optional.empty();
            }
        }
        DateColumn dates = DateColumn.of(column.name(), Values.of(millis));
        boolean certain = hint == NameHint.TIME;
        if (!certain) {
            // Serial numbers count on from 202312 to 202313; only dates jump to 202401.
            boolean rolls = (long) values.min() / 100 != (long) values.max() / 100;
            int distinct = distinct(values);
            boolean regular = distinct >= 3 && isRegular(dates, distinct);
            boolean counts = values.max() - values.min() < 2 * distinct;
            // Ten digits are often a day and a serial number, so only regular hours show them to be times.
            certain = hint == NameHint.OTHER
                    ? regular && rolls && distinct >= 5
                    : (regular && (rolls || (digits > 6 && !counts)))
                            || (digits > 6 && digits != 10 && rolls && distinct >= 5);
        }
        return coercion(Coercion.Kind.COMPACT_DATES, dates, certain, hint);
    }

    /** Returns the time that yyyyMMddHHmmss stands for; NaN if there is none. */
    private static double millis(long stamp) {
        int year = (int) (stamp / 10_000_000_000L);
        int month = (int) (stamp / 100_000_000 % 100);
        int day = (int) (stamp / 1_000_000 % 100);
        long hour = stamp / 10_000 % 100;
        long minute = stamp / 100 % 100;
        long second = stamp % 100;
        boolean valid = year >= 1700
                && year <= 2100
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year))
                && minute < 60
                && second < 60
                && stamp % 1_000_000 <= 240_000;
        return valid
                ? (double) (LocalDate.of(year, month, day).toEpochDay() * DateGrain.MILLIS_PER_DAY
                        + ((hour * 60 + minute) * 60 + second) * 1000)
                : Double.NaN;
    }

    private static Optional<Coercion> unix(ContinuousColumn column, NameHint hint, boolean forced) {
        Values values = column.values();
        boolean named = forced
                || (hint == NameHint.TIME && NAMES_STAMP.matcher(column.name()).find());
        double perSecond = DoubleStream.of(1, 1e3, 1e6)
                .filter(each -> values.max() < 1e11 * each)
                .findFirst()
                .orElse(1e9);
        boolean inRange =
                values.min() / perSecond >= (named ? YEAR_1973 : YEAR_2001) && values.max() / perSecond <= YEAR_2039;
        if (hint == NameHint.OTHER || !(inRange || (forced && values.max() >= YEAR_1973 && values.max() < 1e20))) {
            return Optional.empty();
        }
        DateColumn dates = DateColumn.ofInstants(
                column.name(), Values.generate(values.size(), row -> Math.rint(values.get(row) * (1000 / perSecond))));
        // A "Time" may be nanoseconds taken, but those are neither in order nor close together.
        boolean certain = named
                || (hint == NameHint.TIME
                        ? NAMES_CHANGE.matcher(column.name()).find()
                                || values.max() < 1.05 * values.min()
                                || (values.size() > 4 && isSorted(values))
                        : ticksLikeAClock(dates));
        return coercion(Coercion.Kind.UNIX_TIMES, dates, certain, hint);
    }

    private static boolean ticksLikeAClock(DateColumn dates) {
        Values millis = dates.values();
        // A cheap test that rejects most large numbers before the sort.
        if (IntStream.range(0, millis.size()).anyMatch(row -> (millis.get(row) - millis.min()) % 60_000 > 0)) {
            return false;
        }
        int distinct = distinct(millis);
        return distinct >= 4
                && isRegular(dates, distinct)
                && GrainFinder.find(dates.values(), ZoneOffset.UTC)
                        .filter(grain -> grain.unit().compareTo(DateGrain.Unit.MINUTE) >= 0)
                        .isPresent();
    }

    private static boolean isRegular(DateColumn dates, int distinct) {
        return GrainFinder.find(dates.values(), ZoneOffset.UTC)
                .filter(grain -> 2L * distinct
                        > grain.slots(dates.values().min(), dates.values().max()))
                .isPresent();
    }

    private static boolean isSorted(Values values) {
        return IntStream.range(1, values.size()).noneMatch(row -> values.get(row) < values.get(row - 1));
    }

    private static int distinct(Values values) {
        return Distinct.rising(Arrays.stream(values.toArray())).length;
    }

    private static Optional<Coercion> coercion(Coercion.Kind kind, DateColumn dates, boolean certain, NameHint hint) {
        return certain || hint != NameHint.OTHER
                ? Optional.of(new Coercion(kind, dates, certain ? Trust.DRAWN : Trust.ASKED))
                : Optional.empty();
    }
}
