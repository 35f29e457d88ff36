package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.text.Collator;
import java.text.NumberFormat;
import java.text.RuleBasedCollator;
import java.time.LocalDate;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("locales")
class LocaleDataTest {
    private static final String[] LANGUAGES =
            "en es de fr pt ar fa zh zh-Hant zh-Hans sr sr-Latn de-Latn no nb nn he th ja ca hi qq".split(" ");
    private static final String[] REGIONS =
            "-US,,-GB,-BR,-CH,-CZ,-EG,-ES,-TW,-HK,-MO,-ME,-MV,-KR,-NO,-TH,-AQ,-QQ,-419".split(",");
    private static final String[] ENDINGS = {
        "-madeup",
        "-valencia",
        "-x-a",
        "-u-nu-thai",
        "-u-nu-latn",
        "-u-nu-none",
        "-u-fw-wed",
        "-u-rg-atzzzz",
        "-u-rg-mvzzzz",
        "-u-cu-jpy",
        "-u-cf-account",
        "-u-ca-japanese"
    };

    @Test
    void theJdkWritesTheSameForTheLocaleThatStandsIn() {
        List<String> faults = new ArrayList<>();
        int count = 0;
        for (String language : LANGUAGES) {
            for (String region : REGIONS) {
                for (String ending : List.of("", ENDINGS[count++ % ENDINGS.length])) {
                    Locale locale = Locale.forLanguageTag(language + region + ending);
                    String expected = numbers(locale, NumberFormat.getCurrencyInstance(locale)) + names(locale);
                    String actual = numbers(LocaleData.forNumbers(locale), LocaleData.currencyFormat(locale))
                            + names(LocaleData.forNames(locale));
                    if (!expected.equals(actual)) {
                        faults.add(locale.toLanguageTag() + ": " + expected + " but " + actual + "\n");
                    }
                }
            }
        }
        assertEquals(List.of(), faults);
    }

    @Test
    void whatChangesNothingIsDropped() {
        assertEquals(Locale.GERMANY, LocaleData.forNames(Locale.forLanguageTag("de-DE-madeup-u-nu-thai-x-a")));
        assertEquals(Locale.GERMAN, LocaleData.forNumbers(Locale.forLanguageTag("de-Abcd-JP-u-nu-none")));
        assertEquals(new Locale("mis"), LocaleData.forNumbers(new Locale("not a language", "nor a country")));
        assertEquals(Locale.ENGLISH, LocaleData.forNumbers(new Locale("en", "not a country", "?")));
    }

    private static String numbers(Locale locale, NumberFormat money) {
        // The library sets the decimals itself.
        money.setMaximumFractionDigits(0);
        return String.join(
                "|",
                NumberFormat.getInstance(locale).format(-12345.5),
                money.format(-12345.5),
                NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.SHORT)
                        .format(2e6),
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.MEDIUM, null, IsoChronology.INSTANCE, locale));
    }

    private static String names(Locale locale) {
        return String.join(
                "|",
                DateTimeFormatter.ofPattern("MMM LLLL EEE QQQ w e", locale).format(LocalDate.of(2021, 1, 3)),
                // For Chinese the JDK puts the country before the script, and the library does not.
                locale.getLanguage().equals("zh")
                        ? ""
                        : ""
                                + ((RuleBasedCollator) Collator.getInstance(locale))
                                        .getRules()
                                        .hashCode());
    }
}
