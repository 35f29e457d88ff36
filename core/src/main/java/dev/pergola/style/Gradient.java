package dev.pergola.style;

import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import java.util.List;

/** Colours that blend evenly from one to the next, such as {@code Gradient.of(Color.WHITE, Color.hex("#08306b"))}. */
public final class Gradient {
    private final List<Color> stops;

    private Gradient(List<Color> stops) {
        Checks.atLeast("number of colours", stops.size(), 2);
        this.stops = stops;
    }

    /** Returns a gradient through two or more colours, from low to high. */
    public static Gradient of(Color... stops) {
        return new Gradient(List.of(stops));
    }

    /** Returns the colour at a fraction of the way. Fractions outside 0 to 1 give the end colours. */
    public Color at(double fraction) {
        double position = Math.max(0, Math.min(1, fraction)) * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        return stops.get(below).mix(stops.get(below + 1), position - below);
    }
}
