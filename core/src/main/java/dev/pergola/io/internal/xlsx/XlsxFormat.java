package dev.pergola.io.internal.xlsx;

import dev.pergola.io.internal.cell.CellText;
import dev.pergola.io.internal.cell.NumberAffixes;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's number format says its number means.
 *
 * @param detail the symbol of money, or the zeros of a padded code
 */
record XlsxFormat(Meaning meaning, String detail) {
    /** What a number stands for. */
    enum Meaning {
        NUMBER,
        MONEY,
        PERCENT,
        PADDED_CODE,
        DATE,
        TIME
    }

    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[+-]");
    private static final Pattern SYMBOL = Pattern.compile("\\[\\$([^]-]*)[^]]*]|\"([^\"]*)\"|[_*].|(\\p{Sc})");

    /** Classifies a format by its built-in number or, failing that, by its code. */
    static XlsxFormat of(int id, @Nullable String code) {
        if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
            return new XlsxFormat(Meaning.TIME, "");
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
            return new XlsxFormat(Meaning.TIME, "");
        }
        if (bare.contains("%")) {
            return new XlsxFormat(Meaning.PERCENT, "");
        }
        if (code.matches("0{2,20}")) {
            return new XlsxFormat(Meaning.PADDED_CODE, code);
        }
        for (Matcher symbol = SYMBOL.matcher(code); symbol.find(); ) {
            for (int group = 1; group <= symbol.groupCount(); group++) {
                String text = CellText.trim(Objects.requireNonNullElse(symbol.group(group), ""));
                if (NumberAffixes.isCurrency(text)) {
                    return new XlsxFormat(Meaning.MONEY, text);
                }
            }
        }
        return new XlsxFormat(Meaning.NUMBER, "");
    }
}
