package dev.pergola.internal;

import java.text.CollationKey;
import java.text.Collator;
import java.text.Normalizer;
import java.text.RuleBasedCollator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Sorts names as a locale does. The JDK's collators put every letter that their rules lack after Z, in the order of its
 * code, so such a letter is first replaced with the one that it is a form of.
 */
public final class Alphabet {
    /** Small letters that Unicode does not take apart, and under each the letter that it sorts with. */
    private static final String MARKED = "łøđħŧıŀŋəɛɔɓɗƙƴƒɨʉƶǥς";

    private static final String UNMARKED = "lodhtilneeobdkyfiuzgσ";

    /** Cyrillic letters whose codes come after я, and under each the letter that it follows. */
    private static final String LATE = "ґђєѕіјљњћџ";

    private static final String FOLLOWED = "гдезийлнтч";

    private Alphabet() {}

    /** Returns the names in the locale's order. */
    public static List<String> sorted(Collection<String> names, Locale locale) {
        Collator collator = Collator.getInstance(LocaleData.forNames(locale));
        String rules = collator instanceof RuleBasedCollator ruled ? ruled.getRules() : "";
        if (locale.getLanguage().equals("ko")) {
            // These rules follow a character set, which has the letters with strokes after Z.
            rules = rules.replaceAll("[ŁłØøđĦħŦŧıĿŀŊŋ]", "");
        }
        record Keyed(CollationKey key, String name) {}
        List<Keyed> keyed = new ArrayList<>();
        for (String name : names) {
            keyed.add(new Keyed(collator.getCollationKey(inLettersOf(rules, name)), name));
        }
        keyed.sort(Comparator.comparing(Keyed::key).thenComparing(Keyed::name));
        return keyed.stream().map(Keyed::name).toList();
    }

    /** Returns a text in small letters, without accents and strokes: "lodz" for "Łódź". */
    public static String plain(String text) {
        String letters = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        StringBuilder plain = new StringBuilder(letters.length());
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            int marked = letter < 0x80 ? -1 : MARKED.indexOf(letter);
            if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                plain.append(marked < 0 ? letter : UNMARKED.charAt(marked));
            }
        }
        return plain.toString();
    }

    private static String inLettersOf(String rules, String name) {
        StringBuilder known = new StringBuilder(name.length());
        for (char letter : Normalizer.normalize(name, Normalizer.Form.NFC).toCharArray()) {
            // Only the Latin, Greek and Cyrillic alphabets have such forms.
            boolean mayLack = letter >= 0xc0 && (letter < 0x530 || (letter >= 0x1e00 && letter < 0x2000));
            if (mayLack && rules.indexOf(letter) < 0) {
                known.append(standIn(letter, rules));
            } else {
                known.append(letter);
            }
        }
        return known.toString();
    }

    private static String standIn(char letter, String rules) {
        String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
        if (rules.indexOf(parts.charAt(0)) >= 0) {
            return String.valueOf(letter);
        }
        // The breve makes й a letter of its own.
        String small = (letter == 'й' || letter == 'Й' ? "й" : parts).toLowerCase(Locale.ROOT);
        int marked = MARKED.indexOf(small.charAt(0));
        int late = LATE.indexOf(small.charAt(0));
        // A stroke counts as an accent does, and no letter has a higher code than U+FFFD.
        return marked >= 0
                ? UNMARKED.charAt(marked) + "\u0335" + small.substring(1)
                : late >= 0 ? FOLLOWED.charAt(late) + "\ufffd" + small.substring(1) : small;
    }
}
