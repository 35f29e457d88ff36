package dev.pergola.style;

/** Whether long numbers are grouped and abbreviated. */
enum Notation {
    AUTOMATIC,
    COMPACT,
    FULL,
    UNGROUPED,
    POWERS
}
