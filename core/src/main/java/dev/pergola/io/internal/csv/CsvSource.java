package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.CellText;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** The rows of separated text, as commons-csv tokenises them. */
public final class CsvSource implements RowSource {
    private final ImportLog log;
    private final CsvStart start;
    private final @Nullable DecodingReader decoder;
    private final Tokeniser tokeniser;
    private long nextLine;
    private long faultLine;
    private boolean ended;

    public CsvSource(Reader text, Settings settings, ImportLog log) throws IOException {
        this.log = log;
        this.decoder = text instanceof DecodingReader decoding ? decoding : null;
        this.start = new CsvStart(text, settings, log);
        this.nextLine = start.linesSkipped + 1L;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(start.separator)
                .setQuote(settings.quotes() ? Character.valueOf('"') : null)
                // In this mode an empty cell is null unless it is quoted.
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        this.tokeniser = new Tokeniser(
                format,
                new LimitingReader(start, text, settings, log, () -> nextLine),
                Tokeniser.USUAL_CHARS_PER_PARSER);
    }

    public char separator() {
        return start.separator;
    }

    @Override
    public @Nullable Row next() throws IOException {
        @Nullable String[] record = nextRecord();
        if (record == null) {
            if (decoder != null && decoder.firstFault() >= 0 && !ended) {
                decoder.warnOfFault(faultLine, log);
            }
            ended = true;
            return null;
        }
        if (decoder != null && start.charsSkipped + tokeniser.recordStart() <= decoder.firstFault()) {
            faultLine = nextLine;
        }
        String[] cells = start.separator == ' '
                ? Arrays.stream(record).filter(Objects::nonNull).toArray(String[]::new)
                : record;
        boolean kept = isRowOfMissingValues(cells);
        Row row = new Row(nextLine, cells);
        row.kept = kept;
        nextLine = start.linesSkipped + tokeniser.linesRead() + 1;
        if (nextLine - row.line > 1) {
            warnOfSwallowedRows(row);
        }
        return row;
    }

    private @Nullable String @Nullable [] nextRecord() throws IOException {
        try {
            return tokeniser.next();
        } catch (CSVException fault) {
            throw quoteError(fault);
        }
    }

    private ImportException quoteError(CSVException fault) {
        long reached = start.linesSkipped + tokeniser.linesRead();
        String cause = String.valueOf(fault.getMessage()).contains("EOF")
                ? "is unclosed at the end of the input"
                : "is unclosed, or has text after its closing quote on line " + reached;
        ImportException error = log.error(
                nextLine,
                "A quote that opens in this row " + cause
                        + "; double the quotes inside a quoted cell, or use ImportInfo.noQuoting() if quotes are just text");
        error.initCause(fault);
        return error;
    }

    /** Recognises how {@link CsvWriter} marks a row that has no values: its first cell, and no other, is quoted. */
    private static boolean isRowOfMissingValues(@Nullable String[] cells) {
        boolean marked = cells.length > 0 && "".equals(cells[0]);
        for (int i = 1; marked && i < cells.length; i++) {
            marked = cells[i] == null;
        }
        return marked;
    }

    /** Two stray quotes make valid CSV of the rows between them, which then show in one cell. */
    private void warnOfSwallowedRows(Row row) throws ImportException {
        for (int column = 0; column < row.extent; column++) {
            String cell = row.cell(column);
            long breaks = cell.lines().count() - 1;
            long separators = cell.chars().filter(c -> c == start.separator).count();
            if (separators > 1 && separators == breaks * (row.size() - 1)) {
                log.warn(
                        "rows-in-cell",
                        row.line,
                        "The quoted cell " + ImportLog.quote(cell) + " seems to hold whole rows; if its quotes are "
                                + "just text, use ImportInfo.noQuoting()");
            }
        }
    }

    @Override
    public List<Row> comments() {
        return start.comments;
    }

    @Override
    public double fraction() {
        return decoder == null ? Double.NaN : decoder.fraction();
    }

    @Override
    public boolean seemsContinental() {
        return start.separator == ';';
    }

    @Override
    public String unescape(String cell) {
        return CellText.unguard(cell);
    }
}
