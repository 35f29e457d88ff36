package dev.pergola.internal;

import java.time.DayOfWeek;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.Optional;

/** When a locale's week starts. */
public final class Weeks {
    private Weeks() {}

    /** The JDK goes by the country, and says Sunday if there is none. A language then stands for its likeliest one. */
    public static DayOfWeek firstDay(Locale locale) {
        String region = LocaleData.region(locale);
        String country = region.isEmpty() ? likelyCountry(locale) : region;
        return namedFirstDay(locale)
                .orElse(country.isEmpty() ? DayOfWeek.MONDAY : in(country).getFirstDayOfWeek());
    }

    /** Returns the day that a tag such as de-u-fw-wed names. */
    static Optional<DayOfWeek> namedFirstDay(Locale locale) {
        String name = locale.getUnicodeLocaleType("fw");
        if (name != null) {
            for (DayOfWeek day : DayOfWeek.values()) {
                if (day.name().substring(0, 3).equalsIgnoreCase(name)) {
                    return Optional.of(day);
                }
            }
        }
        return Optional.empty();
    }

    static WeekFields in(String country) {
        return WeekFields.of(new Locale("", country));
    }

    /** CLDR's likely subtags, which the JDK does not give out, for countries whose week may not start on Monday. */
    private static String likelyCountry(Locale locale) {
        return switch (locale.getLanguage()) {
            case "en", "chr", "haw", "lkt" -> "US";
            case "as",
                    "bho",
                    "brx",
                    "doi",
                    "gu",
                    "hi",
                    "kn",
                    "kok",
                    "ks",
                    "mai",
                    "ml",
                    "mni",
                    "mr",
                    "or",
                    "pa",
                    "sa",
                    "sat",
                    "ta",
                    "te" -> "IN";
            case "af", "st", "tn", "xh", "zu" -> "ZA";
            case "am", "om", "ti" -> "ET";
            case "ar" -> "EG";
            case "bn" -> "BD";
            case "ceb", "fil", "tl" -> "PH";
            case "ckb" -> "IQ";
            case "dv" -> "MV";
            case "dz" -> "BT";
            case "fa" -> "IR";
            case "he", "iw" -> "IL";
            case "id", "in", "jv", "su" -> "ID";
            case "is" -> "IS";
            case "ja" -> "JP";
            case "km" -> "KH";
            case "ko" -> "KR";
            case "lo" -> "LA";
            case "mt" -> "MT";
            case "my" -> "MM";
            case "nd", "sn" -> "ZW";
            case "ne" -> "NP";
            case "ps" -> "AF";
            case "pt" -> "BR";
            case "qu" -> "PE";
            case "sd", "ur" -> "PK";
            case "th" -> "TH";
            case "yue" -> "HK";
            case "zh" -> locale.getScript().equals("Hant") ? "TW" : "CN";
            default -> "";
        };
    }
}
