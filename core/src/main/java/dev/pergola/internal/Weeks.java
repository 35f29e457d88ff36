package dev.pergola.internal;

import java.time.DayOfWeek;
import java.util.Locale;

/** When a locale's week starts. */
public final class Weeks {
    private Weeks() {}

    /** The JDK goes by the country, and says Sunday if there is none. A language then stands for its likeliest one. */
    public static DayOfWeek firstDay(Locale locale) {
        String region = LocaleData.region(locale);
        String country = region.isEmpty() ? likelyCountry(locale) : region;
        return LocaleData.namedFirstDay(locale)
                .orElse(
                        country.isEmpty()
                                ? DayOfWeek.MONDAY
                                : LocaleData.weeks(country).getFirstDayOfWeek());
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
