package dev.pergola.io.internal.table;

import dev.pergola.data.internal.Names;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.CellStrings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a unique name for every column from the rows of a header. */
public final class ColumnNames {
    // Each name is kept as written, made unique, and folded for matching, in up to two bytes a character.
    private static final int COPIES = 6;

    private final List<String> written = new ArrayList<>();
    private final List<String> unique = new ArrayList<>();
    private final long line;
    private final int headerCells;
    private long bytes;

    public ColumnNames(List<Row> header, int width, UnaryOperator<String> unescape, Budget budget)
            throws ImportException {
        line = header.isEmpty() ? 0 : header.get(0).line;
        headerCells = header.stream().mapToInt(Row::size).max().orElse(0);
        join(header, width, unescape, budget);
        Set<String> reserved = new HashSet<>();
        written.forEach(name -> reserved.add(Names.key(name)));
        Set<String> given = new HashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (String name : written) {
            String base = name.isEmpty() ? "Column " + (unique.size() + 1) : name;
            String candidate = base;
            if (name.isEmpty() || !given.add(Names.key(name))) {
                while (!reserved.add(Names.key(candidate))) {
                    candidate = base + " (" + (copies.merge(Names.key(base), 1, Integer::sum) + 1) + ")";
                }
            }
            unique.add(candidate);
        }
    }

    /** Joins the rows. An upper cell also covers the empty ones to its right, as a merged cell does. */
    private void join(List<Row> header, int width, UnaryOperator<String> unescape, Budget budget)
            throws ImportException {
        String[] spanning = new String[header.size()];
        for (int column = 0; column < width; column++) {
            List<String> parts = new ArrayList<>();
            for (int level = 0; level < header.size(); level++) {
                String cell = header.get(level).cell(column);
                int place = column;
                Stream<String> fromHere = header.stream().skip(level).map(row -> row.cell(place));
                if (!cell.isEmpty() || column == 0 || fromHere.allMatch(String::isEmpty)) {
                    spanning[level] = cell;
                }
                if (!spanning[level].isEmpty()) {
                    bytes += COPIES * Budget.string(spanning[level].length(), false);
                    budget.require(bytes);
                    parts.add(CellStrings.normalize(unescape.apply(spanning[level])));
                }
            }
            written.add(String.join(" ", parts));
        }
    }

    long bytes() {
        return bytes;
    }

    public List<String> all() {
        return unique;
    }

    /** Returns whether the header has no name for a column. */
    boolean isBlank(int column) {
        return written.get(column).isEmpty();
    }

    /** Returns whether a column has a name of its own in the header. */
    boolean isAsWritten(int column) {
        return written.get(column).equals(unique.get(column));
    }

    /** Returns whether the header has a cell, empty or not, for every column. */
    boolean coversAll() {
        return headerCells >= written.size();
    }

    /** Returns the line of the header; 0 if there is none. */
    long line() {
        return line;
    }

    /** Refuses settings that name a column which is not here. */
    public void requireNamed(Settings settings, ImportLog log) throws ImportException {
        Set<String> present = unique.stream().map(Names::key).collect(Collectors.toSet());
        List<String> asked = new ArrayList<>(settings.merged);
        settings.rules.values().forEach(rule -> asked.add(rule.name()));
        for (String name : asked) {
            if (!present.contains(Names.key(name))) {
                List<String> quoted = unique.stream().map(ImportLog::quote).toList();
                throw log.error(line, "There is no column \"" + name + "\"; " + Names.listing(quoted));
            }
        }
    }

    public void warnIfRenamed(int column, ImportLog log) throws ImportException {
        if (headerCells > 0 && !isAsWritten(column)) {
            String fault = isBlank(column) ? "has no name" : "repeats the name " + ImportLog.quote(written.get(column));
            String doubt = column < headerCells
                    ? ""
                    : "; the header is shorter than the rows, so check that each name is "
                            + "over its own column and that cells which hold the separator are quoted";
            String outcome = ", so it is called " + ImportLog.quote(unique.get(column));
            log.warn("column-renamed", line, "Column " + (column + 1) + " " + fault + outcome + doubt);
        }
    }
}
