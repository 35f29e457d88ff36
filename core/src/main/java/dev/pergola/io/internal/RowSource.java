package dev.pergola.io.internal;

import dev.pergola.io.ImportException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where rows of text come from. */
public interface RowSource extends SourceHints {
    /** Returns the next row; null after the last. */
    @Nullable
    Row next() throws IOException;

    /** Gives the warnings that wait until the table has been read, which may be before the last row. */
    default void finish() throws IOException {}

    /** Returns the lines of comment that were passed over before the first row. */
    default List<Row> comments() {
        return List.of();
    }

    /** Returns the share of the input that has been read; NaN if its size is unknown. */
    default double fraction() {
        return Double.NaN;
    }

    /** Returns whether a row may end early without anything being amiss. */
    default boolean omitsEmptyCells() {
        return false;
    }

    /** Returns a data row with the labels that merged cells carry down to it from earlier ones. It is called in order. */
    default Row withMergedCells(Row row) throws ImportException {
        return row;
    }
}
