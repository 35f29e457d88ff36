package dev.pergola.io.internal.table;

import dev.pergola.internal.Counts;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.column.ColumnLog;
import dev.pergola.io.internal.column.LineIndex;
import dev.pergola.io.internal.column.RawColumn;
import dev.pergola.io.internal.column.SourceColumn;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The data rows of a table, stored as text by column. It squares off rows that are short or long. */
final class RawTable {
    // Filling out short rows must not turn a small file into a huge table.
    private static final long FREE_PADDING = 5_000_000;
    private static final int PADDING_PER_CELL = 100;
    private static final int CHARACTERS_PER_WEIGHING = 1 << 19;

    private final ColumnNames names;
    private final RowSource source;
    private final Settings settings;
    private final ImportLog log;
    private final int width;
    private final int namedWidth;
    private final int[] positions;
    private final RawColumn[] columns;
    private final LineIndex lines;
    private final Tally shortRows = new Tally();
    private final Tally longRows = new Tally();
    private final Tally comments = new Tally();
    private final ColumnKinds kinds;
    private boolean mayHaveComments;
    private int rowCount;
    private long sinceWeighed;
    private long paddingLeft = FREE_PADDING;

    RawTable(ColumnNames names, ColumnKinds kinds, RowSource source, Settings settings, ImportLog log)
            throws ImportException {
        this.kinds = kinds;
        this.mayHaveComments = settings.footerRows == Settings.DETECT && !source.omitsEmptyCells();
        this.names = names;
        this.source = source;
        this.settings = settings;
        this.log = log;
        this.width = names.all().size();
        this.namedWidth =
                IntStream.range(0, width).filter(i -> !names.isBlank(i)).max().orElse(-1) + 1;
        this.positions = IntStream.range(0, width)
                .filter(i -> settings.reads(names.all().get(i)))
                .toArray();
        this.lines = new LineIndex(log.budget);
        this.columns = new RawColumn[positions.length];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = new RawColumn(columns.length, log.budget);
        }
        log.budget.spend(names.bytes());
        names.requireNamed(settings, log);
    }

    void add(Row written) throws ImportException {
        if (mayHaveComments && written.startsWith('#') && isComment(written)) {
            comments.add(written);
            return;
        }
        Row row = source.withMergedCells(written);
        // With one column, an empty line is how a missing value is written.
        for (int above = width == 1 ? row.blanksAbove : 0; above > 0; above--) {
            store(Row.of(row.line - above, ""));
        }
        if (row.size() < namedWidth && !source.omitsEmptyCells()) {
            shortRows.add(row);
        } else if (row.extent > width) {
            longRows.add(row);
        }
        paddingLeft += (long) PADDING_PER_CELL * row.size() - columns.length;
        if (paddingLeft < 0) {
            throw log.error(
                    row.line,
                    "The rows have less than a hundredth of the header's " + width
                            + " cells; name the columns to read in ImportInfo");
        }
        store(row);
    }

    /** Once a row of data has started with a hash sign, so may any other. */
    private boolean isComment(Row row) {
        mayHaveComments = (row.size() < namedWidth || row.extent > width)
                ? !kinds.fitsSomewhere(row)
                : row.filled > 1 && row.cell(0).startsWith("# ") && kinds.hasOnlyWordsOverValues(row);
        return mayHaveComments;
    }

    private void store(Row row) throws ImportException {
        if (rowCount == settings.limits.rows()) {
            throw log.error(row.line, settings.limits.tooManyRows());
        }
        for (int i = 0; i < columns.length; i++) {
            columns[i].add(row.text(), row.start(positions[i]), row.end(positions[i]));
        }
        lines.add(rowCount++, row.line);
        sinceWeighed += row.length() + columns.length;
        if (sinceWeighed > CHARACTERS_PER_WEIGHING) {
            sinceWeighed = 0;
            requireMemory();
        }
    }

    /** Refuses early a table that is sure not to fit once it is typed, when a column is held as text and as values. */
    private void requireMemory() throws ImportException {
        log.budget.require(Arrays.stream(columns).mapToLong(RawColumn::growth).sum() + (long) Integer.BYTES * rowCount);
    }

    LineIndex lines() {
        return lines;
    }

    long headerLine() {
        return names.line();
    }

    /** Warns of uneven rows and odd names, and hands the columns over, so that each can be freed once it is typed. */
    Queue<SourceColumn> finish() throws ImportException {
        warnOfUnevenRows();
        Queue<SourceColumn> result = new ArrayDeque<>();
        RawColumn none = new RawColumn(1, log.budget);
        for (int i = 0; i < columns.length; i++) {
            int position = positions[i];
            RawColumn cells = columns[i];
            columns[i] = none;
            // A separator at the end of each line makes a column with no name and no cells.
            if (!names.isBlank(position) || !cells.isBlank()) {
                if (position > 0 || !names.isBlank(0) || !names.coversAll() || !cells.isRowNumbers()) {
                    names.warnIfRenamed(position, log);
                }
                ColumnLog place = new ColumnLog(names.all().get(position), lines, log);
                result.add(new SourceColumn(position, cells, settings.missingWords, place));
            }
        }
        return result;
    }

    private void warnOfUnevenRows() throws ImportException {
        comments.warn(
                log,
                "comment-skipped",
                "; use ImportInfo.footerRows(0) if it is data",
                row -> "Skipped " + row.quote() + " as a comment");
        shortRows.warn(
                log,
                "row-short",
                "",
                row -> "The row " + row.quote() + " has " + row.size() + " of " + namedWidth
                        + " cells, so the rest are missing");
        longRows.warn(log, "row-long", "; a cell that holds the separator needs quotes", this::overflow);
    }

    private String overflow(Row row) {
        return "The row has " + row.extent + " cells for " + Counts.of(width, "column") + ", so " + row.quoteFrom(width)
                + " was left out";
    }

    /** The rows that have one fault. */
    private static final class Tally {
        private static final int MOST_LISTED = 10;

        private final StringBuilder laterLines = new StringBuilder();
        private @Nullable Row first;
        private int later;

        void add(Row row) {
            if (first == null) {
                first = row;
            } else if (later++ < MOST_LISTED) {
                laterLines.append(later > 1 ? ", " : "").append(row.line);
            }
        }

        void warn(ImportLog log, String code, String cure, Function<Row, String> fault) throws ImportException {
            String rest = later > MOST_LISTED ? " and " + (later - MOST_LISTED) + " more" : "";
            String others = later == 0 ? "" : " (likewise at " + laterLines + rest + ")";
            if (first != null) {
                log.warn(code, first.line, fault.apply(first) + others + cure);
            }
        }
    }
}
