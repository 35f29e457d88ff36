package dev.pergola.plot.internal.tally;

import dev.pergola.internal.TextDirection;
import java.util.List;

/**
 * Names the series of a chart: one for each level of a key and each measure, by whichever of the two tell them apart.
 *
 * @param key which key has the series; -1 if none has
 * @param alone the name of a series that is the only one
 * @param own the names of series that the type makes itself; if there are any, the rest is passed over
 */
record Series(int key, List<Measure> measures, String alone, List<String> own) {
    int index(int level, int measure) {
        return level * measures.size() + measure;
    }

    int level(int series) {
        return series / measures.size();
    }

    /** Returns whether a column splits the rows into series. */
    boolean isGrouped(List<Levels> keys) {
        return key >= 0 && !keys.get(key).isUnset();
    }

    int count(List<Levels> keys) {
        return !own.isEmpty()
                ? own.size()
                : measures.size() * (key < 0 ? 1 : keys.get(key).count());
    }

    /** Returns the name by which a series is styled. */
    String name(List<Levels> keys, int series) {
        return isGrouped(keys) ? styledAs(keys.get(key).name(level(series)), series) : measure(series);
    }

    /** Returns what readers see a series called. */
    String label(List<Levels> keys, int series) {
        return isGrouped(keys) ? with(keys.get(key).label(level(series)), series) : measure(series);
    }

    private String with(String group, int series) {
        return measures.size() == 1 ? group : TextDirection.join(group, ", ", measure(series));
    }

    private String styledAs(String group, int series) {
        return measures.size() == 1 ? group : group + ", " + measure(series);
    }

    private String measure(int series) {
        return !own.isEmpty()
                ? own.get(series)
                : measures.size() == 1
                        ? alone
                        : measures.get(series % measures.size()).name();
    }
}
