package dev.pergola.style;

/** What a number is written for, which decides how many of its digits are wanted. */
enum Use {
    TOOLTIP,
    LABEL,
    TICK
}
