package dev.pergola.io.internal.json;

import com.fasterxml.jackson.core.io.SerializedString;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.column.LineIndex;
import dev.pergola.io.internal.column.RawColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A place in the records, such as {@code by.team}, with the cells found there and the fields within it. */
final class Field {
    /** Is told of each new field, and may refuse it. */
    interface Registry {
        void register(Field field) throws ImportException;
    }

    private static final int MOST_SAMPLES = 1000;
    private static final int LONGEST_TUPLE = 4;
    private static final char[] EMPTY = new char[0];

    final String name;
    final Pointer pointer;
    final Level level;
    /** In order of appearance. */
    final List<Field> children = new ArrayList<>();
    /** The children that are the items of a list. */
    final List<Field> positions = new ArrayList<>();

    final SerializedString key;
    /** The member that came first in the last object here, and the one that last followed this: most records repeat them. */
    @Nullable
    Field first;

    @Nullable
    Field next;
    /** The records or rows that are unrolled from here. */
    @Nullable
    Field rows;
    /** The keys of those, if they were the members of an object. */
    @Nullable
    Field keys;

    LineIndex lines;
    /** Null until there is a value, and if the column is not read. */
    @Nullable
    RawColumn cells;

    boolean hasText;
    boolean hasNumbers;
    /** The first line on which a list here was joined into text; else 0. */
    long joinedAt;
    /** The first line on which a list here was left out; else 0. */
    long skippedAt;

    private final Registry registry;
    private final Supplier<Stream<Sample>> samples;
    private final Map<String, Field> members = new HashMap<>();
    private final List<Field> repeats = new ArrayList<>();
    private @Nullable Boolean tuple;
    private int lastRecord = -1;
    private int timesInRecord;

    Field(Registry registry, String key, String name, Pointer pointer, Level level, Supplier<Stream<Sample>> samples) {
        this.registry = registry;
        this.key = new SerializedString(key);
        this.name = name;
        this.pointer = pointer;
        this.level = level;
        this.lines = level.lines;
        this.samples = samples;
    }

    Field member(String key) throws ImportException {
        Field member = members.get(key);
        if (member == null) {
            member = child(key, named(key));
            members.put(key, member);
        }
        return member;
    }

    /** Returns this member of a parent, or another of the same name if the record has had the key before. */
    Field in(Field parent, int record) throws ImportException {
        if (record != lastRecord) {
            lastRecord = record;
            timesInRecord = 0;
            return this;
        }
        if (timesInRecord == repeats.size()) {
            repeats.add(parent.child(key.getValue(), name));
        }
        return repeats.get(timesInRecord++);
    }

    Field position(int index) throws ImportException {
        while (index >= positions.size()) {
            String step = Integer.toString(positions.size());
            positions.add(child(step, name.isEmpty() ? "Column " + (positions.size() + 1) : named(step)));
        }
        return positions.get(index);
    }

    /** Returns the field of the records that are held here, or of this value itself as a record. */
    Field rows(Level inner, boolean held) throws ImportException {
        if (rows == null) {
            Supplier<Stream<Sample>> within = () -> samples().flatMap(sample -> sample.children().stream());
            rows = adopt(
                    new Field(registry, "", name, held ? pointer.each() : pointer, inner, held ? within : samples));
            rows.tuple = true;
        }
        return rows;
    }

    Field keys(Level inner) throws ImportException {
        if (keys == null) {
            keys = adopt(new Field(registry, "", named("key"), pointer, inner, Stream::empty));
        }
        return keys;
    }

    private Field child(String step, String childName) throws ImportException {
        Field child = new Field(
                registry,
                step,
                childName,
                pointer.at(step),
                level,
                () -> samples().map(sample -> sample.at(step)));
        child.lines = lines;
        return adopt(child);
    }

    private Field adopt(Field child) throws ImportException {
        registry.register(child);
        children.add(child);
        return child;
    }

    private String named(String step) {
        return name.isEmpty() ? step : name + "." + step;
    }

    Stream<Sample> samples() {
        return samples.get().limit(MOST_SAMPLES);
    }

    /** Returns whether each item of a list here is a column: in a row, and where all are short and alike, as coordinates are. */
    boolean isTuple() {
        if (tuple == null) {
            List<Sample> lists =
                    samples().filter(sample -> sample.isList() && !sample.cut).toList();
            int size = lists.isEmpty() ? 0 : lists.get(0).children().size();
            tuple = size > 1
                    && size <= LONGEST_TUPLE
                    && lists.stream()
                            .allMatch(list -> list.children().size() == size
                                    && list.isFlat()
                                    && list.at("0").token.isNumeric());
        }
        return tuple;
    }

    /** Returns whether this is a column, and not only a way to other fields. */
    boolean isColumn() {
        return hasText || hasNumbers || (children.isEmpty() && skippedAt == 0);
    }

    /** Gives a column empty cells up to a row. */
    static void pad(RawColumn column, int row) throws ImportException {
        while (column.size() < row) {
            column.add(EMPTY, 0, 0);
        }
    }
}
