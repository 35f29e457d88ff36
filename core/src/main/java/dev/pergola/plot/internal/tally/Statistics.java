package dev.pergola.plot.internal.tally;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.layout.LayoutContext;
import java.util.Arrays;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Builds the table that a chart's {@code statistics()} returns: a row for each of some marks, a column at a time. */
public final class Statistics {
    /** The context of work outside layout. Words are in English, and rows with no value in a key have no name. */
    public static final LayoutContext CONTEXT = LayoutContext.of((text, font) -> 0)
            .words(new ListResourceBundle() {
                @Override
                protected Object[][] getContents() {
                    return new Object[][] {{"missing", ""}};
                }
            });

    private final int[] marks;
    private DatasetBuilder table = Dataset.builder();

    private Statistics(int[] marks) {
        this.marks = marks;
    }

    /** Starts a table of the marks from 0 to below a count. */
    public static Statistics of(int count) {
        return of(IntStream.range(0, count).toArray());
    }

    /** Starts a table of some marks, in that order. */
    public static Statistics of(int[] marks) {
        return new Statistics(marks);
    }

    /** Returns a table of a tally with a named column for each of its keys, and then Value. */
    public static Statistics of(Tally tally, int[] marks, String... keyColumns) {
        Statistics statistics = of(marks);
        for (int i = 0; i < keyColumns.length; i++) {
            int key = i;
            statistics.text(keyColumns[key], mark -> tally.name(key, mark));
        }
        return statistics.numbers("Value", tally::value);
    }

    public Statistics text(String name, IntFunction<String> ofMark) {
        table = table.categorical(name, Arrays.stream(marks).mapToObj(ofMark).toArray(String[]::new));
        return this;
    }

    /** Adds the name of each mark's level. Nested ones have a column for each tier, as in Outer category, Category and Stack. */
    public Statistics levels(String name, Levels levels, IntUnaryOperator levelOfMark) {
        Tiers tiers = levels.tiers().orElse(null);
        if (tiers == null) {
            return text(name, mark -> levels.name(levelOfMark.applyAsInt(mark)));
        }
        for (int i = 0; i < tiers.columns().size(); i++) {
            int tier = i;
            text(
                    tier < tiers.main() ? outer(name) : tier == tiers.main() ? name : "Stack",
                    mark -> levels.path(levelOfMark.applyAsInt(mark)).names().get(tier));
        }
        return this;
    }

    /** Adds the cells of the outer column of the categories that another is named for, if they have one. */
    public Statistics outer(String name, Dataset data, String column, IntUnaryOperator rowOfMark) {
        return column.isEmpty()
                ? this
                : text(outer(name), mark -> data.column(column).text(rowOfMark.applyAsInt(mark)));
    }

    private static String outer(String name) {
        return "Outer " + (name.length() == 1 ? name : name.toLowerCase(Locale.ROOT));
    }

    public Statistics numbers(String name, IntToDoubleFunction ofMark) {
        table = table.continuous(name, Arrays.stream(marks).mapToDouble(ofMark).toArray());
        return this;
    }

    /** Adds the cell of one row for each mark, from a column of any kind. */
    public Statistics cells(String name, Column column, IntUnaryOperator rowOfMark) {
        Dataset rows = Dataset.builder()
                .columns(column)
                .build()
                .rows(Arrays.stream(marks).map(rowOfMark).toArray());
        table = table.columns(rows.rename(column.name(), name).column(name));
        return this;
    }

    public Dataset build() {
        return table.build();
    }
}
