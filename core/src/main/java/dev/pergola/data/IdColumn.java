package dev.pergola.data;

import dev.pergola.data.internal.ColumnMetadata;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column of text that names each row, such as an order number. Empty text is missing. */
public final class IdColumn extends Column {
    private final List<String> ids;

    IdColumn(String name, List<String> ids) {
        this(name, ids, ColumnMetadata.NONE);
    }

    private IdColumn(String name, List<String> ids, ColumnMetadata metadata) {
        super(name, metadata);
        this.ids = List.copyOf(ids);
    }

    @Override
    public int size() {
        return ids.size();
    }

    @Override
    public boolean isMissing(int row) {
        return ids.get(row).isEmpty();
    }

    @Override
    public String text(int row) {
        return ids.get(row);
    }

    @Override
    CategoricalColumn categorise() {
        return CategoricalColumn.ofText(name(), size(), this::text).withMetadata(ColumnMetadata.of(this));
    }

    @Override
    IdColumn named(String newName) {
        return new IdColumn(newName, ids, ColumnMetadata.of(this));
    }

    @Override
    IdColumn rows(int[] rows) {
        return new IdColumn(name(), Arrays.stream(rows).mapToObj(ids::get).toList(), ColumnMetadata.of(this));
    }

    @Override
    IdColumn withMetadata(ColumnMetadata metadata) {
        return new IdColumn(name(), ids, metadata);
    }

    @Override
    String kind() {
        return "ID";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IdColumn column && name().equals(column.name()) && ids.equals(column.ids);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), ids);
    }
}
