package dev.pergola.report.internal.chart;

import dev.pergola.internal.LocaleData;
import dev.pergola.report.internal.chart.NativeAxis.Scale;
import dev.pergola.report.internal.chart.NativeAxis.Unit;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The places of a chart's marks as the rows of a sheet, on an axis of categories or of whole days, months or years.
 *
 * @param places where each row is on the scene's axis
 * @param slot the pixels from one category, day, month or year to the next
 */
record KeyAxis(List<Double> places, NativeChart.Keys keys, Scale scale, double slot) {
    /** Office reads these in lower case as Java does. */
    private static final List<String> PATTERNS = List.of(
            "yyyy",
            "MMM yyyy",
            "MMM d, yyyy",
            "d MMM yyyy",
            "d. MMM yyyy",
            "yyyy-MM-dd",
            "yyyy-MM",
            "dd.MM.yyyy",
            "dd/MM/yyyy",
            "MM/dd/yyyy",
            "M/d/yyyy",
            "MMM",
            "MMM d",
            "d MMM",
            "MMM yy",
            "MMMM yyyy",
            "MMMM");

    /** Office counts a 29 February 1900, so its days are right only from March of that year. */
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final int FIRST_TRUE_DAY = 61;
    private static final double MILLIS_PER_DAY = 86_400_000;

    /** Where a place is drawn, and what it is called. */
    record Seen(double pixel, String name) {}

    /** Returns the axis that spaces some places as the scene does, if Office has one. */
    static Optional<KeyAxis> of(AxisReader x, NavigableMap<Double, Seen> seen, boolean bars, ChartParts parts) {
        if (x.axis.isCategorical()) {
            NavigableMap<Double, Seen> all = new TreeMap<>();
            for (int i = 0; i <= x.axis.greatest().orElse(-1); i++) {
                all.put((double) i, new Seen(x.axis.pixel(i), x.axis.text(i)));
            }
            return categories(x, all, x.labels.size() >= all.size() ? 1 : Double.NaN, parts);
        }
        double widest = seen.values().stream()
                .mapToDouble(each ->
                        parts.context.width(each.name(), parts.context.theme().font()))
                .max()
                .orElse(0);
        double labelRoom =
                (x.vertical ? 0 : widest) + 1.5 * parts.context.theme().font().size();
        Optional<KeyAxis> dated = !x.hasDates() || x.spec.fiscalYear != null
                ? Optional.empty()
                : pattern(x, seen, parts)
                        .flatMap(pattern -> Stream.of(Unit.YEARS, Unit.MONTHS, Unit.DAYS)
                                .flatMap(unit -> dates(x, seen, unit, pattern, bars, labelRoom, parts).stream())
                                .findFirst());
        return dated.or(() -> categories(x, seen, Math.ceil(labelRoom * seen.size() / x.length(parts.area)), parts));
    }

    private static Optional<KeyAxis> categories(
            AxisReader x, NavigableMap<Double, Seen> seen, double step, ChartParts parts) {
        double slot =
                slot(seen, IntStream.range(0, seen.size()).asDoubleStream().toArray(), x.length(parts.area));
        return x.isFixed() || Double.isNaN(slot)
                ? Optional.empty()
                : Optional.of(new KeyAxis(
                        List.copyOf(seen.keySet()),
                        new NativeChart.Keys(
                                x.axis.title(),
                                seen.values().stream().map(Seen::name).toList(),
                                List.of(),
                                "General"),
                        new Scale(Unit.CATEGORIES, Double.NaN, Double.NaN, step, x.isReversed(), "General"),
                        slot));
    }

    private static Optional<KeyAxis> dates(
            AxisReader x,
            NavigableMap<Double, Seen> seen,
            Unit unit,
            String pattern,
            boolean bars,
            double labelRoom,
            ChartParts parts) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, LocaleData.forNames(parts.context.locale()));
        ChronoUnit period = ChronoUnit.valueOf(unit.name());
        double[] counts = new double[seen.size()];
        double closest = Double.MAX_VALUE;
        int at = 0;
        for (var each : seen.entrySet()) {
            LocalDate day = time(x, each.getKey()).toLocalDate();
            LocalDate first =
                    unit == Unit.YEARS ? day.withDayOfYear(1) : unit == Unit.MONTHS ? day.withDayOfMonth(1) : day;
            if (!format.format(first).equals(each.getValue().name())) {
                return Optional.empty();
            }
            counts[at] = (double) period.between(LocalDate.of(1, 1, 1), first);
            closest = at == 0 ? closest : Math.min(closest, counts[at] - counts[at - 1]);
            at++;
        }
        double slot = closest == 0 ? Double.NaN : slot(seen, counts, x.length(parts.area));
        // A bar is as wide as one unit, so weeks and quarters are better off as categories.
        if (Double.isNaN(slot) || (bars && closest > 1)) {
            return Optional.empty();
        }
        double step = Math.ceil(labelRoom / slot);
        double round =
                unit == Unit.DAYS ? (step > 3 ? 7 : 1) : unit == Unit.MONTHS ? (step > 6 ? 12 : step > 3 ? 6 : 1) : 1;
        return Optional.of(new KeyAxis(
                List.copyOf(seen.keySet()),
                new NativeChart.Keys(
                        x.axis.title(),
                        seen.values().stream().map(Seen::name).toList(),
                        seen.keySet().stream()
                                .map(place -> Math.floor(day(x, place)))
                                .toList(),
                        code(pattern)),
                new Scale(
                        unit,
                        x.spec.min == null
                                ? Double.NaN
                                : Math.floor(day(x, x.axis.range().min())),
                        x.spec.max == null
                                ? Double.NaN
                                : Math.floor(day(x, x.axis.range().max())),
                        round * Math.ceil(step / round),
                        x.isReversed(),
                        code(pattern)),
                slot));
    }

    /** Returns the scale of an axis on which each point has a date and time of its own. */
    static Scale times(AxisReader x, NavigableMap<Double, Seen> seen, ChartParts parts) {
        x.requireEven(false);
        double min = Math.floor(day(x, x.axis.range().min()));
        double max = Math.ceil(day(x, x.axis.range().max()));
        Optional<String> pattern = pattern(x, seen, parts);
        NotNative.unless(
                max - min >= 7 && x.spec.fiscalYear == null && (pattern.isPresent() || x.spec.dateFormat == null),
                "its times or date pattern");
        // Such ticks fall on any day, so each must name its day.
        String format = code(pattern.filter(each -> each.contains("d")).orElse("yyyy-MM-dd"));
        double labels = Math.max(
                1, x.length(parts.area) / (8 * parts.context.theme().font().size()));
        return new Scale(Unit.NUMBERS, min, max, Math.ceil((max - min) / labels), x.isReversed(), format);
    }

    /** Returns a time as Office counts it. */
    static double day(AxisReader x, double millis) {
        double day = ChronoUnit.MILLIS.between(DAY_ZERO.atStartOfDay(), time(x, millis)) / MILLIS_PER_DAY;
        NotNative.unless(
                day >= FIRST_TRUE_DAY && time(x, millis).getYear() <= 9999, "dates before March 1900 or after 9999");
        return day;
    }

    private static Optional<String> pattern(AxisReader x, NavigableMap<Double, Seen> seen, ChartParts parts) {
        return PATTERNS.stream()
                .filter(pattern -> {
                    DateTimeFormatter format =
                            DateTimeFormatter.ofPattern(pattern, LocaleData.forNames(parts.context.locale()));
                    return seen.entrySet().stream()
                            .allMatch(each -> format.format(time(x, each.getKey()))
                                    .equals(each.getValue().name()));
                })
                .findFirst();
    }

    /** A bare slash or dot would be the viewer's own separator. */
    private static String code(String pattern) {
        return pattern.toLowerCase(Locale.ROOT).replaceAll("[^dmy]", "\\\\$0");
    }

    private static LocalDateTime time(AxisReader x, double millis) {
        return LocalDateTime.ofInstant(
                Instant.ofEpochMilli(Math.round(millis)), x.axis.axis().zone());
    }

    /** Returns the pixels for each of some counts, or NaN if the places are not spaced as those are. */
    private static double slot(NavigableMap<Double, Seen> seen, double[] counts, double length) {
        if (counts.length < 2) {
            return length;
        }
        double first = seen.firstEntry().getValue().pixel();
        double slot = (seen.lastEntry().getValue().pixel() - first) / (counts[counts.length - 1] - counts[0]);
        // Months differ in length by a tenth.
        double slack = Math.min(Math.abs(slot) / 8, length / 100) + 0.5;
        int at = 0;
        for (Seen each : seen.values()) {
            if (!(Math.abs(each.pixel() - first - slot * (counts[at++] - counts[0])) <= slack)) {
                return Double.NaN;
            }
        }
        return Math.abs(slot);
    }
}
