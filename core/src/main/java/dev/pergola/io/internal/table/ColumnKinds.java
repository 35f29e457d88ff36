package dev.pergola.io.internal.table;

import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What most cells of each column look like in some rows, and how well another row fits in with them. */
record ColumnKinds(CellKinds cells, List<Kind> kinds) {
    ColumnKinds(List<Row> rows, int width, CellKinds cells) {
        this(
                cells,
                IntStream.range(0, width)
                        .mapToObj(column -> commonest(rows, column, cells))
                        .toList());
    }

    /** Values win a tie with text. */
    private static Kind commonest(List<Row> rows, int column, CellKinds kinds) {
        List<Kind> cells = rows.stream().map(row -> kinds.of(row.cell(column))).toList();
        int numbers = Collections.frequency(cells, Kind.NUMBER);
        int dates = Collections.frequency(cells, Kind.DATE);
        if (Collections.frequency(cells, Kind.TEXT) > Math.max(numbers, dates)) {
            return Kind.TEXT;
        }
        return numbers + dates == 0 ? Kind.MISSING : dates > numbers ? Kind.DATE : Kind.NUMBER;
    }

    /** Returns the kinds of the same columns in other rows. */
    ColumnKinds in(List<Row> rows) {
        return new ColumnKinds(rows, width(), cells);
    }

    int width() {
        return kinds.size();
    }

    Kind of(int column) {
        return kinds.get(column);
    }

    Kind of(Row row, int column) {
        return cells.of(row.cell(column));
    }

    double number(Row row, int column) {
        return row.cell(column).isEmpty() ? Double.NaN : cells.number(row.cell(column));
    }

    /** Returns the columns of numbers or dates. */
    IntStream valueColumns() {
        return IntStream.range(0, width()).filter(column -> of(column).isValue());
    }

    /** Returns the columns of numbers or dates in which a row has one too. */
    IntStream fitting(Row row) {
        return valueColumns().filter(column -> of(row, column) == of(column));
    }

    boolean fitsSomewhere(Row row) {
        return fitting(row).findAny().isPresent();
    }

    /** Returns the words that a row has in columns of numbers or dates. */
    List<String> wordsOverValues(Row row) {
        return valueColumns()
                .filter(column -> of(row, column) == Kind.TEXT)
                .mapToObj(row::cell)
                .toList();
    }

    /** Returns whether a row has a number or date in any column from one on. */
    boolean hasValue(Row row, int from) {
        return cells.valuesIn(row, from) > 0;
    }

    boolean hasOnlyWordsOverValues(Row row) {
        return !fitsSomewhere(row) && !wordsOverValues(row).isEmpty();
    }
}
