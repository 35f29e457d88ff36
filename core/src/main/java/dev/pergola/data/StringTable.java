package dev.pergola.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a {@link CategoricalColumn}'s codes. A code whose label is empty means missing.
 *
 * <pre>{@code
 * StringTable answers = StringTable.of(Map.of(0, "", 1, "No", 2, "Yes"));
 * answers.label(2);      // "Yes"
 * answers.missingCode(); // 0
 * }</pre>
 */
public final class StringTable {
    private final int[] codes;
    private final List<String> labels;

    private StringTable(int[] ascendingCodes, List<String> labels) {
        this.codes = ascendingCodes;
        this.labels = List.copyOf(labels);
    }

    /** Returns a table of the given codes and labels. */
    public static StringTable of(Map<Integer, String> labels) {
        SortedMap<Integer, String> sorted = new TreeMap<>(labels);
        return new StringTable(
                sorted.keySet().stream().mapToInt(Integer::intValue).toArray(), List.copyOf(sorted.values()));
    }

    /** Returns a table that gives the labels the codes 0, 1, 2 and so on. */
    public static StringTable of(List<String> labels) {
        return new StringTable(IntStream.range(0, labels.size()).toArray(), labels);
    }

    /** Returns the code's label: empty for the missing code, and the code's digits if the table lacks it. */
    public String label(int code) {
        boolean atOwnPosition = code >= 0 && code < codes.length && codes[code] == code;
        int position = atOwnPosition ? code : Arrays.binarySearch(codes, code);
        return position >= 0 ? labels.get(position) : Integer.toString(code);
    }

    /** Returns the lowest code that has this label. */
    public OptionalInt code(String label) {
        int position = labels.indexOf(label);
        return position >= 0 ? OptionalInt.of(codes[position]) : OptionalInt.empty();
    }

    /** Returns the code that means missing, if there is one. */
    public OptionalInt missingCode() {
        return code("");
    }

    /** Returns every code and its label, in ascending order of code. */
    public SortedMap<Integer, String> toMap() {
        SortedMap<Integer, String> map = new TreeMap<>();
        for (int i = 0; i < codes.length; i++) {
            map.put(codes[i], labels.get(i));
        }
        return Collections.unmodifiableSortedMap(map);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StringTable table && Arrays.equals(codes, table.codes) && labels.equals(table.labels);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(codes) + labels.hashCode();
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
