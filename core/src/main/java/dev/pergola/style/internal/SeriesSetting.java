package dev.pergola.style.internal;

/** What a theme can say of a series, with the type of each value. In a theme's file it goes by this name, in lower case. */
public enum SeriesSetting {
    /** A {@code Color}. */
    COLOR,
    /** A {@code Double}. */
    OPACITY,
    /** A {@code Double}. */
    WIDTH,
    /** A {@link Line}. */
    LINE,
    /** A {@code Marker}. */
    MARKER,
    /** A {@code Double}. */
    SIZE,
    /** A {@link Inside} or a {@code Hatch}. */
    FILL,
    /** A solid {@code Pen}. */
    STROKE,
    /** A {@code Double}. */
    THICKNESS,
    /** A {@code Double}. */
    CORNERS;

    /** How a line is broken. */
    public enum Line {
        SOLID,
        DASHED,
        DOTTED
    }

    /** The fills that have no pattern. */
    public enum Inside {
        FILLED,
        HOLLOW
    }
}
