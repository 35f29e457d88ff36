package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;
import java.time.format.DateTimeFormatter;

/** Writes a cell for a reader, in a locale. */
final class CellText {
    private CellText() {}

    static String of(Column column, int row, LayoutContext context) {
        if (column.isMissing(row)) {
            return context.word("missing");
        }
        if (column instanceof ContinuousColumn numbers) {
            double value = numbers.get(row);
            ValueFormat format = Domain.numbers().describing(numbers).format();
            // Four digits may be a year, and read well enough without a separator.
            return (Math.abs(value) < 10_000 ? format.ungrouped() : format).format(value, context.locale());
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
}
