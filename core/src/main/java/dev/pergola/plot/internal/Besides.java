package dev.pergola.plot.internal;

/** What a type draws besides a fill, which then takes some of the series' settings from it. */
public enum Besides {
    /** Nothing: the shape takes the width and the dashes as its edge, and can be hollow. */
    NOTHING,
    /** A line, which takes the width and the dashes. A hollow series is that line alone. */
    LINE,
    /** A line and markers, which take all of these. */
    LINE_AND_MARKERS
}
