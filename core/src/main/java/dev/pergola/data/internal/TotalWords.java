package dev.pergola.data.internal;

import java.util.regex.Pattern;

/** The words and the closeness by which a row of totals is known, in a file, a table or a chart. */
public final class TotalWords {
    /** A pattern for "total" in many languages. */
    public static final String WORD = "((grand|sub)[ -]?)?(totals?|totale|totaal|totalt|sum|summe|suma|summa|gesamt"
            + "|gesamtergebnis|insgesamt|razem|итого|всего|合計|合计|总计|총계|합계)";

    public static final int LONGEST_LABEL = 40;

    /** The share by which a total of rounded figures may be off their sum. */
    public static final double ROUNDING = 0.005;

    private static final Pattern LABEL = Pattern.compile("(?iu)" + WORD + "( général| general)? ?(:|\\(.*\\))?");
    private static final Pattern MENTION = Pattern.compile("(?iu)(^|\\s)(" + WORD + "|all|overall)($|[\\s:])");

    private TotalWords() {}

    /** Returns whether text says "total" and nothing else. */
    public static boolean isLabel(String text) {
        return text.length() <= LONGEST_LABEL && LABEL.matcher(text).matches();
    }

    /** Returns whether text has "total" or "all" among its words. */
    public static boolean isMentionedIn(String text) {
        return text.length() <= LONGEST_LABEL && MENTION.matcher(text).find();
    }
}
