package dev.pergola.axis;

/** How a {@link Bracket} marks its stretch of an axis. */
public enum BracketStyle {
    /** A line with its ends turned towards the axis. */
    LINES,
    /** A line with an arrowhead at each end. */
    ARROWS,
    /** A curly brace that points at the label. */
    CURLY,
    /** The label alone. */
    NONE
}
