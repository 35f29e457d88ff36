package dev.pergola.io.internal.table;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds rows of totals that only their numbers give away, and those that stand among the data. */
final class Totals {
    private static final String WORD = "((grand|sub)[ -]?)?(totals?|totale|totaal|totalt|sum|summe|suma|summa|gesamt"
            + "|gesamtergebnis|insgesamt|razem|итого|всего|合計|合计|总计|총계|합계)";
    private static final Pattern LABEL = Pattern.compile("(?iu)" + WORD + "( général| general)? ?(:|\\(.*\\))?");
    private static final Pattern MENTION = Pattern.compile("(?iu)(^|\\s)(" + WORD + "|all|overall)($|[\\s:])");
    private static final int LONGEST_LABEL = 40;
    // Totals of rounded figures are often a little off.
    private static final double ROUNDING = 0.005;

    private final Dataset data;
    private final IntToLongFunction lines;
    private final ImportLog log;
    private final List<ContinuousColumn> numbers;
    private final List<Column> labels;
    private final int last;

    Totals(Dataset data, IntToLongFunction lines, ImportLog log) {
        this.data = data;
        this.lines = lines;
        this.log = log;
        this.last = data.rowCount() - 1;
        this.numbers = data.columns().stream()
                .filter(ContinuousColumn.class::isInstance)
                .map(ContinuousColumn.class::cast)
                .toList();
        this.labels = data.columns().stream()
                .filter(column -> !(column instanceof ContinuousColumn))
                .toList();
    }

    /** Returns whether text says "total" and nothing else. */
    static boolean isLabel(String text) {
        return text.length() <= LONGEST_LABEL && LABEL.matcher(text).matches();
    }

    static boolean isMentionedIn(String text) {
        return text.length() <= LONGEST_LABEL && MENTION.matcher(text).find();
    }

    /** Returns the data without a last row that is surely totals, and warns of rows that may be. */
    Dataset removed() throws ImportException {
        if (numbers.isEmpty() || last < 2) {
            return data;
        }
        if (lastRowIsMarked() && numbers.stream().anyMatch(column -> lastIsSum(column.values(), 2, ROUNDING))) {
            FooterFinder.warn(log, lines.applyAsLong(last), quote(last), 1);
            return data.head(last);
        }
        List<ContinuousColumn> filled =
                numbers.stream().filter(column -> !column.isMissing(last)).toList();
        int fewestTerms = filled.size() > 1 ? 3 : 5;
        if (!filled.isEmpty() && filled.stream().allMatch(column -> lastIsSum(column.values(), fewestTerms, 1e-9))) {
            warnKept(last, "is the sum of the rows above it");
        } else {
            warnOfLabelledRow();
        }
        return data;
    }

    /** Returns whether the last row is called a total, or is the only one without a label. */
    private boolean lastRowIsMarked() {
        if (labels.stream().anyMatch(column -> isMentionedIn(column.text(last)))) {
            return true;
        }
        // Unlike isMissing, text does not index the categories.
        return labels.stream().allMatch(column -> column.text(last).isEmpty())
                && data.columns().stream()
                        .anyMatch(column -> column.isMissing(last)
                                && IntStream.range(0, last).noneMatch(column::isMissing))
                && (!labels.isEmpty() || data.columns().get(0).isMissing(last));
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

    private void warnOfLabelledRow() throws ImportException {
        for (Column column : labels) {
            int row = column instanceof CategoricalColumn text && !text.isOrdered() ? firstLabelledRow(text) : -1;
            if (row >= 0) {
                warnKept(row, "is labelled as totals");
                return;
            }
        }
    }

    /** Goes by codes, since indexing the categories of a column that is never charted would be wasted. */
    private static int firstLabelledRow(CategoricalColumn column) {
        BitSet tried = new BitSet();
        for (int row = 0; row < column.size(); row++) {
            int code = column.code(row);
            if (!tried.get(code)) {
                if (isLabel(column.label(row))) {
                    return row;
                }
                tried.set(code);
            }
        }
        return -1;
    }

    private void warnKept(int row, String reason) throws ImportException {
        long line = lines.applyAsLong(row);
        log.warn(
                "totals-kept",
                line,
                "The row " + quote(row) + " " + reason + ", but was kept; use ImportInfo.skipLines(" + line
                        + ") to leave it out, or footerRows(0) if it is data");
    }

    private String quote(int row) {
        return ImportLog.quote(data.columns().stream()
                .filter(column -> !column.isMissing(row))
                .limit(20)
                .map(column -> column.text(row))
                .collect(Collectors.joining(", ")));
    }
}
