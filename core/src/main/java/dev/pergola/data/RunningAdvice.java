package dev.pergola.data;

import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Quantity;
import dev.pergola.data.internal.Zones;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Looks for what makes a {@link Running} figure mislead, though it is worked out as documented. */
final class RunningAdvice {

    private RunningAdvice() {}

    /** Advises if a figure that counts in rows steps over periods that have none. */
    static void ofSteps(Partitions partitions, String column) {
        Slots slots = slots(partitions);
        if (slots == null) {
            return;
        }
        Column along = partitions.along();
        IntToLongFunction place = along instanceof DateColumn dates && areWorkingDays(dates)
                ? row -> workingDay(dates, row)
                : slots.ofRow();
        long steps = 0;
        long gaps = 0;
        String example = "";
        for (int[] rows : partitions.ordered) {
            long previous = rows.length == 0 ? 0 : place.applyAsLong(rows[0]);
            for (int i = 1; i < rows.length; i++) {
                long own = place.applyAsLong(rows[i]);
                steps += own > previous ? 1 : 0;
                if (own > previous + 1 && gaps++ == 0) {
                    example = text(along, rows[i - 1]) + " and " + text(along, rows[i]);
                }
                previous = own;
            }
        }
        // Dates that seldom follow one another are those of events, and no day is absent among them.
        boolean events = along instanceof DateColumn dates
                && Meaning.grain(dates).orElseThrow().length() <= 86_400_000
                && 4 * gaps > 3 * steps;
        if (gaps > 0 && !events) {
            partitions.advise(
                    "advice-periods-absent",
                    "The figure counts in rows, but some are absent, as between " + example
                            + "; call fillAbsent first, so that a row is one step",
                    column);
        }
    }

    /** Advises if a group's total so far has no row where another's has, which leaves it out of a stack or a sum. */
    static void ofTotalsSoFar(Partitions partitions, String column) {
        Slots slots = partitions.ordered.size() < 2 ? null : slots(partitions);
        if (slots == null) {
            return;
        }
        List<long[]> places = partitions.ordered.stream()
                .map(rows ->
                        IntStream.of(rows).mapToLong(slots.ofRow()).distinct().toArray())
                .toList();
        long[] all = places.stream()
                .flatMapToLong(LongStream::of)
                .sorted()
                .distinct()
                .toArray();
        if (places.stream()
                .anyMatch(own -> own.length > 0 && own.length < all.length - Arrays.binarySearch(all, own[0]))) {
            partitions.advise(
                    "advice-running-total-absent",
                    "Some groups have no row for a value of \""
                            + partitions.along().name()
                            + "\" that others have, so a stack of their running totals would dip there; call fillAbsent first",
                    column);
        }
    }

    /** Advises if numbers are added up whose sum means nothing. Shares of a whole do add up. */
    static void ofSum(Partitions partitions, ContinuousColumn column) {
        if (Quantity.of(column) == Quantity.LEVEL
                && !partitions.groups.stream()
                        .map(rows -> Comparisons.present(column, rows).sum())
                        .allMatch(sum -> Math.abs(sum - 100) < 1 || Math.abs(sum - 1) < 0.01)) {
            partitions.advise(
                    "advice-total-doubtful",
                    "The column is summed, but seems to hold percentages, prices, averages or the like",
                    column.name());
        }
    }

    static void ofShare(Partitions partitions, ContinuousColumn column) {
        ofSum(partitions, column);
        if (partitions.groups.stream()
                .anyMatch(rows -> Comparisons.present(column, rows).anyMatch(value -> value < 0)
                        && Comparisons.present(column, rows).anyMatch(value -> value > 0))) {
            partitions.advise(
                    "advice-share-of-mixed-signs",
                    "Positive and negative values cancel in the sum, so their shares are not parts of a whole; filter them, or tell them apart with by(...)",
                    column.name());
        }
    }

    static void ofIndex(Partitions partitions, ContinuousColumn column) {
        if (partitions.ordered.stream()
                .anyMatch(rows -> Comparisons.present(column, rows).findFirst().orElse(1) <= 0)) {
            partitions.advise(
                    "advice-index-base",
                    "A first value is not positive, so its index is missing, or falls as the value rises; use Running.change, or start later",
                    column.name());
        }
    }

    /** Returns null if the rows are in no regular sequence. */
    private static @Nullable Slots slots(Partitions partitions) {
        if (!partitions.isAlongColumn() || partitions.ordered.stream().allMatch(rows -> rows.length == 0)) {
            return null;
        }
        Column along = partitions.along();
        // Small whole numbers, such as those of months, are a sequence however few they are.
        boolean scattered = along instanceof ContinuousColumn numbers
                && Meaning.grain(numbers)
                        .filter(grain -> grain.deservesSlots()
                                || (grain.step() == 1 && numbers.values().max() < 100))
                        .isEmpty();
        return scattered ? null : Slots.of(along).orElse(null);
    }

    private static boolean areWorkingDays(DateColumn dates) {
        return Meaning.grain(dates).orElseThrow().length() == 86_400_000
                && IntStream.range(0, dates.size())
                        .allMatch(row -> dates.isMissing(row) || Math.floorMod(daysFromMonday(dates, row), 7) < 5);
    }

    private static long workingDay(DateColumn dates, int row) {
        long days = daysFromMonday(dates, row);
        return days - 2 * Math.floorDiv(days, 7);
    }

    private static long daysFromMonday(DateColumn dates, int row) {
        return Zones.at(dates, row).toLocalDate().toEpochDay() + 3;
    }

    private static String text(Column along, int row) {
        return along instanceof DateColumn dates && dates.hasInstants()
                ? Zones.at(dates, row).toOffsetDateTime().toString()
                : along.text(row);
    }
}
