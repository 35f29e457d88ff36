package dev.pergola.style;

import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Colours that blend evenly from one to the next, such as {@code Gradient.of(Color.WHITE, Color.hex("#08306b"))}. The
 * named ones change evenly in lightness, so that equal steps of a value look equal, in grey print too.
 */
public final class Gradient {
    /** From pale to dark blue. */
    public static final Gradient BLUES = rgb(0xe8f2f9, 0xb2d3e7, 0x7bb4d9, 0x4793c8, 0x1972b2, 0x055292, 0x02346b);

    /** From pale to dark green. */
    public static final Gradient GREENS = rgb(0xecf3e1, 0xbed7ab, 0x89bc7f, 0x559f62, 0x2a8050, 0x066140, 0x01422f);

    /** From pale yellow through orange to dark red. */
    public static final Gradient HEAT = rgb(0xfef4c9, 0xf3cb7a, 0xef9c43, 0xe06d2d, 0xc73e2b, 0x9f182d, 0x6d0629);

    /** From dark violet through green to yellow, after Matplotlib's colour map. It tells the most values apart. */
    public static final Gradient VIRIDIS =
            rgb(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725);

    /** From blue through near white to red, for a diverging scale. */
    public static final Gradient BLUE_RED =
            rgb(0x045399, 0x267cbe, 0x5ea5d6, 0xa6cce5, 0xeff1f2, 0xe9bea4, 0xdd8866, 0xc6523b, 0xa01d26);

    /** From brown through near white to teal, for a diverging scale such as dry to wet. */
    public static final Gradient BROWN_TEAL =
            rgb(0x784711, 0xa16c26, 0xc09753, 0xd9c49e, 0xf2f0ef, 0xa0d0c9, 0x53aca3, 0x11857f, 0x025c5b);

    final List<Color> stops;

    /** A colour scale turns a built-in theme's diverging gradient round, and not a copy of it, so the two are not equal. */
    private final boolean builtInDiverging;

    private Gradient(List<Color> stops, boolean builtInDiverging) {
        Checks.atLeast("number of colours", stops.size(), 2);
        this.stops = stops;
        this.builtInDiverging = builtInDiverging;
    }

    /** Returns a gradient through two or more colours, from low to high. */
    public static Gradient of(Color... stops) {
        return new Gradient(List.of(stops), false);
    }

    static Gradient rgb(int... stops) {
        return of(Palette.colors(stops));
    }

    static Gradient builtInDiverging(int... stops) {
        return new Gradient(List.of(Palette.colors(stops)), true);
    }

    /** Returns the same colours from high to low. */
    public Gradient reversed() {
        List<Color> backwards = new ArrayList<>(stops);
        Collections.reverse(backwards);
        return new Gradient(List.copyOf(backwards), false);
    }

    /** Returns the colour at a fraction of the way. Fractions outside 0 to 1 give the end colours. */
    public Color at(double fraction) {
        double position = Math.max(0, Math.min(1, fraction)) * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        return stops.get(below).mix(stops.get(below + 1), position - below);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gradient gradient
                && stops.equals(gradient.stops)
                && builtInDiverging == gradient.builtInDiverging;
    }

    @Override
    public int hashCode() {
        return stops.hashCode();
    }
}
