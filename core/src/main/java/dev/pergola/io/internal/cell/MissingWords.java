package dev.pergola.io.internal.cell;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that stand for a missing value, and whether the caller chose them. */
public record MissingWords(List<String> words, boolean chosen) {
    private static final String FROM_PROGRAMS = "NA|N/A|N.A.|NaN|NaT|<NA>|null|(null)|\\N|None|nil|missing|(blank)";
    private static final String FROM_TYPISTS = "-|--|---|–|—|.|..|...|…|?";
    private static final String FROM_STATISTICS_OFFICES = ":|[x]|[c]|[z]|(X)|(D)|(NA)|***|****|*****|******";
    private static final String FROM_DATABASES = "0000-00-00|0000-00-00 00:00:00";
    private static final String FROM_SPREADSHEETS = "#N/A|#N/D|#NV|#NAME?";

    public static final MissingWords USUAL = new MissingWords(
            Stream.of(FROM_PROGRAMS, FROM_TYPISTS, FROM_STATISTICS_OFFICES, FROM_DATABASES, FROM_SPREADSHEETS)
                    .flatMap(Pattern.compile("\\|")::splitAsStream)
                    .toList(),
            false);

    public static MissingWords chosen(List<String> words) {
        return new MissingWords(words.stream().map(CellStrings::trim).toList(), true);
    }

    /** Returns whether the cell means missing where a number or date is expected. */
    public boolean matches(CharSequence cell) {
        for (String word : words) {
            if (word.length() == cell.length() && CellStrings.isPrefixOf(cell, 0, cell.length(), word)) {
                return true;
            }
        }
        return !chosen && isSpreadsheetError(cell);
    }

    /** Recognises {@code #DIV/0!} and its kin in any language. */
    private static boolean isSpreadsheetError(CharSequence cell) {
        return cell.length() > 3
                && cell.charAt(0) == '#'
                && cell.charAt(cell.length() - 1) == '!'
                && cell.chars().noneMatch(Character::isLowerCase);
    }

    /** Returns whether a number or a date may have been chosen to mean missing. */
    public boolean includesValue() {
        return chosen && words.stream().anyMatch(word -> word.matches("[-\\d.,]*\\d"));
    }

    /** Returns whether the cell means missing even among text, or if it reads as a number. */
    public boolean alwaysMatches(CharSequence cell) {
        return chosen && matches(cell);
    }
}
