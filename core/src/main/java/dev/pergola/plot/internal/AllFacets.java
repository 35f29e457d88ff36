package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.stats.internal.Ranks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What each facet needs to know of them all. It is worked out once in a layout. */
public final class AllFacets {
    private final Map<List<?>, Object> known = new HashMap<>();

    private AllFacets() {}

    /**
     * Returns something about the rows of all the facets.
     *
     * @param all the chart or dataset that the facets were made from
     * @param settings everything besides the rows that it depends on
     */
    public static <T> T once(LayoutContext context, Object all, List<?> settings, Class<T> type, Supplier<T> work) {
        Map<List<?>, Object> known = context.once(all, AllFacets.class, AllFacets::new).known;
        List<?> key = List.of(type, settings);
        Object result = known.get(key);
        if (result == null) {
            result = Objects.requireNonNull(work.get());
            known.put(key, result);
        }
        return type.cast(result);
    }

    /**
     * Returns whether two groups share a category in any facet, so that they stand side by side in all. It is false for
     * a chart without facets or groups.
     */
    public static boolean groupsMeet(LayoutContext context, Dataset all, String facet, String category, String group) {
        if (facet.isEmpty() || group.isEmpty()) {
            return false;
        }
        return once(context, all, List.of(facet, category, group), Boolean.class, () -> {
            CategoricalColumn facets = all.column(facet).toCategories();
            CategoricalColumn groups = all.column(group).toCategories();
            Ranks slots = Ranks.of(
                    category.isEmpty()
                            ? Values.generate(all.rowCount(), row -> 0)
                            : Domain.places(all.column(category)));
            Map<Long, Integer> firstGroups = new HashMap<>();
            return IntStream.range(0, all.rowCount())
                    .anyMatch(row -> groups.index(row)
                            != firstGroups.computeIfAbsent(
                                    facets.index(row) * (slots.count() + 1L) + slots.of(row),
                                    key -> groups.index(row)));
        });
    }
}
