package dev.pergola.io.internal.cell;

import java.text.Normalizer;

/** The rules for text in cells, shared by reading and writing. */
public final class CellStrings {
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";
    private static final char GUARD = '\'';

    private CellStrings() {}

    /** Removes spaces of all kinds, control characters and byte-order marks from both ends. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    public static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }

    /** Composes accents, and makes line breaks alike. */
    public static String normalize(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        return composed.indexOf('\r') < 0
                ? composed
                : composed.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Puts an apostrophe before text that a spreadsheet would run, or that {@link #unguard} would shorten. */
    public static String guard(String text) {
        // Spreadsheets pass over some unseen characters. Reading drops those at the ends anyway, so they are left off.
        String seen = startsFormula(text) ? text : trim(text);
        return startsFormula(seen) ? GUARD + seen : text;
    }

    /** Undoes the two ways of keeping text from a spreadsheet's parser: {@code '=text} and {@code ="text"}. */
    public static String unguard(String cell) {
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1);
        }
        return startsFormula(cell) && cell.charAt(0) == GUARD ? cell.substring(1) : cell;
    }

    private static boolean startsFormula(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == GUARD || text.charAt(at) == ' ')) {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }

    /** Returns whether a stretch of text is the start of a word, or all of it, without regard to case. */
    static boolean isPrefixOf(CharSequence text, int start, int end, String word) {
        if (end - start > word.length()) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (Character.toLowerCase(text.charAt(i)) != Character.toLowerCase(word.charAt(i - start))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the value of a decimal digit in any script; -1 for other characters. */
    static int digit(char c) {
        if (c <= '9') {
            return c >= '0' ? c - '0' : -1;
        }
        return c < 0x660 ? -1 : Character.digit(c, 10);
    }
}
