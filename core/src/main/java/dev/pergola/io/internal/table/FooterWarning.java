package dev.pergola.io.internal.table;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;

/** Reports the rows that were skipped as totals or notes below the data. */
final class FooterWarning {
    private FooterWarning() {}

    static void report(ImportLog log, long line, String text, int footerRows) throws ImportException {
        log.warn(
                "footer-skipped",
                line,
                "Skipped " + text + " as totals or notes below the data; use ImportInfo.footerRows(" + footerRows
                        + ") to confirm it, or footerRows(0) if it is data");
    }
}
