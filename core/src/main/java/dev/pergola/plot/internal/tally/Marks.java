package dev.pergola.plot.internal.tally;

import dev.pergola.data.Values;

/** The arrays behind a {@link Tally}: for each mark, its value, its levels and its rows. */
interface Marks {
    int size();

    double value(int mark);

    Values values();

    /** Returns which measure a mark shows. */
    int measure(int mark);

    /** Returns a mark's level of a key; -1 if the mark sums up all of them. */
    int level(int key, int mark);

    /** Returns which facet a mark is in, where facets are summed up apart. */
    default int panel(int mark) {
        return 0;
    }

    default int panels() {
        return 1;
    }

    int firstRow(int mark);

    int rowCount(int mark);

    int[] rows(int mark);

    /**
     * Returns the mean of a column for each mark; NaN where it has no finite value.
     *
     * @param weighted whether rows count by their amounts
     */
    Values means(Values column, boolean weighted);

    /** Returns for each mark the value that colours it when colour shows the measure itself. */
    default Values ownColors(boolean weighted) {
        return values();
    }
}
