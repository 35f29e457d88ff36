package dev.pergola.plot.internal.tally;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.ChartRows;
import dev.pergola.stats.internal.Partition;
import java.util.List;
import java.util.function.Supplier;

/** What a tally is made from. */
record Source(Chart<?> chart, ChartRows rows, Encoding encoding, List<Measure> measures, LayoutContext context) {
    static Source of(Chart<?> chart, ChartRows rows, Encoding encoding, LayoutContext context) {
        return new Source(
                chart,
                rows,
                encoding,
                encoding.measures(chart.getClass().getSimpleName(), rows.own(), context),
                context);
    }

    Dataset data() {
        return rows.own();
    }

    /** Returns the same for the rows of all the facets. */
    Source whole() {
        return rows.isWhole() ? this : of(chart, rows.whole(), encoding, context);
    }

    /** Returns the rows in a cell for each facet. */
    Partition panels() {
        Partition.Builder panels = Partition.of(data().rowCount());
        for (String column : rows.facets()) {
            CategoricalColumn names = data().column(column).toCategories();
            panels.by(row -> names.index(row) + 1, names.categories().size() + 1);
        }
        return panels.build();
    }

    /** Returns something about all the facets, which is worked out once in a layout for each identity. */
    <T> T shared(Class<T> type, Object identity, Supplier<T> work) {
        return rows.facets().isEmpty()
                ? work.get()
                : AllFacets.once(context, rows.owner(), List.of(identity, encoding.measureIdentity()), type, work);
    }
}
