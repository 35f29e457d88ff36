package dev.pergola.io.internal.xlsx;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.csv.CsvWriter;
import org.jspecify.annotations.Nullable;

/** The names and rows of a dataset as text, with each column's type declared. */
final class DatasetSource implements RowSource {
    private final Dataset data;
    private int line;

    DatasetSource(Dataset data) {
        this.data = data;
    }

    @Override
    public @Nullable Row next() {
        if (line > data.rowCount()) {
            return null;
        }
        String[] cells = data.columns().stream()
                .map(column -> line == 0 ? column.name() : text(column, line - 1))
                .toArray(String[]::new);
        Row row = Row.of(++line, cells);
        row.kept = true;
        return row;
    }

    private static String text(Column column, int row) {
        return column instanceof DateColumn dates
                ? CsvWriter.withOffset(dates, row, dates.text(row))
                : column.text(row);
    }

    @Override
    public @Nullable NumberStyle numberStyle(int column) {
        return data.columns().get(column) instanceof ContinuousColumn ? NumberStyle.DECIMAL_POINT : null;
    }

    @Override
    public boolean hasRealDates(int column) {
        return data.columns().get(column) instanceof DateColumn;
    }

    @Override
    public ColumnRule rule(int column, @Nullable ColumnRule given) {
        return given != null ? given : ColumnRule.like(data.columns().get(column));
    }
}
