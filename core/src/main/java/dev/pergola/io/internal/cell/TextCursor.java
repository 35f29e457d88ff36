package dev.pergola.io.internal.cell;

import java.util.List;
import java.util.regex.Pattern;

/** A position in a cell, for scanners to read from. */
final class TextCursor {
    private static final int MOST_DIGITS = 9;

    private CharSequence text = "";
    private int length;
    private int at;

    /** How many digits the last {@link #number()} had. */
    int digitCount;

    void start(CharSequence cell, int position) {
        text = cell;
        length = cell.length();
        at = position;
    }

    boolean atEnd() {
        return at >= length;
    }

    /** Returns the next character, or NUL at the end. */
    char peek() {
        return at < length ? text.charAt(at) : '\0';
    }

    boolean take(char c) {
        boolean found = at < length && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Reads some text, without regard to case, if it comes next. */
    boolean take(String expected) {
        int end = at + expected.length();
        boolean found = end <= length && CellStrings.isPrefixOf(text, at, end, expected);
        at = found ? end : at;
        return found;
    }

    /** Reads a word in lower case, each of whose letters may be followed by a dot and spaces, as in {@code p. m.} */
    boolean takeAbbreviation(String word) {
        int start = at;
        for (int i = 0; i < word.length(); i++) {
            if (Character.toLowerCase(peek()) != word.charAt(i)) {
                at = start;
                return false;
            }
            at++;
            take('.');
            skipSpaces();
        }
        return true;
    }

    /** Reads one of some characters, if it comes next. */
    boolean takeAny(String characters) {
        return characters.indexOf(peek()) >= 0 && take(peek());
    }

    /** Skips spaces of any kind, and returns whether there were some. */
    boolean skipSpaces() {
        int from = at;
        while (at < length && CellStrings.isBlank(text.charAt(at))) {
            at++;
        }
        return at > from;
    }

    /** Reads up to nine digits; -1 if there are none. */
    int number() {
        int value = 0;
        int end = at;
        for (int limit = Math.min(length, at + MOST_DIGITS); end < limit; end++) {
            int digit = CellStrings.digit(text.charAt(end));
            if (digit < 0) {
                break;
            }
            value = value * 10 + digit;
        }
        digitCount = end - at;
        at = end;
        return digitCount == 0 ? -1 : value;
    }

    /** Reads a run of letters. */
    String letters() {
        int start = at;
        at = endOfLetters();
        return text.subSequence(start, at).toString();
    }

    /** Reads one of the words, perhaps cut to {@code shortest} letters. Returns its position, or -1 without moving. */
    int word(List<String> words, int shortest) {
        int end = endOfLetters();
        for (int i = 0; end - at >= shortest && i < words.size(); i++) {
            if (CellStrings.isPrefixOf(text, at, end, words.get(i))) {
                at = end;
                return i;
            }
        }
        return -1;
    }

    private int endOfLetters() {
        int end = at;
        while (end < length && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Reads the rest of the cell if it fits a pattern. */
    void skipRest(Pattern pattern) {
        if (pattern.matcher(text).region(at, length).matches()) {
            at = length;
        }
    }
}
