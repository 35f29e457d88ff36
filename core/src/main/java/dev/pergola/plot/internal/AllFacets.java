package dev.pergola.plot.internal;

import dev.pergola.layout.LayoutContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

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
}
