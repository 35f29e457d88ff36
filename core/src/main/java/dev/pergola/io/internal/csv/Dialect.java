package dev.pergola.io.internal.csv;

import dev.pergola.io.Quoting;

/**
 * One way to cut a text into cells.
 *
 * @param stray a separator of another kind that is dropped from the ends of lines; NUL if there is none
 * @param spacing where the columns lie, if spaces part them
 */
public record Dialect(char separator, Quoting quoting, char stray, SpacedColumns spacing) {
    /** Commas come last, and so lose a tie, because they also occur in text and numbers. */
    static final String USUAL_SEPARATORS = "\t;|,";

    Dialect(char separator, Quoting quoting) {
        this(separator, quoting, '\0', SpacedColumns.WORDS);
    }

    public static boolean canSeparate(char c) {
        return c != '"' && c != '\n' && c != '\r';
    }

    /** Returns a separator as Java source shows it. */
    static String literal(char separator) {
        return separator == '\t' ? "'\\t'" : "'" + separator + "'";
    }

    static boolean hasUsualSeparator(String text) {
        return text.chars().anyMatch(c -> USUAL_SEPARATORS.indexOf(c) >= 0);
    }

    Dialect with(Quoting other) {
        return new Dialect(separator, other, stray, spacing);
    }

    /** Returns the character that opens a quoted cell; -1 if none does. */
    int quote() {
        if (quoting == Quoting.SINGLE && separator != '\'') {
            return '\'';
        }
        return quoting == Quoting.NONE ? -1 : '"';
    }

    long separatorsIn(String text) {
        return text.chars().filter(c -> c == separator).count();
    }

    boolean isStray(char c) {
        return c == stray && stray != '\0';
    }

    @Override
    public String toString() {
        return "separator " + literal(separator) + (stray == '\0' ? "" : ", stray " + literal(stray) + " at line ends")
                + (quoting == Quoting.DOUBLE ? "" : ", quoting " + quoting);
    }
}
