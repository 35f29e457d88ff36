package dev.pergola.canvas;

import dev.pergola.internal.Checks;

/** How wide a column of a canvas is, or how high a row, such as {@code canvas.column(0, Track.proportional(2))}. */
public final class Track {
    /** Fits its content if that is small, and is proportional otherwise. */
    static final Track AUTOMATIC = new Track(Kind.AUTOMATIC, 1);

    private final Kind kind;
    private final double amount;

    private Track(Kind kind, double amount) {
        this.kind = kind;
        this.amount = amount;
    }

    /** Takes a part of the room that the other kinds leave. A track that holds a chart has a weight of 1 by default. */
    public static Track proportional(double weight) {
        return new Track(Kind.PROPORTIONAL, Checks.positive("weight", weight));
    }

    /** Takes a number of pixels, or fewer if the canvas is too small. */
    public static Track fixed(double pixels) {
        return new Track(Kind.FIXED, Checks.notNegative("pixels", pixels));
    }

    /** Takes what its largest figure asks for. */
    public static Track content() {
        return new Track(Kind.CONTENT, 1);
    }

    Kind kind() {
        return kind;
    }

    /** Returns the weight or the pixels. */
    double amount() {
        return amount;
    }

    enum Kind {
        AUTOMATIC,
        PROPORTIONAL,
        FIXED,
        CONTENT
    }
}
