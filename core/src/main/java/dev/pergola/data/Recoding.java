package dev.pergola.data;

import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Changes the labels, codes and order of categories. */
final class Recoding {
    static final String OTHER = "Other";

    private Recoding() {}

    /** Codes that carry an order are kept, and only their labels change; text is coded afresh. */
    static CategoricalColumn relabel(Column column, UnaryOperator<String> newLabel) {
        CategoricalColumn old = column.toCategories();
        int[] codes = codesOf(old);
        Map<Integer, String> labels = new HashMap<>();
        for (int code : codes) {
            labels.computeIfAbsent(
                    code, seen -> newLabel.apply(old.stringTable().label(seen)));
        }
        CategoricalColumn relabelled = old.isOrdered()
                ? CategoricalColumn.ofCodes(old.name(), codes, merged(old.stringTable(), labels))
                : CategoricalColumn.ofText(old.name(), codes.length, row -> labels.get(codes[row]));
        return relabelled.withMetadata(ColumnMetadata.of(old));
    }

    static CategoricalColumn labelCodes(Column column, Map<Integer, String> labels) {
        if (column instanceof CategoricalColumn coded) {
            return CategoricalColumn.ofCodes(coded.name(), codesOf(coded), merged(coded.stringTable(), labels));
        }
        if (!(column instanceof ContinuousColumn numbers) || !holdsCodes(numbers.values())) {
            throw new IllegalArgumentException("Column " + column + " does not hold integer codes");
        }
        Values values = numbers.values();
        int lowest = labels.keySet().stream()
                .reduce(Math.min(1, values.finiteCount() == 0 ? 1 : (int) values.min()), Math::min);
        int missing = lowest - 1;
        int[] codes = new int[values.size()];
        Arrays.setAll(codes, row -> numbers.isMissing(row) ? missing : (int) values.get(row));
        return CategoricalColumn.ofCodes(numbers.name(), codes, merged(StringTable.of(Map.of(missing, "")), labels));
    }

    private static boolean holdsCodes(Values values) {
        return values.finiteCount() == 0
                ? values.infiniteCount() == 0
                : values.isWhole()
                        && values.infiniteCount() == 0
                        && Math.max(-values.min(), values.max()) <= Integer.MAX_VALUE;
    }

    /** Codes the given labels from 1, then the column's other ones; 0 is missing. */
    static CategoricalColumn reorder(CategoricalColumn column, List<String> first) {
        Set<String> labels = new LinkedHashSet<>(List.of(""));
        labels.addAll(first);
        labels.addAll(column.categories());
        Map<String, Integer> codeOf = new HashMap<>();
        labels.forEach(label -> codeOf.put(label, codeOf.size()));
        return coded(column, codeOf, StringTable.of(List.copyOf(labels)));
    }

    static CategoricalColumn keepTop(CategoricalColumn column, int count, IntToDoubleFunction weightAt) {
        List<String> categories = column.categories();
        if (categories.size() <= Checks.atLeast("count", count, 1)) {
            return column;
        }
        double[] weights = new double[categories.size()];
        for (int row = 0; row < column.size(); row++) {
            double weight = weightAt.applyAsDouble(row);
            if (!column.isMissing(row) && !Double.isNaN(weight)) {
                weights[column.index(row)] += weight;
            }
        }
        Set<String> kept = IntStream.range(0, weights.length)
                .boxed()
                .filter(category -> !categories.get(category).equals(OTHER))
                .sorted(Comparator.comparingDouble(category -> -weights[category]))
                .limit(count)
                .sorted()
                .map(categories::get)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return reorder(
                        relabel(column, label -> label.isEmpty() || kept.contains(label) ? label : OTHER),
                        new ArrayList<>(kept))
                .withMetadata(
                        categories.contains(OTHER)
                                ? ColumnMetadata.of(column)
                                : ColumnMetadata.of(column).lumping());
    }

    /** Gives text that was gathered from ordered columns their codes back, if the columns agree on them. */
    static CategoricalColumn orderedLike(CategoricalColumn text, List<Column> sources) {
        SortedMap<Integer, String> labels = new TreeMap<>();
        for (Column source : sources) {
            if (!(source instanceof CategoricalColumn coded) || !coded.isOrdered()) {
                return text;
            }
            Map<Integer, String> own = new HashMap<>(coded.stringTable().toMap());
            IntStream.of(codesOf(coded))
                    .distinct()
                    .forEach(code -> own.put(code, coded.stringTable().label(code)));
            if (own.entrySet().stream()
                    .anyMatch(
                            entry -> !entry.getValue().equals(labels.getOrDefault(entry.getKey(), entry.getValue())))) {
                return text;
            }
            labels.putAll(own);
        }
        if (!labels.containsValue("")) {
            labels.put(labels.isEmpty() ? 0 : Math.min(0, labels.firstKey() - 1), "");
        }
        Map<String, Integer> codeOf = new HashMap<>();
        labels.forEach((code, label) -> codeOf.putIfAbsent(label, code));
        return coded(text, codeOf, StringTable.of(labels));
    }

    private static CategoricalColumn coded(CategoricalColumn column, Map<String, Integer> codeOf, StringTable table) {
        int[] codes = new int[column.size()];
        Arrays.setAll(codes, row -> codeOf.getOrDefault(column.label(row), 0));
        return CategoricalColumn.ofCodes(column.name(), codes, table);
    }

    private static int[] codesOf(CategoricalColumn column) {
        return IntStream.range(0, column.size()).map(column::code).toArray();
    }

    private static StringTable merged(StringTable table, Map<Integer, String> labels) {
        Map<Integer, String> all = new HashMap<>(table.toMap());
        all.putAll(labels);
        return StringTable.of(all);
    }
}
