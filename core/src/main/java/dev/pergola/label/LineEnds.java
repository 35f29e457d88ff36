package dev.pergola.label;

import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import java.text.BreakIterator;
import java.util.Locale;

/**
 * The places where a line may end, by UAX #14. BreakIterator has older rules, which are right for spaces and for Asian
 * scripts, but not for punctuation inside a word or an address.
 */
final class LineEnds {
    private static final char ZERO_WIDTH_SPACE = '\u200b';

    /** Fewer letters beside a slash are a unit or an abbreviation, such as km/h, which UAX #14 lets us keep whole. */
    private static final int SHORTEST_WORD = 4;

    /** How far back to look for the start of an address. */
    private static final int LONGEST_ADDRESS = 200;

    private final String text;
    private final BreakIterator usual;
    private final Graphemes graphemes;
    private int nextUsual;

    LineEnds(String text, Locale locale) {
        this.text = text;
        graphemes = new Graphemes(text);
        usual = BreakIterator.getLineInstance(LocaleData.forNames(locale));
        usual.setText(text);
    }

    /** Returns the first place after an offset, or else the text's length. Offsets must rise from call to call. */
    int after(int offset) {
        for (int at = pastMarks(offset) + 1; at < text.length(); at++) {
            // BreakIterator would leave a mark of direction with the space before it.
            int letter = pastMarks(at);
            while (nextUsual != BreakIterator.DONE && nextUsual < letter) {
                nextUsual = usual.next();
            }
            if (allows(at, text.charAt(letter), nextUsual == letter) && graphemes.isBoundary(at)) {
                return at;
            }
            at = letter;
        }
        return text.length();
    }

    private int pastMarks(int offset) {
        int at = offset;
        while (at < text.length() - 1 && opens(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean opens(char c) {
        return c != TextDirection.POP_ISOLATE && TextDirection.isControl(c);
    }

    /** The numbers are those of the rules in UAX #14. */
    private boolean allows(int at, char next, boolean usually) {
        char last = text.charAt(at - 1);
        if (last == ZERO_WIDTH_SPACE) {
            return next != ' ' && next != ZERO_WIDTH_SPACE; // 8
        }
        if ("!?:;/)]}".indexOf(next) >= 0) {
            return false; // 13 and 15d
        }
        return switch (last) {
            case '/' -> usually ? !Character.isDigit(next) : Character.isLetter(next) && partsWords(at); // 21b and 25
            case '.', ':', ',', ';', '%', ')', ']' ->
                usually && !isAlphanumeric(next) && next != '\\'; // 24, 25, 29 and 30
            case '-' ->
                usually
                        && !Character.isDigit(next)
                        && at > 1
                        && (next == ' ' || text.charAt(at - 2) != ' '); // 20a and 25
            case Printable.SOFT_HYPHEN -> usually || Character.isLetter(next);
            default -> usually && !(isAlphanumeric(last) && (next == '(' || next == '[')); // 30
        };
    }

    /** Ideographs and kana do not count, as a line may end on either side of them. */
    private static boolean isAlphanumeric(char c) {
        return c < '\u2e80' && Character.isLetterOrDigit(c);
    }

    /** Returns whether the slash before an offset is in an address, or between whole words. */
    private boolean partsWords(int at) {
        for (int i = at - 2; i >= Math.max(0, at - LONGEST_ADDRESS) && text.charAt(i) != ' '; i--) {
            if (text.charAt(i) == '/'
                    ? i == 0 || !Character.isLetter(text.charAt(i - 1))
                    : text.charAt(i) == '.' && Character.isLetter(text.charAt(i + 1))) {
                return true;
            }
        }
        for (int i = 0; i < SHORTEST_WORD; i++) {
            if (at - 2 - i < 0
                    || at + i >= text.length()
                    || !Character.isLetterOrDigit(text.charAt(at - 2 - i))
                    || !Character.isLetter(text.charAt(at + i))) {
                return false;
            }
        }
        return true;
    }
}
