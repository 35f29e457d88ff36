package dev.pergola.data.internal;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column of numbers holds, as far as adding them up is concerned. */
public enum Quantity {
    /** Things that add up. */
    AMOUNT,
    /** Numbers of which neither the unit nor the name tells. */
    UNKNOWN,
    /** Percentages, prices, averages, balances and other readings, whose sum means nothing. */
    LEVEL,
    /** Years, codes and times of day, which name things. */
    NAME;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}%#°]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> NAMING = words("""
            id no nr # code zip postcode sku isbn phone rank year yr quarter month week day jahr monat année año plz""");
    private static final Set<String> LEVELS = words("""
            % pct percent percentage share rate ratio per average avg mean median min max minimum maximum price index score
            rating age temperature temp ° °c °f latitude longitude lat lon density speed balance cumulative ytd prozent
            open high low close bid ask coefficient probability grade height altitude elevation pressure humidity
            anteil quote preis durchschnitt taux prix moyenne tasa precio promedio porcentaje""");
    private static final Set<String> AMOUNTS = words("""
            total sum count n amount quantity qty units items pieces sales revenue turnover profit loss income cost costs
            spend spending expenses budget tax orders visits visitors users customers views clicks votes population volume
            hours minutes days kg tonnes tons litres liters crates boxes anzahl menge summe betrag umsatz gewinn kosten
            montant quantité ventes importe cantidad ventas""");
    private static final Set<String> NUMBERED = words("order invoice account serial part item customer ticket phone");
    private static final Set<String> TEMPERATURES = words("°C °F ℃ ℉ °");

    public static Quantity of(ContinuousColumn column) {
        return of(column, "");
    }

    /** Takes a number as the column's format writes it, whose signs may tell money and percentages. */
    public static Quantity of(ContinuousColumn column, String sample) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(column.name())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        if (column.isTimeOfDay() || Meaning.isYears(column) || Meaning.drawn(column) instanceof DateColumn) {
            return NAME;
        }
        String unit = column.unit().orElse("");
        if (column.isPercent()
                || sample.contains("%")
                || unit.contains("/")
                || TEMPERATURES.contains(unit)
                || (words.stream().anyMatch(LEVELS::contains) && !words.equals(List.of("total", "price")))) {
            return LEVEL;
        }
        boolean plain = column.values().isWhole() && Unit.of(column).equals(Unit.NONE);
        if (plain && names(words)) {
            return NAME;
        }
        if (ColumnMetadata.of(column).level()) {
            return LEVEL;
        }
        return !Unit.of(column).equals(Unit.NONE)
                        || isMoney(sample)
                        || words.stream().anyMatch(AMOUNTS::contains)
                ? AMOUNT
                : UNKNOWN;
    }

    private static boolean isMoney(String sample) {
        return sample.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    /** "Order no" names things; "No of orders" and "Sales this year" do not. */
    private static boolean names(List<String> words) {
        if (words.isEmpty() || words.size() > 2) {
            return words.contains("id");
        }
        String last = words.get(words.size() - 1);
        return (words.size() == 2 && last.equals("number"))
                ? NUMBERED.contains(words.get(0))
                : NAMING.contains(last)
                        && !Set.of("this", "last", "next", "prior", "previous").contains(words.get(0));
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
