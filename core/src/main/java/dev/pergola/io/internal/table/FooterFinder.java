package dev.pergola.io.internal.table;

import dev.pergola.data.internal.TotalWords;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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
    int find(List<Row> last, ImportLog log) throws ImportException {
        int start = last.size();
        // The data may be lettered, numbered or worded in the same way.
        boolean dataLikeFootnotes =
                last.stream().anyMatch(row -> (row.filled > 1 || row == last.get(0)) && isFootnote(row));
        for (int i = last.size() - 1; i > 0; i--) {
            Row row = last.get(i);
            if (isTotals(row) || opensNotes(row) || (isLone(row) && isFootnote(row) && !dataLikeFootnotes)) {
                start = i;
            } else if (!isRemark(row)
                    && !STATISTIC.matcher(row.cell(firstColumn)).matches()) {
                break;
            }
        }
        List<Row> footer = last.subList(start, last.size());
        if (!footer.isEmpty()) {
            FooterWarning.report(log, footer.get(0).line, Row.quote(footer), footer.size());
        }
        return start;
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

    private boolean isTotals(Row row) {
        int label = IntStream.range(0, Math.min(row.extent, kinds.width()))
                .filter(column -> kinds.of(row, column) == Kind.TEXT)
                .findFirst()
                .orElse(-1);
        if (label < 0 || IntStream.range(0, row.extent).noneMatch(column -> kinds.of(row, column) == Kind.NUMBER)) {
            return false;
        }
        String text = row.cell(label);
        boolean outOfPlace = kinds.of(label).isValue() || row.blanksAbove > 0;
        return TotalWords.isLabel(text)
                || (outOfPlace
                        && (TotalWords.isMentionedIn(text)
                                || STATISTIC.matcher(text).matches()));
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
