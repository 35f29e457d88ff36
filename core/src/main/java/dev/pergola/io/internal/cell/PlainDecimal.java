package dev.pergola.io.internal.cell;

/**
 * The commonest form of number, such as {@code -12.50}, packed into a long from which its exact text can be had again.
 * It has a few digits, no spare zero in front, and perhaps a minus and one point or comma between digits. Packing does
 * not say what that mark means, or that the cell is a number at all.
 */
public final class PlainDecimal {
    /** Stands for text of any other form. Every packed value is above it, and takes at most 56 bits. */
    public static final long NONE = -1;

    // So many digits are exact in a double.
    private static final int LONGEST = 15;
    private static final int MINUS = 1;
    private static final int COMMA = 2;
    private static final int PLACES_SHIFT = 2;
    private static final int PLACES_MASK = 0xF;
    private static final int DIGITS_SHIFT = 6;

    private PlainDecimal() {}

    /** Returns a stretch of text packed, or {@link #NONE}. */
    public static long pack(char[] text, int from, int to) {
        if (to == from || to - from > LONGEST) {
            return NONE;
        }
        int minus = text[from] == '-' ? MINUS : 0;
        int start = from + minus;
        int mark = to;
        long digits = 0;
        for (int i = start; i < to; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && mark == to && i < to - 1) {
                mark = i;
            } else {
                return NONE;
            }
        }
        if (mark == start || (text[start] == '0' && mark > start + 1)) {
            return NONE;
        }
        long whole = digits << DIGITS_SHIFT | minus;
        return mark == to ? whole : whole | (to - 1 - mark) << PLACES_SHIFT | (text[mark] == ',' ? COMMA : 0);
    }

    /** Returns the text that was packed. */
    public static String text(long packed) {
        char[] chars = new char[LONGEST];
        int at = LONGEST;
        long rest = digits(packed);
        int places = places(packed);
        for (int written = 0; written <= places || rest > 0; written++) {
            if (written == places && places > 0) {
                chars[--at] = mark(packed);
            }
            chars[--at] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        if ((packed & MINUS) != 0) {
            chars[--at] = '-';
        }
        return new String(chars, at, LONGEST - at);
    }

    /** Returns the digits as one whole number with its sign, as if there were no mark. */
    static long signedDigits(long packed) {
        return digits(packed) * (1 - 2 * (packed & MINUS));
    }

    /** Returns how many digits follow the mark; 0 if there is none. */
    static int places(long packed) {
        return (int) packed >>> PLACES_SHIFT & PLACES_MASK;
    }

    static char mark(long packed) {
        return (packed & COMMA) == 0 ? '.' : ',';
    }

    private static long digits(long packed) {
        return packed >>> DIGITS_SHIFT;
    }
}
