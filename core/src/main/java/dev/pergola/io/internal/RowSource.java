package dev.pergola.io.internal;

import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where rows of text come from, and what the source knows about them that their text does not say. */
public interface RowSource {
    /** Returns the next row; null after the last. */
    @Nullable
    Row next() throws IOException;

    /** Gives the warnings that wait until the table has been read, which may be before the last row. */
    default void finish() throws ImportException {}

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

    /** Returns what parts the cells, which hints at the decimal mark; NUL if nothing does. */
    default char separator() {
        return '\0';
    }

    /** Returns the style the source wrote a column's numbers in, if it turned numbers into text itself. */
    default @Nullable NumberStyle numberStyle(int column) {
        return null;
    }

    /** Returns whether the source turned real dates in a column into ISO 8601 text. */
    default boolean hasRealDates(int column) {
        return false;
    }

    /** Returns how to read a column, from the caller's rule and any type that the source declares; null to deduce it. */
    default @Nullable ColumnRule rule(int column, @Nullable ColumnRule given) {
        return given;
    }

    /** Returns a data row with the labels that merged cells carry down to it from earlier ones. It is called in order. */
    default Row withMergedCells(Row row) {
        return row;
    }

    /** Returns a text cell without any escapes that this kind of source uses. */
    default String unescape(String cell) {
        return cell;
    }
}
