package dev.pergola.io.internal.cell;

/** Turns the cells of one column into numbers, and notes what it has seen in them. Not thread-safe. */
public interface CellParser {
    /** Returns the value of a cell that is trimmed and not empty; NaN if it has none. */
    double parse(CharSequence cell);

    /** Returns whether the last cell might read otherwise in another number style or date order. */
    default boolean dependedOnStyle() {
        return false;
    }
}
