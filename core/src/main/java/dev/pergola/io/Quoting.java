package dev.pergola.io;

/** How a text file marks cells that hold a separator, a quote or a line break. */
public enum Quoting {
    /** Double quotes, doubled inside a cell, as RFC 4180 has it: {@code "The ""big"" box"}. */
    DOUBLE,
    /** Double quotes, with a backslash before those inside a cell: {@code "The \"big\" box"}. */
    BACKSLASH,
    /** As {@link #DOUBLE}, but quotes that break its rules are text: {@code "Big" box}, {@code "The "big" box"}. */
    LOOSE,
    /** Single quotes: {@code 'Tea, green'}. */
    SINGLE,
    /** Each row is quoted as if it were one cell: {@code "Tea,4,1.5"}. */
    WHOLE_ROWS,
    /** Quotes are ordinary text. */
    NONE
}
