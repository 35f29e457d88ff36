package dev.pergola.io.internal.column;

import dev.pergola.data.Values;
import dev.pergola.data.internal.NumberGrain;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Measures how evenly dates follow each other, in days or in months. */
final class DateSteps {
    private static final double MILLIS_PER_DAY = 86_400_000;

    /** How many different days there are. */
    final int days;

    /** The share of the steps from the first to the last that have a date. */
    final double filled;

    /** The step in months; 0 if the dates are not on the same day of each. */
    final long months;

    DateSteps(Values millis) {
        BitSet seen = new BitSet();
        long first = (long) Math.floor(millis.min() / MILLIS_PER_DAY);
        for (int row = 0; row < millis.size(); row++) {
            if (!Double.isNaN(millis.get(row))) {
                seen.set((int) ((long) Math.floor(millis.get(row) / MILLIS_PER_DAY) - first));
            }
        }
        List<LocalDate> dates =
                seen.stream().mapToObj(day -> LocalDate.ofEpochDay(first + day)).toList();
        boolean monthly =
                dates.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1;
        long[] places = dates.stream()
                .mapToLong(date -> monthly ? 12L * date.getYear() + date.getMonthValue() : date.toEpochDay())
                .toArray();
        long step = Arrays.stream(places).map(place -> place - places[0]).reduce(0, NumberGrain::gcd);
        this.days = places.length;
        this.filled = step == 0 ? 1 : days / ((double) (places[days - 1] - places[0]) / step + 1);
        this.months = monthly ? step : 0;
    }

    /** Returns whether these dates come in steps, and the same cells read another way do not. */
    boolean areMoreRegularThan(DateSteps other) {
        return days >= 3 && filled >= (days == 3 ? 1 : 0.7) && other.filled < filled / 2;
    }
}
