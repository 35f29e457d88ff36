package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.StringTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes categories of a column's numbers and of the cells that were not plain numbers, such as "rotary" or {@code <1}. */
final class CellLabels {
    private CellLabels() {}

    /** Puts each label at its place among the numbers, or else last. */
    static Column categories(ContinuousColumn column, CategoricalColumn labels) {
        Map<String, Double> places = new LinkedHashMap<>();

        String[] texts = new String[column.size()];
        for (int row = 0; row < texts.length; row++) {
            boolean plain = labels.isMissing(row);
            double number = column.get(row);
            texts[row] = plain ? column.text(row) : labels.label(row);
            places.computeIfAbsent(
                    texts[row],
                    text -> plain || !(Double.isNaN(number) || NaturalOrder.isRange(text))
                            ? number
                            : NaturalOrder.lowerEnd(text));
        }
        List<String> order = places.keySet().stream()
                .sorted(Comparator.comparing(places::get))
                .toList();
        Map<String, Integer> codes = new HashMap<>();
        order.forEach(text -> codes.put(text, codes.size()));
        return CategoricalColumn.ofCodes(
                column.name(), Arrays.stream(texts).mapToInt(codes::get).toArray(), StringTable.of(order));
    }
}
