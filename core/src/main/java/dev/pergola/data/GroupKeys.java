package dev.pergola.data;

import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import dev.pergola.internal.Checks;
import dev.pergola.time.CalendarPeriod;
import dev.pergola.time.DatePart;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the columns that rows are grouped by: periods, parts of dates and bins. */
final class GroupKeys {
    private static final int MOST_BINS = 100_000;

    private GroupKeys() {}

    static DateColumn periods(DateColumn column, CalendarPeriod period) {
        Values starts = Values.generate(column.size(), row -> {
            if (column.isMissing(row)) {
                return Double.NaN;
            }
            ZonedDateTime when = Zones.at(column, row);
            LocalDate start = column.hasInstants() ? period.start(when) : period.start(when.toLocalDate());
            return (double) DateColumn.epochMillis(start.atStartOfDay());
        });
        return DateColumn.of(column.name(), starts)
                .withMetadata(new ColumnMetadata(CoercionMode.GUESSED, grain(period)));
    }

    /**
     * Derives the grain from the period, since a few dates may not reveal it. Null if it is left to be inferred, as for
     * fiscal periods.
     */
    private static @Nullable DateGrain grain(CalendarPeriod period) {
        LocalDate start = period.start(LocalDate.EPOCH);
        LocalDate next = start.plusDays(1);
        while (period.start(next).equals(start)) {
            next = next.plusDays(1);
        }
        long days = ChronoUnit.DAYS.between(start, next);
        if (days <= 7) {
            return new DateGrain(
                    days == 1 ? DateGrain.Unit.DAY : DateGrain.Unit.WEEK, 1, start.toEpochDay(), ZoneOffset.UTC);
        }
        DateGrain.Unit unit =
                days <= 31 ? DateGrain.Unit.MONTH : days <= 92 ? DateGrain.Unit.QUARTER : DateGrain.Unit.YEAR;
        return start.equals(LocalDate.EPOCH) ? new DateGrain(unit, 1, 0, ZoneOffset.UTC) : null;
    }

    static Column parts(Dataset data, String name, DatePart part) {
        DateColumn dates = data.coerced(name, ContinuousColumn.class)
                .filter(ContinuousColumn::isTimeOfDay)
                .filter(times -> isHour(part))
                .map(times -> DateColumn.of(name, Values.generate(times.size(), row -> times.get(row) * 1000)))
                .orElseGet(() -> data.dates(name));
        Values numbers = Values.generate(dates.size(), row -> {
            if (dates.isMissing(row)) {
                return Double.NaN;
            }
            ZonedDateTime when = Zones.at(dates, row);
            return dates.hasInstants() ? part.number(when) : part.number(when.toLocalDateTime());
        });
        ContinuousColumn column = ContinuousColumn.of(part.name(), numbers);
        if (part.label(1).isEmpty()) {
            return column;
        }
        Map<Integer, String> labels = new HashMap<>();
        for (int number = (int) numbers.min(); number <= numbers.max(); number++) {
            labels.put(number, part.label(number).orElseThrow());
        }
        return Recoding.labelCodes(column, labels);
    }

    /** The hour is the one part that a time of day has. */
    private static boolean isHour(DatePart part) {
        return part.number(LocalDate.EPOCH.atStartOfDay()) == 0;
    }

    static CategoricalColumn bins(ContinuousColumn column, double width) {
        BigDecimal step = BigDecimal.valueOf(Checks.positive("width", width));
        Values values = column.values();
        double min = values.finiteCount() == 0 ? 0 : values.min();
        double max = values.finiteCount() == 0 ? 0 : values.max();
        if ((max - min) / width > MOST_BINS) {
            throw new IllegalArgumentException(
                    "A width of " + width + " would cut " + column + " into more than " + MOST_BINS + " bins");
        }
        BigDecimal first = BigDecimal.valueOf(min).divide(step, 0, RoundingMode.FLOOR);
        // A top score of 100 belongs in 90–100, and not alone in a bin of scores that nobody can have.
        BigDecimal end =
                BigDecimal.valueOf(max).divide(step, 0, RoundingMode.CEILING).max(first.add(BigDecimal.ONE));
        return bins(
                column,
                IntStream.rangeClosed(0, end.subtract(first).intValue())
                        .mapToDouble(i ->
                                first.add(BigDecimal.valueOf(i)).multiply(step).doubleValue())
                        .toArray(),
                true);
    }

    static CategoricalColumn bins(ContinuousColumn column, double[] edges) {
        return bins(column, edges, false);
    }

    private static CategoricalColumn bins(ContinuousColumn column, double[] edges, boolean lastIsClosed) {
        Checks.atLeast("number of edges", edges.length, 1);
        double[] rising = Arrays.stream(edges)
                .map(edge -> Checks.finite("edge", edge) + 0.0)
                .toArray();
        Unit unit = Unit.of(column);
        List<String> labels = new ArrayList<>(List.of("", "<" + unit.format(rising[0])));
        for (int i = 1; i < rising.length; i++) {
            if (rising[i] <= rising[i - 1]) {
                throw new IllegalArgumentException("Edges must rise, but " + rising[i] + " follows " + rising[i - 1]);
            }
            labels.add(unit.format(rising[i - 1]) + (rising[0] < 0 ? " to " : "–") + unit.format(rising[i]));
        }
        labels.add("≥" + unit.format(rising[rising.length - 1]));
        int[] codes = new int[column.size()];
        Arrays.setAll(codes, row -> {
            int at = Arrays.binarySearch(rising, column.get(row) + 0.0);
            return column.isMissing(row) ? 0 : at < 0 ? -at : lastIsClosed && at == rising.length - 1 ? at + 1 : at + 2;
        });
        return CategoricalColumn.ofCodes(column.name(), codes, StringTable.of(labels));
    }
}
