package dev.pergola.io;

import dev.pergola.io.CellKinds.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides which of a table's first rows are titles, column names and units, and where the data starts. */
final class HeaderFinder {
    /**
     * What was found.
     *
     * @param nameRows the rows that make up the names; none if there is no header
     * @param bodyStart the position of the first data row among the rows looked at
     * @param kinds what each column's data looks like in those rows
     */
    record Header(List<Row> nameRows, int bodyStart, List<Kind> kinds) {}

    private static final int MOST_SUBHEADINGS = 3;
    private static final int MOST_TITLES_NAMED = 5;
    private static final Pattern YEAR = Pattern.compile("(1[89]|2[01])\\d\\d");
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|[%°\\p{Sc}].{0,4}|[kcmµ]?[gmlsWV]|k?Wh|h|min|lbs?|ft|mph|k?m/[hs]|USD|EUR|GBP|units?");

    private final List<Row> rows;
    private final ImportInfo info;
    private final ImportLog log;
    private final CellKinds cells;
    private final int width;
    // The columns that hold anything, since a table on a sheet need not start in the first.
    private final int usedWidth;
    private List<Kind> kinds = List.of();

    /** Takes the first rows that are not empty; there is at least one. */
    HeaderFinder(List<Row> rows, ImportInfo info, ImportLog log) {
        this.rows = rows;
        this.info = info;
        this.log = log;
        this.cells = new CellKinds(info.missingWords);
        this.width = usualExtent(rows);
        this.usedWidth = (int) IntStream.range(0, width)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .count();
    }

    /** Returns the commonest extent, with each row weighted by its cells so that title lines count for little. */
    private static int usualExtent(List<Row> rows) {
        Map<Integer, Integer> weights = new HashMap<>();
        int usual = 0;
        for (Row row : rows) {
            if (weights.merge(row.extent, row.filled, Integer::sum) > weights.getOrDefault(usual, 0)) {
                usual = row.extent;
            }
        }
        return usual;
    }

    Header find() throws ImportException {
        boolean placed = info.headerLine != ImportInfo.DETECT;
        if (placed && info.headerRows != 0 && rows.get(0).line != info.headerLine) {
            throw log.error(info.headerLine, "ImportInfo.headerLine points here, but no header starts on this line");
        }
        int top = placed ? 0 : firstFullRow();
        kinds = cells.ofColumns(rows.subList(top + 1, rows.size()), width);
        if (!placed && info.headerRows != 0) {
            top = namesNear(top);
        }
        if (info.headerRows != ImportInfo.DETECT) {
            return ofRows(placed ? 0 : topOfGivenRows(top), info.headerRows);
        }
        if (!placed && isData(rows.get(top))) {
            log.warn(
                    "header-missing",
                    rows.get(top).line,
                    "The first row, " + rows.get(top).quote() + ", looks like data, so the columns are numbered; "
                            + "use ImportInfo.headerRows(1) if it holds names, or headerRows(0) if it does not");
            return ofRows(top, 0);
        }
        if (!placed && isGroupRow(top)) {
            top++;
        }
        Header header = ofRows(top, 1);
        return new Header(header.nameRows, skipSubheadings(top + 1), header.kinds);
    }

    /** Returns a header of some rows from a position on. */
    Header ofRows(int top, int count) throws ImportException {
        warnOfTitles(top);
        int end = Math.min(rows.size(), top + count);
        List<Row> names = List.copyOf(rows.subList(top, end));
        int named =
                names.stream().mapToInt(Row::size).max().orElse(rows.get(top).size());
        int widest = rows.stream().skip(top).mapToInt(row -> row.extent).max().orElse(0);
        // A few long rows do not add columns, but without a header nothing else says how many there are.
        int columns = Math.max(Math.max(named, 1), count == 0 ? widest : width);
        return new Header(names, end, cells.ofColumns(rows.subList(end, rows.size()), columns));
    }

    private int firstFullRow() {
        return IntStream.range(0, rows.size())
                .filter(i -> isFull(rows.get(i)))
                .findFirst()
                .orElse(0);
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
            if (row.blanksAbove > 0 && isFull(row) && hasOnlyWordsOverValues(row) && isData(rows.get(i + 1))) {
                return i;
            }
            dataRows += isData(row) && !isData(rows.get(first)) ? 1 : 0;
        }
        Row row = rows.get(first);
        return first > 0 && row.blanksAbove == 0 && isData(row) ? first - 1 : first;
    }

    /** The upper rows of a header are often sparse, so its top may lie above the first full row. */
    private int topOfGivenRows(int found) {
        int top = found;
        while (top > 0
                && info.headerRows > 1
                && rows.get(top).blanksAbove == 0
                && top + info.headerRows - 1 < rows.size()
                && isData(rows.get(top + info.headerRows - 1))) {
            top--;
        }
        return top;
    }

    private IntStream valueColumns() {
        return IntStream.range(0, kinds.size())
                .filter(column -> kinds.get(column).isValue());
    }

    private long count(Row row, Kind kind) {
        return valueColumns()
                .filter(column -> cells.of(row.cell(column)) == kind)
                .count();
    }

    /** Returns whether a row has values where the rows below have them, and no words there. */
    private boolean isData(Row row) {
        int[] matching = valueColumns()
                .filter(column -> cells.of(row.cell(column)) == kinds.get(column))
                .toArray();
        return matching.length > count(row, Kind.TEXT) * 3
                && !IntStream.of(matching).allMatch(column -> isYearHeading(row, column));
    }

    private boolean isYearHeading(Row row, int column) {
        return YEAR.matcher(row.cell(column)).matches()
                && rows.stream()
                        .filter(other -> other.line > row.line)
                        .limit(3)
                        .anyMatch(other -> !YEAR.matcher(other.cell(column)).matches());
    }

    private boolean hasOnlyWordsOverValues(Row row) {
        return count(row, Kind.TEXT) > 0 && count(row, Kind.NUMBER) + count(row, Kind.DATE) == 0;
    }

    /** Returns whether a row names groups of columns, with gaps or repeats, over a row that names each. */
    private boolean isGroupRow(int index) {
        return index + 2 < rows.size()
                && hasOnlyWordsOverValues(rows.get(index + 1))
                && rows.get(index + 1).filled >= usedWidth
                && distinctCells(rows.get(index + 1)) > distinctCells(rows.get(index))
                && isSubheading(index + 1);
    }

    private static long distinctCells(Row row) {
        return IntStream.range(0, row.extent)
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
    }

    private int skipSubheadings(int from) throws ImportException {
        int index = from;
        for (; index < Math.min(rows.size() - 1, from + MOST_SUBHEADINGS) && isSubheading(index); index++) {
            Row row = rows.get(index);
            log.warn(
                    "subheading-skipped",
                    row.line,
                    "Skipped " + row.quote()
                            + ", which looks like units or more of the header; use ImportInfo.headerRows("
                            + (index - from + 2) + ") to add it to the names, skipLines(" + row.line
                            + ") to leave it out, or headerRows(1) if it is data");
        }
        return index;
    }

    /** Tells units and second rows of names from a data row that merely has words in place of its values. */
    private boolean isSubheading(int index) {
        Row row = rows.get(index);
        if (!hasOnlyWordsOverValues(row) || sharesWordWithRowsBelow(index)) {
            return false;
        }
        List<String> words = valueColumns()
                .mapToObj(row::cell)
                .filter(cell -> cells.of(cell) == Kind.TEXT)
                .toList();
        String word = words.get(0);
        boolean unlabelled = IntStream.range(0, kinds.size())
                .noneMatch(column -> kinds.get(column) == Kind.TEXT && cells.of(row.cell(column)) == Kind.TEXT);
        return words.size() > 1
                || UNIT.matcher(word).matches()
                || (unlabelled && word.chars().noneMatch(Character::isDigit))
                || rows.get(index - 1).filled < row.filled;
    }

    private boolean sharesWordWithRowsBelow(int index) {
        Row row = rows.get(index);
        return IntStream.range(0, row.extent)
                .filter(column -> cells.of(row.cell(column)) == Kind.TEXT)
                .anyMatch(column -> rows.stream()
                        .skip(index + 1L)
                        .anyMatch(other -> other.cell(column).equals(row.cell(column))));
    }

    private void warnOfTitles(int top) throws ImportException {
        if (top == 0) {
            return;
        }
        List<String> titles = rows.stream()
                .limit(Math.min(top, MOST_TITLES_NAMED))
                .map(Row::quote)
                .toList();
        String more = top > titles.size() ? " and " + (top - titles.size()) + " more lines" : "";
        log.warn(
                "title-skipped",
                rows.get(0).line,
                "Skipped " + String.join(", ", titles) + more + " above the table; use ImportInfo.headerLine("
                        + rows.get(top).line
                        + ") to confirm where it starts, and headerRows(2) if its header has two rows");
    }
}
