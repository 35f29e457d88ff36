package dev.pergola.io.internal.table;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.util.regex.Pattern;

/** The labels and the numeric tolerance that identify a row of totals. */
final class TotalHeuristics {
    static final String WORD = "((grand|sub)[ -]?)?(totals?|totale|totaal|totalt|sum|summe|suma|summa|gesamt"
            + "|gesamtergebnis|insgesamt|razem|итого|всего|合計|合计|总计|총계|합계)";
    private static final Pattern LABEL = Pattern.compile("(?iu)" + WORD + "( général| general)? ?(:|\\(.*\\))?");
    private static final Pattern MENTION = Pattern.compile("(?iu)(^|\\s)(" + WORD + "|all|overall)($|[\\s:])");
    static final int LONGEST_LABEL = 40;
    // Totals of rounded figures are often a little off.
    static final double ROUNDING = 0.005;

    private TotalHeuristics() {}

    /** Returns whether text says "total" and nothing else. */
    static boolean isLabel(String text) {
        return text.length() <= LONGEST_LABEL && LABEL.matcher(text).matches();
    }

    static boolean isMentionedIn(String text) {
        return text.length() <= LONGEST_LABEL && MENTION.matcher(text).find();
    }

    static void warnOfFooter(ImportLog log, long line, String text, int footerRows) throws ImportException {
        log.warn(
                "footer-skipped",
                line,
                "Skipped " + text + " as totals or notes below the data; use ImportInfo.footerRows(" + footerRows
                        + ") to confirm it, or footerRows(0) if it is data");
    }
}
