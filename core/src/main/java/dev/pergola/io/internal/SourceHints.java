package dev.pergola.io.internal;

import dev.pergola.io.NumberStyle;
import org.jspecify.annotations.Nullable;

/** What a source knows about its columns that their text does not say. */
public interface SourceHints {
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

    /** Returns whether every cell of a column was a number by the source's own types, and so is no label. */
    default boolean hasOnlyNumbers(int column) {
        return false;
    }

    /** Returns how to read a column, from the caller's rule and any type that the source declares; null to deduce it. */
    default @Nullable ColumnRule rule(int column, @Nullable ColumnRule given) {
        return given;
    }

    /** Returns a text cell without any escapes that this kind of source uses. */
    default String unescape(String cell) {
        return cell;
    }
}
