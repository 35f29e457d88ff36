package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The sort positions of labels that have a natural order: months, weekdays, numbered periods, numbers or ranges. */
final class NaturalOrder {
    private static final double LAST = Double.POSITIVE_INFINITY;
    private static final Set<String> REMAINDERS =
            Set.of("other", "others", "total", "all", "unknown", "n/a", "na", "average", "gesamt", "summe", "sonstige");
    private static final String NUMBER = "[$€£¥]?((?:\\d{1,3}(?:,\\d{3})+(?!\\d)|\\d+)(?:\\.\\d+)?)";
    private static final Pattern DAY_OF_MONTH =
            Pattern.compile("(\\p{L}+)\\.?[ -]([0-2]?\\d|3[01])|([0-2]?\\d|3[01])\\.?[ -](\\p{L}+)\\.?");
    private static final Pattern TIME_SLOT = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d) ?[-–] ?\\d\\d?:\\d\\d");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d+|\\d*\\.\\d+)");
    private static final Pattern RANGE =
            Pattern.compile("(<=?|≤|under|below|less than|up to|>=?|≥|over|above|more than)? ?(-?)" + NUMBER
                    + "(k?)%?(?: ?(?:-|–|to) ?-?" + NUMBER + "(k?)%?| ?[-–+]|st|nd|rd|th)?( \\p{L}[\\p{L} ]*)?");

    private final double[] places;
    private final double cycle;

    private NaturalOrder(double[] places, double cycle) {
        this.places = places;
        this.cycle = cycle;
    }

    /** Returns the order that fits every label. Catch-all labels such as "Other" come last. */
    private static Optional<NaturalOrder> of(String name, List<String> labels) {
        List<Scale> scales = new ArrayList<>();
        scales.add(new Scale(12, label -> positive(CalendarNames.month(label))));
        for (Map<String, Integer> days : CalendarNames.weekdays()) {
            scales.add(new Scale(7, label -> positive(days.getOrDefault(CalendarNames.key(label), 0))));
        }
        scales.add(new Scale(12 * 31, NaturalOrder::dayOfYear));
        scales.add(new Scale(ClockParser.DAY, NaturalOrder::startOfSlot));
        scales.addAll(Numbered.SCALES);
        if (!labels.isEmpty()
                && !labels.get(0).isEmpty()
                && Character.isDigit(labels.get(0).charAt(0))) {
            scales.add(new Scale(0, Versions.are(name, labels.stream()) ? Versions::place : ClockParser::term));
        }
        scales.add(new Scale(0, label -> PLAIN.matcher(label).matches() ? Double.parseDouble(label) : Double.NaN));
        if (labels.stream().limit(100).anyMatch(NaturalOrder::isRange)) {
            scales.add(new Scale(0, NaturalOrder::lowerEnd));
        }
        return scales.stream().flatMap(scale -> scale.place(labels).stream()).findFirst();
    }

    /** Returns the natural order of a column's categories, from its coercion if it has one. */
    static Optional<NaturalOrder> of(CategoricalColumn column, Optional<Coercion> coercion) {
        if (coercion.isEmpty()) {
            return of(column.name(), column.categories());
        }
        Values values = coercion.get().values();
        double[] places = new double[column.categories().size()];
        for (int row = 0; row < column.size(); row++) {
            if (!column.isMissing(row)) {
                places[column.index(row)] = Double.isNaN(values.get(row)) ? LAST : values.get(row);
            }
        }
        // "<1" comes before "1", and ">5" after "5".
        for (int row : coercion.get().limits()) {
            boolean below = column.label(row).matches("\\s*[<≤].*");
            places[column.index(row)] = below ? Math.nextDown(values.get(row)) : Math.nextUp(values.get(row));
        }
        boolean overnight =
                coercion.get().kind() == Coercion.Kind.TIMES_OF_DAY && coercion.get().trust == Coercion.Trust.ORDERS;
        return Optional.of(new NaturalOrder(places, overnight ? ClockParser.DAY : 0));
    }

    /**
     * Returns the labels' indexes, sorted. A cyclic order, such as months, is rotated to start where the data does
     * (April, for a fiscal year) if every run of indexes agrees with that.
     */
    int[] order(List<int[]> runs) {
        return order(runs, runs);
    }

    /** Takes the runs both without and with their repeats. */
    int[] order(List<int[]> runs, List<int[]> rows) {
        double start = cycle == 0
                ? Double.NEGATIVE_INFINITY
                : runs.stream()
                        .filter(run -> run.length > 0)
                        .mapToDouble(run -> places[run[0]])
                        .distinct()
                        .filter(first -> isCompactFrom(first)
                                && runs.stream().allMatch(run -> follows(run, first))
                                && rows.stream().noneMatch(run -> isLog(run, first)))
                        .min()
                        .orElse(Double.NEGATIVE_INFINITY);
        return IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingDouble(label -> from(start, places[label])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double from(double start, double place) {
        return place < start ? place + cycle : place;
    }

    /**
     * Rejects a start that leaves a gap of half the cycle: March, January, February is shuffled, not a year from March.
     */
    private boolean isCompactFrom(double start) {
        double[] sorted = Arrays.stream(places)
                .filter(Double::isFinite)
                .map(place -> from(start, place))
                .sorted()
                .toArray();
        return start != LAST && IntStream.range(1, sorted.length).allMatch(i -> sorted[i] - sorted[i - 1] < cycle / 2);
    }

    /** Returns whether rows go round more than once from a day or month on which no week or fiscal year starts. */
    private boolean isLog(int[] run, double start) {
        boolean again = IntStream.range(1, run.length).anyMatch(i -> places[run[i]] == start && run[i] != run[i - 1]);
        return again
                && (cycle == 7
                        ? start != 7 && places.length >= 5
                        : cycle == 12
                                && places.length >= 12
                                && start % 3 != 1
                                && places[run[run.length - 1]] != start - 1);
    }

    private boolean follows(int[] run, double start) {
        for (int i = 1; i < run.length; i++) {
            double place = places[run[i]];
            if (place != start && from(start, place) < from(start, places[run[i - 1]])) {
                return false;
            }
        }
        return true;
    }

    private static double dayOfYear(String label) {
        Matcher match = DAY_OF_MONTH.matcher(label);
        if (!match.matches()) {
            return Double.NaN;
        }
        boolean dayFirst = match.group(1) == null;
        return 31 * positive(CalendarNames.month(match.group(dayFirst ? 4 : 1)))
                + Integer.parseInt(match.group(dayFirst ? 3 : 2));
    }

    private static double startOfSlot(String label) {
        Matcher match = TIME_SLOT.matcher(label);
        return match.matches()
                ? Integer.parseInt(match.group(1)) * 3600.0 + Integer.parseInt(match.group(2)) * 60.0
                : Double.NaN;
    }

    private static double positive(int number) {
        return number > 0 ? number : Double.NaN;
    }

    /** A number and a word may be an address or a title, so it takes a range, a limit or an ordinal to make a sequence. */
    static boolean isRange(String label) {
        Matcher range = RANGE.matcher(label.toLowerCase(Locale.ROOT));
        return range.matches()
                && (range.group(1) != null || range.end(4) != (range.group(7) == null ? range.end() : range.start(7)));
    }

    static double lowerEnd(String label) {
        Matcher range = RANGE.matcher(label.toLowerCase(Locale.ROOT));
        if (!range.matches()) {
            return Double.NaN;
        }
        double low = Double.parseDouble(range.group(2) + range.group(3).replace(",", ""));
        double high =
                range.group(5) == null ? low : Double.parseDouble(range.group(5).replace(",", ""));
        if (high < low) {
            // A score, such as 2-1.
            return Double.NaN;
        }
        low *= range.group(4).isEmpty() && !"k".equals(range.group(6)) ? 1 : 1000;
        String limit = range.group(1);
        if (limit == null) {
            return low;
        }
        return limit.matches("[<≤ubl].*") ? Math.nextDown(low) : Math.nextUp(low);
    }

    /** Periods and steps that a word and a number name. */
    private static final class Numbered {
        static final List<Scale> SCALES = List.of(
                scale(
                        4,
                        "(?:q|qtr|quarter|quartal|t|trimestre)\\.? ?([1-4])|([1-4])(?:st|nd|rd|th|\\.)? ?(?:q|qtr|quarter|quartal)"),
                scale(2, "(?:h|half) ?([12])|([12])h"),
                scale(53, "(?:w|wk|week|cw|kw|woche|semaine|semana)\\.? ?([0-4]?\\d|5[0-3])"),
                scale(0, "(?:day|tag|jour|día) ?(\\d{1,9})"),
                scale(0, "(?:week|wk|w) ?(\\d{1,9})"),
                scale(0, "(?:month|monat|mois|mes|period) ?(\\d{1,9})"),
                scale(0, "(?:year|jahr|fy) ?(\\d{1,9})"));

        private static Scale scale(double cycle, String regex) {
            Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
            return new Scale(cycle, label -> {
                Matcher match = pattern.matcher(label);
                return match.matches() ? Integer.parseInt(match.group(match.group(1) == null ? 2 : 1)) : Double.NaN;
            });
        }
    }

    private record Scale(double cycle, ToDoubleFunction<String> placeOf) {
        Optional<NaturalOrder> place(List<String> labels) {
            if (labels.isEmpty() || Double.isNaN(place(labels.get(0)))) {
                return Optional.empty();
            }
            double[] places = new double[labels.size()];
            for (int i = 0; i < places.length; i++) {
                places[i] = place(labels.get(i));
                if (Double.isNaN(places[i])) {
                    return Optional.empty();
                }
            }
            long placed = Arrays.stream(places).filter(Double::isFinite).count();
            return placed >= Math.min(2, places.length)
                    ? Optional.of(new NaturalOrder(places, cycle))
                    : Optional.empty();
        }

        private double place(String label) {
            double place = placeOf.applyAsDouble(label.strip());
            return Double.isNaN(place) && REMAINDERS.contains(label.toLowerCase(Locale.ROOT)) ? LAST : place;
        }
    }
}
