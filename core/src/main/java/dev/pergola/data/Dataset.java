package dev.pergola.data;

import dev.pergola.Warning;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Names;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Counts;
import dev.pergola.internal.Lists;
import dev.pergola.internal.Numbers;
import dev.pergola.internal.WarningLog;
import dev.pergola.time.CalendarPeriod;
import dev.pergola.time.DatePart;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of named columns of equal length. Names are matched without regard to case or outer spaces, and a
 * wrong name or kind is an {@link IllegalArgumentException} that lists the columns there are.
 *
 * <pre>{@code
 * Dataset data = Dataset.builder()
 *         .categorical("Region", "North", "South")
 *         .continuous("Sales", 120, 95)
 *         .build();
 * double north = data.continuous("sales").get(0);
 * Dataset best = data.filter(row -> row.number("Sales") > 100).sortBy("Region");
 * }</pre>
 *
 * <p>Each transform returns a new dataset, which keeps this one's warnings.
 */
public final class Dataset {
    private final List<Column> columns;
    private final Map<String, Column> byName = new HashMap<>();
    private final List<Warning> warnings;

    Dataset(List<? extends Column> columns, List<Warning> warnings) {
        this.columns = List.copyOf(columns);
        this.warnings = List.copyOf(warnings);
        for (Column column : this.columns) {
            Column first = this.columns.get(0);
            if (column.size() != first.size()) {
                throw new IllegalArgumentException("Column " + column + " has " + Counts.of(column.size(), "row")
                        + ", but " + first + " has " + first.size());
            }
            if (byName.put(Names.key(column.name()), column) != null) {
                throw new IllegalArgumentException("Two columns are named \"" + column.name() + "\"");
            }
        }
        // The names as written are keys too, which spares each row of a filter the work of folding them.
        for (Column column : this.columns) {
            byName.putIfAbsent(column.name(), column);
        }
    }

    /** Starts a dataset that is made in code. */
    public static DatasetBuilder builder() {
        return new DatasetBuilder();
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** Returns the columns, in order. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns what was guessed or skipped while the data was read or shaped. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns whether there is a column of this name. */
    public boolean hasColumn(String name) {
        return byName.containsKey(Names.key(name));
    }

    /** Returns a column of any kind. */
    public Column column(String name) {
        Column column = byName.get(name);
        if (column == null) {
            column = byName.get(Names.key(name));
        }
        if (column == null) {
            throw new IllegalArgumentException("There is no column \"" + name + "\"; " + Names.listing(columns));
        }
        return column;
    }

    /** Returns a column of numbers, or the numbers in text such as {@code 1.2M}, {@code 3.5 kg} or {@code 0:45:10}. */
    public ContinuousColumn continuous(String name) {
        return column(name, ContinuousColumn.class, "continuous");
    }

    /** Returns a column of categories. {@link Column#toCategories()} makes one from any other kind. */
    public CategoricalColumn categorical(String name) {
        return column(name, CategoricalColumn.class, "categorical");
    }

    /** Returns a column of dates or instants, or those in a column such as {@code Q1 2024} or {@code 202401}. */
    public DateColumn dates(String name) {
        return column(name, DateColumn.class, "dates");
    }

    /** Returns a column of IDs. */
    public IdColumn ids(String name) {
        return column(name, IdColumn.class, "IDs");
    }

    private <C extends Column> C column(String name, Class<C> type, String kind) {
        return coerced(name, type)
                .orElseThrow(() -> new IllegalArgumentException(
                        "Column " + column(name) + " is not " + kind + "; " + Names.listing(columns)));
    }

    <C extends Column> Optional<C> coerced(String name, Class<C> type) {
        Column column = column(name);
        return type.isInstance(column)
                ? Optional.of(type.cast(column))
                : Meaning.coercionIfAsked(column)
                        .map(Coercion::column)
                        .filter(type::isInstance)
                        .map(type::cast);
    }

    /** Returns the given rows, in that order. A row may be given more than once. */
    public Dataset rows(int... rows) {
        int last = rowCount() - 1;
        for (int row : rows) {
            Checks.within("row", row, 0, last);
        }
        return withColumns(columns.stream().map(column -> column.rows(rows)).toList());
    }

    /** Does as {@link #rows(int...)}, for a collection. */
    public Dataset rows(Collection<Integer> rows) {
        return rows(rows.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Returns the first rows, or all of them if there are fewer. */
    public Dataset head(int count) {
        return rows(IntStream.range(0, Math.min(Checks.atLeast("count", count, 0), rowCount()))
                .toArray());
    }

    /** Returns the rows that pass a test. */
    public Dataset filter(Predicate<DataRow> test) {
        return rows(IntStream.range(0, rowCount())
                .filter(row -> test.test(new DataRow(this, row)))
                .toArray());
    }

    /**
     * Returns the rows in ascending order of the first column, then of the next. Months, weekdays and periods sort by
     * the calendar, other text without regard to case or accents and with its numbers by value,
     * missing values come last, and equal rows keep their order.
     */
    public Dataset sortBy(String... names) {
        return rows(RowOrder.sorted(
                rowCount(), named(names).stream().map(RowOrder::ascending).toList()));
    }

    /** Sorts as {@link #sortBy} does, but in descending order. Missing values still come last. */
    public Dataset sortByDescending(String... names) {
        return rows(RowOrder.sorted(
                rowCount(), named(names).stream().map(RowOrder::descending).toList()));
    }

    /** Returns the given columns, in that order. */
    public Dataset select(String... names) {
        return withColumns(named(names));
    }

    /** Gives a column another name. */
    public Dataset rename(String name, String newName) {
        Column old = column(name);
        return withColumns(columns.stream()
                .map(column -> column.name().equals(old.name()) ? column.named(newName) : column)
                .toList());
    }

    /** Adds a column at the end, or in place of the one that has its name. */
    public Dataset withColumn(Column added) {
        if (!hasColumn(added.name())) {
            return withColumns(Lists.plus(columns, added));
        }
        String replaced = column(added.name()).name();
        return withColumns(columns.stream()
                .map(column -> column.name().equals(replaced) ? added : column)
                .toList());
    }

    /** Adds or replaces a column of numbers worked out from each row. NaN is missing. */
    public Dataset derive(String name, ToDoubleFunction<DataRow> value) {
        return withColumn(ContinuousColumn.of(
                name, Values.generate(rowCount(), row -> value.applyAsDouble(new DataRow(this, row)))));
    }

    /** Adds or replaces a column of categories worked out from each row. Empty text is missing. */
    public Dataset deriveCategorical(String name, Function<DataRow, String> label) {
        return withColumn(CategoricalColumn.ofText(name, rowCount(), row -> label.apply(new DataRow(this, row))));
    }

    /**
     * Adds or replaces a column of wall-clock dates worked out from each row.
     *
     * <pre>{@code
     * data.deriveDates("When", row -> row.dateTime("Date").map(day -> day.with(LocalTime.parse(row.text("Time")))));
     * }</pre>
     */
    public Dataset deriveDates(String name, Function<DataRow, Optional<LocalDateTime>> dateTime) {
        return withColumn(DateColumn.of(
                name,
                Values.generate(
                        rowCount(),
                        row -> dateTime.apply(new DataRow(this, row))
                                .map(when -> (double) DateColumn.epochMillis(when))
                                .orElse(Double.NaN))));
    }

    /**
     * Turns a column of wall-clock times into the instants at which a zone's clock showed them. In an hour that it shows
     * twice, the order of the rows tells the first time from the second. The instants are then shown and grouped in that zone.
     */
    public Dataset inZone(String name, ZoneId zone) {
        return withColumn(WallClock.inZone(dates(name), zone));
    }

    /** Repeats each row once for every part of a cell, such as the ticked answers in {@code "Bus;Train"}. */
    public Dataset splitCells(String name, String separator) {
        return Pivots.splitCells(this, column(name), separator);
    }

    /** Starts a summary with a row for each combination of these columns' values; with no columns, one row in all. */
    public Grouping groupBy(String... names) {
        return new Grouping(this, named(names));
    }

    /** Starts a summary with a row for each day, week, month, quarter or year that has data, dated by its first day. */
    public Grouping groupBy(String dates, CalendarPeriod period) {
        return groupBy().and(dates, period);
    }

    /** Starts a summary with a row for each month of the year, weekday or hour, in a column named for that part. */
    public Grouping groupBy(String dates, DatePart part) {
        return groupBy().and(dates, part);
    }

    /** Starts a summary with a row for each bin that has data; see {@link Grouping#andBins(String, double)}. */
    public Grouping groupByBins(String numbers, double width) {
        return groupBy().andBins(numbers, width);
    }

    /** Starts a summary with a row for each bin that has data; see {@link Grouping#andBins(String, double[])}. */
    public Grouping groupByBins(String numbers, double[] edges) {
        return groupBy().andBins(numbers, edges);
    }

    /** Does as {@link #groupByBins(String, double[])}, for a collection. */
    public Grouping groupByBins(String numbers, Collection<? extends Number> edges) {
        return groupByBins(numbers, Numbers.toArray(edges));
    }

    /** Takes the rows in the order of a column, to add {@link Running} figures or fill absent periods. */
    public RowSequence along(String name) {
        return new RowSequence(this, column(name), List.of());
    }

    /**
     * Adds the columns of the other dataset's row that has the same keys. Every row is kept; where there is no match
     * the new columns are missing, with a warning.
     *
     * @throws IllegalArgumentException if a key is repeated in the other dataset, or both have another column's name
     */
    public Dataset join(Dataset other, String key, String... moreKeys) {
        return Joins.join(this, other, key, moreKeys, false);
    }

    /** Does as {@link #join}, but leaves out the rows that have no match. */
    public Dataset innerJoin(Dataset other, String key, String... moreKeys) {
        return Joins.join(this, other, key, moreKeys, true);
    }

    /** Adds another dataset's rows, matching columns by name. One that either lacks is missing there, with a warning. */
    public Dataset append(Dataset other) {
        return Joins.append(this, other);
    }

    /**
     * Stacks columns of one kind: each row becomes one row for each of them, with the column's name in a new column
     * {@code namesTo} and its value in {@code valuesTo}. The other columns are repeated.
     */
    public Dataset pivotLonger(List<String> stacked, String namesTo, String valuesTo) {
        return Pivots.longer(this, named(stacked.toArray(String[]::new)), namesTo, valuesTo);
    }

    /**
     * Pairs continuous columns, for a scatter matrix: each row becomes one row for each ordered pair of them, with their
     * names in the columns Across and Down and their values in x and y. The other columns are repeated.
     */
    public Dataset pivotPairs(String first, String... more) {
        return Pivots.pairs(
                this,
                Stream.concat(Stream.of(first), Stream.of(more))
                        .map(this::continuous)
                        .toList());
    }

    /**
     * Spreads {@code valuesFrom} over a new column for each category of {@code namesFrom}. Rows that agree in all the
     * other columns become one row, and combinations that do not occur are missing.
     *
     * @throws IllegalArgumentException if two rows would fill one cell, or a row has no name
     */
    public Dataset pivotWider(String namesFrom, String valuesFrom) {
        return Pivots.wider(this, column(namesFrom), column(valuesFrom));
    }

    /**
     * Replaces a column's labels, which makes it categorical. Labels that are not in the map stay, those that become the
     * same merge, and empty text stands for missing on either side.
     */
    public Dataset recode(String name, Map<String, String> newLabels) {
        Map<String, String> copy = Map.copyOf(newLabels);
        return withColumn(Recoding.relabel(column(name), label -> copy.getOrDefault(label, label)));
    }

    /** Replaces every match of a pattern in a column's labels. The replacement may refer to groups, as in {@code $1}. */
    public Dataset recode(String name, Pattern pattern, String replacement) {
        return withColumn(Recoding.relabel(
                column(name),
                label -> label.isEmpty() ? label : pattern.matcher(label).replaceAll(replacement)));
    }

    /** Gives labels to the codes of a categorical column, or to a column of whole numbers, which become its codes. */
    public Dataset labelCodes(String name, Map<Integer, String> labels) {
        return withColumn(Recoding.labelCodes(column(name), labels));
    }

    /** Codes a column's categories from 1 in the given order, which charts then follow. The rest come after them. */
    public Dataset orderCategories(String name, String... labels) {
        return CategoryOrder.byName(this, column(name), List.of(labels));
    }

    /** Orders a column's categories from the lowest figure to the highest. {@code Other} stays last. */
    public Dataset orderCategoriesBy(String name, Aggregate figure) {
        return CategoryOrder.byFigure(this, column(name), figure, RowOrder::ascending);
    }

    /** Orders a column's categories from the highest figure to the lowest. {@code Other} stays last. */
    public Dataset orderCategoriesByDescending(String name, Aggregate figure) {
        return CategoryOrder.byFigure(this, column(name), figure, RowOrder::descending);
    }

    /** Keeps the categories that have the most rows, and lumps the rest into a last one, {@code Other}. */
    public Dataset keepTop(String name, int count) {
        return withColumn(Recoding.keepTop(column(name).toCategories(), count, row -> 1));
    }

    /** Keeps the categories that have the largest sums of a column, and lumps the rest into {@code Other}. */
    public Dataset keepTop(String name, int count, String summed) {
        return withColumn(Recoding.keepTop(column(name).toCategories(), count, continuous(summed)::get));
    }

    Dataset withColumns(List<? extends Column> others) {
        return new Dataset(others, warnings);
    }

    Dataset warn(Warning warning) {
        WarningLog.log(List.of(warning));
        return new Dataset(columns, Lists.plus(warnings, warning));
    }

    private List<Column> named(String... names) {
        return Arrays.stream(names).map(this::column).toList();
    }

    /** Returns the size, and the first rows and columns as a table. */
    @Override
    public String toString() {
        return TablePrinter.print(this);
    }

    /** Datasets are equal when their columns are; warnings do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dataset data && columns.equals(data.columns);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }
}
