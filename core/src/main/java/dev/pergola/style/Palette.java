package dev.pergola.style;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import java.util.Arrays;
import java.util.List;

/**
 * The colours of series, such as {@code Palette.of(Color.hex("#003f5c"), Color.hex("#ffa600"))}. Past its last colour
 * it starts again in other shades, with other dashes and markers, so that series still differ.
 */
public final class Palette extends Chainable<Palette> {
    private static final double[][] DASHES = {{}, {3, 1.5}, {1, 1.25}, {4, 1.25, 1, 1.25}, {6, 2}, {2, 3}};
    private static final Marker[] MARKERS = Marker.values();

    private final List<Color> colors;
    private boolean varied;
    private int skipped;

    private Palette(List<Color> colors) {
        Checks.atLeast("number of colours", colors.size(), 1);
        this.colors = colors;
    }

    /** Returns a palette of the colours, in the order in which series take them. */
    public static Palette of(Color... colors) {
        return new Palette(List.of(colors));
    }

    /** Gives every series its own dashes and marker, not only those past the last colour. */
    public Palette varyShapes() {
        return with(copy -> copy.varied = true);
    }

    /** Returns this palette with its first series looking as a later one does. */
    public Palette startingAt(int series) {
        return with(copy -> copy.skipped = skipped + Checks.atLeast("series", series, 0));
    }

    /** Returns the colour of a series, counted from 0. */
    public Color color(int series) {
        Color base = colors.get((skipped + series) % colors.size());
        int round = (skipped + series) / colors.size();
        return round == 0 ? base : base.mix(round % 2 == 1 ? Color.WHITE : Color.BLACK, shade(round));
    }

    /** Returns the pen of a series' line. */
    public Pen pen(int series, double width) {
        double[] dashes = DASHES[variant(series) % DASHES.length];
        return Pen.of(color(series), width)
                .dashPattern(Arrays.stream(dashes)
                        .map(length -> length * Math.max(1, width))
                        .toArray());
    }

    /** Returns the shape of a series' points. */
    public Marker marker(int series) {
        return MARKERS[variant(series) % MARKERS.length];
    }

    private int variant(int series) {
        return varied ? skipped + series : (skipped + series) / colors.size();
    }

    private static double shade(int round) {
        return 0.36 - 0.11 * ((round - 1) / 2 % 3);
    }
}
