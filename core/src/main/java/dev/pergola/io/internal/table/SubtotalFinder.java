package dev.pergola.io.internal.table;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.internal.TotalWords;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the summaries among the data: rows that are labelled as such, or hint at it and sum up the rows next to them. */
final class SubtotalFinder {
    private static final Set<String> HINTS = Set.of(
            ("total totals subtotal subtotals sum all overall world national combined aggregate aggregated both average avg "
                            + "mean median min minimum max maximum count std stdev totale totaal totalt summe suma summa gesamt gesamtergebnis insgesamt "
                            + "ergebnis zwischensumme zusammen mittelwert durchschnitt moyenne ensemble promedio razem итого всего 合計 合计 总计 総計 "
                            + "小計 小计 총계 합계 소계 grandtotal")
                    .split(" "));
    // So that the work grows with the size of a table, not with the square of its width.
    private static final int MOST_COLUMNS = 6;
    private static final Pattern MEAN =
            Pattern.compile("(?i)average|avg|mean|overall|mittelwert|durchschnitt|moyenne|promedio");
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(^|\\s)(" + TotalWords.WORD + "|ergebnis)$|^(sub)?totals? ");

    private final List<ContinuousColumn> numbers;
    private final List<Column> labels;
    private final int size;
    private final BitSet found = new BitSet();
    private boolean sawLabel;

    /** Looks at the first {@code size} rows. */
    SubtotalFinder(List<ContinuousColumn> numbers, List<Column> labels, int size) {
        this.numbers = numbers;
        this.labels = labels;
        this.size = size;
    }

    /** Returns whether a row that was found says "total" and nothing else, and cannot be a name. */
    boolean sawLabel() {
        return sawLabel;
    }

    BitSet find() {
        int summed = 0;
        for (Column column : labels) {
            if (column instanceof CategoricalColumn text && !text.isOrdered()) {
                findIn(text, summed++ < MOST_COLUMNS);
            }
        }
        return found;
    }

    private void findIn(CategoricalColumn column, boolean bySums) {
        BitSet all = new BitSet();
        all.set(0, size);
        BitSet hinted = where(
                column, all, label -> label.isEmpty() || (label.length() <= TotalWords.LONGEST_LABEL && hints(label)));
        BitSet blank = where(column, hinted, String::isEmpty);
        hinted.andNot(blank);
        findLabelled(column, hinted);
        if (bySums) {
            findBySums(column, hinted, blank);
        }
    }

    /** Works on category codes, to avoid building the category index of a column that may never be charted. */
    private static BitSet where(CategoricalColumn column, BitSet rows, Predicate<String> test) {
        BitSet tried = new BitSet();
        BitSet passed = new BitSet();
        BitSet result = new BitSet();
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            int code = column.code(row);
            if (!tried.get(code)) {
                tried.set(code);
                passed.set(code, test.test(column.label(row)));
            }
            if (passed.get(code)) {
                result.set(row);
            }
        }
        return result;
    }

    /** A firm may be called Total, but not Subtotal or Grand total. */
    static boolean mayBeName(String label) {
        return label.matches("[A-Za-z]{1,6}");
    }

    static boolean hints(String label) {
        int start = 0;
        for (int at = 0; at <= label.length(); at++) {
            if (at == label.length() || !Character.isLetter(label.charAt(at))) {
                if (at - start > 1 && HINTS.contains(label.substring(start, at).toLowerCase(Locale.ROOT))) {
                    return true;
                }
                start = at + 1;
            }
        }
        return false;
    }

    private void findBySums(CategoricalColumn column, BitSet hinted, BitSet blank) {
        // A few rows among many agree by chance, and a table of statistics has no other rows.
        BitSet summaries =
                summariesAmong(hinted, row -> MEAN.matcher(column.label(row)).find());
        // Adjacent hinted rows, such as a mean and a median, are all summaries if one of them is.
        for (int row = summaries.nextSetBit(0); row >= 0; row = summaries.nextSetBit(hinted.nextClearBit(row))) {
            summaries.set(hinted.previousClearBit(row) + 1, hinted.nextClearBit(row));
        }
        if (2 * summaries.cardinality() >= hinted.cardinality()) {
            found.or(summaries);
        }
        summaries = summariesAmong(blank, row -> false);
        int fewest = blank.nextSetBit(0) == size - 1 && size > 3 ? 1 : 2;
        if (summaries.cardinality() >= Math.max(fewest, 0.7 * blank.cardinality())) {
            found.or(summaries);
        }
    }

    private void findLabelled(CategoricalColumn column, BitSet hinted) {
        BitSet rows = where(column, hinted, TotalWords::isLabel);
        found.or(rows);
        where(column, hinted, TOTAL.asPredicate()).stream()
                .filter(this::lacksLabel)
                .forEach(found::set);
        sawLabel |= !where(column, rows, label -> !mayBeName(label)).isEmpty();
        for (ContinuousColumn values : rows.isEmpty() ? List.<ContinuousColumn>of() : numbers) {
            double sum = rows.stream()
                    .mapToDouble(values::get)
                    .filter(Double::isFinite)
                    .sum();
            Run others = new Run(values, 0, size, rows);
            // With a grand total, each row is counted twice.
            sawLabel |= others.addsUpTo(sum) || others.addsUpTo(sum / 2);
        }
    }

    /** Returns whether a row is empty in a column of text where the one above it is not. */
    private boolean lacksLabel(int row) {
        return row > 0
                && labels.stream()
                        .anyMatch(column -> column.text(row).isEmpty()
                                && !column.text(row - 1).isEmpty());
    }

    /** Returns the candidates that sum up the run of other rows before or after them, or all the other rows. */
    private BitSet summariesAmong(BitSet candidates, IntPredicate mayBeMean) {
        BitSet summaries = new BitSet();
        if (candidates.isEmpty() || size - candidates.cardinality() < 2) {
            return summaries;
        }
        // A third of the columns must agree; years and rates do not add up.
        int[] votes = new int[candidates.cardinality()];
        for (ContinuousColumn column : numbers.subList(Math.max(0, numbers.size() - MOST_COLUMNS), numbers.size())) {
            int candidate = 0;
            Run all = new Run(column, 0, size, candidates);
            Run before = new Run(column, 0, candidates.nextSetBit(0), candidates);
            for (int from = candidates.nextSetBit(0); from >= 0; ) {
                int to = candidates.nextClearBit(from);
                int next = candidates.nextSetBit(to);
                Run after = new Run(column, to, next < 0 ? size : next, candidates);
                for (int row = from; row < to; row++) {
                    double value = column.get(row);
                    boolean agrees = before.addsUpTo(value)
                            || after.addsUpTo(value)
                            || all.addsUpTo(value)
                            || ((before.averages(value) || after.averages(value) || all.averages(value))
                                    && mayBeMean.test(row));
                    summaries.set(row, summaries.get(row) || agrees);
                    votes[candidate++] += agrees ? 2 : Double.isNaN(value) ? 0 : -1;
                }
                before = after;
                from = next;
            }
        }
        int candidate = 0;
        for (int row = candidates.nextSetBit(0); row >= 0; row = candidates.nextSetBit(row + 1)) {
            summaries.set(row, votes[candidate++] >= 0 && summaries.get(row));
        }
        return summaries;
    }

    /** The numbers of some rows in one column. */
    private record Run(DoubleSummaryStatistics of) {
        Run(ContinuousColumn column, int from, int to, BitSet leftOut) {
            this(IntStream.range(from, to)
                    .filter(row -> !leftOut.get(row))
                    .mapToDouble(column::get)
                    .filter(Double::isFinite)
                    .summaryStatistics());
        }

        boolean addsUpTo(double value) {
            return isTelling(value) && isNear(value, of.getSum(), Math.abs(of.getSum()));
        }

        boolean averages(double value) {
            double scale = Math.min(Math.abs(of.getAverage()), 10 * (of.getMax() - of.getMin()));
            return isTelling(value) && isNear(value, of.getAverage(), scale);
        }

        /** Returns whether a match is evidence of a summary. A value equal to the run's minimum or maximum is not. */
        private boolean isTelling(double value) {
            return of.getCount() > 1 && value != of.getMax() && value != of.getMin();
        }

        private static boolean isNear(double value, double exact, double scale) {
            return Math.abs(value - exact) < TotalWords.ROUNDING * scale;
        }
    }
}
