package dev.pergola.internal;

import java.util.ArrayList;
import java.util.List;

/** Changed copies of immutable lists. */
public final class Lists {
    private Lists() {}

    /** Returns an immutable list of the items and then one more. */
    public static <T> List<T> plus(List<? extends T> items, T last) {
        List<T> longer = new ArrayList<>(items);
        longer.add(last);
        return List.copyOf(longer);
    }
}
