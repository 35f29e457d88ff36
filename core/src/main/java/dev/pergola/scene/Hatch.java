package dev.pergola.scene;

/** A fine pattern that tells fills apart without colour. Neighbours in this order look least alike. */
public enum Hatch {
    /** Lines that rise to the right. */
    RISING,

    /** Dots in staggered rows. */
    DOTS,

    /** Lines that fall to the right. */
    FALLING,

    /** Level lines. */
    HORIZONTAL,

    /** Rising and falling lines. */
    CROSSED,

    /** Upright lines. */
    VERTICAL,

    /** Level and upright lines. */
    GRID
}
