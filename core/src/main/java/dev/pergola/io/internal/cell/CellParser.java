package dev.pergola.io.internal.cell;

/** Turns the cells of one column into numbers, and notes what it has seen in them. Not thread-safe. */
public interface CellParser {
    /** Returns the value of a cell that is trimmed and not empty; NaN if it has none. */
    double parse(CharSequence cell);

    /** Returns whether the last cell might read otherwise in another number style or date order. */
    default boolean dependedOnStyle() {
        return false;
    }

    /** Returns what {@link #parse} would for the text of a {@link PlainDecimal}; NaN if it needs that text to tell. */
    default double parsePlain(long decimal) {
        return Double.NaN;
    }

    /** Returns what {@link #parse} would for the text of an {@link IsoDay}; NaN if it needs that text to tell. */
    default double parseIsoDay(long day) {
        return Double.NaN;
    }

    /**
     * Returns a counter that grows whenever parsing a cell updates the parser's statistics. If a cell leaves it
     * unchanged, that cell's value can be cached.
     */
    default long tally() {
        return 0;
    }
}
