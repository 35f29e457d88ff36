package dev.pergola.io;

import java.util.List;

/** The words that stand for a missing value. */
final class MissingWords {
    static final MissingWords USUAL = new MissingWords(
            List.of(
                    "NA", "N/A", "N.A.", "NaN", "NaT", "<NA>", "null", "(null)", "\\N", "None", "nil", "missing",
                    "(blank)", "-", "--", "---", "–", "—", ".", "..", "...", "…", "?", "#N/A", "#DIV/0!", "#VALUE!",
                    "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!", "#NV", "#WERT!"),
            false);

    private final List<String> words;
    private final boolean chosen;

    private MissingWords(List<String> words, boolean chosen) {
        this.words = words;
        this.chosen = chosen;
    }

    static MissingWords chosen(List<String> words) {
        return new MissingWords(words.stream().map(CellText::trim).toList(), true);
    }

    /** Returns whether the cell means missing where a number or date is expected. */
    boolean matches(CharSequence cell) {
        for (String word : words) {
            if (word.length() == cell.length() && CellText.isPrefixOf(cell, 0, cell.length(), word)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the cell means missing even among text, or if it reads as a number. */
    boolean alwaysMatches(CharSequence cell) {
        return chosen && matches(cell);
    }
}
