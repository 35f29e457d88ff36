package dev.pergola.plot.internal.tally;

import dev.pergola.Warning;
import dev.pergola.data.Values;
import dev.pergola.internal.Counts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/**
 * The rows that a picture gives no sign of.
 *
 * @param count those that lack a place or a finite value
 * @param passedOver further ones that are blank in a sum which is documented to pass over blanks
 */
public record SkippedRows(int count, int passedOver) {
    /** Counts the rows, apart from those of any gaps, which a reader can see. */
    static SkippedRows of(Source source, SummedMarks marks, IntPredicate isGap, boolean passesOver) {
        int rows = source.data().rowCount();
        if (marks.itemsSummed() == (long) rows * source.measures().size()
                && marks.values().finiteCount() == marks.size()) {
            return new SkippedRows(0, 0);
        }
        BitSet skipped = new BitSet();
        BitSet blank = new BitSet();
        for (int index = 0; index < source.measures().size(); index++) {
            Measure measure = source.measures().get(index);
            Values numbers = measure.numbers();
            for (int row = 0; row < rows; row++) {
                int mark = marks.mark(row, index);
                if (mark < 0) {
                    skipped.set(row);
                } else if (marks.rowCount(mark) == 0 || Double.isNaN(marks.value(mark))) {
                    skipped.set(row, skipped.get(row) || !isGap.test(mark));
                } else if (!measure.has(row)) {
                    (passesOver && (numbers == null || Double.isNaN(numbers.get(row))) ? blank : skipped).set(row);
                }
            }
        }
        blank.andNot(skipped);
        return new SkippedRows(skipped.cardinality(), blank.cardinality());
    }

    /** Returns the warning about rows that are not drawn. */
    public static Warning warning(int rows) {
        return new Warning(
                "rows-skipped", Counts.of(rows, "row is", "rows are") + " not drawn, for lack of a finite value", "");
    }

    /** Warns of rows whose mark is drawn only in part, if there are any. */
    public static void reportPartial(long rows, BiConsumer<String, String> warn) {
        reportPartial("rows-skipped", rows, warn);
    }

    /** Does as {@link #reportPartial}, with advice, for rows that lack only an end of an error bar or a band. */
    public static void advisePartial(long rows, BiConsumer<String, String> warn) {
        reportPartial("advice-rows-skipped", rows, warn);
    }

    private static void reportPartial(String code, long rows, BiConsumer<String, String> warn) {
        if (rows > 0) {
            warn.accept(
                    code,
                    rows + (rows == 1 ? " row lacks" : " rows lack")
                            + " some of the values of a mark, so only what is known is drawn");
        }
    }

    /** Warns if a mark has an infinite end. */
    public static void reportEndless(boolean any, BiConsumer<String, String> warn) {
        if (any) {
            warn.accept("infinite-values", "Infinite ends run off the axis, with a cut mark");
        }
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (count > 0) {
            warnings.add(warning(count));
        }
        if (passedOver > 0) {
            warnings.add(new Warning(
                    "advice-rows-skipped",
                    Counts.of(passedOver, "row has", "rows have")
                            + " no value, so a point stands for fewer rows than it has; Dataset.filter leaves "
                            + Counts.agreeing(passedOver, "it", "them") + " out",
                    ""));
        }
        return warnings;
    }
}
