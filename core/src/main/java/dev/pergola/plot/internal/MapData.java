package dev.pergola.plot.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Meaning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.stream.IntStream;

/** The entries of a map as a table, for charts that are made from one. */
public final class MapData {
    public static final String CATEGORY = "Category";
    public static final String VALUE = "Value";

    private MapData() {}

    /**
     * Returns a row for each entry; a null is missing. A map with an order of its own keeps it. Any other may iterate
     * differently in each run, so its rows take the order of their names if those are months, numbers or the like,
     * and else go from the largest value down.
     */
    public static Dataset of(Map<String, ? extends Number> map) {
        List<Map.Entry<String, ? extends Number>> entries = new ArrayList<>(map.entrySet());
        if (!hasOrder(map)) {
            entries.sort(Comparator.<Map.Entry<String, ? extends Number>>comparingDouble(entry -> -value(entry))
                    .thenComparing(MapData::name));
        }
        Dataset rows = table(entries);
        return hasOrder(map) || !Meaning.isOrdered(rows.column(CATEGORY)) ? rows : inOrder(rows);
    }

    private static Dataset inOrder(Dataset rows) {
        CategoricalColumn ordered = Meaning.categories(rows.column(CATEGORY));
        return rows.rows(IntStream.range(0, rows.rowCount())
                .boxed()
                .sorted(Comparator.comparingInt(ordered::index))
                .mapToInt(row -> row)
                .toArray());
    }

    private static Dataset table(List<Map.Entry<String, ? extends Number>> entries) {
        return Dataset.builder()
                .categorical(CATEGORY, entries.stream().map(MapData::name).toArray(String[]::new))
                .continuous(VALUE, entries.stream().mapToDouble(MapData::value).toArray())
                .build();
    }

    /** The spliterator also tells of an ordered map behind an unmodifiable view. */
    private static boolean hasOrder(Map<String, ?> map) {
        return map instanceof SortedMap
                || map instanceof LinkedHashMap
                || map.entrySet().spliterator().hasCharacteristics(Spliterator.ORDERED);
    }

    private static String name(Map.Entry<String, ?> entry) {
        return Objects.requireNonNullElse(entry.getKey(), "");
    }

    private static double value(Map.Entry<String, ? extends Number> entry) {
        Number number = entry.getValue();
        // 0.1f would otherwise be labelled 0.100000001.
        return number instanceof Float
                ? Double.parseDouble(number.toString())
                : number == null ? Double.NaN : number.doubleValue();
    }
}
