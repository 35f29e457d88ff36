package dev.pergola.scene.internal;

import dev.pergola.scene.Color;

/** How unlike two colours look, leaving their opacity aside. */
public final class ColorDistance {
    /** Colours nearer than this are taken for each other in a legend. */
    public static final double DISTINCT = 110;

    private ColorDistance() {}

    /** Returns the distance in RGB, with each channel weighted as the eye does. */
    public static double between(Color a, Color b) {
        int red = ((a.argb() >> 16) & 0xff) - ((b.argb() >> 16) & 0xff);
        int green = ((a.argb() >> 8) & 0xff) - ((b.argb() >> 8) & 0xff);
        int blue = (a.argb() & 0xff) - (b.argb() & 0xff);
        return Math.sqrt(2.0 * red * red + 4.0 * green * green + 3.0 * blue * blue);
    }
}
