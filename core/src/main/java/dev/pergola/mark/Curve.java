package dev.pergola.mark;

/** How a line gets from one point to the next. */
public enum Curve {
    /** By a straight segment. */
    STRAIGHT,
    /** It keeps its value until the next point, then jumps. */
    STEP,
    /** By a smooth curve that never overshoots the two values. */
    MONOTONE,
    /** By a smooth curve that may swing wide, for lines that double back. */
    SPLINE
}
