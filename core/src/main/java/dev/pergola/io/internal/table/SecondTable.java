package dev.pergola.io.internal.table;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;

/** Watches the data rows for another table's header, as where a sheet has one table below another. */
final class SecondTable {
    private final ColumnKinds kinds;
    private final ImportLog log;
    private boolean spaced;
    private boolean afterGap;
    private boolean warned;

    SecondTable(ColumnKinds kinds, ImportLog log) {
        this.kinds = kinds;
        this.log = log;
    }

    void check(Row row) throws ImportException {
        // Where every row has an empty one above it, that means nothing.
        afterGap |= row.blanksAbove > 0 && !spaced;
        spaced = row.blanksAbove > 0;
        if (!afterGap || row.filled < 2) {
            return;
        }
        afterGap = false;
        if (!warned && kinds.hasOnlyWordsOverValues(row)) {
            warned = true;
            log.warn(
                    "second-table",
                    row.line,
                    "The row " + row.quote() + " seems to start another table, but was read as more of the first; use "
                            + "ImportInfo.footerRows(...) to leave that table out, headerLine(" + row.line
                            + ") to read it alone, or footerRows(0) if it is data");
        }
    }
}
