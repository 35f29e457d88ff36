package dev.pergola.axis.internal.spec;

/** How tick labels run, compared with their axis. */
public enum LabelDirection {
    PARALLEL,
    PERPENDICULAR,
    TILTED
}
