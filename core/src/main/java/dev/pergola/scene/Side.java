package dev.pergola.scene;

/** A side of a rectangle. */
public enum Side {
    TOP,
    RIGHT,
    BOTTOM,
    LEFT;

    /** Returns whether this side runs from top to bottom, as the left and right sides do. */
    public boolean isVertical() {
        return this == LEFT || this == RIGHT;
    }

    /** Returns the side that faces this one. */
    public Side opposite() {
        return switch (this) {
            case TOP -> BOTTOM;
            case RIGHT -> LEFT;
            case BOTTOM -> TOP;
            case LEFT -> RIGHT;
        };
    }
}
