package dev.pergola.io.internal.table;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.TotalWords;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.column.LineIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Detects a last row of totals from its numbers, and removes or warns of it and of any subtotals among the data. */
final class TotalRowFinder {
    private static final int MOST_NAMED = 10;

    private final Dataset data;
    private final LineIndex lines;
    private final ImportLog log;
    private final List<ContinuousColumn> numbers = new ArrayList<>();
    private final List<Column> labels = new ArrayList<>();
    private final int last;

    TotalRowFinder(Dataset data, LineIndex lines, ImportLog log) {
        this.data = data;
        this.lines = lines;
        this.log = log;
        this.last = data.rowCount() - 1;
        for (Column column : data.columns()) {
            if (column instanceof ContinuousColumn values) {
                numbers.add(values);
            } else {
                labels.add(column);
            }
        }
    }

    /** Returns the data without a last row that is surely totals. The rows that may be are left out too, or else named. */
    Dataset removed(boolean skipsAll) throws ImportException {
        if (numbers.isEmpty() || last < 2) {
            return data;
        }
        boolean footer = lastRowIsMarked()
                && numbers.stream().anyMatch(column -> lastIsSum(column.values(), 2, TotalWords.ROUNDING));
        SubtotalFinder subtotals = new SubtotalFinder(numbers, labels, footer ? last : last + 1);
        BitSet rows = subtotals.find();
        List<ContinuousColumn> filled =
                numbers.stream().filter(column -> !column.isMissing(last)).toList();
        int fewestTerms = filled.size() > 1 ? 3 : 5;
        boolean sum = !footer
                && !filled.isEmpty()
                && filled.stream().allMatch(column -> lastIsSum(column.values(), fewestTerms, 1e-9));
        if (skipsAll || footer) {
            // Leaving rows out copies the others.
            log.budget.require(
                    (last + 1L) * (Double.BYTES * (numbers.size() + 1L) + Integer.BYTES * (long) labels.size()));
        }
        if (skipsAll) {
            rows.set(last, rows.get(last) || footer || sum);
            return data.rows(
                    IntStream.rangeClosed(0, last).filter(row -> !rows.get(row)).toArray());
        }
        if (footer) {
            FooterFinder.warn(log, lines.lineOf(last), quote(last), 1);
        } else if (sum) {
            rows.set(last);
        }
        if (!rows.isEmpty()) {
            warnKept(rows, !footer && (sum || subtotals.sawLabel()) ? "totals-kept" : "advice-totals-kept");
        }
        return footer ? data.head(last) : data;
    }

    /** Returns whether the last row is called a total, or is the only one without a label. */
    private boolean lastRowIsMarked() {
        if (labels.stream().anyMatch(column -> TotalWords.isMentionedIn(column.text(last)))) {
            return true;
        }

        return labels.stream().allMatch(column -> column.text(last).isEmpty())
                && data.columns().stream()
                        .anyMatch(column -> isBlank(column, last)
                                && IntStream.range(0, last).noneMatch(row -> isBlank(column, row)))
                && (!labels.isEmpty() || data.columns().get(0).isMissing(last));
    }

    /** Unlike isMissing, this does not index the categories, which may take more memory than they do. */
    private static boolean isBlank(Column column, int row) {
        return column instanceof CategoricalColumn ? column.text(row).isEmpty() : column.isMissing(row);
    }

    private boolean lastIsSum(Values values, int fewestTerms, double tolerance) {
        double sum = 0;
        int terms = 0;
        for (int row = 0; row < last; row++) {
            double value = values.get(row);
            if (Double.isFinite(value) && value != 0) {
                sum += value;
                terms++;
            }
        }
        return terms >= fewestTerms && Math.abs(values.get(last) - sum) < tolerance * Math.abs(sum);
    }

    private void warnKept(BitSet rows, String code) throws ImportException {
        int[] first = rows.stream().limit(MOST_NAMED).toArray();
        int more = rows.cardinality() - first.length;
        String named = Arrays.stream(first).mapToObj(this::quote).collect(Collectors.joining(", "));
        String places = Arrays.stream(first)
                .mapToObj(row -> Long.toString(lines.lineOf(row)))
                .collect(Collectors.joining(", "));
        log.warn(
                code,
                lines.lineOf(first[0]),
                "Kept " + named + (more > 0 ? " and " + more + " more" : "")
                        + ", which may be totals or averages of other rows; use "
                        + "ImportInfo.skipTotals()" + (more > 0 ? "" : " or skipLines(" + places + ")")
                        + " to leave them out, or footerRows(0) if they are data");
    }

    private String quote(int row) {
        return ImportLog.quote(data.columns().stream()
                .filter(column -> !isBlank(column, row))
                .limit(20)
                .map(column -> column.text(row))
                .collect(Collectors.joining(", ")));
    }
}
