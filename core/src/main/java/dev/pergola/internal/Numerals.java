package dev.pergola.internal;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Set;

/** What the JDK's formats leave undone: a locale's digits in any text, and the Indian way of grouping them. */
public final class Numerals {
    private Numerals() {}

    /** Writes a whole number, such as a year or a code, in a locale's digits and without grouping. */
    public static String of(long number, Locale locale) {
        return localized(Long.toString(number), locale);
    }

    /** Replaces the digits 0 to 9 with the locale's. */
    public static String localized(String text, Locale locale) {
        char zero =
                DecimalFormatSymbols.getInstance(LocaleData.forNumbers(locale)).getZeroDigit();
        if (zero == '0') {
            return text;
        }
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= '0' && characters[i] <= '9') {
                characters[i] = (char) (zero + characters[i] - '0');
            }
        }
        return new String(characters);
    }

    /**
     * Returns whether a locale groups by lakhs and crores, as in 1,23,45,678. The JDK has this from CLDR, but
     * DecimalFormat keeps only the size of the last group.
     */
    public static boolean groupsByLakhs(Locale locale) {
        return switch (locale.getLanguage()) {
            case "as", "bn", "brx", "dz", "gu", "hi", "ml", "mr", "ne", "or", "sa", "te" -> true;
            case "en" -> locale.getCountry().equals("IN");
            case "pa" -> !locale.getScript().equals("Arab");
            case "ta" -> !Set.of("MY", "SG").contains(locale.getCountry());
            default -> false;
        };
    }

    /** Regroups by lakhs the first number in a text, which the JDK has grouped by thousands. */
    public static String inLakhs(String text, Locale locale) {
        char separator =
                DecimalFormatSymbols.getInstance(LocaleData.forNumbers(locale)).getGroupingSeparator();
        int first = text.indexOf(separator);
        if (first < 0) {
            return text;
        }
        int start = first;
        while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
            start--;
        }
        int last = text.lastIndexOf(separator);
        StringBuilder thousands = new StringBuilder(text.substring(start, last).replace(String.valueOf(separator), ""));
        for (int at = thousands.length() - 2; at > 0; at -= 2) {
            thousands.insert(at, separator);
        }
        return text.substring(0, start) + thousands + text.substring(last);
    }
}
