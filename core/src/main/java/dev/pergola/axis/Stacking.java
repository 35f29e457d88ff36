package dev.pergola.axis;

/** Whether every other tick label moves to a second row. */
public enum Stacking {
    /** When words would collide even after wrapping. This is the default of horizontal axes. */
    WHEN_CROWDED,
    /** Even when there is room on one row. */
    ALWAYS,
    /** Crowded labels are tilted or thinned instead. This is the default of vertical axes. */
    NEVER
}
