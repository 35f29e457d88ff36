package dev.pergola.plot.internal.tally;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.stats.internal.Forest;
import dev.pergola.stats.internal.Partition;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes that ids and parents, or paths with a separator, give all the rows of a chart. */
final class NamedNodes {
    private static final int MOST_LISTED = 8;
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?([eE][-+]?\\d{1,3})?");

    private final List<String> names = new ArrayList<>();
    private final List<Integer> parents = new ArrayList<>();
    private final int[] ofRow;

    /** A name within a panel, or among the children of a node. */
    private record Name(int within, String text) {}

    private NamedNodes(int rows) {
        ofRow = new int[rows];
    }

    /** Reads paths such as "a/b/c". One that starts with the separator has that as its root. */
    static NamedNodes ofPaths(Column column, String separator, String missing) {
        CategoricalColumn paths = Meaning.labelled(column).toCategories();
        NamedNodes nodes = new NamedNodes(paths.size());
        Pattern splitter = Pattern.compile(separator, Pattern.LITERAL);
        Map<Name, Integer> known = new HashMap<>();
        Map<String, Integer> ends = new HashMap<>();
        Arrays.setAll(
                nodes.ofRow,
                row -> ends.computeIfAbsent(paths.isMissing(row) ? "" : paths.text(row), path -> {
                    String[] steps = splitter.split(path, -1);
                    if (steps[0].isBlank()) {
                        steps[0] = path.isBlank() || separator.isBlank() ? missing : separator.strip();
                    }
                    int node = Forest.NONE;
                    for (String step : steps) {
                        if (!step.isBlank()) {
                            node = known.computeIfAbsent(
                                    new Name(node, step.strip()), name -> nodes.add(name.text, name.within));
                        }
                    }
                    return node;
                }));
        return nodes;
    }

    /** Reads a node from each row. Each facet may have the same ids, and borrows any ancestors that it lacks. */
    static NamedNodes ofIds(Column id, Column parent, @Nullable Column label, Partition panels) {
        NamedNodes nodes = new NamedNodes(id.size());
        String[] ids = keys(id);
        String[] parentIds = keys(parent);
        Map<Name, Integer> known = new HashMap<>();
        Map<String, Integer> firstRows = new HashMap<>();
        for (int row = 0; row < ids.length; row++) {
            if (ids[row].isEmpty()) {
                throw new IllegalArgumentException(
                        "Each node needs an id, but \"" + id.name() + "\" is blank in row " + row + ", counted from 0");
            }
            Integer earlier = known.put(new Name(panels.cell(row), ids[row]), row);
            if (earlier != null) {
                throw new IllegalArgumentException(
                        "The id \"" + ids[row] + "\" is repeated in \"" + id.name() + "\", in rows " + earlier + " and "
                                + row + ", counted from 0; a node has one row and one parent");
            }
            firstRows.putIfAbsent(ids[row], row);
            nodes.ofRow[row] =
                    nodes.add(label == null || label.isMissing(row) ? ids[row] : label.text(row), Forest.NONE);
        }
        Map<String, List<String>> byNumber =
                Arrays.stream(parentIds).allMatch(key -> key.isEmpty() || firstRows.containsKey(key))
                        ? Map.of()
                        : firstRows.keySet().stream().sorted().collect(Collectors.groupingBy(NamedNodes::asNumber));
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, ids.length).boxed().toList());
        List<Integer> panelOf = new ArrayList<>(rows.stream().map(panels::cell).toList());
        for (int node = 0; node < rows.size(); node++) {
            int row = rows.get(node);
            String written = parentIds[row];
            if (written.isEmpty()) {
                continue;
            }
            // The very text comes first, since "1.1" and "1.10" may be two sections.
            List<String> matches = firstRows.containsKey(written)
                    ? List.of(written)
                    : byNumber.getOrDefault(asNumber(written), List.of());
            if (matches.size() != 1) {
                throw new IllegalArgumentException("The parent \"" + written + "\" of \"" + ids[row] + "\", in row "
                        + row
                        + ", counted from 0, "
                        + (matches.isEmpty()
                                ? "is not in \"" + id.name() + "\"; a root has a blank \"" + parent.name() + "\""
                                : "could be any of " + matches));
            }
            nodes.parents.set(node, known.computeIfAbsent(new Name(panelOf.get(node), matches.get(0)), borrowed -> {
                int lender = Objects.requireNonNull(firstRows.get(borrowed.text));
                rows.add(lender);
                panelOf.add(borrowed.within);
                return nodes.add(nodes.names.get(lender), Forest.NONE);
            }));
        }
        nodes.refuseCycles(parent.name(), node -> ids[rows.get(node)]);
        return nodes;
    }

    /** Returns each cell as plain text, whatever the column's format; empty if it is blank. */
    private static String[] keys(Column cells) {
        Column column = Meaning.labelled(cells);
        String[] keys = new String[column.size()];
        Arrays.setAll(
                keys,
                row -> column.isMissing(row)
                        ? ""
                        : column instanceof ContinuousColumn numbers && Double.isFinite(numbers.get(row))
                                ? plain(BigDecimal.valueOf(numbers.get(row)))
                                : column.text(row).strip());
        return keys;
    }

    private static String asNumber(String key) {
        return DECIMAL.matcher(key).matches() ? plain(new BigDecimal(key)) : key;
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private int add(String name, int parent) {
        names.add(name);
        parents.add(parent);
        return names.size() - 1;
    }

    private void refuseCycles(String column, IntFunction<String> ids) {
        int[] walks = new int[names.size()];
        for (int start = 0; start < walks.length; start++) {
            int node = start;
            for (; node != Forest.NONE && walks[node] == 0; node = parents.get(node)) {
                walks[node] = start + 1;
            }
            if (node != Forest.NONE && walks[node] == start + 1) {
                List<String> cycle = new ArrayList<>(List.of(ids.apply(node)));
                for (int next = parents.get(node); next != node; next = parents.get(next)) {
                    cycle.add(ids.apply(next));
                }
                throw new IllegalArgumentException("The parents in \"" + column + "\" form a cycle: \""
                        + String.join("\" -> \"", cycle.subList(0, Math.min(MOST_LISTED, cycle.size())))
                        + (cycle.size() > MOST_LISTED ? "\" -> " + (cycle.size() - MOST_LISTED) + " more" : "\"")
                        + " -> \"" + cycle.get(0) + "\"; a root has a blank parent");
            }
        }
    }

    int[] parents() {
        return parents.stream().mapToInt(parent -> parent).toArray();
    }

    /** Returns a level for each node, whose names come from a column. */
    Levels levels(Column column) {
        return Levels.listed(column, names, row -> ofRow[row]);
    }

    /** Returns whether all the trees, be they in different facets, have roots of one name. */
    boolean hasOneRoot() {
        return IntStream.range(0, names.size())
                        .filter(node -> parents.get(node) == Forest.NONE)
                        .mapToObj(names::get)
                        .distinct()
                        .count()
                == 1;
    }

    /** Returns a level for each main branch: each tree, or each child of the only root, and last that root. */
    Levels mainBranches() {
        Forest forest = Forest.of(parents());
        int top = hasOneRoot() ? 2 : 1;
        Map<String, Integer> levels = new LinkedHashMap<>();
        int[] ofNode = new int[names.size()];
        for (int node = 1; node < forest.size(); node++) {
            int item = forest.item(node);
            if (forest.depth(node) >= top) {
                ofNode[item] = forest.depth(node) > top
                        ? ofNode[parents.get(item)]
                        : levels.computeIfAbsent(names.get(item), name -> levels.size());
            }
        }
        for (int root : forest.children(0)) {
            ofNode[forest.item(root)] = levels.computeIfAbsent(names.get(forest.item(root)), name -> levels.size());
        }
        return Levels.listed(null, List.copyOf(levels.keySet()), row -> ofNode[ofRow[row]]);
    }
}
