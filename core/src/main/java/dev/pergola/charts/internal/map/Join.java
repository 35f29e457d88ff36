package dev.pergola.charts.internal.map;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.geo.internal.Atlas;
import dev.pergola.geo.internal.KeyIndex;
import dev.pergola.internal.Counts;
import dev.pergola.plot.internal.tally.Levels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches the keys of a column with regions. Keys that are spelt differently but find the same regions are one level. */
final class Join {
    private static final int MOST_NAMED = 5;

    private final Atlas atlas;
    private final String column;
    private final CategoricalColumn keys;
    private final Column property;
    private final List<String> names = new ArrayList<>();
    private final List<List<Integer>> regions = new ArrayList<>();
    private final Map<String, Integer> levels = new HashMap<>();
    private final List<String> unmatched = new ArrayList<>();
    private String rival = "";

    /** Takes the keys of all facets, and the property to match; empty for the one that fits best. */
    Join(Atlas atlas, Column column, String property) {
        this.atlas = atlas;
        this.column = column.name();
        this.keys = column.toCategories();
        this.property = property.isEmpty() ? best() : property(atlas, property);
        KeyIndex index = atlas.index(this.property);
        Map<List<Integer>, Integer> seen = new HashMap<>();
        for (String key : keys.categories()) {
            List<Integer> found = index.find(key);
            if (found.isEmpty()) {
                unmatched.add(key);
            } else {
                levels.put(key, seen.computeIfAbsent(found, fresh -> {
                    names.add(key);
                    regions.add(fresh);
                    return names.size() - 1;
                }));
            }
        }
    }

    static Column property(Atlas atlas, String name) {
        if (!atlas.properties().hasColumn(name)) {
            throw new IllegalArgumentException("The regions have no property \"" + name + "\"; they have "
                    + atlas.properties().columns().stream()
                            .map(Column::name)
                            .limit(60)
                            .collect(Collectors.joining(", ")));
        }
        return atlas.properties().column(name);
    }

    /** Most matches win; then most that find one region only, a property named as the column is, and the id. */
    private Column best() {
        List<Column> properties = new ArrayList<>(atlas.properties().columns());
        properties.sort(Comparator.comparing(each -> !each.name().equalsIgnoreCase(column)));
        Column best = properties.get(0);
        List<List<Integer>> bestFound = List.of();
        long most = 0;
        for (Column candidate : properties) {
            List<List<Integer>> found =
                    keys.categories().stream().map(atlas.index(candidate)::find).toList();
            long score = found.stream()
                    .mapToLong(some -> some.isEmpty() ? 0 : (1L << 32) + (some.size() == 1 ? 1 : 0))
                    .sum();
            if (score > most) {
                most = score;
                best = candidate;
                bestFound = found;
                rival = "";
            } else if (score == most
                    && score > 0
                    && !found.equals(bestFound)
                    && !best.name().equalsIgnoreCase(column)) {
                rival = candidate.name();
            }
        }
        return best;
    }

    Levels levels(Dataset data) {
        CategoricalColumn own = data.column(column).toCategories();
        int[] byIndex = own.categories().stream()
                .mapToInt(key -> levels.getOrDefault(key, -1))
                .toArray();
        return Levels.listed(data.column(column), names, row -> own.index(row) < 0 ? -1 : byIndex[own.index(row)]);
    }

    List<Integer> regions(int level) {
        return regions.get(level);
    }

    /** Returns the name of a level's region in the file, for a tooltip whose key is only a code. */
    Optional<String> nameInFile(int level) {
        return Optional.of(atlas.properties())
                .filter(table -> table.hasColumn("name"))
                .map(table -> table.column("name"))
                .filter(name -> !name.name().equals(property.name())
                        && !name.isMissing(regions(level).get(0)))
                .map(name -> name.text(regions(level).get(0)));
    }

    /** Warns of keys that find no region, or more than one. It takes how many rows have none. */
    void report(long lostRows, BiConsumer<String, String> warn) {
        String by = "\"" + property.name() + "\"";
        if (lostRows > 0) {
            String cause = unmatched.isEmpty()
                    ? "\"" + column + "\" is blank"
                    : names.isEmpty()
                            ? "no id or property matches " + listing(unmatched, key -> "") + "; the first region has "
                                    + example()
                            : "no " + by + " matches " + listing(unmatched, this::nearest);
            warn.accept(
                    "regions-unmatched", Counts.of(lostRows, "row has", "rows have") + " no region, since " + cause);
        }
        Column ids = atlas.properties().column(Atlas.ID);
        // Features with one id are parts of one region.
        List<String> shared = IntStream.range(0, names.size())
                .filter(level -> regions(level).size() > 1
                        && regions(level).stream()
                                        .map(region -> ids.isMissing(region) ? row(region) : ids.text(region))
                                        .distinct()
                                        .count()
                                > 1)
                .mapToObj(names::get)
                .toList();
        if (!shared.isEmpty()) {
            warn.accept(
                    "regions-ambiguous",
                    "Several regions have the " + by + " " + listing(shared, key -> "")
                            + ", and all of them show its rows; a code tells them apart");
        }
        if (!rival.isEmpty()) {
            warn.accept(
                    "regions-ambiguous",
                    "\"" + column + "\" is matched with " + by + ", but \"" + rival
                            + "\" fits as well and gives other regions; region(column, property) chooses");
        }
    }

    private List<String> row(int region) {
        return atlas.properties().columns().stream()
                .map(each -> each.text(region))
                .toList();
    }

    private String example() {
        return atlas.properties().columns().stream()
                .filter(each -> !each.isMissing(0))
                .limit(MOST_NAMED)
                .map(each -> each.name() + " \"" + each.text(0) + "\"")
                .reduce((a, b) -> a + ", " + b)
                .orElse("none");
    }

    private String nearest(String key) {
        List<String> near = atlas.index(property).nearest(key);
        return near.isEmpty() ? "" : " (nearest: \"" + String.join("\", \"", near) + "\")";
    }

    static String listing(List<String> keys, UnaryOperator<String> aside) {
        return keys.stream()
                        .limit(MOST_NAMED)
                        .map(key -> "\"" + key + "\"" + aside.apply(key))
                        .collect(Collectors.joining(", "))
                + (keys.size() > MOST_NAMED ? " and " + (keys.size() - MOST_NAMED) + " more" : "");
    }
}
