package dev.pergola.internal;

import dev.pergola.Warning;
import java.text.DateFormatSymbols;
import java.util.List;
import java.util.Locale;

/** Notices a runtime that lacks the names and number formats of a locale, and would silently use English ones. */
public final class LocaleData {
    private LocaleData() {}

    /** Returns a warning if the locale's data is absent. */
    public static List<Warning> warnings(Locale locale) {
        String language = locale.getLanguage();
        boolean english = language.equals("en");
        if (language.isEmpty() || (english && List.of("", "US").contains(locale.getCountry()))) {
            return List.of();
        }
        // Every runtime has US English; one that has other English has British.
        boolean present = english
                ? Available.LOCALES.contains(Locale.UK) || Available.LOCALES.contains(locale.stripExtensions())
                : Available.LOCALES.stream()
                        .anyMatch(known -> known.getLanguage().equals(language));
        return present
                ? List.of()
                : List.of(new Warning(
                        "advice-locale-data",
                        "This Java runtime has no data for the locale, so numbers and dates are written as in English;"
                                + " a jlink image needs the module jdk.localedata",
                        locale.toLanguageTag()));
    }

    /** Listed when first needed. */
    private static final class Available {
        static final List<Locale> LOCALES = List.of(DateFormatSymbols.getAvailableLocales());
    }
}
