package dev.pergola.data;

import dev.pergola.data.internal.ColumnMetadata;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Pearson's correlations between columns. */
final class Correlations {
    private Correlations() {}

    static Dataset of(Dataset data, List<int[]> groups, List<Column> keys, List<ContinuousColumn> columns) {
        int count = columns.size();
        int pairs = count * count;
        int size = Math.multiplyExact(groups.size(), pairs);
        double[] correlations = new double[size];
        double[] counts = new double[size];
        for (int i = 0; i < size; i++) {
            ContinuousColumn x = columns.get(i % count);
            ContinuousColumn y = columns.get(i % pairs / count);
            int[] rows = IntStream.of(groups.get(i / pairs))
                    .filter(row -> Double.isFinite(x.get(row)) && Double.isFinite(y.get(row)))
                    .toArray();
            correlations[i] = pearson(centered(x, rows), centered(y, rows));
            counts[i] = rows.length;
        }
        List<Column> result = Groups.keysOf(
                IntStream.range(0, size).mapToObj(i -> groups.get(i / pairs)).toList(), keys);
        result.addAll(Pivots.pairNames(columns, size));
        result.add(ColumnMetadata.NONE.withLevel(true).on(ContinuousColumn.of("Correlation", Values.of(correlations))));
        result.add(ContinuousColumn.of("Count", Values.of(counts)));
        return data.withColumns(result);
    }

    /** Returns the distances from the mean, scaled so that their squares cannot overflow; NaN if all values are equal. */
    private static double[] centered(ContinuousColumn column, int[] rows) {
        DoubleSummaryStatistics all = Comparisons.present(column, rows).summaryStatistics();
        double range = all.getMax() - all.getMin();
        double mean = all.getAverage();
        return Comparisons.present(column, rows)
                .map(value -> range > 0 ? (value - mean) / range : Double.NaN)
                .toArray();
    }

    private static double pearson(double[] x, double[] y) {
        return Math.max(-1, Math.min(1, dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y))));
    }

    private static double dot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }
}
