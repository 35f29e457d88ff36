package dev.pergola.scene;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Counts;
import java.util.Objects;

/** A grid of colours, such as the cells of a dense heat map. It is painted with sharp edges at any scale. */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int[] argb;

    private Bitmap(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    /** Returns a grid with a copy of the cells, each a {@link Color#argb()}, row by row from the top left. */
    public static Bitmap of(int width, int height, int[] argb) {
        if ((long) Checks.atLeast("width", width, 1) * Checks.atLeast("height", height, 1) != argb.length) {
            throw new IllegalArgumentException(
                    "A bitmap of " + width + " x " + height + " cannot hold " + Counts.of(argb.length, "colour"));
        }
        return new Bitmap(width, height, argb.clone());
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns the colour of one cell. */
    public Color color(int column, int row) {
        return new Color(argb[Objects.checkIndex(row, height) * width + Objects.checkIndex(column, width)]);
    }

    /** Returns a copy of the cells, row by row from the top left. */
    public int[] argb() {
        return argb.clone();
    }

    Color mean() {
        return Color.mean(argb);
    }

    @Override
    public String toString() {
        return width + " x " + height + " cells";
    }
}
