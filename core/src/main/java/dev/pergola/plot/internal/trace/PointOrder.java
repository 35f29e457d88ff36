package dev.pergola.plot.internal.trace;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Rising;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The order in which one line visits its rows, and the x of each. */
public final class PointOrder {
    private final int @Nullable [] rows;
    private final Values x;
    private int rises;
    private int falls;
    private int repeats;

    /** Takes rows in the order given, or all of them if they are null. */
    PointOrder(int @Nullable [] rows, Values places) {
        this.rows = rows;
        x = rows == null ? places : places.select(rows);
        double last = Double.NaN;
        for (int i = 0; i < x.size(); i++) {
            double place = x.get(i);
            if (place > last) {
                rises++;
            } else if (place < last) {
                falls++;
            } else if (place == last) {
                repeats++;
            }
            last = Double.isNaN(place) ? last : place;
        }
    }

    /**
     * Returns these rows in the order of x, without any that have none. Rows at one place keep their order if the others
     * are in order too, as at a sudden drop. Otherwise they are sorted by {@code ties}.
     */
    PointOrder rising(Values places, Values ties) {
        if (isRising() && x.finiteCount() == x.size()) {
            return this;
        }
        int[] placed = IntStream.range(0, x.size())
                .map(this::row)
                .filter(row -> Double.isFinite(places.get(row)))
                .toArray();
        PointOrder sorted = new PointOrder(isRising() ? placed : Rising.order(places, placed), places);
        return isRising() || sorted.repeats == 0
                ? sorted
                : new PointOrder(Rising.order(places, Rising.order(ties, placed)), places);
    }

    Values x() {
        return x;
    }

    int row(int point) {
        return rows == null ? point : rows[point];
    }

    /** Returns a whole column's value at each point. */
    Values select(Values column) {
        return rows == null ? column : column.select(rows);
    }

    boolean isRising() {
        return falls == 0;
    }

    boolean doublesBack() {
        return rises > 0 && falls > 0;
    }

    /** Returns how many points have the x of the one before. */
    int repeats() {
        return repeats;
    }
}
