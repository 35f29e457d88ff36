package dev.pergola.axis.internal;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Values;

/** A column's categories in their true order, with an empty slot for each year or period that is absent. */
public final class Slots {
    private final Column column;
    private final Categories names;

    private Slots(Column column) {
        this.column = column;
        this.names = Categories.slots(column);
    }

    public static Slots of(Column column) {
        return new Slots(column);
    }

    public Domain domain() {
        return Domain.categories(names).describing(column);
    }

    public int count() {
        return names.size();
    }

    /** Returns the slot of a value, given as the column's text for it; -1 if it has none. */
    public int indexOf(String name) {
        return names.indexOf(name);
    }

    /** Returns the slot of each row; NaN where it is missing. */
    public Values places() {
        CategoricalColumn written = column.toCategories();
        int[] slots = written.categories().stream().mapToInt(names::indexOf).toArray();
        return Values.generate(written.size(), row -> written.isMissing(row) ? Double.NaN : slots[written.index(row)]);
    }
}
