package dev.pergola.plot.internal;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Rising;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The way of one line along x: which rows it visits, in which order, and which of them make one point. */
public final class Course {
    private final int @Nullable [] rows;

    /** Where each point's rows start, and where the last one's end; null if each row is a point. */
    private final int @Nullable [] starts;

    private final Joining joining;
    private final Values x;
    private final Steps steps;

    /** How rows become a line. */
    public enum Joining {
        ROW_ORDER,
        RISING,
        SUM,
        MEAN;

        public boolean merges() {
            return this == SUM || this == MEAN;
        }
    }

    /** Counts the steps from each place to the next. */
    private record Steps(int up, int down, int level) {
        static Steps of(Values x) {
            int up = 0;
            int down = 0;
            int level = 0;
            double last = Double.NaN;
            for (int i = 0; i < x.size(); i++) {
                double place = x.get(i);
                if (place > last) {
                    up++;
                } else if (place < last) {
                    down++;
                } else if (place == last) {
                    level++;
                }
                last = Double.isNaN(place) ? last : place;
            }
            return new Steps(up, down, level);
        }
    }

    private Course(int @Nullable [] rows, int @Nullable [] starts, Joining joining, Values x) {
        this.rows = rows;
        this.starts = starts;
        this.joining = joining;
        this.x = x;
        this.steps = Steps.of(x);
    }

    /**
     * Returns the course through some rows, or through all if they are null. Rows at one place keep their order if the
     * others are in order too, as at a sudden drop. Otherwise they are sorted by {@code ties}.
     */
    public static Course of(int @Nullable [] rows, Values places, Values ties, Joining joining) {
        Course given = new Course(rows, null, joining, rows == null ? places : places.select(rows));
        boolean whole = given.x.finiteCount() == given.x.size();
        if (joining == Joining.ROW_ORDER || (whole && given.isRising() && !(joining.merges() && given.repeats() > 0))) {
            return given;
        }
        int[] placed = IntStream.range(0, given.x.size())
                .map(given::row)
                .filter(row -> Double.isFinite(places.get(row)))
                .toArray();
        int[] sorted = given.isRising() ? placed : Rising.order(places, placed);
        Course rising = new Course(sorted, null, joining, places.select(sorted));
        if (rising.repeats() == 0) {
            return rising;
        }
        if (joining.merges()) {
            return rising.merged(sorted);
        }
        return given.isRising()
                ? rising
                : new Course(Rising.order(places, Rising.order(ties, placed)), null, joining, rising.x);
    }

    private Course merged(int[] sorted) {
        int[] firsts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0 || i == sorted.length || x.get(i) != x.get(i - 1))
                .toArray();
        return new Course(sorted, firsts, joining, x.select(Arrays.copyOf(firsts, firsts.length - 1)));
    }

    public Values x() {
        return x;
    }

    /** Returns a whole column's value at each point. A sum or mean passes over missing values. */
    public Values values(Values column) {
        Values own = rows == null ? column : column.select(rows);
        int[] bounds = starts;
        if (bounds == null) {
            return own;
        }
        return Values.generate(x.size(), point -> {
            double sum = 0;
            int count = 0;
            for (int i = bounds[point]; i < bounds[point + 1]; i++) {
                if (!Double.isNaN(own.get(i))) {
                    sum += own.get(i);
                    count++;
                }
            }
            return count == 0 ? Double.NaN : joining == Joining.MEAN ? sum / count : sum;
        });
    }

    /** Returns the row of a point; the first, if it has several. */
    public int row(int point) {
        int member = starts == null ? point : starts[point];
        return rows == null ? member : rows[member];
    }

    /** Returns whether any point stands for several rows. */
    public boolean isMerged() {
        return starts != null;
    }

    public boolean isRising() {
        return steps.down == 0;
    }

    boolean doublesBack() {
        return steps.up > 0 && steps.down > 0;
    }

    /** Returns how many points have the x of the one before. */
    int repeats() {
        return steps.level;
    }
}
