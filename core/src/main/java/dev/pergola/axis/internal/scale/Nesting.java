package dev.pergola.axis.internal.scale;

import dev.pergola.internal.TextDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Tells which categories of an axis lie within others, as products do within regions. A category's name is that of its
 * whole path, such as "North, Apples", so facets and overlays join categories by name as they do any others.
 *
 * @param columns the column of each tier, outermost first
 * @param paths the path of each category that has one
 */
public record Nesting(List<String> columns, Map<String, Path> paths) {
    public static final String SEPARATOR = ", ";

    /** A category's names in the data and its labels for readers, one for each tier, outermost first. */
    public record Path(List<String> names, List<String> labels) {
        /** Returns the label at the category's tick. */
        public String innermost() {
            return labels.get(labels.size() - 1);
        }

        /** Returns a label that tells the category from all others. */
        public String whole() {
            return TextDirection.join(SEPARATOR, labels);
        }

        /** Returns whether this and another differ in their innermost tier alone. */
        public boolean isBeside(Path other) {
            return sharesTier(other, Math.max(0, names.size() - 2));
        }

        /** Returns whether this and another lie within the same category of a tier. */
        public boolean sharesTier(Path other, int tier) {
            return tier + 1 < Math.min(names.size(), other.names.size())
                    && names.subList(0, tier + 1).equals(other.names.subList(0, tier + 1));
        }
    }

    /** Returns the path of a category. One that lies within none, such as a final total, is its own. */
    public Path path(String category) {
        Path path = paths.get(category);
        return path == null ? new Path(List.of(category), List.of(category)) : path;
    }

    /** Returns the nesting of an axis that shows the categories of both. */
    Nesting plus(Nesting other) {
        Map<String, Path> all = new HashMap<>(other.paths);
        all.putAll(paths);
        return new Nesting(columns.size() < other.columns.size() ? other.columns : columns, all);
    }

    /** Gathers the categories that lie within one where the first of them is, or sorts each tier by name. */
    Categories gathered(Categories categories, boolean byName, Locale locale) {
        Map<List<String>, Integer> firstPlaces = new HashMap<>();
        List<Categories> sorted = new ArrayList<>();
        for (int i = 0; byName && i < columns.size(); i++) {
            int tier = i;
            sorted.add(Categories.of(categories.stream()
                            .map(category -> path(category).names)
                            .filter(names -> tier < names.size())
                            .map(names -> names.get(tier))
                            .distinct()
                            .toList())
                    .sorted(locale));
        }
        Map<String, int[]> ranks = new HashMap<>();
        for (String category : categories) {
            List<String> names = path(category).names;
            int[] rank = new int[names.size()];
            Arrays.setAll(
                    rank,
                    tier -> byName
                            ? sorted.get(tier).indexOf(names.get(tier))
                            : firstPlaces.computeIfAbsent(names.subList(0, tier + 1), any -> ranks.size()));
            ranks.put(category, rank);
        }
        return Categories.of(categories.stream()
                .sorted(Comparator.comparing(ranks::get, Arrays::compare))
                .toList());
    }
}
