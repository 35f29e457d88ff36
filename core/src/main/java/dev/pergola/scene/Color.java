package dev.pergola.scene;

import dev.pergola.internal.Checks;
import java.util.Locale;

/**
 * An sRGB colour with opacity, such as {@code Color.hex("#0072b2").opacity(0.5)}.
 *
 * @param argb eight bits each of opacity, red, green and blue
 */
public record Color(int argb) {
    /** Opaque black. */
    public static final Color BLACK = rgb(0x000000);

    /** Opaque white. */
    public static final Color WHITE = rgb(0xffffff);

    /** No paint at all. */
    public static final Color TRANSPARENT = new Color(0);

    /** Returns an opaque colour from a number such as {@code 0x0072b2}. */
    public static Color rgb(int rgb) {
        return new Color(0xff000000 | rgb);
    }

    /** Returns a colour written as {@code #rrggbb} or {@code #rrggbbaa}. */
    public static Color hex(String text) {
        if (!text.matches("#(\\p{XDigit}{6}|\\p{XDigit}{8})")) {
            throw new IllegalArgumentException("A colour is written #rrggbb or #rrggbbaa, not \"" + text + "\"");
        }
        int bits = Integer.parseUnsignedInt(text.substring(1), 16);
        return text.length() == 7 ? rgb(bits) : new Color(Integer.rotateRight(bits, 8));
    }

    /** Returns the opacity, from 0 to 1. */
    public double opacity() {
        return (argb >>> 24) / 255.0;
    }

    /** Returns this colour with another opacity, from 0 to 1. */
    public Color opacity(double opacity) {
        return new Color(((int) Math.round(Checks.fraction("opacity", opacity) * 255) << 24) | (argb & 0xffffff));
    }

    /** Returns whether painting with this colour changes anything. */
    public boolean isVisible() {
        return argb >>> 24 != 0;
    }

    /** Returns the colour that lies a share of the way, from 0 to 1, towards another. */
    public Color mix(Color other, double share) {
        Checks.fraction("share", share);
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            mixed |= (int) Math.round(channel(shift) + share * (other.channel(shift) - channel(shift))) << shift;
        }
        return new Color(mixed);
    }

    /** Returns the WCAG contrast ratio with another colour, from 1 to 21. Opacity is ignored. */
    public double contrast(Color other) {
        double a = luminance() + 0.05;
        double b = other.luminance() + 0.05;
        return Math.max(a, b) / Math.min(a, b);
    }

    /** Returns black or white, whichever reads better on this colour. */
    public Color contrasting() {
        return contrast(WHITE) >= contrast(BLACK) ? WHITE : BLACK;
    }

    private double luminance() {
        return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
    }

    private double linear(int shift) {
        double value = channel(shift) / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    private int channel(int shift) {
        return (argb >>> shift) & 0xff;
    }

    /** Returns the form that {@link #hex} reads. */
    @Override
    public String toString() {
        String digits = String.format(Locale.ROOT, "#%08x", Integer.rotateLeft(argb, 8));
        return argb >>> 24 == 0xff ? digits.substring(0, 7) : digits;
    }
}
