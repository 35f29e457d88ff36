package dev.pergola.data;

import dev.pergola.Warning;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of each group, sorted for running calculations, as by SQL's {@code PARTITION BY ... ORDER BY}. */
final class Partitions {
    final Dataset data;
    /** Every row of each group. */
    final List<int[]> groups;
    /** The rows of each group that have a place in the order. */
    final List<int[]> ordered;

    private final @Nullable Column along;
    private final Set<Warning> advice = new LinkedHashSet<>();

    private Partitions(Dataset data, List<int[]> groups, List<int[]> ordered, @Nullable Column along) {
        this.data = data;
        this.groups = groups;
        this.ordered = ordered;
        this.along = along;
    }

    static Partitions inRowOrder(Dataset data, List<Column> keys) {
        List<int[]> groups = Groups.of(data.rowCount(), keys);
        return new Partitions(data, groups, groups, null);
    }

    static Partitions along(Dataset data, Column column, List<Column> keys) {
        Column along = Meaning.drawn(column);
        if (along instanceof CategoricalColumn && !keys.isEmpty()) {
            along = Meaning.categories(column, keys.get(0));
        }
        Column order = along;
        List<int[]> groups = Groups.of(data.rowCount(), keys, List.of(RowOrder.byCategory(order)));
        List<int[]> ordered = groups.stream()
                .map(rows ->
                        IntStream.of(rows).filter(row -> !order.isMissing(row)).toArray())
                .toList();
        return new Partitions(data, groups, ordered, order);
    }

    boolean isAlongColumn() {
        return along != null;
    }

    /** Notes advice about a column, for the dataset that {@link #add} returns. */
    void advise(String code, String message, String column) {
        advice.add(new Warning(code, message, "column " + column));
    }

    /** Returns the column that orders the rows, after any coercion. */
    Column along() {
        if (along == null) {
            throw new IllegalArgumentException("This figure needs to know each row's time: start with along(column)");
        }
        return along;
    }

    /** Returns the column that orders the rows as dates, if it can be read so, or else as it is. */
    Column times() {
        return Meaning.coercionIfAsked(data.column(along().name()))
                .map(Coercion::column)
                .filter(DateColumn.class::isInstance)
                .orElseGet(this::along);
    }

    /** Returns, for each row, the one so many places before it in its group. */
    int[] before(int places) {
        int[] earlier = absent();
        for (int[] rows : ordered) {
            for (int i = 0; i < rows.length; i++) {
                long at = (long) i - places;
                earlier[rows[i]] = at >= 0 && at < rows.length ? rows[(int) at] : RowGatherer.ABSENT;
            }
        }
        return earlier;
    }

    /** Returns an array in which every row is absent. */
    int[] absent() {
        int[] rows = new int[data.rowCount()];
        Arrays.fill(rows, RowGatherer.ABSENT);
        return rows;
    }

    /** Returns a value for each row, which is missing unless it is set. */
    Values values(Consumer<double[]> setter) {
        double[] values = new double[data.rowCount()];
        Arrays.fill(values, Double.NaN);
        setter.accept(values);
        return Values.of(values);
    }

    Dataset add(Running... figures) {
        Set<String> names = new HashSet<>();
        List<Column> columns = new ArrayList<>();
        for (Running figure : figures) {
            Column column = figure.of(this);
            if (!names.add(Names.key(column.name()))) {
                throw new IllegalArgumentException(
                        "Two columns would be named \"" + column.name() + "\"; tell them apart with Running.named");
            }
            columns.add(column);
        }
        Dataset result = data;
        for (Column column : columns) {
            result = result.withColumn(column);
        }
        for (Warning warning : advice) {
            result = result.warnings().contains(warning) ? result : result.warn(warning);
        }
        return result;
    }
}
