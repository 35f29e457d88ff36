package dev.pergola.internal;

import java.text.Bidi;
import java.util.List;

/**
 * Keeps texts that are put together from reordering one another, by the isolates of UAX #9. Without them, the minus of a
 * value beside a Hebrew name lands on its right. Text with nothing right-to-left in it is left as it is.
 */
public final class TextDirection {
    public static final char LEFT_TO_RIGHT_MARK = '\u200e';
    public static final char RIGHT_TO_LEFT_MARK = '\u200f';
    public static final char ARABIC_LETTER_MARK = '\u061c';
    public static final char LEFT_TO_RIGHT_ISOLATE = '\u2066';
    public static final char RIGHT_TO_LEFT_ISOLATE = '\u2067';
    public static final char FIRST_STRONG_ISOLATE = '\u2068';
    public static final char POP_ISOLATE = '\u2069';

    private static final char FIRST_RIGHT_TO_LEFT = '\u0590';

    private TextDirection() {}

    public static boolean hasRightToLeft(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_RIGHT_TO_LEFT) {
                byte direction = Character.getDirectionality(text.codePointAt(i));
                if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Isolates each line of a text, since a line end closes an isolate. */
    public static String isolated(String text) {
        return text.isEmpty()
                ? text
                : FIRST_STRONG_ISOLATE + text.replace("\n", POP_ISOLATE + "\n" + FIRST_STRONG_ISOLATE) + POP_ISOLATE;
    }

    /** Joins texts with a separator that has no letters. */
    public static String join(String separator, List<String> texts) {
        String plain = String.join(separator, texts);
        if (texts.size() < 2 || separator.equals("\n") || !hasRightToLeft(plain)) {
            return plain;
        }
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            joined.append(i == 0 ? "" : separator).append(isolated(texts.get(i)));
        }
        // An arrow is not mirrored, so what it joins must read from the left.
        return separator.contains("→") ? joined.toString() : directed(joined.toString(), plain);
    }

    public static String join(String first, String separator, String second) {
        return join(separator, List.of(first, second));
    }

    /** Returns "text (aside)". */
    public static String bracketed(String text, String aside) {
        return join(text, " (", aside) + ")";
    }

    /**
     * Gives each line that has no letters outside its isolates the direction of its first letter.
     *
     * @param plain the same lines without isolates
     */
    public static String directed(String isolated, String plain) {
        String[] lines = isolated.split("\n", -1);
        String[] plainLines = plain.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (readsFromRight(plainLines[i])
                    && !readsFromRight(lines[i])
                    && readsFromRight(lines[i] + RIGHT_TO_LEFT_MARK)) {
                lines[i] = RIGHT_TO_LEFT_MARK + lines[i];
            }
        }
        return String.join("\n", lines);
    }

    public static boolean readsFromRight(String text) {
        return !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    }

    /** Returns whether a character only steers the direction of others. */
    public static boolean isControl(char c) {
        return c == ARABIC_LETTER_MARK
                || c == LEFT_TO_RIGHT_MARK
                || c == RIGHT_TO_LEFT_MARK
                || (c >= '\u202a' && c <= '\u202e')
                || (c >= LEFT_TO_RIGHT_ISOLATE && c <= POP_ISOLATE);
    }

    public static String withoutControls(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (!isControl(text.charAt(i))) {
                kept.append(text.charAt(i));
            }
        }
        return kept.toString();
    }
}
