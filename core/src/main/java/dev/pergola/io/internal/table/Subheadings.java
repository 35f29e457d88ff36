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
final class Subheadings {
    /** The most rows there can be. */
    static final int MOST = 9;

    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|[%°\\p{Sc}].{0,4}|[kcmµ]?[gmlsWV]|k?Wh|h|min|lbs?|ft|mph|k?m/[hs]|USD|EUR|GBP|(?i:units?)");
    // How the third row of a Qualtrics export starts.
    private static final String IMPORT_ID = "{\"ImportId\"";

    private final List<Row> rows;
    private final ColumnKinds kinds;

    Subheadings(List<Row> rows, ColumnKinds kinds) {
        this.rows = rows;
        this.kinds = kinds;
    }

    static boolean hasUnit(Row row) {
        return row.filledCells().anyMatch(cell -> UNIT.matcher(cell).matches());
    }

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
            List<Row> skipped = rows.subList(from, end);
            String lines = skipped.stream().map(row -> Long.toString(row.line)).collect(Collectors.joining(", "));
            log.warn(
                    "subheading-skipped",
                    rows.get(from).line,
                    "Skipped " + Row.quote(skipped) + " as units or more of the header; use ImportInfo.skipLines("
                            + lines + ") to confirm it, headerRows(" + (skipped.size() + 1)
                            + ") to add it to the names, or headerRows(1) if it is data");
        }
        return end;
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
                || hasUnit(row)
                || (unlabelled && (words.size() > 1 || words.get(0).chars().noneMatch(Character::isDigit)))
                || rows.get(index - 1).filled < row.filled;
    }

    private boolean sharesWordWithRowsBelow(int index) {
        Row row = rows.get(index);
        List<Row> data = rows.stream()
                .skip(index + 1L)
                .dropWhile(other -> kinds.fitting(other).findAny().isEmpty())
                .toList();
        return IntStream.range(0, row.extent)
                .filter(column -> kinds.of(row, column) == Kind.TEXT)
                .anyMatch(column ->
                        data.stream().anyMatch(other -> other.cell(column).equals(row.cell(column))));
    }
}
