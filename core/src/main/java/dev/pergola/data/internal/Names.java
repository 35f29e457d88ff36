package dev.pergola.data.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** How column names are matched and listed. */
public final class Names {
    private static final int MOST_LISTED = 60;

    private Names() {}

    /** Returns what two names share when they differ only in case, outer or no-break spaces, or Unicode composition. */
    public static String key(String name) {
        String plain = name.replace('\u00A0', ' ').strip();
        // The normalizer is slow to load, and changes nothing below the combining accents.
        for (int i = 0; i < plain.length(); i++) {
            if (plain.charAt(i) >= 0x300) {
                return Normalizer.normalize(plain, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
            }
        }
        return plain.toLowerCase(Locale.ROOT);
    }

    /** Returns the end of a message about a wrong column, which lists the columns there are. */
    public static String listing(Collection<?> columns) {
        if (columns.isEmpty()) {
            return "there are no columns";
        }
        String rest = columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "";
        return columns.stream()
                .limit(MOST_LISTED)
                .map(Object::toString)
                .collect(Collectors.joining(", ", "the columns are ", rest));
    }
}
