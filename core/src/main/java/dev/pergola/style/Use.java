package dev.pergola.style;

/** What a number is written for, which decides how many of its digits are wanted. */
enum Use {
    TOOLTIP,
    LABEL,
    /** A column of a table: exact like ticks, and bounded like labels. */
    CELL,
    TICK,
    /** A tick of a scale that is not even, such as a log scale: it has its own decimals, and the notation of all. */
    UNEVEN_TICK
}
