package dev.pergola.io;

/** Which mark is the decimal one. Thousands may be grouped by the other mark, by spaces or by apostrophes. */
public enum NumberStyle {
    /** As in {@code 1,234.5}. */
    DECIMAL_POINT,
    /** As in {@code 1.234,5}. */
    DECIMAL_COMMA
}
