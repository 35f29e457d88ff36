package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes a cell for a reader, in a locale. */
public final class CellText {
    private CellText() {}

    public static String of(Column column, int row, LayoutContext context) {
        if (column.isMissing(row)) {
            return context.word("missing");
        }
        if (column instanceof ContinuousColumn numbers) {
            double value = numbers.get(row);
            ValueFormat format = Domain.numbers().describing(numbers).format();
            // Four digits may be a year, and read well enough without a separator.
            return (Math.abs(value) < 10_000 ? format.ungrouped() : format).format(value, context.locale());
        }
        if (column instanceof DateColumn dates && !dates.hasTimes() && !dates.hasInstants()) {
            return ValueNames.of(dates, context).apply(dates.values().get(row));
        }
        if (column instanceof DateColumn dates) {
            String pattern = context.word("date.day-year")
                    + (dates.hasTimes() ? " HH:mm:ss" : "")
                    + (dates.hasInstants() ? " 'UTC'" : "");
            return DateTimeFormatter.ofPattern(pattern, context.locale())
                    .format(dates.dateTime(row).orElseThrow());
        }
        return column.text(row);
    }

    /** Returns what turns the name of one of a column's categories into text for a reader. Other names pass unchanged. */
    public static UnaryOperator<String> labels(Column column, LayoutContext context) {
        return column instanceof ContinuousColumn || column instanceof DateColumn
                ? new Labels(column, context)
                : UnaryOperator.identity();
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
                Values values = Meaning.values(column);
                DoubleFunction<String> names = ValueNames.of(column, context);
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
