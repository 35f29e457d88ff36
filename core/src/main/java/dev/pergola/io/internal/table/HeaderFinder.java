package dev.pergola.io.internal.table;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which of a table's first rows are titles and which are column names, and where the data starts. */
final class HeaderFinder {
    /**
     * What was found.
     *
     * @param nameRows the rows that make up the names; none if there is no header
     * @param bodyStart the position of the first data row among the rows looked at
     * @param kinds what each column's data looks like in those rows
     */
    record Header(List<Row> nameRows, int bodyStart, ColumnKinds kinds) {}

    private static final Pattern YEAR = Pattern.compile("(1[89]|2[01])\\d\\d");
    private static final Pattern PERCENTILE = Pattern.compile(".*%");
    private static final Pattern TIME_NAME = Pattern.compile("(?i)year|month|week|day|date|time|hour|jahr|datum|zeit");
    private static final int MOST_LEVELS = 4;
    private static final int FEWEST_BODY_ROWS = 3;

    private final List<Row> comments;
    private final List<Row> rows;
    private final Settings settings;
    private final ImportLog log;
    private final CellKinds cells;
    private final int width;
    // The columns that hold anything, since a table on a sheet need not start in the first.
    private final int usedWidth;
    private final boolean placed;
    private final int firstFullRow;
    private ColumnKinds kinds;

    /** Takes the comments that the source passed over, and the first rows that are not empty, of which there is one at least. */
    HeaderFinder(List<Row> comments, List<Row> rows, Settings settings, ImportLog log) {
        this.comments = comments;
        this.rows = rows;
        this.settings = settings;
        this.log = log;
        this.cells = new CellKinds(settings.missingWords);
        // Each row is weighted by its cells, so that title lines count for little.
        int usual = Row.usualWidth(rows, row -> row.extent, row -> row.filled);
        this.width = usual == 1 ? extentOfLoneHeader(rows, cells) : usual;
        this.usedWidth = (int) usedColumns(rows, width).count();
        this.placed = settings.headerLine != Settings.DETECT;
        this.firstFullRow = rows.stream()
                .filter(this::isFull)
                .findFirst()
                .map(rows::indexOf)
                .orElse(0);
        this.kinds = new ColumnKinds(List.of(), 0, cells);
    }

    /** Where most rows fill only their first cell, a row of names that stands apart from the titles says how wide they are. */
    private static int extentOfLoneHeader(List<Row> rows, CellKinds cells) {
        for (int i = 1; i < Math.min(rows.size() - 1, Subheadings.MOST); i++) {
            Row row = rows.get(i);
            if (row.filled > 1) {
                boolean names = cells.valuesIn(row, 0) == 0;
                boolean underTitle = row.blanksAbove > 0 || rows.get(0).size() < row.size();
                return names && underTitle && rows.get(0).filled == 1 ? row.extent : 1;
            }
        }
        return 1;
    }

    private static IntStream usedColumns(List<Row> rows, int width) {
        return IntStream.range(0, width)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()));
    }

    Header find() throws ImportException {
        if (placed && settings.headerRows != 0 && rows.get(0).line != settings.headerLine) {
            throw log.error(
                    settings.headerLine, "ImportInfo.headerLine points here, but no header starts on this line");
        }
        int top = placed ? 0 : firstFullRow;
        kinds = new ColumnKinds(rowsFrom(top + 1), width, cells);
        for (int start = 0; start <= top && settings.headerRows == Settings.DETECT; start++) {
            if (levels(start) > 1) {
                return joined(start, levels(start));
            }
        }
        if (!placed && settings.headerRows != 0) {
            top = namesNear(top);
        }
        if (settings.headerRows != Settings.DETECT) {
            return ofRows(placed ? 0 : topOfGivenRows(top), settings.headerRows);
        }
        if (!placed && isData(rows.get(top))) {
            log.warn(
                    "header-missing",
                    rows.get(top).line,
                    "The first row, " + rows.get(top).quote() + ", looks like data, so the columns are numbered; "
                            + "use ImportInfo.headerRows(1) if it holds names, or headerRows(0) if it does not");
            return ofRows(top, 0);
        }
        return around(top);
    }

    /** Returns the header that a row of names is part of. */
    private Header around(int names) throws ImportException {
        if (names > 0 && completeEachOther(names - 1)) {
            return joined(names - 1, 2);
        }
        int afterDetails = new Subheadings(rows, kinds).afterDetails(names + 1);
        if (afterDetails > names + 1) {
            warnOfTitles(names);
            Subheadings.warn(rows.subList(names + 1, afterDetails), log);
            return header(names, 1, afterDetails);
        }
        if (names + 1 == rows.size() || isData(rows.get(names + 1))) {
            return ofRows(names, 1);
        }
        kinds = new ColumnKinds(beforeNotes(firstWithValues(names + 1)), width, cells);
        if (completeEachOther(names)) {
            return joined(names, 2);
        }
        Subheadings subheadings = new Subheadings(rows, kinds);
        int top = !placed && isTitleOverNames(names) && subheadings.isAt(names + 1) ? names + 1 : names;
        warnOfTitles(top);
        return header(top, 1, subheadings.skip(top + 1, log));
    }

    /** Returns a header of some rows from a position on. */
    private Header ofRows(int top, int count) throws ImportException {
        warnOfTitles(top);
        int end = Math.min(rows.size(), top + count);
        return header(top, end - top, end);
    }

    private Header header(int top, int count, int bodyStart) {
        List<Row> names = List.copyOf(rows.subList(top, top + count));
        int named =
                names.stream().mapToInt(Row::size).max().orElse(rows.get(top).size());
        // A few long rows do not add columns, but without a header nothing else says how many there are.
        int columns = Math.max(Math.max(named, 1), count == 0 ? widestFrom(top) : width);
        return new Header(names, bodyStart, new ColumnKinds(beforeNotes(bodyStart), columns, cells));
    }

    /** Counts the levels of repeated names that pandas writes beside an empty corner, and its row of names for the corner. */
    private int levels(int top) {
        int end = top;
        while (end < Math.min(rows.size() - 1, top + MOST_LEVELS)
                && !isData(rows.get(end))
                && (rows.get(end).cell(0).isEmpty() || (end > top && rows.get(end + 1).extent == 1))) {
            end++;
        }
        Row upper = rows.get(top);
        Row next = rows.get(end);
        if (end < top + 2
                || upper.filled < 2
                || next.cell(0).isEmpty()
                || rowsFrom(end).stream().noneMatch(row -> kinds.hasValue(row, 1))) {
            return 0;
        }
        Row lower = rows.get(end - 1);
        boolean repeats = distinctCells(upper) < upper.filled || distinctCells(lower) < lower.filled;
        boolean corner = upper.cell(next.extent - 1).isEmpty() && !kinds.hasValue(next, 0);
        // Where the upper row names each column by itself, the lower may hold units.
        return repeats && (distinctCells(upper) < lower.filled || (corner && !lower.hasUnit()))
                ? end - top + (corner ? 1 : 0)
                : 0;
    }

    private Header joined(int top, int count) throws ImportException {
        Header header = ofRows(top, count);
        log.warn(
                "header-joined",
                rows.get(top).line,
                "Joined " + Row.quote(header.nameRows) + " into one row of names; use ImportInfo.headerRows(" + count
                        + ") to confirm it, or headerRows(1) if the second is data");
        return header;
    }

    private List<Row> rowsFrom(int index) {
        return rows.subList(index, rows.size());
    }

    private Stream<Row> justBelow(Row row) {
        return rows.stream().filter(other -> other.line > row.line).limit(3);
    }

    private int widestFrom(int index) {
        return rowsFrom(index).stream().mapToInt(row -> row.extent).max().orElse(0);
    }

    /** Returns the rows before any footnotes, which in a short table would skew the inferred column kinds. */
    private List<Row> beforeNotes(int from) {
        int end = IntStream.range(from + FEWEST_BODY_ROWS, rows.size())
                .filter(index -> rows.get(index).blanksAbove > 0 && rows.get(index).filled == 1)
                .findFirst()
                .orElse(rows.size());
        return rows.subList(from, end);
    }

    /** Skips subheadings above the data, which in a short table would skew the inferred column kinds. */
    private int firstWithValues(int from) {
        for (int index = from; index < Math.min(rows.size(), from + Subheadings.MOST); index++) {
            long values = cells.valuesIn(rows.get(index), 0);
            if (values > 0) {
                return values > 1 ? index : from;
            }
        }
        return from;
    }

    private boolean isFull(Row row) {
        return (row.extent >= width && 2 * row.filled > usedWidth) || (row.filled >= 3 && row.filled >= usedWidth - 1);
    }

    /** Returns the row of names, given the first row that is as wide as the table. */
    private int namesNear(int first) {
        int dataRows = 0;
        for (int i = first + 1; i < rows.size() - 1 && dataRows < 2; i++) {
            Row row = rows.get(i);
            // Export details can be as wide as the table, but an empty row then parts them from it.
            if (row.blanksAbove > 0 && isFull(row) && kinds.hasOnlyWordsOverValues(row) && isData(rows.get(i + 1))) {
                return i;
            }
            dataRows += isData(row) && !isData(rows.get(first)) ? 1 : 0;
        }
        for (int names = first + 2; names < Math.min(rows.size() - 1, first + Subheadings.MOST); names++) {
            if (areDetails(first, names)) {
                return names;
            }
        }
        Row row = rows.get(first);
        // A sparse header may stand above, but not as one of the pairs of an export's details.
        boolean underPair = first > 0
                && (rows.get(first - 1).cell(0).endsWith(":")
                        || (first > 1 && rows.get(first - 1).extent == 2 && rows.get(first - 2).extent == 2));
        return first > 0 && row.blanksAbove == 0 && isData(row) && !underPair ? first - 1 : first;
    }

    /**
     * Returns whether the rows from one position are details, over the names at another. They are one row of values under
     * names of its own, or several that end where a row names the time.
     */
    private boolean areDetails(int first, int at) {
        Row names = rows.get(at);
        Row data = rows.get(at + 1);
        if (kinds.hasValue(names, 0)
                || distinctCells(names) < data.filled
                || names.hasSameCells(rows.get(first))
                || !kinds.hasValue(rows.get(at - 1), 0)) {
            return false;
        }
        ColumnKinds below = kinds.in(rowsFrom(at + 1));
        boolean misfits = rows.subList(first + 1, at).stream()
                .allMatch(row -> !below.wordsOverValues(row).isEmpty() || row.extent != names.extent);
        boolean apart = at == first + 2
                ? !isData(rows.get(first))
                        && !names.hasUnit()
                        && (misfits || below.valueColumns().count() == names.filled)
                : misfits && TIME_NAME.matcher(names.cell(0)).lookingAt();
        return apart
                && below.wordsOverValues(names).size() > 1
                && below.wordsOverValues(data).isEmpty();
    }

    /** The upper rows of a header are often sparse, so its top may lie above the first full row. */
    private int topOfGivenRows(int found) {
        int top = found;
        while (top > 0
                && settings.headerRows > 1
                && rows.get(top).blanksAbove == 0
                && top + settings.headerRows - 1 < rows.size()
                && isData(rows.get(top + settings.headerRows - 1))) {
            top--;
        }
        return top;
    }

    /** Returns whether a row has values where the rows below have them, and no words there. */
    private boolean isData(Row row) {
        int[] fitting = kinds.fitting(row).toArray();
        return fitting.length > kinds.wordsOverValues(row).size() * 3
                && !IntStream.of(fitting)
                        .allMatch(column -> isHeading(row, column, YEAR) || isHeading(row, column, PERCENTILE))
                && !(row == rows.get(firstFullRow) && isScale(row, fitting));
    }

    /** Returns whether headings such as 1 to 6 follow a name. The cells below must differ in steps or length; under a few, in both. */
    private boolean isScale(Row row, int[] columns) {
        if (columns.length < 3 || kinds.of(row, 0) == Kind.NUMBER || !steps(row, columns)) {
            return false;
        }
        return justBelow(row).noneMatch(other -> {
            boolean asLong = IntStream.of(columns)
                    .anyMatch(at -> other.cell(at).length() == row.cell(at).length());
            return columns.length < 5 ? asLong || steps(other, columns) : asLong && steps(other, columns);
        });
    }

    private boolean steps(Row row, int[] columns) {
        double[] numbers = IntStream.of(columns)
                .mapToDouble(column -> kinds.number(row, column))
                .toArray();
        double step = numbers[1] - numbers[0];
        return IntStream.range(1, numbers.length)
                .allMatch(i -> Math.abs(numbers[i] - numbers[i - 1] - step) < 1e-6 * Math.abs(step));
    }

    /** Returns whether a cell is a number of a form that headings have, and the cells below it are not. */
    private boolean isHeading(Row row, int column, Pattern form) {
        return form.matcher(row.cell(column)).matches()
                && justBelow(row)
                        .anyMatch(other -> !form.matcher(other.cell(column)).matches()
                                && (form == YEAR
                                        || (kinds.of(other, column) == Kind.NUMBER
                                                && !other.cell(column).equals("0"))));
    }

    /** Returns whether a row and the next give each column its own name together, though neither does alone. */
    private boolean completeEachOther(int index) throws ImportException {
        Row upper = rows.get(index);
        Row lower = rows.get(index + 1);
        int[] used = usedColumns(rowsFrom(index), Math.max(width, lower.extent)).toArray();
        if (index + 2 >= rows.size() || lower.blanksAbove > 0 || upper.filled < 2) {
            return false;
        }
        boolean cornerIsEmpty = upper.cell(used[0]).isEmpty();
        return cornerIsEmpty != lower.cell(used[0]).isEmpty()
                && (!cornerIsEmpty || distinctCells(upper) < used.length - 1)
                && kinds.valueColumns().findAny().isPresent()
                && !kinds.fitsSomewhere(lower)
                && !namesAll(used, upper)
                && !namesAll(used, lower)
                && namesAll(used, upper, lower);
    }

    private boolean namesAll(int[] columns, Row... header) throws ImportException {
        ColumnNames names = new ColumnNames(List.of(header), columns[columns.length - 1] + 1, cell -> cell, log.budget);
        return IntStream.of(columns).allMatch(names::isAsWritten);
    }

    /** Returns whether the next row names each column, and this one is a comment, a logger's details or groups of columns. */
    private boolean isTitleOverNames(int index) {
        Row upper = rows.get(index);
        Row lower = rows.get(index + 1);
        if (index + 2 >= rows.size() || lower.filled < usedWidth || !kinds.hasOnlyWordsOverValues(lower)) {
            return false;
        }
        boolean unlikeNames = upper.cell(0).startsWith("# ") || upper.extent > widestFrom(index + 1) + 1;
        return distinctCells(lower) > distinctCells(upper) || (unlikeNames && !lower.hasUnit());
    }

    private static long distinctCells(Row row) {
        return row.filledCells().distinct().count();
    }

    private void warnOfTitles(int top) throws ImportException {
        List<Row> titles =
                Stream.concat(comments.stream(), rows.stream().limit(top)).toList();
        if (!titles.isEmpty()) {
            log.warn(
                    "title-skipped",
                    titles.get(0).line,
                    "Skipped " + Row.quote(titles) + " above the table; use ImportInfo.headerLine(" + rows.get(top).line
                            + ") to confirm where it starts, and headerRows(2) if its header has two rows");
        }
    }
}
