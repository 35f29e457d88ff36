package dev.pergola.data.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column's name says of numbers that might be dates. */
enum NameHint {
    /** The name speaks of dates or times. */
    TIME,
    /** The name speaks of amounts or codes. */
    OTHER,
    NONE;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> TIME_WORDS = words("""
            year years yr yyyy fy season month yearmonth ym yyyymm yyyymmdd ymd day date datetime dt hour time timestamp ts
            stamp epoch unix unixtime utc period when created updated modified jahr monat tag datum zeit zeitstempel
            zeitraum année annee mois jour año ano anno mes fecha jaar maand år""");
    private static final Set<String> OTHER_WORDS = words("""
            id ids uid no nr num number code zip postcode sku serial invoice order account ref phone isbn ticket count total sum
            amount value price cost sales revenue profit income salary units quantity qty population bytes size weight
            mass height length distance elevation altitude score rating per points votes views visits visitors users volume
            anzahl betrag preis umsatz wert nummer montant prix importe precio""");
    private static final Set<String> NAMING_WORDS = words("id no nr number code count");

    static NameHint of(String name) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        // "Rows updated" counts them.
        if (String.join(" ", words).matches(".*[^aisu]s (created|updated|modified)")) {
            return OTHER;
        }
        boolean time = words.stream().anyMatch(TIME_WORDS::contains);
        boolean other = words.stream().anyMatch(OTHER_WORDS::contains);
        if (time && other) {
            // "Order date" is a date and "Sales per year" is not; "Month id" may be either.
            String last = words.get(words.size() - 1);
            if (NAMING_WORDS.contains(last)) {
                return NONE;
            }
            return TIME_WORDS.contains(last) && words.size() == 2 ? TIME : OTHER;
        }
        return time ? TIME : other ? OTHER : NONE;
    }

    private static Set<String> words(String text) {
        return Set.copyOf(List.of(text.split("\\s+", -1)));
    }
}
