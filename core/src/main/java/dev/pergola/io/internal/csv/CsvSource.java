package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.Quoting;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.CellStrings;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of separated text, in the dialect that its start suggests. */
public final class CsvSource implements RowSource {
    private final ImportLog log;
    private final CsvStart start;
    private final @Nullable DecodingReader decoder;
    private final TextWindow window;
    private final Tokeniser tokeniser;
    private final boolean quotingGuessed;
    private long faultLine;
    private boolean finished;

    public CsvSource(Reader text, Settings settings, ImportLog log) throws IOException {
        this.log = log;
        this.decoder = text instanceof DecodingReader decoding ? decoding : null;
        this.start = new CsvStart(text, settings, log);
        this.quotingGuessed = settings.quoting == null;
        this.window = new TextWindow(start.text, text, log);
        this.tokeniser =
                new Tokeniser(window, start.linesSkipped + 1L, start.dialect, quotingGuessed, settings.limits, log);
        tokeniser.mayStopQuoting = quotingGuessed;
    }

    /** Returns the dialect, with the quoting that the rows read so far have needed. */
    public Dialect dialect() {
        if (tokeniser.unquotedFrom > 0) {
            return start.dialect.with(Quoting.NONE);
        }
        if (start.dialect.quoting() != Quoting.DOUBLE || tokeniser.looseRecords + tokeniser.escapedRecords == 0) {
            return start.dialect;
        }
        return start.dialect.with(tokeniser.looseRecords > 0 ? Quoting.LOOSE : Quoting.BACKSLASH);
    }

    @Override
    public @Nullable Row next() throws IOException {
        long position = start.charsSkipped + window.position();
        Row row = tokeniser.next();
        if (row == null) {
            finish();
            return null;
        }
        if (decoder != null && position <= decoder.firstFault()) {
            faultLine = row.line;
        }
        if (tokeniser.line - row.line > 1) {
            warnOfSwallowedRows(row);
        }
        return row;
    }

    @Override
    public void finish() throws IOException {
        if (finished) {
            return;
        }
        finished = true;
        if (decoder != null) {
            decoder.in.finish();
        }
        if (decoder != null && decoder.firstFault() >= 0) {
            decoder.warnOfFault(faultLine, log);
        }
        if (quotingGuessed) {
            warnOfQuoting(dialect().quoting());
        }
    }

    private void warnOfQuoting(Quoting quoting) throws ImportException {
        String confirm = "; use ImportInfo.quoting(Quoting." + quoting + ") to confirm it";
        Row loose = tokeniser.firstLoose;
        if (quoting == Quoting.SINGLE || quoting == Quoting.WHOLE_ROWS) {
            String guess = quoting == Quoting.SINGLE
                    ? "The single quotes round cells were taken off"
                    : "Rows that are quoted whole were cut into their cells";
            String keep = ", or quoting(Quoting.DOUBLE) to keep the text as it is";
            log.warn("advice-quoting-guessed", 0, guess + confirm + keep);
        } else if (quoting == Quoting.NONE) {
            String fault = "Some quotes are unclosed, so they were read as text";
            log.warn("quotes-stray", tokeniser.unquotedFrom, fault + confirm);
        } else if (loose != null) {
            String others =
                    tokeniser.looseRecords > 1 ? " (likewise in " + (tokeniser.looseRecords - 1) + " more)" : "";
            String fault = " has quotes that neither wrap a cell nor are doubled, which were read as text";
            log.warn("quotes-stray", loose.line, "The row " + loose.quote() + fault + others + confirm);
        }
    }

    /** Warns when two stray quotes have turned the rows between them into one cell, which is still valid CSV. */
    private void warnOfSwallowedRows(Row row) throws ImportException {
        for (int column = 0; column < row.extent; column++) {
            String cell = row.cell(column);
            long breaks = cell.lines().count() - 1;
            long separators = start.dialect.separatorsIn(cell);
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
    public char separator() {
        return start.dialect.separator();
    }

    @Override
    public String unescape(String cell) {
        return CellStrings.unguard(cell);
    }
}
