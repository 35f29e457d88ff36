package dev.pergola.plot.internal;

import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Zones;
import dev.pergola.internal.Deadline;
import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes a cell for a reader, in a locale. */
public final class CellText {
    /** A number of up to this many digits was probably measured or typed, not computed. */
    private static final int MOST_DIGITS_KEPT = 7;

    private CellText() {}

    public static String of(Column column, int row, LayoutContext context) {
        if (column.isMissing(row)) {
            return context.word("missing");
        }
        if (column instanceof ContinuousColumn numbers) {
            Values all = numbers.values();
            return number(numbers.get(row), all.max() - all.min(), ValueNames.format(numbers), context);
        }
        return column instanceof DateColumn dates
                ? date(dates.values().get(row), dates, Zones.offsets(dates).zoneAt(row), false, context)
                : column.text(row);
    }

    /** Writes one of some numbers that spread over a range. */
    public static String number(double value, double range, ValueFormat format, LayoutContext context) {
        Deadline.check();
        if (FormatAccess.ladder(format) != null) {
            return FormatAccess.inRange(format, value, range, context.locale());
        }
        // Four digits may be a year, and read well enough without a separator.
        return (Math.abs(value) < 10_000 ? format.ungrouped() : format)
                .format(shortened(value, range), context.locale());
    }

    /** Rounds a number with a long tail of decimals to four digits of itself or of the range, whichever keeps more. */
    public static double shortened(double value, double range) {
        if (!Double.isFinite(value)
                || value == Math.rint(value)
                || BigDecimal.valueOf(value).precision() <= MOST_DIGITS_KEPT) {
            return value;
        }
        double size = range > 0 ? Math.min(range, Math.abs(value)) : Math.abs(value);
        int decimals = Math.max(2, 3 - (int) Math.floor(Math.log10(size)));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** Writes a date of a column: a period by its name, and an instant in the named zone or else its own. */
    public static String date(double millis, DateColumn dates, @Nullable ZoneId named, LayoutContext context) {
        return date(millis, dates, Zones.of(dates, named), named != null, context);
    }

    /** A column's own zone may have been found from its offsets, so only those are written. */
    private static String date(double millis, DateColumn dates, ZoneId zone, boolean named, LayoutContext context) {
        if (!dates.hasTimes() && !dates.hasInstants()) {
            return ValueNames.of(dates, context).apply(millis);
        }
        boolean zoned = dates.hasInstants() && !zone.equals(ZoneOffset.UTC);
        String clock = millis % 1000 == 0 ? " HH:mm:ss" : " HH:mm:ss.SSS";
        String pattern = context.word("date.day-year")
                + clock
                + (zoned ? (named ? " z" : " 'UTC'xxx") : dates.hasInstants() ? " 'UTC'" : "");
        return DateNames.format(
                DateTimeFormatter.ofPattern(pattern, context.locale()),
                Instant.ofEpochMilli((long) millis).atZone(zoned ? zone : ZoneOffset.UTC),
                context.locale());
    }

    /** Returns what turns the name of one of a column's categories into text for a reader. Other names pass unchanged. */
    public static UnaryOperator<String> labels(Column column, LayoutContext context) {
        return column instanceof ContinuousColumn || column instanceof DateColumn
                ? new Labels(column, context)
                : name -> ValueNames.ofText(column, name, context);
    }

    /** Finds a row for each name only when a label is first wanted, as most groups are never labelled. */
    private static final class Labels implements UnaryOperator<String> {
        private final Column column;
        private final LayoutContext context;
        private volatile @Nullable UnaryOperator<String> writer;

        Labels(Column column, LayoutContext context) {
            this.column = column;
            this.context = context;
        }

        @Override
        public String apply(String name) {
            UnaryOperator<String> known = writer;
            if (known == null) {
                Map<String, Integer> rows = firstRows(column.toCategories());
                Values values = Meaning.values(Meaning.drawn(column));
                DoubleFunction<String> names = ValueNames.of(Meaning.drawn(column), context);
                known = text -> {
                    Integer row = rows.get(text);
                    return row == null ? text : names.apply(values.get(row));
                };
                writer = known;
            }
            return known.apply(name);
        }

        private static Map<String, Integer> firstRows(CategoricalColumn categories) {
            Map<String, Integer> rows = new HashMap<>();
            BitSet seen = new BitSet();
            for (int row = 0; row < categories.size(); row++) {
                int index = categories.index(row);
                if (index >= 0 && !seen.get(index)) {
                    seen.set(index);
                    rows.put(categories.categories().get(index), row);
                }
            }
            return rows;
        }
    }
}
