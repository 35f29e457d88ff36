package dev.pergola.internal;

import dev.pergola.Warning;
import java.text.DateFormatSymbols;
import java.text.NumberFormat;
import java.time.DayOfWeek;
import java.time.temporal.WeekFields;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What the runtime knows of a locale. The JDK keeps data for good under each locale that it is asked about, made up or
 * not, so it is asked only about those from {@link #forNumbers} and {@link #forNames}, which give the same results.
 */
public final class LocaleData {
    private LocaleData() {}

    /** Returns the locale to ask the JDK for digits, signs, and the patterns of numbers and dates. */
    public static Locale forNumbers(Locale locale) {
        return isBuiltIn(locale) ? locale : Available.FOR_NUMBERS.get(locale, Available::forNumbers);
    }

    /** Returns the locale to ask the JDK for the fields of dates, the alphabet and line breaks. */
    public static Locale forNames(Locale locale) {
        return isBuiltIn(locale) ? locale : Available.FOR_NAMES.get(locale, Available::forNames);
    }

    /** Returns the format of money, in the currency of the locale's country even if that has no other data. */
    public static NumberFormat currencyFormat(Locale locale) {
        NumberFormat format = NumberFormat.getCurrencyInstance(forNumbers(locale));
        try {
            Currency currency = region(locale).isEmpty() ? null : Currency.getInstance(locale);
            if (currency != null) {
                format.setCurrency(currency);
            }
            return format;
        } catch (IllegalArgumentException unknownCountry) {
            return format;
        }
    }

    private static boolean isBuiltIn(Locale locale) {
        return locale.equals(Locale.US) || locale.equals(Locale.ENGLISH) || locale.equals(Locale.ROOT);
    }

    /** Returns the country whose customs hold, which a tag such as en-u-rg-gbzzzz overrides; empty if there is none. */
    static String region(Locale locale) {
        String override = locale.getUnicodeLocaleType("rg");
        if (override != null && override.matches("[a-z]{2}zzzz")) {
            return override.substring(0, 2).toUpperCase(Locale.ROOT);
        }
        return locale.getCountry().length() > 3 ? "" : locale.getCountry();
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

    static WeekFields weeks(String country) {
        return WeekFields.of(new Locale("", country));
    }

    /** Returns a warning if the locale's data is absent, so that English names and formats would silently be used. */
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
        static final Set<Locale> LOCALES = Set.copyOf(List.of(DateFormatSymbols.getAvailableLocales()));
        static final Cache<Locale, Locale> FOR_NUMBERS = new Cache<>(256);
        static final Cache<Locale, Locale> FOR_NAMES = new Cache<>(256);

        /** ISO 639's code for a language that has no code. */
        static final Locale UNKNOWN = new Locale("mis");

        /** The sets of digits that a tag such as ar-u-nu-latn can ask the JDK for. */
        static final List<String> DIGITS =
                List.of(("arab arabext bali beng cham deva fullwide gujr guru java kali khmr knda "
                                + "lana lanatham laoo latn lepc limb mlym mong mtei mymr mymrshan mymrtlng nkoo olck orya saur sinh sund "
                                + "talu tamldec telu thai tibt vaii")
                        .split(" "));

        static Locale forNumbers(Locale locale) {
            Locale nearest = nearest(locale, region(locale));
            String digits = locale.getUnicodeLocaleType("nu");
            if (digits != null && DIGITS.contains(digits)) {
                nearest = with(nearest, "nu", digits);
            }
            return "account".equals(locale.getUnicodeLocaleType("cf")) ? with(nearest, "cf", "account") : nearest;
        }

        /** A pattern may number the weeks, so the first country with the same weeks and no names of its own stands in. */
        static Locale forNames(Locale locale) {
            Locale nearest = nearest(locale, locale.getCountry());
            WeekFields weeks = weeks(region(locale));
            if (!weeks(nearest.getCountry()).equals(weeks)) {
                String standIn = region(locale);
                for (String country : Locale.getISOCountries()) {
                    if (weeks(country).equals(weeks)
                            && nearest(new Locale(locale.getLanguage(), country), country)
                                    .getCountry()
                                    .isEmpty()) {
                        standIn = country;
                        break;
                    }
                }
                nearest = with(nearest, "rg", standIn + "zzzz");
            }
            return namedFirstDay(locale).isPresent() ? with(nearest, "fw", locale.getUnicodeLocaleType("fw")) : nearest;
        }

        /** Returns the first locale with data that the JDK's own search would come to. */
        private static Locale nearest(Locale locale, String country) {
            if (LOCALES.contains(locale)) {
                return locale;
            }
            String script = locale.getScript();
            for (String variant : List.of(locale.getVariant(), "")) {
                for (String place : List.of(script + "-" + country, script, country, "")) {
                    String tag = locale.getLanguage() + "-" + place + "-" + variant;
                    Locale candidate = Locale.forLanguageTag(tag.replaceAll("-+", "-"));
                    if (LOCALES.contains(candidate)
                            && !candidate.equals(Locale.ROOT)
                            && candidate.getVariant().equalsIgnoreCase(variant)) {
                        return candidate;
                    }
                }
            }
            return UNKNOWN;
        }

        private static Locale with(Locale locale, String key, String value) {
            return new Locale.Builder()
                    .setLocale(locale)
                    .setUnicodeLocaleKeyword(key, value)
                    .build();
        }
    }
}
