package dev.pergola.data.internal;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Names the months or weekdays that are absent between others. */
public final class CalendarGaps {
    private static final List<String> LANGUAGES =
            List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "pl", "ru", "ja", "zh", "ko");

    private CalendarGaps() {}

    /**
     * Returns names in calendar order with the absent ones between them, spelt alike. Any other names are returned as they
     * are, and so are those at even steps, such as the last months of quarters.
     */
    public static List<String> filled(List<String> names) {
        if (names.size() < 3 || names.size() > 11) {
            return names;
        }
        if (names.stream().allMatch(name -> CalendarNames.month(name) > 0)) {
            return filled(
                    names,
                    12,
                    CalendarNames::month,
                    (number, style, locale) -> Month.of(number).getDisplayName(style, locale));
        }
        if (names.stream().allMatch(name -> CalendarNames.weekday(name) > 0)) {
            return filled(
                    names,
                    7,
                    CalendarNames::weekday,
                    (number, style, locale) -> DayOfWeek.of(number).getDisplayName(style, locale));
        }
        return names;
    }

    private interface Namer {
        String name(int number, TextStyle style, Locale locale);
    }

    private static List<String> filled(List<String> names, int cycle, ToIntFunction<String> numberOf, Namer namer) {
        int first = numberOf.applyAsInt(names.get(0));
        int[] offsets = names.stream()
                .mapToInt(name -> Math.floorMod(numberOf.applyAsInt(name) - first, cycle))
                .toArray();
        long step = Arrays.stream(offsets).asLongStream().reduce(0, NumberGrain::gcd);
        int last = offsets[offsets.length - 1];
        if (IntStream.range(1, offsets.length).anyMatch(i -> offsets[i] <= offsets[i - 1])
                || last / step < offsets.length) {
            return names;
        }
        IntFunction<String> speller = speller(names, numberOf, namer);
        List<String> all = new ArrayList<>();
        for (int offset = 0; offset <= last; offset += (int) step) {
            int present = Arrays.binarySearch(offsets, offset);
            all.add(present >= 0 ? names.get(present) : speller.apply((first - 1 + offset) % cycle + 1));
        }
        return all;
    }

    /** Takes the language and length that spell most of the names as they are, and their capitals. */
    private static IntFunction<String> speller(List<String> names, ToIntFunction<String> numberOf, Namer namer) {
        IntFunction<String> best = number -> "";
        long most = -1;
        for (int i = 0; i < 2 * LANGUAGES.size() && most < names.size(); i++) {
            Locale locale = Locale.forLanguageTag(LANGUAGES.get(i / 2));
            TextStyle style = i % 2 == 0 ? TextStyle.SHORT_STANDALONE : TextStyle.FULL_STANDALONE;
            IntFunction<String> speller = number -> CalendarNames.key(namer.name(number, style, locale));
            long alike = names.stream()
                    .filter(name -> CalendarNames.key(name).equals(speller.apply(numberOf.applyAsInt(name))))
                    .count();
            if (alike > most) {
                most = alike;
                best = speller;
            }
        }
        String sample = names.get(0);
        IntFunction<String> lower = best;
        return number -> {
            String name = lower.apply(number);
            int capitals = sample.equals(sample.toUpperCase(Locale.ROOT))
                    ? name.length()
                    : Character.isUpperCase(sample.charAt(0)) ? 1 : 0;
            return name.substring(0, capitals).toUpperCase(Locale.ROOT) + name.substring(capitals);
        };
    }
}
