package dev.pergola.label;

/** The rule under each line of a label. */
public enum Ruling {
    /** No rules. */
    NONE,
    /** A red rule under the first line and blue rules under the others. */
    INDEX_CARD,
    /** Solid rules. */
    LINED,
    /** Dotted rules. */
    DOTTED,
    /** Solid rules that end in an arrowhead. */
    ARROWED
}
