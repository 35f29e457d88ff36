package dev.pergola.data;

import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Meaning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of categories: an integer code for each row, and a {@link StringTable} of the codes' labels. Text is coded
 * from 0 in order of appearance, missing included. Charts read the dense view, {@link #categories()} and
 * {@link #index(int)}.
 *
 * <pre>{@code
 * CategoricalColumn region = data.categorical("Region");
 * String first = region.label(0);
 * List<String> regions = region.categories();
 * }</pre>
 */
public final class CategoricalColumn extends Column {
    private final int[] codes;
    private final StringTable table;
    private final boolean ordered;
    // Threads may race to set it: they compute equal indexes, whose fields are final.
    private @Nullable CategoryIndex index;

    private CategoricalColumn(String name, int[] codes, StringTable table, boolean ordered, ColumnMetadata metadata) {
        super(name, metadata);
        this.codes = codes;
        this.table = Objects.requireNonNull(table, "table");
        this.ordered = ordered;
    }

    /** Returns a column of text, given as codes of a table. Its categories are in order of appearance. */
    public static CategoricalColumn of(String name, int[] codes, StringTable table) {
        return new CategoricalColumn(name, codes.clone(), table, false, ColumnMetadata.NONE);
    }

    /** Returns a column of integer codes that mean something, such as ratings. Its categories are in order of code. */
    public static CategoricalColumn ofCodes(String name, int[] codes, StringTable table) {
        return new CategoricalColumn(name, codes.clone(), table, true, ColumnMetadata.NONE);
    }

    static CategoricalColumn ofText(String name, int size, IntFunction<@Nullable String> labelAt) {
        Map<String, Integer> codeOf = new LinkedHashMap<>();
        int[] codes = new int[size];
        for (int row = 0; row < size; row++) {
            String label = Objects.requireNonNullElse(labelAt.apply(row), "");
            Integer code = codeOf.get(label);
            codes[row] = code == null ? codeOf.size() : code;
            if (code == null) {
                codeOf.put(label, codes[row]);
            }
        }
        return new CategoricalColumn(
                name, codes, StringTable.of(List.copyOf(codeOf.keySet())), false, ColumnMetadata.NONE);
    }

    static CategoricalColumn ascending(String name, Values values, DoubleFunction<String> format) {
        double[] distinct = values.toArray();
        Arrays.sort(distinct);
        List<String> labels = new ArrayList<>();
        for (double value : distinct) {
            if (labels.isEmpty() || Double.compare(value, distinct[labels.size() - 1]) != 0) {
                distinct[labels.size()] = value;
                labels.add(format.apply(value));
            }
        }
        int[] codes = new int[values.size()];
        Arrays.setAll(codes, row -> Arrays.binarySearch(distinct, 0, labels.size(), values.get(row)));
        return new CategoricalColumn(name, codes, StringTable.of(labels), true, ColumnMetadata.NONE);
    }

    /** Returns the row's code. */
    public int code(int row) {
        return codes[row];
    }

    /** Returns the row's label: empty if it is missing, and the code's digits if the code has no label. */
    public String label(int row) {
        return table.label(codes[row]);
    }

    /** Returns the labels of the codes. */
    public StringTable stringTable() {
        return table;
    }

    /** Returns whether the categories are in order of code, as ratings are, rather than in order of appearance. */
    public boolean isOrdered() {
        return ordered;
    }

    /** Returns the distinct labels that occur, without the missing one. */
    public List<String> categories() {
        return categoryIndex().categories;
    }

    /** Returns the position of the row's label in {@link #categories()}; -1 if it is missing. */
    public int index(int row) {
        return categoryIndex().positions[row];
    }

    private CategoryIndex categoryIndex() {
        CategoryIndex known = index;
        if (known == null) {
            int[] leading = ordered ? Arrays.stream(codes).distinct().sorted().toArray() : new int[0];
            known = new CategoryIndex(codes, table, leading);
            index = known;
        }
        return known;
    }

    @Override
    public int size() {
        return codes.length;
    }

    @Override
    public boolean isMissing(int row) {
        return index(row) < 0;
    }

    @Override
    public String text(int row) {
        return label(row);
    }

    @Override
    CategoricalColumn categorise() {
        return this;
    }

    @Override
    CategoricalColumn named(String newName) {
        return new CategoricalColumn(newName, codes, table, ordered, ColumnMetadata.of(this));
    }

    @Override
    CategoricalColumn rows(int[] rows) {
        int[] chosen = new int[rows.length];
        Arrays.setAll(chosen, i -> codes[rows[i]]);
        return new CategoricalColumn(name(), chosen, table, ordered, Meaning.metadataForSubset(this));
    }

    @Override
    CategoricalColumn withMetadata(ColumnMetadata metadata) {
        return new CategoricalColumn(name(), codes, table, ordered, metadata);
    }

    @Override
    String kind() {
        return "categorical";
    }

    /** Columns are equal when their names and each row's labels are, whatever codes stand for them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CategoricalColumn column
                && name().equals(column.name())
                && size() == column.size()
                && IntStream.range(0, size()).allMatch(row -> label(row).equals(column.label(row)));
    }

    @Override
    public int hashCode() {
        int hash = name().hashCode();
        for (int row = 0; row < size(); row++) {
            hash = 31 * hash + label(row).hashCode();
        }
        return hash;
    }
}
