package dev.pergola.io.internal.table;

import dev.pergola.data.internal.TotalWords;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which of a table's last rows are totals and notes, from their text. {@link TotalRowFinder} checks the numbers. */
final class FooterFinder {
    /** The most rows that are looked at. */
    static final int DEPTH = 100;

    private static final Pattern NOTE = Pattern.compile(
            "(?isu)[#*†©`].*|\\(?\\d+ (rows?|records?)\\b.*|(sources?|notes?|generated|exported)\\b.*[:\\d].*");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)((average|mean|median|count|min|max)(imum)?|(closing |ending )?balance|kontostand|(end)?saldo|solde) ?:?");

    private static final Pattern FOOTNOTE =
            Pattern.compile("(?s)(\\(?(\\d\\d?|[a-z])\\)|\\[\\w{1,2}]|(\\d\\d?|[a-z])/) ++\\p{L}.*|[¹²³⁴-⁹‡§].*");

    private static final Pattern ABBREVIATED = Pattern.compile("(\\p{Lu}\\p{L}{0,3}|\\.\\p{L}|etc)\\.$");
    private final ColumnKinds kinds;
    private final int firstColumn;

    FooterFinder(ColumnKinds kinds) {
        this.kinds = kinds;
        this.firstColumn = IntStream.range(0, kinds.width())
                .filter(column -> kinds.of(column) != Kind.MISSING)
                .findFirst()
                .orElse(0);
    }

    /** Returns the position of the first footer row, or the number of rows. The first row given is always data. */
    int find(List<Row> first, List<Row> last, ImportLog log) throws ImportException {
        int start = last.size();
        // The data may be lettered, numbered or worded in the same way.
        boolean dataLikeFootnotes =
                last.stream().anyMatch(row -> (row.filled > 1 || row == last.get(0)) && isFootnote(row));
        for (int i = last.size() - 1; i > 0; i--) {
            Row row = last.get(i);
            List<Row> above = last.subList(0, i);
            // A comment between rows of data ends nothing.
            boolean between = row.startsWith('#') && start > i + 1 && kinds.fitsSomewhere(last.get(i + 1));
            if (isTotals(row, first, above)
                    || (opensNotes(row) && !between && !isMarkedLike(row, above))
                    || (isLone(row) && isFootnote(row) && !dataLikeFootnotes)) {
                start = i;
            } else if (!isRemark(row)
                    && !STATISTIC.matcher(row.cell(firstColumn)).matches()) {
                break;
            }
        }
        List<Row> footer = last.subList(start, last.size());
        if (!footer.isEmpty()) {
            warn(log, footer.get(0).line, Row.quote(footer), footer.size());
        }
        return start;
    }

    static void warn(ImportLog log, long line, String text, int footerRows) throws ImportException {
        log.warn(
                "footer-skipped",
                line,
                "Skipped " + text + " as totals or notes below the data; use ImportInfo.footerRows(" + footerRows
                        + ") to confirm it, or footerRows(0) if it is data");
    }

    static boolean isNote(String text) {
        return text.endsWith(":") || NOTE.matcher(text).matches();
    }

    private boolean isFootnote(Row row) {
        String text = row.cell(firstColumn);
        boolean sentence = kinds.valueColumns().findAny().isPresent()
                && text.endsWith(".")
                && text.chars().filter(c -> c == ' ').count() >= 3
                && !ABBREVIATED.matcher(text).find();
        return sentence || FOOTNOTE.matcher(text).matches();
    }

    /** Returns whether most of the rows above start as this one does, as tags and starred names do. */
    private boolean isMarkedLike(Row row, List<Row> above) {
        Stream<String> alike = above.stream()
                .map(other -> other.filled > 1 ? other.cell(firstColumn) : "")
                .filter(text -> NOTE.matcher(text).matches() && text.regionMatches(0, row.cell(firstColumn), 0, 1));
        return row.blanksAbove == 0 && 2 * alike.count() > above.size();
    }

    private boolean isTotals(Row row, List<Row> first, List<Row> above) {
        int label = IntStream.range(0, Math.min(row.extent, kinds.width()))
                .filter(column -> kinds.of(row, column) == Kind.TEXT)
                .findFirst()
                .orElse(-1);
        if (label < 0 || IntStream.range(0, row.extent).noneMatch(column -> kinds.of(row, column) == Kind.NUMBER)) {
            return false;
        }
        String text = row.cell(label);
        boolean outOfPlace = kinds.of(label).isValue() || row.blanksAbove > 0;
        if (!TotalWords.isLabel(text)) {
            return outOfPlace
                    && (TotalWords.isMentionedIn(text)
                            || STATISTIC.matcher(text).matches());
        }
        // A label that is also among the data belongs to a group, whose totals are all treated alike.
        boolean repeated = Stream.concat(first.stream().filter(other -> other.line < above.get(0).line), above.stream())
                .dropWhile(other -> !other.cell(label).equals(text))
                .anyMatch(other -> !isRemark(other) && !SubtotalFinder.hints(other.cell(label)));
        return !repeated
                && (outOfPlace
                        || row.filled < above.get(above.size() - 1).filled
                        || !SubtotalFinder.mayBeName(text)
                        || maySumUp(row, above));
    }

    /** Returns whether one number is a sum or mean of those above, or each could be: of more rows, or with weights. */
    private boolean maySumUp(Row row, List<Row> above) {
        boolean each = true;
        for (int column : kinds.fitting(row).toArray()) {
            DoubleSummaryStatistics others = above.stream()
                    .mapToDouble(other -> kinds.number(other, column))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double value = kinds.number(row, column);
            double slack = TotalWords.ROUNDING * Math.abs(value);
            if (Math.abs(value - others.getSum()) <= slack || Math.abs(value - others.getAverage()) <= slack) {
                return true;
            }
            boolean rate = value != Math.rint(value) || row.cell(column).endsWith("%");
            each &= !(2 * value < others.getSum() + others.getMax())
                    || (rate && value >= others.getMin() && value <= others.getMax());
        }
        return each;
    }

    private boolean opensNotes(Row row) {
        String text = row.cell(firstColumn);
        if (!isLone(row)) {
            return row.blanksAbove > 0 && isNote(text) && isRemark(row);
        }
        if (kinds.of(row, firstColumn) != Kind.TEXT) {
            return row.isRule();
        }
        return row.isRule()
                || (row.blanksAbove > 0 && (row.size() == 1 || text.contains(" ") || text.endsWith(":")))
                || kinds.of(firstColumn).isValue()
                || NOTE.matcher(text).matches();
    }

    /** Returns whether a row could be among notes: it has no more values than it has words in their place. */
    private boolean isRemark(Row row) {
        return kinds.valueColumns().findAny().isPresent()
                ? kinds.fitting(row).count() <= kinds.wordsOverValues(row).size()
                : isLone(row);
    }

    private boolean isLone(Row row) {
        return kinds.width() > firstColumn + 1 && row.extent == firstColumn + 1;
    }
}
