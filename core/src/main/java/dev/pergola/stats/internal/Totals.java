package dev.pergola.stats.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The sum and the number of the finite values in each combination of some columns that has any. Charts use it on all
 * their data, for the scales that facets share.
 */
public final class Totals {
    private final Map<List<String>, DoubleSummaryStatistics> byKey = new LinkedHashMap<>();

    private Totals() {}

    /** Sums a column up, or counts rows if its name is empty. Empty names among the keys are passed over. */
    public static Totals of(Dataset data, List<String> keys, String value) {
        List<CategoricalColumn> columns = keys.stream()
                .filter(key -> !key.isEmpty())
                .map(key -> data.column(key).toCategories())
                .toList();
        IntToDoubleFunction values = value.isEmpty() ? row -> 1 : data.continuous(value)::get;
        Totals totals = new Totals();
        IntStream.range(0, data.rowCount())
                .filter(row -> Double.isFinite(values.applyAsDouble(row)))
                .forEach(row -> totals.byKey
                        .computeIfAbsent(
                                columns.stream()
                                        .map(column -> column.label(row))
                                        .toList(),
                                key -> new DoubleSummaryStatistics())
                        .accept(values.applyAsDouble(row)));
        return totals;
    }

    public double[] sums() {
        return byKey.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getSum)
                .toArray();
    }

    public double[] means() {
        return byKey.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .toArray();
    }

    /** Returns the sum for the labels of a combination, in which a missing one is empty; 0 if it has no values. */
    public double sum(List<String> labels) {
        DoubleSummaryStatistics found = byKey.get(labels);
        return found == null ? 0 : found.getSum();
    }
}
