package dev.pergola.label;

/** Where the lines of a label sit across its box. The start is the left, or the right in a right-to-left locale. */
public enum TextAlign {
    START,
    CENTER,
    END,
    /** Words are spread to reach both edges, except in the last line of a paragraph. */
    JUSTIFIED
}
