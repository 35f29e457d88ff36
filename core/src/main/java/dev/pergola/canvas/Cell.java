package dev.pergola.canvas;

import dev.pergola.internal.Checks;
import dev.pergola.scene.Side;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in a canvas that may span rows and columns, such as {@code Cell.at(1, 0).spanColumns(2)}. */
public final class Cell {
    private final TrackSpan rows;
    private final TrackSpan columns;

    private Cell(TrackSpan rows, TrackSpan columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns the cell in one row and one column, both counted from 0. */
    public static Cell at(int row, int column) {
        return new Cell(
                new TrackSpan(Checks.atLeast("row", row, 0), 1), new TrackSpan(Checks.atLeast("column", column, 0), 1));
    }

    /** Extends the cell downwards, to cover this many rows. */
    public Cell spanRows(int count) {
        return new Cell(new TrackSpan(rows.first(), Checks.atLeast("number of rows", count, 1)), columns);
    }

    /** Extends the cell to the right, to cover this many columns. */
    public Cell spanColumns(int count) {
        return new Cell(rows, new TrackSpan(columns.first(), Checks.atLeast("number of columns", count, 1)));
    }

    TrackSpan rows() {
        return rows;
    }

    TrackSpan columns() {
        return columns;
    }

    boolean overlaps(Cell other) {
        return rows.overlaps(other.rows) && columns.overlaps(other.columns);
    }

    /** Returns the index of the row or column that this cell touches with one of its sides. */
    int track(Side side) {
        return switch (side) {
            case TOP -> rows.first();
            case RIGHT -> columns.last();
            case BOTTOM -> rows.last();
            case LEFT -> columns.first();
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && rows.equals(cell.rows) && columns.equals(cell.columns);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, columns);
    }

    @Override
    public String toString() {
        return rows.describe("row") + ", " + columns.describe("column");
    }
}
