package dev.pergola.data;

import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.ZoneFinder;
import dev.pergola.data.internal.Zones;
import dev.pergola.internal.Counts;
import dev.pergola.internal.Memory;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Builds a column by picking rows, by index, from one or more columns. */
final class RowGatherer {
    /** The row that stands for a missing value. */
    static final int ABSENT = -1;

    private RowGatherer() {}

    /** Returns some rows of a column, any of which may be absent. */
    static Column rows(Column source, int[] rows) {
        return IntStream.of(rows).allMatch(row -> row != ABSENT)
                ? source.rows(rows)
                : gather(List.of(source), rows.length, i -> 0, i -> rows[i]);
    }

    /** Returns the bytes that a row of some columns takes. Labels are shared, so they do not count. */
    static long rowBytes(List<Column> columns) {
        return columns.stream()
                .mapToLong(column -> column instanceof ContinuousColumn || column instanceof DateColumn
                        ? Double.BYTES
                        : Integer.BYTES)
                .sum();
    }

    /** Refuses a call whose result cannot fit in the heap. The bytes of a row include those needed to make it. */
    static void requireRoom(String call, long rows, long columns, long rowBytes, String cure) {
        Memory.require(
                (double) rows * (double) rowBytes,
                () -> "The " + Counts.of(rows, "row") + " and " + Counts.of(columns, "column") + " that " + call
                        + " gives",
                cure);
    }

    /** Returns a column like the first source, whose every value comes from some row of some source. */
    static Column gather(List<Column> sources, int size, IntUnaryOperator sourceAt, IntUnaryOperator rowAt) {
        Column first = sources.get(0);
        ColumnMetadata metadata =
                sources.stream().map(ColumnMetadata::of).distinct().count() == 1
                        ? ColumnMetadata.of(first)
                        : ColumnMetadata.NONE;
        if (first instanceof CategoricalColumn || first instanceof IdColumn) {
            IntFunction<String> textAt = i -> rowAt.applyAsInt(i) == ABSENT
                    ? ""
                    : sources.get(sourceAt.applyAsInt(i)).text(rowAt.applyAsInt(i));
            Column text = sources.stream().allMatch(IdColumn.class::isInstance)
                    ? new IdColumn(
                            first.name(),
                            IntStream.range(0, size).mapToObj(textAt).toList())
                    : Recoding.orderedLike(CategoricalColumn.ofText(first.name(), size, textAt), sources);
            return text.withMetadata(metadata);
        }
        Values values = Values.generate(
                size,
                i -> rowAt.applyAsInt(i) == ABSENT
                        ? Double.NaN
                        : Meaning.values(sources.get(sourceAt.applyAsInt(i))).get(rowAt.applyAsInt(i)));
        if (first instanceof DateColumn dates) {
            return dates.withValues(values)
                    .withMetadata(
                            dates.hasInstants() ? metadata.with(offsets(sources, values, sourceAt, rowAt)) : metadata);
        }
        ContinuousColumn numbers = (ContinuousColumn) first;
        boolean oneUnit = sources.stream().allMatch(source -> numbers.hasUnitOf((ContinuousColumn) source));
        return (oneUnit ? numbers : numbers.in(Unit.NONE)).withValues(values).withMetadata(metadata);
    }

    private static Offsets offsets(
            List<Column> sources, Values millis, IntUnaryOperator sourceAt, IntUnaryOperator rowAt) {
        List<Offsets> all = sources.stream()
                .map(source -> Zones.offsets((DateColumn) source))
                .toList();
        List<ZoneId> zones = all.stream().map(Offsets::zone).distinct().toList();
        if (zones.size() == 1 && all.stream().allMatch(offsets -> offsets.ofRow() == null)) {
            return all.get(0);
        }
        Values seconds = Values.generate(
                millis.size(),
                i -> Double.isNaN(millis.get(i))
                        ? Double.NaN
                        : Offsets.seconds(all.get(sourceAt.applyAsInt(i)).zoneAt(rowAt.applyAsInt(i)), millis.get(i)));
        return ZoneFinder.find(millis, seconds, zones);
    }
}
