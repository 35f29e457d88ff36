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
        return Normalizer.normalize(name.replace('\u00A0', ' ').strip(), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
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
