package dev.pergola.io.internal.table;

import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes on a source's rows, less the empty and the skipped ones, and minds limits, progress and interrupts. */
public final class RowFeed {
    private static final int ROWS_PER_REPORT = 4096;

    private final RowSource source;
    private final Settings settings;
    private final ImportLog log;
    private long rowsRead;

    RowFeed(RowSource source, Settings settings, ImportLog log) {
        this.source = source;
        this.settings = settings;
        this.log = log;
    }

    /** Returns the next row; null after the last. */
    @Nullable
    Row next() throws IOException {
        int blanks = 0;
        for (Row row = source.next(); row != null; row = source.next()) {
            check(row);
            if (row.line < settings.headerLine
                    || (!settings.skippedLines.isEmpty() && settings.skippedLines.contains(row.line))) {
                continue;
            }
            if (row.filled > 0 || row.kept) {
                row.blanksAbove = blanks;
                return row;
            }
            if (++blanks > settings.limits.rows()) {
                throw log.error(row.line, settings.limits.tooManyRows());
            }
        }
        return null;
    }

    void reportEnd() {
        settings.progress.progress(rowsRead, 1);
    }

    private void check(Row row) throws IOException {
        if (row.size() > settings.limits.columns()) {
            throw log.error(row.line, settings.limits.tooManyColumns());
        }
        if (row.longest > settings.limits.cellLength()) {
            throw log.error(row.line, settings.limits.cellTooLong());
        }
        if (++rowsRead % ROWS_PER_REPORT == 0) {
            settings.progress.progress(rowsRead, source.fraction());
        }
        log.checkInterrupt();
    }
}
