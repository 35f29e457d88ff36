package dev.pergola.style;

/** What a number is written for, which decides how many of its digits are wanted. */
enum Use {
    TOOLTIP,
    LABEL,
    /** A column of a table: exact like ticks, and bounded like labels. */
    CELL,
    TICK
}
