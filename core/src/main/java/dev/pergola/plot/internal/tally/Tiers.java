package dev.pergola.plot.internal.tally;

import dev.pergola.axis.internal.scale.Nesting;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The columns of a key that has several, each of whose levels is a path through them. The key's own column is the main
 * tier; there may be an outer tier before it, and one of stacks after it.
 */
interface Tiers {
    int count();

    List<String> columns();

    /** Returns which tier is the key's own column. */
    int main();

    /** Returns a level's name in each tier. */
    List<String> names(int level);

    Nesting.Path path(int level);

    /**
     * Returns the levels with each tier down to the main one sorted from the largest down, and "Other" last in each.
     * Stacks keep their order and their empty slots, so that every cluster reads alike.
     *
     * @param filled the levels that have rows
     * @param additive whether an outer level is as large as the sum of its numbers, and not their mean
     */
    int[] sorted(int[] filled, IntToDoubleFunction numbers, boolean additive);
}
