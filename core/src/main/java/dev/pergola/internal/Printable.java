package dev.pergola.internal;

/** Makes any string safe to measure, draw and write as XML. */
public final class Printable {
    /** Stands for a character that cannot be shown. */
    public static final char REPLACEMENT = '\ufffd';

    /** Shows only where a line ends at it. */
    public static final char SOFT_HYPHEN = '\u00ad';

    private Printable() {}

    /** Returns one line: tabs and line ends become spaces, and characters that XML forbids are replaced. */
    public static String line(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                StringBuilder shown = new StringBuilder(text.length());
                for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
                    shown.appendCodePoint(shown(text.codePointAt(at)));
                }
                return shown.toString();
            }
        }
        return text;
    }

    /** Returns the {@link #line} without soft hyphens and marks of direction, which take no room. */
    public static String inked(String text) {
        return line(
                isLatin(text) ? text : TextDirection.withoutControls(text).replace(String.valueOf(SOFT_HYPHEN), ""));
    }

    /** Returns whether a text has only Latin letters and common signs, all of which are seen and read from the left. */
    public static boolean isLatin(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == SOFT_HYPHEN || (c >= '\u0300' && "−–…€".indexOf(c) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** Returns what wrapping leaves as it is: the text without spaces, hyphens and marks of direction. */
    public static String unwrapped(String text) {
        StringBuilder kept = new StringBuilder();
        for (char c : inked(text).toCharArray()) {
            if (c != '-' && !Character.isSpaceChar(c)) {
                kept.append(c);
            }
        }
        return kept.toString();
    }

    private static int shown(int codePoint) {
        return switch (codePoint) {
            case '\t', '\n', '\r', 0x2028, 0x2029 -> ' ';
            // Locales group digits with a narrow no-break space, which many fonts lack.
            case 0x202f -> 0xa0;
            case 0xfffe, 0xffff -> REPLACEMENT;
            default ->
                Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE
                        ? REPLACEMENT
                        : codePoint;
        };
    }
}
