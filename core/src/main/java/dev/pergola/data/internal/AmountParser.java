package dev.pergola.data.internal;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion.Kind;
import dev.pergola.data.internal.Coercion.Trust;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads numbers that have something written beside them: 1.2M, 3.5 kg, a flag as in 12.3 p, or a limit. */
final class AmountParser {
    private static final int MOST_CLASSES = 12;
    private static final Pattern WITH_POINT = amounts("[1-9]\\d{0,2}(?:[, ']\\d{3})+", "\\.");
    private static final Pattern WITH_COMMA = amounts("[1-9]\\d{0,2}(?:[. ']\\d{3})+", ",");
    private static final Pattern FLAG = Pattern.compile(
            " [bcdefnprsuz]{1,3}| [EPRF]| ?(?:[*†‡#]{1,3}|\\(\\p{L}{1,3}\\)|\\[\\p{L}{1,3}]|\\[\\d\\d?])");
    private static final Pattern WORD = Pattern.compile("[\\p{Ll}°µ][\\p{L}°/²³·]{0,11}[23]?");
    private static final Set<String> SYMBOLS = Set.of(
            ("% ‰ ° °C °F ℃ mm cm m km in ft mi mg g kg t lb lbs oz ml mL cl l L ns µs μs us ms s sec min h hr hrs px pt"
                            + " KB kB MB GB TB KiB MiB GiB Kbps Mbps Gbps Hz kHz MHz GHz W kW MW GW Wh kWh MWh GWh TWh V mV"
                            + " kV mA mAh Pa hPa kPa MPa bar psi dB mph km/h m/s rpm bpm ppm kcal kJ MJ Nm m² m³ km² ha"
                            + " MB/s GB/s USD EUR GBP CHF JPY CAD AUD SEK NOK DKK PLN INR CNY")
                    .split(" ", -1));
    // Often written in capitals.
    private static final Pattern IN_ANY_CASE = Pattern.compile(
            "(?i)cc|b?hp|ps|mp[gh]|kph|kmpl|gal|k[gm]s?|[cm]m|ml|lb|oz|ft|kwh?|pcs|pts|(sec|min|hr|day|week|month|year|yr|unit)s");
    private static final Pattern PREFIXED =
            Pattern.compile("([KMGT]i|[nµμmckKMGT]?)(B(?:/s)?|bps|[gmlLV]|Wh?|Hz|Ah?|Pa)");
    private static final Set<String> SPACED_SYMBOLS = Set.of("K", "C", "F", "A", "N", "J", "B", "Ω");
    private static final Set<String> NOT_UNITS = Set.of("st", "nd", "rd", "th", "am", "pm", "bis");
    private static final Map<String, Integer> POWERS = Map.ofEntries(
            Map.entry("", 0),
            Map.entry("k", 3),
            Map.entry("thousand", 3),
            Map.entry("tsd.", 3),
            Map.entry("m", 6),
            Map.entry("mn", 6),
            Map.entry("mio", 6),
            Map.entry("mio.", 6),
            Map.entry("million", 6),
            Map.entry("b", 9),
            Map.entry("bn", 9),
            Map.entry("mrd", 9),
            Map.entry("mrd.", 9),
            Map.entry("billion", 9),
            Map.entry("t", 12),
            Map.entry("tn", 12),
            Map.entry("trillion", 12));

    /** A number, and what follows it with any space before that. */
    private record Amount(BigDecimal number, String bound, String currency, String after) {
        boolean limit() {
            return !bound.isEmpty();
        }

        String suffix() {
            return after.strip();
        }

        boolean isWhole() {
            return number.scale() == 0;
        }
    }

    private final DistinctCells cells;
    private final boolean comma;
    private final List<Amount> amounts;
    private final String currency;
    private final List<String> suffixes;

    private AmountParser(DistinctCells cells, List<Amount> amounts, boolean comma) {
        this.cells = cells;
        this.comma = comma;
        this.amounts = amounts;
        this.currency = amounts.get(0).currency;
        this.suffixes = amounts.stream().map(Amount::suffix).distinct().toList();
    }

    private static Pattern amounts(String grouped, String point) {
        return Pattern.compile(
                "(?<limit>[<>]=?|[≤≥])? ?(?<sign>[-+])?(?<before>[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY)? ?(?<whole>"
                        + grouped
                        + "|0|[1-9]\\d*|(?=" + point + "\\d))(?:" + point + "(?<fraction>\\d+))?"
                        + "(?<after> ?[^\\d\\s\\p{Sc}.,:+/-][^\\s\\p{Sc}]*)??(?: ?(?<behind>\\p{Sc}))?");
    }

    static Optional<Coercion> read(DistinctCells cells, boolean forced) {
        boolean comma = cells.prefersDecimalComma();
        return read(cells, forced, comma).or(() -> read(cells, forced, !comma));
    }

    private static Optional<Coercion> read(DistinctCells cells, boolean forced, boolean comma) {
        return cells.parse(text -> parse(comma ? WITH_COMMA : WITH_POINT, text))
                .filter(amounts -> amounts.stream().allMatch(each -> each.currency.equals(amounts.get(0).currency)))
                .map(amounts -> new AmountParser(cells, amounts, comma))
                .flatMap(text -> text.scaled()
                        .or(() -> text.plain(forced))
                        .or(text::magnitudes)
                        .or(text::inOneUnit)
                        .or(() -> text.flagged(forced)));
    }

    static boolean startsWithAmount(DistinctCells cells) {
        return cells.startsWith(WITH_POINT) || cells.startsWith(WITH_COMMA);
    }

    private static @Nullable Amount parse(Pattern pattern, String text) {
        Matcher match = pattern.matcher(text);
        if (!match.matches()) {
            return null;
        }
        StringBuilder digits = new StringBuilder(group(match, "sign")).append('0');
        match.group("whole").chars().filter(Character::isDigit).forEach(digits::appendCodePoint);
        if (match.group("fraction") != null) {
            digits.append('.').append(match.group("fraction"));
        }
        return new Amount(
                new BigDecimal(digits.toString()),
                group(match, "limit"),
                group(match, "before") + group(match, "behind"),
                group(match, "after"));
    }

    private static String group(Matcher match, String name) {
        return match.start(name) < 0 ? "" : match.group(name);
    }

    private Optional<Coercion> plain(boolean forced) {
        if (!suffixes.equals(List.of(""))) {
            return Optional.empty();
        }
        if (amounts.stream().anyMatch(Amount::limit)) {
            // <40 and >=40 part the numbers between them, and are no numbers themselves.
            if (!forced
                    && amounts.stream().allMatch(Amount::limit)
                    && amounts.stream()
                                    .map(amount -> amount.bound.matches("[<≤].*"))
                                    .distinct()
                                    .count()
                            > 1) {
                return Optional.empty();
            }
            return coercion(Kind.LIMITS, money(), Trust.DRAWN, Amount::number);
        }
        if (cells.flaggedGaps().findAny().isPresent()) {
            return coercion(Kind.FLAGGED, money(), Trust.DRAWN, Amount::number);
        }
        if (!currency.isEmpty()) {
            return coercion(Kind.UNITS, money(), Trust.DRAWN, Amount::number);
        }
        // Plain numbers in a text column are meant as labels, so convert them only when forced.
        return forced ? coercion(Kind.NUMBERS, Unit.NONE, Trust.DRAWN, Amount::number) : Optional.empty();
    }

    /** Reads 900 MiB and 1.5 GiB in one unit: the middle one, or the one that all the column's rows were read in. */
    private Optional<Coercion> scaled() {
        List<String> units = Stream.concat(
                        Stream.of(cells.spelling()).filter(unit -> !unit.isEmpty()),
                        amounts.stream()
                                .filter(amount -> amount.number.signum() != 0)
                                .map(Amount::suffix))
                .distinct()
                .toList();
        List<String> bases = units.stream()
                .map(PREFIXED::matcher)
                .map(match -> match.matches() ? lower(match.group(2)) : "")
                .distinct()
                .toList();
        if (units.size() < (cells.spelling().isEmpty() ? 2 : 1)
                || bases.size() > 1
                || bases.contains("")
                || !currency.isEmpty()) {
            return Optional.empty();
        }
        String unit = cells.spelling().isEmpty()
                ? units.stream()
                        .sorted(Comparator.comparing(AmountParser::size))
                        .toList()
                        .get((units.size() - 1) / 2)
                : cells.spelling();
        // 500 g and 1 kg may be the sizes of packs.
        boolean sizes = cells.spelling().isEmpty()
                && amounts.size() <= MOST_CLASSES
                && amounts.stream().allMatch(Amount::isWhole);
        return coercion(
                Kind.UNITS,
                new Unit(Unit.Kind.NAMED, unit),
                sizes ? Trust.ORDERS : Trust.DRAWN,
                amount -> amount.number.multiply(size(amount.suffix())).divide(size(unit), MathContext.DECIMAL128));
    }

    private static BigDecimal size(String unit) {
        Matcher match = PREFIXED.matcher(unit);
        String prefix = match.matches() ? match.group(1).replace('μ', 'µ').replace('K', 'k') : "";
        if (prefix.isEmpty() || prefix.equals("c")) {
            return BigDecimal.ONE.movePointLeft(2 * prefix.length());
        }
        int steps = "nµm kMGT".indexOf(prefix.charAt(0)) - 3;
        return prefix.endsWith("i") ? BigDecimal.valueOf(1024).pow(steps) : BigDecimal.ONE.scaleByPowerOfTen(3 * steps);
    }

    private Optional<Coercion> magnitudes() {
        if (!suffixes.stream().map(AmountParser::lower).allMatch(POWERS::containsKey)) {
            return Optional.empty();
        }
        List<String> used = suffixes.stream().filter(each -> !each.isEmpty()).toList();
        if (used.isEmpty()) {
            return Optional.empty();
        }
        boolean letters = currency.isEmpty() && used.stream().allMatch(each -> each.length() == 1);
        boolean spaced = amounts.stream().anyMatch(amount -> amount.after.startsWith(" "));
        // Without a "k" in the column, these letters more likely mean metres, tonnes, flags, kelvins or bytes.
        if (letters
                && (used.stream().allMatch(each -> each.matches("[mtb]"))
                        || (spaced && suffixes.size() == 1 && !used.get(0).matches("[kM]")))) {
            return Optional.empty();
        }
        // Class 2B, a 5K race, a 3M term, seat 14B and a 2.0T engine are names.
        boolean names = letters
                && (used.equals(List.of("T"))
                        || amounts.stream()
                                .allMatch(amount -> amount.isWhole()
                                        && (amount.number.abs().doubleValue() <= MOST_CLASSES
                                                || used.equals(List.of("B")))));
        return coercion(
                Kind.MAGNITUDES,
                money(),
                names ? Trust.ASKED : Trust.DRAWN,
                amount -> amount.number.scaleByPowerOfTen(POWERS.getOrDefault(lower(amount.suffix()), 0)));
    }

    private Optional<Coercion> inOneUnit() {
        List<Amount> marked = amounts.stream()
                .filter(amount -> amount.number.signum() != 0 || !amount.after.isEmpty())
                .toList();
        String symbol = suffixes.stream().reduce("", (one, other) -> other.length() > one.length() ? other : one);
        boolean spaced = marked.stream().allMatch(amount -> amount.after.startsWith(" "));
        boolean isUnit = SYMBOLS.contains(symbol)
                || (symbol.length() > 2 && SYMBOLS.contains(lower(symbol)))
                || IN_ANY_CASE.matcher(symbol).matches()
                || (spaced && SPACED_SYMBOLS.contains(symbol))
                || (WORD.matcher(symbol).matches()
                        && !NOT_UNITS.contains(symbol)
                        && symbol.length() > 1
                        && (spaced || !marked.stream().allMatch(Amount::isWhole)));
        boolean shared = marked.stream()
                .allMatch(amount -> amount.suffix().equals(symbol)
                        || (symbol.length() > 2 && symbol.equals(amount.suffix() + "s")));
        if (!isUnit || !shared || !currency.isEmpty()) {
            return Optional.empty();
        }
        boolean decades = symbol.equals("s")
                && !spaced
                && amounts.stream().allMatch(amount -> amount.number.doubleValue() % 10 == 0);
        return coercion(
                Kind.UNITS,
                symbol.equals("%") ? Unit.PERCENT : new Unit(Unit.Kind.NAMED, symbol),
                decades ? Trust.ORDERS : Trust.DRAWN,
                Amount::number);
    }

    private Optional<Coercion> flagged(boolean forced) {
        boolean flags = amounts.stream()
                .allMatch(amount -> amount.after.isEmpty()
                        || (!amount.isWhole() && amount.after.matches("[epr]"))
                        || FLAG.matcher(amount.after).matches());
        boolean measured = forced
                || suffixes.contains("")
                || suffixes.equals(List.of("p"))
                || !amounts.stream().allMatch(Amount::isWhole);
        // If every suffix is a unit of time, such as s or d, these are durations and not flagged numbers.
        boolean times = suffixes.stream().allMatch(suffix -> suffix.matches("[sd]|ns|us|sec"));
        if (!flags || !measured || times || suffixes.equals(List.of(""))) {
            return Optional.empty();
        }
        return coercion(Kind.FLAGGED, money(), Trust.DRAWN, Amount::number);
    }

    private Unit money() {
        return currency.isEmpty() ? Unit.NONE : new Unit(Unit.Kind.MONEY, currency);
    }

    private Optional<Coercion> coercion(Kind kind, Unit unit, Trust trust, Function<Amount, BigDecimal> value) {
        Values values = cells.values(cell -> value.apply(amounts.get(cell)).doubleValue());
        int[] flagged = IntStream.concat(
                        cells.flaggedGaps(),
                        cells.rows(cell ->
                                kind == Kind.FLAGGED && !amounts.get(cell).after.isEmpty()))
                .sorted()
                .toArray();
        int[] limits = cells.rows(cell -> amounts.get(cell).limit()).toArray();
        // Among a few whole numbers, <1, >5 and 3* name classes.
        boolean classes = (limits.length > 0 || suffixes.contains("*"))
                && amounts.size() <= MOST_CLASSES
                && amounts.stream().allMatch(Amount::isWhole);
        return Optional.of(new Coercion(
                kind,
                new ColumnMetadata(CoercionMode.AS_WRITTEN, null, comma)
                        .withSpelling(unit.kind() == Unit.Kind.NAMED ? unit.symbol() : "")
                        .on(unit.on(ContinuousColumn.of(cells.name(), values))),
                classes && trust == Trust.DRAWN ? Trust.ORDERS : trust,
                flagged,
                limits));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
