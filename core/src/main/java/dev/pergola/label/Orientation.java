package dev.pergola.label;

/** The direction in which text runs. */
public enum Orientation {
    /** Level. */
    HORIZONTAL,
    /** Turned a quarter to the left, as the title of a left axis is. */
    UPWARD,
    /** Turned a quarter to the right. */
    DOWNWARD
}
