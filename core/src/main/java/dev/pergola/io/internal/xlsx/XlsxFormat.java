package dev.pergola.io.internal.xlsx;

import dev.pergola.io.internal.cell.CellStrings;
import dev.pergola.io.internal.cell.NumberAffixes;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's number format says its number means.
 *
 * @param detail the symbol of money, the zeros of a padded code, or {@link #FRACTIONS} for a time
 */
record XlsxFormat(Meaning meaning, String detail) {
    /** What a number stands for. */
    enum Meaning {
        NUMBER,
        MONEY,
        PERCENT,
        PADDED_CODE,
        DATE,
        /** The clock's time, of a day that the format hides. */
        TIME,
        /** A duration, whose hours go on past 24. */
        ELAPSED
    }

    /** Says that parts of a second count. */
    static final String FRACTIONS = ".0";

    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[+-]");
    private static final Pattern SYMBOL = Pattern.compile("\\[\\$([^]-]*)[^]]*]|\"([^\"]*)\"|[_*].|(\\p{Sc})");

    /** Classifies a format by its built-in number or, failing that, by its code. */
    static XlsxFormat of(int id, @Nullable String code) {
        if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
            return new XlsxFormat(id == 46 ? Meaning.ELAPSED : Meaning.TIME, id == 45 || id == 47 ? FRACTIONS : "");
        }
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return new XlsxFormat(Meaning.DATE, "");
        }
        return ofCode(Objects.requireNonNullElse(code, id == 9 || id == 10 ? "0%" : ""));
    }

    private static XlsxFormat ofCode(String code) {
        String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean clock = bare.contains("h") || bare.contains("s");
        if (bare.contains("y") || bare.contains("d") || (bare.contains("m") && !clock && !bare.contains("["))) {
            return new XlsxFormat(Meaning.DATE, "");
        }
        if (clock || bare.contains("[m")) {
            boolean fine = bare.contains(".0") || bare.contains(",0") || !bare.contains("h");
            return new XlsxFormat(bare.contains("[") ? Meaning.ELAPSED : Meaning.TIME, fine ? FRACTIONS : "");
        }
        if (bare.contains("%")) {
            return new XlsxFormat(Meaning.PERCENT, "");
        }
        if (code.matches("0{2,20}")) {
            return new XlsxFormat(Meaning.PADDED_CODE, code);
        }
        for (Matcher symbol = SYMBOL.matcher(code); symbol.find(); ) {
            for (int group = 1; group <= symbol.groupCount(); group++) {
                String text = CellStrings.trim(Objects.requireNonNullElse(symbol.group(group), ""));
                if (NumberAffixes.isCurrency(text)) {
                    return new XlsxFormat(Meaning.MONEY, text);
                }
            }
        }
        return new XlsxFormat(Meaning.NUMBER, "");
    }
}
