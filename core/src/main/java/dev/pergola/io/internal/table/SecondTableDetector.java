package dev.pergola.io.internal.table;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import dev.pergola.io.internal.cell.MissingWords;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Watches the data rows for another table: an empty row, perhaps titles, a row of names, and then values. */
final class SecondTableDetector {
    private static final int MOST_TITLES = 20;

    private final ColumnKinds kinds;
    private boolean spaced;
    private int gapsAmongData;
    // The first row after the latest gap, until a row shows that the same table goes on.
    private @Nullable Row afterGap;
    private int rowsSinceGap;
    private @Nullable Row names;

    SecondTableDetector(ColumnKinds kinds) {
        this.kinds = kinds;
    }

    /** Returns the rows up to another table, if they are plainly one themselves. A longer or wider table would outvote them. */
    static List<Row> before(List<Row> rows, MissingWords missingWords) {
        CellKinds cells = new CellKinds(missingWords);
        int top = 0;
        for (int end = 1; end < rows.size(); end++) {
            if (rows.get(top).filled < 2) {
                top = end;
            } else if (rows.get(end).blanksAbove > 0) {
                Stream<Row> wide = rows.stream().skip(end).filter(row -> row.filled > 1);
                Row next = wide.findFirst().orElse(null);
                if (next == null || cells.valuesIn(next, 0) > 0) {
                    break;
                } else if (isTable(rows.subList(top, end), next, cells)) {
                    return rows.subList(0, end);
                }
                top = end;
            }
        }
        return rows;
    }

    /** An export's details are also words beside values, but few, and of several kinds. */
    private static boolean isTable(List<Row> block, Row next, CellKinds cells) {
        Row names = block.get(0);
        List<Row> data = block.subList(1, block.size());
        int fewest = names.extent == 2 && next.extent > 2 ? 5 : 3;
        return data.size() >= fewest
                && cells.valuesIn(names, 0) == 0
                && !names.hasSameCells(next)
                && data.stream()
                        .noneMatch(
                                row -> row.extent > names.extent || row.cell(0).endsWith(":"))
                && IntStream.range(0, names.extent)
                        .anyMatch(column -> data.stream().allMatch(row -> cells.of(row.cell(column)) == Kind.NUMBER));
    }

    /** Returns the header of another table, if this row is its first data; else null. */
    @Nullable
    Row headerAbove(Row row) {
        // Where every row has an empty one above it, that means nothing.
        boolean gap = row.blanksAbove > 0 && (!spaced || afterGap != null);
        spaced = row.blanksAbove > 0;
        if (gap && afterGap == null) {
            afterGap = row;
            rowsSinceGap = 0;
        }
        if (afterGap == null) {
            return null;
        }
        // Footnotes may have a header too, and numbers before their text.
        if (names != null && kinds.hasValue(row, 1)) {
            return names;
        }
        if (++rowsSinceGap > MOST_TITLES || (row.filled > 1 && names == null && !areNames(row))) {
            gapsAmongData++;
            afterGap = null;
            names = null;
        } else if (row.filled > 1 && names == null) {
            names = row;
        }
        return null;
    }

    private boolean areNames(Row row) {
        List<String> words = kinds.wordsOverValues(row);
        // In a table of groups, one word is more likely to stand for a missing value.
        boolean reshaped = row.extent != kinds.width() || afterGap != row || gapsAmongData == 0;
        return kinds.hasOnlyWordsOverValues(row)
                && Set.copyOf(words).size() == words.size()
                && (words.size() > 1 || reshaped)
                && !FooterFinder.isNote(row.cell(0));
    }

    /** Takes the other table's rows off the end of the latest ones, and warns of it. */
    void cut(Deque<Row> latest, Row header, ImportLog log) throws ImportException {
        long from = Objects.requireNonNull(afterGap).line;
        latest.removeIf(row -> row.line >= from);
        log.warn(
                "second-table",
                header.line,
                "The row " + header.quote()
                        + " seems to start another table, so the rest was left out; use ImportInfo.headerLine("
                        + header.line + ") to read that table, or footerRows(0) if it is more of the first");
    }
}
