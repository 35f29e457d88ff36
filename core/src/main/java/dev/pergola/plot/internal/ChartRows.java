package dev.pergola.plot.internal;

import dev.pergola.data.Dataset;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The rows that a chart draws, and how they lie among those of all its facets.
 *
 * @param owner what all the facets were made from, which tells their shared work from another chart's
 * @param inAll turns a row of {@code own} into a row of {@code all}
 * @param facets the columns that split the chart into panels
 */
public record ChartRows(Object owner, Dataset own, Dataset all, IntUnaryOperator inAll, List<String> facets) {
    /** Returns the same for the chart of all the rows. */
    public ChartRows whole() {
        return new ChartRows(owner, all, all, IntUnaryOperator.identity(), facets);
    }

    public boolean isWhole() {
        return own.rowCount() == all.rowCount();
    }
}
