package dev.pergola.data.internal;

import static dev.pergola.data.internal.DateGrain.MILLIS_PER_DAY;

import dev.pergola.data.Values;
import dev.pergola.data.internal.DateGrain.Unit;
import dev.pergola.internal.Deadline;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.LongUnaryOperator;

/** Finds the regular period of some dates. No two different dates ever share one. */
final class GrainFinder {
    private static final long HOUR = Unit.HOUR.millis;
    private static final double FARTHEST = 1e16;
    private static final int MONDAY = 4;
    private static final int FEWEST_LOOSE = 6;

    private GrainFinder() {}

    static Optional<DateGrain> find(Values millis, ZoneId zone) {
        if (millis.finiteCount() == 0 || Math.max(-millis.min(), millis.max()) > FARTHEST) {
            return Optional.empty();
        }
        long[] times = distinct(millis);
        long[] local = map(times, time -> DateGrain.local(time, zone));
        long[] days = map(local, time -> Math.floorDiv(time, MILLIS_PER_DAY));
        if (times.length == 1) {
            return Optional.of(new DateGrain(Unit.DAY, 1, 0, zone)).filter(day -> local[0] % MILLIS_PER_DAY == 0);
        }
        Gaps dayGaps = Gaps.of(days);
        if (dayGaps.smallest > 0 && spread(local, time -> Math.floorMod(time, MILLIS_PER_DAY)) <= HOUR) {
            return Optional.of(ofDays(days, zone));
        }
        // Daily data from a zone with summer time can fall at 23:00 or 00:00 here, so count its days an hour ahead.
        if (Gaps.of(times).smallest >= MILLIS_PER_DAY - HOUR
                && spread(local, time -> Math.floorMod(time + HOUR, MILLIS_PER_DAY)) <= HOUR) {
            ZoneOffset ahead = ZoneOffset.ofTotalSeconds(Math.min(
                    zone.getRules().getOffset(Instant.ofEpochMilli(times[0])).getTotalSeconds() + 3600, 18 * 3600));
            long[] daysAhead = map(times, time -> Math.floorDiv(DateGrain.local(time, ahead), MILLIS_PER_DAY));
            if (Gaps.of(daysAhead).smallest > 0) {
                return Optional.of(ofDays(daysAhead, ahead));
            }
        }
        Optional<DateGrain> byClock = ofClock(times, local, zone);
        if (byClock.isPresent() || dayGaps.smallest <= 0) {
            return byClock;
        }
        // One reading a period, at any time of day.
        DateGrain loose = ofDays(days, zone);
        return Optional.of(loose)
                .filter(grain -> 2L * times.length > grain.slots((double) times[0], (double) times[times.length - 1]));
    }

    private static Optional<DateGrain> ofClock(long[] times, long[] local, ZoneId zone) {
        Gaps elapsed = Gaps.of(times);
        Gaps shown = Gaps.of(local);
        // Readings at 0, 6, 12 and 18 o'clock keep to the clock when it changes; hourly ones keep to elapsed time.
        boolean byClock = shown.smallest > 0 && shown.divisor > elapsed.divisor;
        Gaps gaps = byClock ? shown : elapsed;
        if (gaps.smallest != gaps.divisor || gaps.shareOfSmallest < 0.2) {
            return Optional.empty();
        }
        Unit unit = List.of(Unit.HOUR, Unit.MINUTE, Unit.SECOND).stream()
                .filter(each -> gaps.divisor % each.millis == 0)
                .findFirst()
                .orElse(Unit.MILLISECOND);
        long count = gaps.divisor / unit.millis;
        if (count > 1000) {
            return Optional.empty();
        }
        return Optional.of(
                new DateGrain(unit, (int) count, byClock ? local[0] : times[0], byClock ? zone : ZoneOffset.UTC));
    }

    private static DateGrain ofDays(long[] days, ZoneId zone) {
        Gaps gaps = Gaps.of(days);
        if (gaps.smallest >= 20 && isMonthly(days, gaps)) {
            return ofMonths(map(days, DateGrain::month), zone);
        }
        boolean even = gaps.smallest == gaps.divisor && days.length > 2;
        if (gaps.divisor % 7 == 0 && (days.length > 2 || gaps.divisor == 7)) {
            return new DateGrain(Unit.WEEK, even ? (int) (gaps.divisor / 7) : 1, days[0], zone);
        }
        // The first or last working day of each week moves for holidays.
        if (gaps.smallest >= 3 && days.length >= FEWEST_LOOSE && Gaps.share(days, 7) >= 0.5) {
            if (Gaps.of(map(days, day -> Math.floorDiv(day - MONDAY, 7))).smallest > 0) {
                return new DateGrain(Unit.WEEK, 1, MONDAY, zone);
            }
        }
        return new DateGrain(Unit.DAY, even ? (int) gaps.divisor : 1, days[0], zone);
    }

    private static boolean isMonthly(long[] days, Gaps gaps) {
        Gaps months = Gaps.of(map(days, DateGrain::month));
        long fromStart = spread(days, day -> LocalDate.ofEpochDay(day).getDayOfMonth());
        long fromEnd = spread(days, day -> {
            LocalDate date = LocalDate.ofEpochDay(day);
            return (long) date.lengthOfMonth() - date.getDayOfMonth();
        });
        long drift = Math.min(fromStart, fromEnd);
        if (months.smallest == 0 || (drift > 0 && gaps.divisor == 28)) {
            return false;
        }
        // Weekends move a working day by up to three days, and "the first Friday" by six.
        return drift <= (days.length > 3 ? 6 : 3) || (days.length >= FEWEST_LOOSE && months.shareOfSmallest == 1);
    }

    private static DateGrain ofMonths(long[] months, ZoneId zone) {
        Gaps gaps = Gaps.of(months);
        boolean even = gaps.smallest == gaps.divisor && months.length > 2;
        int first = Math.floorMod(months[0], 12);
        if (gaps.divisor % 12 == 0) {
            return new DateGrain(Unit.YEAR, even ? (int) (gaps.divisor / 12) : 1, months[0] - first, zone);
        }
        for (Unit unit : List.of(Unit.HALF, Unit.QUARTER)) {
            int within = first % unit.months;
            if (gaps.divisor % unit.months == 0 && (within == 0 || within == unit.months - 1)) {
                return new DateGrain(unit, 1, 0, zone);
            }
        }
        return new DateGrain(Unit.MONTH, even ? (int) gaps.divisor : 1, months[0], zone);
    }

    private static long[] distinct(Values millis) {
        long[] times = new long[millis.finiteCount()];
        int size = 0;
        for (int row = 0; row < millis.size(); row++) {
            if (Double.isFinite(millis.get(row))) {
                times[size++] = (long) Math.floor(millis.get(row));
            }
        }
        Arrays.sort(times);
        size = 1;
        for (int i = 1; i < times.length; i++) {
            if (times[i] != times[size - 1]) {
                times[size++] = times[i];
            }
        }
        return size == times.length ? times : Arrays.copyOf(times, size);
    }

    private static long[] map(long[] values, LongUnaryOperator function) {
        Deadline.beforePass(values.length);
        long[] results = new long[values.length];
        Arrays.setAll(results, i -> function.applyAsLong(values[i]));
        return results;
    }

    private static long spread(long[] values, LongUnaryOperator function) {
        LongSummaryStatistics range = Arrays.stream(values).map(function).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** The steps between two or more values: the smallest, their greatest common divisor, and how common the smallest is. */
    private record Gaps(long smallest, long divisor, double shareOfSmallest) {
        static Gaps of(long[] values) {
            long smallest = Long.MAX_VALUE;
            long divisor = 0;
            for (int i = 1; i < values.length; i++) {
                long gap = values[i] - values[i - 1];
                smallest = Math.min(smallest, gap);
                if (gap != divisor && divisor != 1) {
                    divisor = NumberGrain.gcd(gap, divisor);
                }
            }
            return new Gaps(smallest, divisor, share(values, smallest));
        }

        static double share(long[] values, long gap) {
            int count = 0;
            for (int i = 1; i < values.length; i++) {
                count += values[i] - values[i - 1] == gap ? 1 : 0;
            }
            return count / (values.length - 1.0);
        }
    }
}
