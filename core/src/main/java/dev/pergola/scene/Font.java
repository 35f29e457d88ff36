package dev.pergola.scene;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A typeface at a size, such as {@code Font.of(14).bold()}. Sizes are in pixels; a point is 4/3 of one. */
public final class Font {
    /** The family that is bundled with the renderer. */
    public static final String DEFAULT_FAMILY = "Liberation Sans";

    private final String family;
    private final double size;
    private final boolean bold;
    private final boolean italic;

    private Font(String family, double size, boolean bold, boolean italic) {
        this.family = Objects.requireNonNull(family, "family");
        if (!(size >= 1 && size <= 1000)) {
            throw new IllegalArgumentException("font size must be from 1 to 1000, not " + written(size));
        }
        this.size = size;
        this.bold = bold;
        this.italic = italic;
    }

    /** Returns the regular face of the default family. */
    public static Font of(int size) {
        return new Font(DEFAULT_FAMILY, size, false, false);
    }

    /** Returns the regular face of the default family, at a size that need not be whole. */
    public static Font of(double size) {
        return new Font(DEFAULT_FAMILY, size, false, false);
    }

    /** Returns the name of the family. */
    public String family() {
        return family;
    }

    /** Sets the family: one that is registered with the renderer or installed on the system. */
    public Font family(String family) {
        return new Font(family, size, bold, italic);
    }

    /** Returns the size to the nearest whole pixel. Text is measured and drawn at {@link #exactSize()}. */
    public int size() {
        return (int) Math.round(size);
    }

    /** Returns the size in pixels, with any fraction. */
    public double exactSize() {
        return size;
    }

    /** Sets the size in pixels. */
    public Font size(int size) {
        return new Font(family, size, bold, italic);
    }

    /** Sets a size in pixels that need not be whole. */
    public Font size(double size) {
        return new Font(family, size, bold, italic);
    }

    /** Returns the bold face. */
    public Font bold() {
        return new Font(family, size, true, italic);
    }

    /** Returns the italic face. */
    public Font italic() {
        return new Font(family, size, bold, true);
    }

    /** Returns the face that is neither bold nor italic. */
    public Font regular() {
        return new Font(family, size, false, false);
    }

    /** Returns whether the face is bold. */
    public boolean isBold() {
        return bold;
    }

    /** Returns whether the face is italic. */
    public boolean isItalic() {
        return italic;
    }

    /** Returns the room that layout keeps above the baseline. */
    public double ascent() {
        return 0.905 * size;
    }

    /** Returns the height of the box round one line of text. */
    public double height() {
        return 1.117 * size;
    }

    /** Returns the distance from one baseline to the next. */
    public double lineHeight() {
        return Math.ceil(1.2 * size - 1e-6);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Font font
                && size == font.size
                && bold == font.bold
                && italic == font.italic
                && family.equals(font.family);
    }

    @Override
    public int hashCode() {
        return family.hashCode() * 4099 + (int) (size * 4) + (bold ? 2 : 0) + (italic ? 1 : 0);
    }

    @Override
    public String toString() {
        return family + " " + written(size) + (bold ? " bold" : "") + (italic ? " italic" : "");
    }

    private static String written(double size) {
        return size == (long) size ? Long.toString((long) size) : Double.toString(size);
    }
}
