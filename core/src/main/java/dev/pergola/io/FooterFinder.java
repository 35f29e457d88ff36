package dev.pergola.io;

import dev.pergola.io.CellKinds.Kind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides which of a table's last rows are totals and notes, from their text. {@link Totals} checks the numbers. */
final class FooterFinder {
    /** The most rows that are looked at. */
    static final int DEPTH = 12;

    private static final Pattern NOTE = Pattern.compile(
            "(?isu)[#*†©`].*|\\(?\\d+ (rows?|records?)\\b.*|(sources?|notes?|generated|exported)\\b.*[:\\d].*");
    private static final Pattern STATISTIC = Pattern.compile("(?i)(average|mean|median|count|min|max)(imum)? ?:?");

    private final List<Kind> kinds;
    private final CellKinds cells;
    private final int firstColumn;

    /** Takes what each column's data looks like. */
    FooterFinder(List<Kind> kinds, MissingWords missingWords) {
        this.kinds = kinds;
        this.cells = new CellKinds(missingWords);
        this.firstColumn = IntStream.range(0, kinds.size())
                .filter(column -> kinds.get(column) != Kind.MISSING)
                .findFirst()
                .orElse(0);
    }

    /** Returns the position of the first footer row, or the number of rows. The first row given is always data. */
    int find(List<Row> last, ImportLog log) throws ImportException {
        int start = last.size();
        for (int i = last.size() - 1; i > 0; i--) {
            Row row = last.get(i);
            if (isTotals(row) || (isLoneText(row) && isSetApart(row))) {
                start = i;
            } else if (!isLoneText(row)
                    && !STATISTIC.matcher(row.cell(firstColumn)).matches()) {
                break;
            }
        }
        for (Row row : last.subList(start, last.size())) {
            warn(log, row.line, row.quote(), isTotals(row) ? "totals" : "a note", last.size() - start);
        }
        return start;
    }

    static void warn(ImportLog log, long line, String text, String what, int footerRows) throws ImportException {
        log.warn(
                "footer-skipped",
                line,
                "Skipped " + text + ", which looks like " + what + " below the data; use ImportInfo.footerRows("
                        + footerRows + ") to confirm it, or footerRows(0) if it is data");
    }

    private boolean isTotals(Row row) {
        int label = IntStream.range(0, Math.min(row.extent, kinds.size()))
                .filter(column -> cells.of(row.cell(column)) == Kind.TEXT)
                .findFirst()
                .orElse(-1);
        if (label < 0
                || IntStream.range(0, row.extent).noneMatch(column -> cells.of(row.cell(column)) == Kind.NUMBER)) {
            return false;
        }
        String text = row.cell(label);
        boolean outOfPlace = kinds.get(label).isValue() || row.blanksAbove > 0;
        return Totals.isLabel(text)
                || (outOfPlace
                        && (Totals.isMentionedIn(text)
                                || STATISTIC.matcher(text).matches()));
    }

    private boolean isLoneText(Row row) {
        return kinds.size() > firstColumn + 1
                && row.extent == firstColumn + 1
                && cells.of(row.cell(firstColumn)) == Kind.TEXT;
    }

    private boolean isSetApart(Row row) {
        return (row.blanksAbove > 0 && (row.size() == 1 || row.cell(firstColumn).contains(" ")))
                || kinds.get(firstColumn).isValue()
                || NOTE.matcher(row.cell(firstColumn)).matches();
    }
}
