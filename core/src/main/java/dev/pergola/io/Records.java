package dev.pergola.io;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.Values;
import dev.pergola.internal.Numbers;
import dev.pergola.io.internal.cell.CellStrings;
import dev.pergola.io.internal.object.Flattener;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes a dataset of records, beans or maps, with {@link #read}, {@link #fromBeans} and {@link #fromMaps}, or of any
 * objects, with an accessor for each column. Null is a missing value.
 *
 * <pre>{@code
 * Dataset data = Records.of(sales)
 *         .dates("Day", Sale::day)
 *         .categorical("Region", Sale::region)
 *         .continuous("Amount", Sale::amount)
 *         .build();
 * }</pre>
 *
 * @param <T> the type of the records
 */
public final class Records<T> {
    private final List<T> records;
    private final DatasetBuilder builder;

    private Records(List<T> records, DatasetBuilder builder) {
        this.records = records;
        this.builder = builder;
    }

    /** Starts a dataset with a row for each record. */
    public static <T> Records<T> of(Collection<? extends T> records) {
        return new Records<>(List.copyOf(records), Dataset.builder());
    }

    /**
     * Returns a dataset with a row for each record and a column for each component, under its name. Numbers, dates,
     * times and durations become such columns, an enum keeps the order of its constants, and anything else is text.
     * Null and an empty {@code Optional} are missing. A nested record, bean or map gives columns such as {@code by.team};
     * one with a {@code toString()} of its own is a column of text as well.
     *
     * @throws IllegalArgumentException if there are no records to show the columns, they are of several classes, or
     *     they hold a cycle
     */
    public static Dataset read(Collection<? extends Record> records) {
        if (records.isEmpty()) {
            throw new IllegalArgumentException(
                    "An empty list does not show its columns; use Records.read(list, Type.class)");
        }
        List<Record> rows = List.copyOf(records);
        return components(rows, rows.get(0).getClass());
    }

    /** Does as {@link #read(Collection)}, for a list that may be empty. */
    public static <R extends Record> Dataset read(Collection<? extends R> records, Class<R> type) {
        return components(List.copyOf(records), type);
    }

    private static Dataset components(List<? extends Record> records, Class<? extends Record> type) {
        if (!type.isRecord()) {
            throw new IllegalArgumentException(type.getName() + " is not a record class");
        }
        for (int row = 0; row < records.size(); row++) {
            if (!type.isInstance(records.get(row))) {
                throw new IllegalArgumentException("Record " + row + ", counted from 0, is a "
                        + records.get(row).getClass().getName() + " among records of " + type.getName());
            }
        }
        return Flattener.read(records, type, true);
    }

    /**
     * Returns a dataset with a row for each bean or Kotlin data class, and a column for each public getter:
     * {@code getAmount()} is "amount" and {@code isPaid()} is "paid". Columns are in the order of the fields, a
     * superclass's first, and the rest by name. They are typed and flattened as by {@link #read(Collection)}.
     *
     * @throws IllegalArgumentException if there are no beans to show the columns, a getter fails, or they hold a cycle
     */
    public static Dataset fromBeans(Collection<?> beans) {
        if (beans.isEmpty()) {
            throw new IllegalArgumentException(
                    "An empty list does not show its columns; use Records.fromBeans(list, Type.class)");
        }
        return Flattener.read(beans, Object.class, false);
    }

    /** Does as {@link #fromBeans(Collection)} with the getters of one class or interface, for a list that may be empty. */
    public static <B> Dataset fromBeans(Collection<? extends B> beans, Class<B> type) {
        return Flattener.read(beans, type, false);
    }

    /**
     * Returns a dataset with a row for each map and a column for each key, which is missing where a map lacks it. Columns
     * are in the order in which they are met; the keys of a {@code HashMap} or {@code Map.of} are sorted. They are typed
     * and flattened as by {@link #read(Collection)}, and values of several kinds are text, with a warning.
     *
     * @throws IllegalArgumentException if two keys differ only in case, or the maps hold a cycle
     */
    public static Dataset fromMaps(Collection<? extends Map<String, ?>> maps) {
        return Flattener.read(maps, Object.class, false);
    }

    /** Adds a column of numbers. */
    public Records<T> continuous(String name, Function<? super T, ? extends @Nullable Number> accessor) {
        Values values = Values.generate(records.size(), row -> Numbers.toDouble(accessor.apply(records.get(row))));
        return with(builder.columns(ContinuousColumn.of(name, values)));
    }

    /** Adds a column of categories, from the {@code toString()} of text, enums or anything else. */
    public Records<T> categorical(String name, Function<? super T, ? extends @Nullable Object> accessor) {
        return with(builder.categorical(name, texts(accessor)));
    }

    /** Adds a column of text that names each row. */
    public Records<T> ids(String name, Function<? super T, ? extends @Nullable Object> accessor) {
        return with(builder.ids(name, texts(accessor)));
    }

    /** Adds a column of dates. */
    public Records<T> dates(String name, Function<? super T, @Nullable LocalDate> accessor) {
        return with(builder.dates(name, values(accessor, LocalDate[]::new)));
    }

    /** Adds a column of wall-clock dates with times. */
    public Records<T> dateTimes(String name, Function<? super T, @Nullable LocalDateTime> accessor) {
        return with(builder.dateTimes(name, values(accessor, LocalDateTime[]::new)));
    }

    /** Adds a column of moments in time. */
    public Records<T> instants(String name, Function<? super T, @Nullable Instant> accessor) {
        return with(builder.instants(name, values(accessor, Instant[]::new)));
    }

    /** Returns the dataset. */
    public Dataset build() {
        return builder.build();
    }

    private Records<T> with(DatasetBuilder extended) {
        return new Records<>(records, extended);
    }

    private <V> V[] values(Function<? super T, V> accessor, IntFunction<V[]> newArray) {
        return records.stream().map(accessor).toArray(newArray);
    }

    private String[] texts(Function<? super T, ? extends @Nullable Object> accessor) {
        return values(record -> CellStrings.normalize(Objects.toString(accessor.apply(record), "")), String[]::new);
    }
}
