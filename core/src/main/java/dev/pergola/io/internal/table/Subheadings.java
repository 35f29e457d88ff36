package dev.pergola.io.internal.table;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the rows between the names and the data: units, questions, descriptions and ruled lines. */
record Subheadings(List<Row> rows, ColumnKinds kinds) {
    /** The most rows there can be. */
    static final int MOST = 9;

    // How the third row of a Qualtrics export starts.
    private static final String IMPORT_ID = "{\"ImportId\"";

    private static final Pattern PERIOD =
            Pattern.compile("([QHWTS]\\d\\d?[ /-]?|FY ?)?(1[89]|20)\\d\\d(\\D.{0,8}|\\d{2,4})?");

    /** Warns of the subheadings from a position on, and returns the position after them. */
    int skip(int from, ImportLog log) throws ImportException {
        int end = from;
        for (int index = from; index < Math.min(rows.size(), from + 2); index++) {
            end = rows.get(index).cell(0).startsWith(IMPORT_ID) ? index + 1 : end;
        }
        while (end < Math.min(rows.size() - 1, from + MOST) && isAt(end)) {
            end++;
        }
        if (end > from) {
            warn(rows.subList(from, end), log);
        }
        return end;
    }

    static void warn(List<Row> skipped, ImportLog log) throws ImportException {
        String lines = skipped.stream().map(row -> Long.toString(row.line)).collect(Collectors.joining(", "));
        log.warn(
                "subheading-skipped",
                skipped.get(0).line,
                "Skipped " + Row.quote(skipped) + " as units or more of the header; use ImportInfo.skipLines("
                        + lines + ") to confirm it, headerRows(" + (skipped.size() + 1)
                        + ") to add it to the names, or headerRows(1) if it is data");
    }

    /**
     * Returns the position after the rows that give details of each series, such as its code and when it was updated, or
     * {@code from} if there are none. They have words where the data has its periods, and mostly no values.
     */
    int afterDetails(int from) {
        int end = from;
        while (end < Math.min(rows.size(), from + MOST)
                && !rows.get(end).cell(0).isEmpty()
                && !startsWithPeriod(rows.get(end))) {
            end++;
        }
        List<Row> details = rows.subList(from, end);
        List<Row> data = rows.subList(end, Math.min(rows.size(), end + 3));
        if (details.size() < 2 || data.size() < 2 || !data.stream().allMatch(this::startsWithPeriod)) {
            return from;
        }
        ColumnKinds below = kinds.in(data);
        long withValues = details.stream().filter(below::fitsSomewhere).count();
        return below.valueColumns().anyMatch(column -> column > 0) && 2 * withValues <= details.size() ? end : from;
    }

    private boolean startsWithPeriod(Row row) {
        return kinds.of(row, 0) == Kind.DATE || PERIOD.matcher(row.cell(0)).matches();
    }

    /** Tells a subheading from a data row that merely has words in place of its values. */
    boolean isAt(int index) {
        Row row = rows.get(index);
        if (kinds.width() > 1 && row.isRule()) {
            return true;
        }
        if (!kinds.hasOnlyWordsOverValues(row) || sharesWordWithRowsBelow(index)) {
            return false;
        }
        List<String> words = kinds.wordsOverValues(row);
        boolean unlabelled = IntStream.range(0, kinds.width())
                .noneMatch(column -> kinds.of(column) == Kind.TEXT && kinds.of(row, column) == Kind.TEXT);
        return Set.copyOf(words).size() > 1
                || row.hasUnit()
                || (unlabelled && (words.size() > 1 || words.get(0).chars().noneMatch(Character::isDigit)))
                || rows.get(index - 1).filled < row.filled;
    }

    private boolean sharesWordWithRowsBelow(int index) {
        Row row = rows.get(index);
        List<Row> data = rows.stream()
                .skip(index + 1L)
                .dropWhile(other -> !kinds.fitsSomewhere(other))
                .toList();
        return IntStream.range(0, row.extent)
                .filter(column -> kinds.of(row, column) == Kind.TEXT)
                .anyMatch(column ->
                        data.stream().anyMatch(other -> other.cell(column).equals(row.cell(column))));
    }
}
