package dev.pergola.scene;

/** A place along a line: its start is the left or the top. */
public enum Align {
    START(0),
    CENTER(0.5),
    END(1);

    private final double fraction;

    Align(double fraction) {
        this.fraction = fraction;
    }

    /** Returns how far along this place is: 0, 0.5 or 1. */
    public double fraction() {
        return fraction;
    }

    /** Returns the same place counted from the other end. */
    public Align reversed() {
        return switch (this) {
            case START -> END;
            case CENTER -> CENTER;
            case END -> START;
        };
    }
}
