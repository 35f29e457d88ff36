package dev.pergola.plot.internal.tally;

import dev.pergola.Warning;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.TotalWords;
import dev.pergola.data.internal.Unit;
import dev.pergola.stats.internal.Partition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows that hold the total of others, and are added to them all the same. Such a row is called "Total" or left
 * blank in some column of text, and its value is the sum of the rows beside it.
 */
final class TotalRows {
    /** A column with more different names than this holds codes or remarks, and is slow to search. */
    private static final int MOST_NAMES = 5000;

    private static final double NOISE = 1e-9;

    private final Tally tally;
    private final Values numbers;
    private final @Nullable SummedMarks marks;

    private TotalRows(Tally tally, Values numbers, @Nullable SummedMarks marks) {
        this.marks = marks;
        this.tally = tally;
        this.numbers = numbers;
    }

    /**
     * Returns the advice on a tally, if it needs any. A total that has a mark of its own beside the others is true.
     *
     * @param marks the marks before any was left out or joined; null if nothing is summed
     * @param added whether the type adds its marks up, as parts of a whole or a stack
     */
    static List<Warning> advice(Tally tally, @Nullable SummedMarks marks, boolean added) {
        Values numbers = tally.measure().numbers();
        boolean merged = marks != null
                && marks.size() < tally.data().rowCount() * tally.measures().size();
        if (numbers == null || !tally.measure().isSum() || !(added || merged)) {
            return List.of();
        }
        TotalRows search = new TotalRows(tally, numbers, marks);
        for (Column column : tally.data().columns()) {
            int key = tally.keys().stream().map(Levels::column).toList().indexOf(column.name());
            if (column instanceof CategoricalColumn names && (key < 0 ? merged : added)) {
                int row = search.find(names, key < 0 ? tally.keyCount() : key);
                if (row >= 0) {
                    return List.of(new Warning(
                            "advice-total-row",
                            "The row whose \"" + names.name() + "\" is "
                                    + (names.isMissing(row) ? "blank" : "\"" + names.label(row) + "\"") + " has "
                                    + Unit.NONE.format(numbers.get(row))
                                    + ", and seems to be a total of other rows, which then count twice; Dataset.filter leaves it out",
                            ""));
                }
            }
        }
        return List.of();
    }

    /** Returns a row that is the total of those with the same levels of the first so many keys; -1 if there is none. */
    private int find(CategoricalColumn names, int keys) {
        BitSet totals = new BitSet();
        for (int i = 0; i < names.categories().size() && names.categories().size() <= MOST_NAMES; i++) {
            totals.set(i, TotalWords.isLabel(names.categories().get(i)));
        }
        if (totals.isEmpty() && !Meaning.hasMissing(names)) {
            return -1;
        }
        Partition.Builder cells = Partition.of(numbers.size()).by(row -> isCounted(row) ? 0 : -1, 1);
        tally.keys().subList(0, keys).forEach(levels -> cells.by(levels::of, levels.count()));
        Partition siblings = cells.build();
        int named = totals.isEmpty()
                ? -1
                : named(sums(siblings, row -> !names.isMissing(row) && totals.get(names.index(row))));
        return named >= 0 ? named : blank(sums(siblings, names::isMissing));
    }

    private boolean isCounted(int row) {
        return Double.isFinite(numbers.get(row)) && (marks == null || marks.mark(row, 0) >= 0);
    }

    /** The name is evidence, so one total that matches is enough. */
    private static int named(List<Sums> all) {
        return all.stream()
                .filter(sums -> sums.others > 1 && sums.match(TotalWords.ROUNDING))
                .mapToInt(sums -> sums.firstSuspect)
                .findFirst()
                .orElse(-1);
    }

    /** A blank may equal a sum by chance, so every one must, and exactly. */
    private static int blank(List<Sums> all) {
        List<Sums> tested = all.stream().filter(sums -> sums.others > 0).toList();
        return tested.stream().allMatch(sums -> sums.suspects == 1 && sums.match(NOISE))
                ? tested.stream()
                        .filter(sums -> sums.others > 1)
                        .mapToInt(sums -> sums.firstSuspect)
                        .findFirst()
                        .orElse(-1)
                : -1;
    }

    /** Returns the sums of each cell that has a suspect row. */
    private List<Sums> sums(Partition siblings, IntPredicate suspect) {
        @Nullable Sums[] cells = new Sums[siblings.cells()];
        for (int row = 0; row < numbers.size(); row++) {
            if (siblings.cell(row) >= 0 && cells[siblings.cell(row)] == null && suspect.test(row)) {
                cells[siblings.cell(row)] = new Sums(row);
            }
        }
        for (int row = 0; row < numbers.size(); row++) {
            Sums sums = siblings.cell(row) < 0 ? null : cells[siblings.cell(row)];
            if (sums != null) {
                sums.add(numbers.get(row), suspect.test(row));
            }
        }
        return Arrays.stream(cells).filter(Objects::nonNull).toList();
    }

    private static final class Sums {
        final int firstSuspect;
        int suspects;
        int others;
        private double ofSuspects;
        private double ofOthers;

        Sums(int firstSuspect) {
            this.firstSuspect = firstSuspect;
        }

        void add(double value, boolean suspect) {
            if (suspect) {
                suspects++;
                ofSuspects += value;
            } else {
                others++;
                ofOthers += value;
            }
        }

        boolean match(double tolerance) {
            return ofSuspects != 0 && Math.abs(ofSuspects - ofOthers) <= tolerance * Math.abs(ofSuspects);
        }
    }
}
