package dev.pergola.io.internal.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of the months in English, German, French, Spanish, Italian, Dutch and Portuguese. */
final class MonthNames {
    private static final int SHORTEST = 3;
    private static final List<String> BY_MONTH = List.of(
            "january jänner janvier enero gennaio januari janeiro",
            "february février febrero febbraio februari fevereiro",
            "march märz mrz mars marzo maart mrt março",
            "april avril abril aprile",
            "may mayo maggio mei maio",
            "june juin junio giugno junho",
            "july juillet julio luglio julho",
            "augustus août agosto",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember décembre diciembre dicembre dezembro");
    private static final Map<String, Integer> BY_PREFIX = byPrefix();

    private MonthNames() {}

    private static Map<String, Integer> byPrefix() {
        Map<String, Integer> months = new HashMap<>();
        for (int month = 1; month <= BY_MONTH.size(); month++) {
            for (String name : BY_MONTH.get(month - 1).split(" ", -1)) {
                for (int length = SHORTEST; length <= name.length(); length++) {
                    // "jui" starts both juin and juillet.
                    months.merge(name.substring(0, length), month, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        return months;
    }

    /** Returns the month, from 1, that a name or its first three or more letters stand for; 0 if there is none. */
    static int number(String name) {
        return BY_PREFIX.getOrDefault(name.toLowerCase(Locale.ROOT), 0);
    }
}
