package dev.pergola.plot.internal.tally;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.Checks;
import dev.pergola.stats.internal.Partition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Refuses a negative area or width. Rows may be negative, as refunds are, so long as their mark is not. */
public final class Sizes {
    /** Below this share of its terms, a sum is what arithmetic on doubles leaves of zero. */
    private static final double NOISE = 1e-12;

    private Sizes() {}

    /**
     * Returns the name of a column of sizes, or fails if it is known already that a mark will be negative. A key that is
     * set later splits the rows further, and some part of a negative sum is negative too.
     *
     * @param keys the columns that are known to tell marks apart; empty names are passed over
     * @param what one such size, for the error
     */
    public static String checked(Dataset data, String column, List<String> keys, String what) {
        ContinuousColumn numbers = data.continuous(column);
        if (numbers.values().min() < 0) {
            Partition.Builder cells =
                    Partition.of(data.rowCount()).by(row -> Double.isFinite(numbers.get(row)) ? 0 : -1, 1);
            keys.stream()
                    .filter(key -> !key.isEmpty())
                    .map(key -> data.column(key).toCategories())
                    .forEach(key ->
                            cells.by(row -> key.index(row) + 1, key.categories().size() + 1));
            Partition marks = cells.build();
            for (int mark = 0; mark < marks.cells(); mark++) {
                int[] rows = marks.members(mark);
                double sum = Arrays.stream(rows).mapToDouble(numbers::get).sum();
                if (sum < 0 && !isNoise(sum, numbers.values(), rows)) {
                    throw negative(what, numbers.name(), sum, numbers.values(), rows);
                }
            }
        }
        return numbers.name();
    }

    /** Returns a test for the marks that have a size, or fails if one is negative or all are too large to add up. */
    static IntPredicate aboveZero(Tally tally, String what) {
        Values numbers = tally.measure().numbers();
        boolean cancels = numbers != null && numbers.min() < 0;
        BitSet sized = new BitSet();
        double total = 0;
        for (int mark = 0; mark < tally.size(); mark++) {
            double value = tally.value(mark);
            if (tally.rowCount(mark) > 0
                    && !Double.isNaN(value)
                    && !(cancels && isNoise(value, Objects.requireNonNull(numbers), tally.rows(mark)))) {
                if (value < 0) {
                    throw negative(what, tally.measure().title(), value, numbers, tally.rows(mark));
                }
                sized.set(mark, value > 0);
                total += value;
            }
        }
        Checks.finite("The sum of \"" + tally.measure().title() + "\"", total);
        return sized::get;
    }

    private static boolean isNoise(double sum, Values numbers, int[] rows) {
        return Math.abs(sum)
                <= NOISE
                        * Arrays.stream(rows)
                                .mapToDouble(row -> Math.abs(numbers.get(row)))
                                .max()
                                .orElse(0);
    }

    private static IllegalArgumentException negative(
            String what, String name, double value, @Nullable Values numbers, int[] rows) {
        int row = Arrays.stream(rows)
                .filter(each -> numbers != null && numbers.get(each) < 0)
                .findFirst()
                .orElse(rows[0]);
        return new IllegalArgumentException(what + " cannot be negative, but \"" + name + "\" is "
                + Unit.NONE.format(value) + (rows.length == 1 ? "" : " over " + rows.length + " rows, such as")
                + " in row " + row + ", counted from 0");
    }
}
