package dev.pergola.data;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.internal.Numbers;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Dataset} column by column. Arrays and collections are copied at once, and a null element in one is a missing value.
 *
 * <pre>{@code
 * Dataset data = Dataset.builder()
 *         .dates("Day", LocalDate.of(2025, 5, 2), LocalDate.of(2025, 5, 3))
 *         .continuous("Visits", 410, 388)
 *         .build();
 * }</pre>
 */
public final class DatasetBuilder extends Chainable<DatasetBuilder> {
    private List<Column> columns = List.of();
    private List<Warning> warnings = List.of();

    DatasetBuilder() {}

    /** Adds a column of numbers, in which NaN is missing. */
    public DatasetBuilder continuous(String name, double... values) {
        return columns(ContinuousColumn.of(name, Values.of(values)));
    }

    /** Does as {@link #continuous(String, double...)}, for a collection. */
    public DatasetBuilder continuous(String name, Collection<? extends @Nullable Number> values) {
        return continuous(name, Numbers.toArray(values));
    }

    /** Adds a column of categories, in which empty text is missing. */
    public DatasetBuilder categorical(String name, @Nullable String... labels) {
        return columns(CategoricalColumn.ofText(name, labels.length, row -> labels[row]));
    }

    /** Does as {@link #categorical(String, String...)}, for a collection. */
    public DatasetBuilder categorical(String name, Collection<@Nullable String> labels) {
        return categorical(name, labels.toArray(String[]::new));
    }

    /** Adds a column of integer codes, in which 0 is missing. */
    public DatasetBuilder categoricalCodes(String name, int... codes) {
        return columns(CategoricalColumn.ofCodes(name, codes, StringTable.of(Map.of(0, ""))));
    }

    /** Does as {@link #categoricalCodes(String, int...)}, for a collection. */
    public DatasetBuilder categoricalCodes(String name, Collection<@Nullable Integer> codes) {
        return categoricalCodes(
                name, codes.stream().mapToInt(code -> code == null ? 0 : code).toArray());
    }

    /** Adds a column of dates. */
    public DatasetBuilder dates(String name, @Nullable LocalDate... dates) {
        return columns(DateColumn.of(name, millis(dates, date -> DateColumn.epochMillis(date.atStartOfDay()))));
    }

    /** Does as {@link #dates(String, LocalDate...)}, for a collection. */
    public DatasetBuilder dates(String name, Collection<@Nullable LocalDate> dates) {
        return dates(name, dates.toArray(LocalDate[]::new));
    }

    /** Adds a column of wall-clock dates with times. */
    public DatasetBuilder dateTimes(String name, @Nullable LocalDateTime... dateTimes) {
        return columns(DateColumn.of(name, millis(dateTimes, DateColumn::epochMillis)));
    }

    /** Does as {@link #dateTimes(String, LocalDateTime...)}, for a collection. */
    public DatasetBuilder dateTimes(String name, Collection<@Nullable LocalDateTime> dateTimes) {
        return dateTimes(name, dateTimes.toArray(LocalDateTime[]::new));
    }

    /** Adds a column of moments in time. */
    public DatasetBuilder instants(String name, @Nullable Instant... instants) {
        return columns(DateColumn.ofInstants(name, millis(instants, Instant::toEpochMilli)));
    }

    /** Does as {@link #instants(String, Instant...)}, for a collection. */
    public DatasetBuilder instants(String name, Collection<@Nullable Instant> instants) {
        return instants(name, instants.toArray(Instant[]::new));
    }

    /** Adds a column of text that names each row. */
    public DatasetBuilder ids(String name, @Nullable String... ids) {
        return columns(new IdColumn(
                name,
                Arrays.stream(ids).map(id -> Objects.requireNonNullElse(id, "")).toList()));
    }

    /** Does as {@link #ids(String, String...)}, for a collection. */
    public DatasetBuilder ids(String name, Collection<@Nullable String> ids) {
        return ids(name, ids.toArray(String[]::new));
    }

    /** Adds ready-made columns, such as another dataset's. */
    public DatasetBuilder columns(Column... added) {
        List<Column> all = new ArrayList<>(columns);
        all.addAll(List.of(added));
        return with(copy -> copy.columns = List.copyOf(all));
    }

    /** Adds warnings for the dataset to carry, as an importer does. */
    public DatasetBuilder warnings(List<Warning> added) {
        List<Warning> all = Stream.concat(warnings.stream(), added.stream()).toList();
        return with(copy -> copy.warnings = all);
    }

    /**
     * Returns the dataset.
     *
     * @throws IllegalArgumentException if the columns differ in length, or two have the same name
     */
    public Dataset build() {
        return new Dataset(columns, warnings);
    }

    private static <T> Values millis(@Nullable T[] dates, ToLongFunction<T> toMillis) {
        return Values.generate(dates.length, row -> {
            T date = dates[row];
            return date == null ? Double.NaN : (double) toMillis.applyAsLong(date);
        });
    }
}
