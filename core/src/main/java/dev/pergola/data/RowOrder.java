package dev.pergola.data;

import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Alphabet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Orders rows. Each column is first reduced to ranks from 0, in which missing values have the highest. */
final class RowOrder {

    private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

    private RowOrder() {}

    /** Returns the rows in stable order of the first ranking, then of the next. */
    static int[] sorted(int rowCount, List<int[]> rankings) {
        int[] rows = IntStream.range(0, rowCount).toArray();
        for (int i = rankings.size() - 1; i >= 0; i--) {
            rows = sortedBy(rows, rankings.get(i));
        }
        return rows;
    }

    /** A counting sort, since no rank exceeds the number of rows. */
    private static int[] sortedBy(int[] rows, int[] ranks) {
        int[] next = new int[rows.length + 2];
        for (int rank : ranks) {
            next[rank + 1]++;
        }
        for (int rank = 1; rank < next.length; rank++) {
            next[rank] += next[rank - 1];
        }
        int[] sorted = new int[rows.length];
        for (int row : rows) {
            sorted[next[ranks[row]]++] = row;
        }
        return sorted;
    }

    /** Ranks in the order that charts show a column's categories in. */
    static int[] byCategory(Column column) {
        if (column instanceof ContinuousColumn numbers) {
            return byValue(numbers.values());
        }
        if (column instanceof DateColumn dates) {
            return byValue(dates.values());
        }
        CategoricalColumn categories = column.toCategories();
        int[] ranks = new int[column.size()];
        Arrays.setAll(ranks, row -> categories.isMissing(row) ? ranks.length : categories.index(row));
        return ranks;
    }

    static int[] ascending(Column column) {
        Column meant = column instanceof ContinuousColumn ? column : Meaning.drawn(column);
        int[] ranks = byCategory(meant);
        if (meant instanceof CategoricalColumn text && !text.isOrdered()) {
            int[] alphabetical = alphabeticalRanks(column.toCategories().categories());
            Arrays.setAll(ranks, row -> ranks[row] == ranks.length ? ranks.length : alphabetical[ranks[row]]);
        }
        return ranks;
    }

    static int[] descending(Column column) {
        int[] ranks = ascending(column);
        Arrays.setAll(ranks, row -> ranks[row] == ranks.length ? ranks.length : ranks.length - 1 - ranks[row]);
        return ranks;
    }

    private static int[] byValue(Values values) {
        // Adding zero makes -0 equal to 0, and equal values lead a binary search to the same place.
        double[] sorted = IntStream.range(0, values.size())
                .mapToDouble(row -> values.get(row) + 0.0)
                .sorted()
                .toArray();
        int[] ranks = new int[sorted.length];
        Arrays.setAll(
                ranks,
                row -> Double.isNaN(values.get(row))
                        ? ranks.length
                        : Arrays.binarySearch(sorted, values.get(row) + 0.0));
        return ranks;
    }

    private static int[] alphabeticalRanks(List<String> labels) {
        List<String> keys = labels.stream().map(RowOrder::sortKey).toList();
        List<Integer> order = IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(keys::get).thenComparing(labels::get))
                .toList();
        int[] ranks = new int[order.size()];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[order.get(rank)] = rank;
        }
        return ranks;
    }

    /** Drops case and accents, and puts each number's length before it so that "Week 9" precedes "Week 10". */
    private static String sortKey(String label) {

        return DIGITS.matcher(Alphabet.plain(label))
                .replaceAll(number ->
                        "0" + (char) ('a' + Math.min(number.group(1).length(), 10_000)) + "$1");
    }
}
