package dev.pergola.charts.internal.heat;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.mark.Frame;
import dev.pergola.scene.Datum;
import dev.pergola.stats.internal.Totals;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The cells of a heat map with an x and a y: the sum, mean or count of each pair that has rows. */
public final class HeatMatrix {
    private final HeatAxis columns;
    private final HeatAxis rows;
    private final Totals totals;
    private final double[] values;
    private final boolean counts;

    /** Makes the datum of a cell from its first row and its value. */
    public interface Tooltips {
        Datum of(int row, double value);
    }

    /** Counts the rows if there are no values. */
    public HeatMatrix(HeatAxis columns, HeatAxis rows, int rowCount, @Nullable Values values, boolean mean) {
        this.columns = columns;
        this.rows = rows;
        long width = columns.count();
        totals = Totals.of(rowCount, row -> rows.slot(row) * width + columns.slot(row), width * rows.count(), values);
        this.values = totals.values(mean);
        counts = values == null;
    }

    public HeatAxis columns() {
        return columns;
    }

    public HeatAxis rows() {
        return rows;
    }

    public Totals totals() {
        return totals;
    }

    /** Returns the value of each cell, which is not to be changed; NaN where it has none. */
    public double[] values() {
        return values;
    }

    /** Returns how many pairs of a column and a row there are. */
    public long pairs() {
        return (long) columns.count() * rows.count();
    }

    /** Lists the cells by y and then x, each in its column's own order, however they are drawn. */
    public Dataset statistics() {
        int[] cells = totals.filled()
                .filter(cell -> Double.isFinite(values[cell]))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(cell -> rows.asWritten(totals.firstRow(cell)))
                        .thenComparingInt(cell -> columns.asWritten(totals.firstRow(cell))))
                .mapToInt(cell -> cell)
                .toArray();
        String[] xs = new String[cells.length];
        String[] ys = new String[cells.length];
        for (int i = 0; i < cells.length; i++) {
            xs[i] = columns.text(totals.firstRow(cells[i]));
            ys[i] = rows.text(totals.firstRow(cells[i]));
        }
        return Dataset.builder()
                .categorical("X", xs)
                .categorical("Y", ys)
                .continuous("Value", Values.of(values).select(cells).toArray())
                .build();
    }

    public HeatGrid grid(Frame frame, Tooltips tooltips) {
        int width = columns.count();
        // As an overlay of a horizontal chart, the matrix has its columns down the side.
        boolean turned = frame.isHorizontal();
        HeatGrid.Cells cells = new HeatGrid.Cells() {
            @Override
            public int count() {
                return values.length;
            }

            @Override
            public boolean hasRows(int cell) {
                return totals.firstRow(cell) >= 0;
            }

            @Override
            public int column(int cell) {
                return (turned ? rows : columns).slot(totals.firstRow(cell));
            }

            @Override
            public int row(int cell) {
                return (turned ? columns : rows).slot(totals.firstRow(cell));
            }

            @Override
            public double value(int cell) {
                return values[cell];
            }

            @Override
            public Datum datum(int cell) {
                int first = totals.firstRow(cell);
                return tooltips.of(first, values[cell]).at(columns.slot(first), rows.slot(first));
            }

            @Override
            public double vacantValue(int column, int row) {
                return counts ? 0 : Double.NaN;
            }

            @Override
            public boolean isVacant(int across, int down) {
                int column = turned ? down : across;
                int row = turned ? across : down;
                int cell = totals.cell((long) row * width + column);
                return cell < 0 || !hasRows(cell);
            }
        };
        HeatGrid.Lanes xs = columns.lanes(frame::x);
        HeatGrid.Lanes ys = rows.lanes(frame::y);
        return turned ? new HeatGrid(ys, xs, cells) : new HeatGrid(xs, ys, cells);
    }
}
