package dev.pergola.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes on a source's rows, less the empty and the skipped ones, and minds limits, progress and interrupts. */
final class RowFeed {
    private static final int ROWS_PER_REPORT = 4096;

    private final RowSource source;
    private final ImportInfo info;
    private final ImportLog log;
    private long rowsRead;

    RowFeed(RowSource source, ImportInfo info, ImportLog log) {
        this.source = source;
        this.info = info;
        this.log = log;
    }

    /** Returns the next row; null after the last. */
    @Nullable
    Row next() throws IOException {
        int blanks = 0;
        for (Row row = source.next(); row != null; row = source.next()) {
            check(row);
            if (row.line < info.headerLine || (!info.skippedLines.isEmpty() && info.skippedLines.contains(row.line))) {
                continue;
            }
            if (row.filled > 0 || row.kept) {
                row.blanksAbove = blanks;
                return row;
            }
            if (++blanks > info.limits.rows) {
                throw log.error(row.line, info.limits.tooManyRows());
            }
        }
        return null;
    }

    void reportEnd() {
        info.progress.progress(rowsRead, 1);
    }

    private void check(Row row) throws IOException {
        if (row.size() > info.limits.columns) {
            throw log.error(row.line, info.limits.tooManyColumns());
        }
        if (row.longest > info.limits.cellLength) {
            throw log.error(row.line, info.limits.cellTooLong());
        }
        if (++rowsRead % ROWS_PER_REPORT == 0) {
            info.progress.progress(rowsRead, source.fraction());
        }
        log.checkInterrupt();
    }
}
