package dev.pergola.scene;

import dev.pergola.internal.Checks;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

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

    /** Returns a colour written as {@code #rrggbb} or {@code #rrggbbaa}, or for short {@code #rgb} or {@code #rgba}. */
    public static Color hex(String text) {
        int digits = text.length() - 1;
        boolean valid = text.startsWith("#") && (digits == 3 || digits == 4 || digits == 6 || digits == 8);
        int bits = 0;
        for (int i = 1; valid && i <= digits; i++) {
            int digit = text.charAt(i) < 128 ? Character.digit(text.charAt(i), 16) : -1;
            valid = digit >= 0;
            bits = digits < 6 ? (bits << 8) | (digit * 0x11) : (bits << 4) | digit;
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "A colour is written #rrggbb or #rrggbbaa, or #rgb or #rgba, not \"" + text + "\"");
        }
        return digits % 3 == 0 ? rgb(bits) : new Color(Integer.rotateRight(bits, 8));
    }

    /** Returns the mean of the colours that are not clear. */
    static Color mean(int[] colors) {
        long[] sums = new long[4];
        int count = 0;
        for (int color : colors) {
            if (color >>> 24 != 0) {
                count++;
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += (color >>> (8 * i)) & 0xff;
                }
            }
        }
        int mean = 0;
        for (int i = 0; i < sums.length; i++) {
            mean |= (int) Math.round((double) sums[i] / Math.max(1, count)) << (8 * i);
        }
        return new Color(mean);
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

    // A record's own equals and hashCode are linked at run time, which slows a JVM's first chart.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color color && argb == color.argb;
    }

    @Override
    public int hashCode() {
        return argb;
    }

    /** Returns the form that {@link #hex} reads. */
    @Override
    public String toString() {
        String digits = "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8));
        return argb >>> 24 == 0xff ? digits.substring(0, 7) : digits;
    }
}
