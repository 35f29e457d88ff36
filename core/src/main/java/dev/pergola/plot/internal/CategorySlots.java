package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.Slots;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.stats.internal.Ranks;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the categories of bars, ranges or boxes stand, and which of them each row is in. */
public final class CategorySlots {
    private final Column column;
    private final Supplier<Domain> domain;
    private final List<String> names;
    private final IntUnaryOperator ofRow;
    private final IntToDoubleFunction places;
    private final double pitch;
    private final boolean continuous;

    private CategorySlots(
            Column column,
            Supplier<Domain> domain,
            List<String> names,
            IntUnaryOperator ofRow,
            IntToDoubleFunction places,
            double pitch,
            boolean continuous) {
        this.column = column;
        this.domain = domain;
        this.names = names;
        this.ofRow = ofRow;
        this.places = places;
        this.pitch = pitch;
        this.continuous = continuous;
    }

    /** Stands the categories side by side in the order of the rows, with any that have no value last under a name. */
    public static CategorySlots asWritten(Column column, String missingName) {
        CategoricalColumn written = column.toCategories();
        return sideBySide(column, written.categories(), written::index, missingName);
    }

    /**
     * Stands the categories side by side in their true order, with an empty slot for each absent year or period.
     *
     * @param series the column whose series must agree on the order of text, if there is one
     */
    public static CategorySlots inOrder(Column column, @Nullable Column series, String missingName) {
        boolean isText = Meaning.drawn(column) instanceof CategoricalColumn;
        Column merged = series != null && isText ? Meaning.categories(column, series) : column;
        Slots slots = Slots.of(merged);
        Values places = slots.places();
        return sideBySide(
                column,
                AxisAccess.extent(slots.domain()).categories,
                row -> Double.isNaN(places.get(row)) ? -1 : (int) places.get(row),
                missingName);
    }

    /** Stands each date or number at its place on a true axis. A row with none has no slot. */
    public static CategorySlots continuous(Column column) {
        return continuous(column, Domain.of(column).slotted());
    }

    /** Does as {@link #continuous(Column)} for some of the rows on an axis, such as a facet's, at the pitch of them all. */
    public static CategorySlots continuous(Column column, Column all, LayoutContext context) {
        return continuous(column, slotted(all, context));
    }

    /** Returns the domain of bars at a column's dates or numbers, worked out once for all the facets that share it. */
    public static Domain slotted(Column all, LayoutContext context) {
        return context.once(all, Domain.class, () -> Domain.of(all).slotted());
    }

    private static CategorySlots continuous(Column column, Domain domain) {
        Ranks ranks = Ranks.of(Domain.places(column));
        int[] rows = new int[ranks.count()];
        for (int row = 0; row < column.size(); row++) {
            if (ranks.of(row) >= 0) {
                rows[ranks.of(row)] = row;
            }
        }
        List<String> names = new AbstractList<>() {
            @Override
            public String get(int slot) {
                return column.text(rows[slot]);
            }

            @Override
            public int size() {
                return rows.length;
            }
        };
        return new CategorySlots(column, () -> domain, names, ranks::of, ranks::value, domain.grain(), true);
    }

    private static CategorySlots sideBySide(
            Column column, List<String> present, IntUnaryOperator index, String missingName) {
        List<String> names = IntStream.range(0, column.size()).anyMatch(column::isMissing)
                // Real text that happens to read the same must not share its place.
                ? Categories.of(present).plus(present.contains(missingName) ? missingName + "\u00a0" : missingName)
                : present;
        IntUnaryOperator ofRow = row -> index.applyAsInt(row) < 0 ? present.size() : index.applyAsInt(row);
        return sideBySide(column, names, ofRow);
    }

    private static CategorySlots sideBySide(Column column, List<String> names, IntUnaryOperator ofRow) {
        return new CategorySlots(
                column, () -> Domain.categories(names).describing(column), names, ofRow, slot -> slot, 1, false);
    }

    /** Returns the slots that have rows from the largest key down, with those of some names last. */
    public CategorySlots sorted(IntToDoubleFunction key, List<String> last) {
        double[] keys = IntStream.range(0, count())
                .mapToDouble(slot -> last.contains(name(slot)) ? Double.NaN : -key.applyAsDouble(slot))
                .toArray();
        return only(Arrays.stream(filled())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(slot -> keys[slot])
                        .thenComparingDouble(slot -> -key.applyAsDouble(slot)))
                .mapToInt(slot -> slot)
                .toArray());
    }

    /** Returns the slots that have rows, each as wide as its weight. */
    public CategorySlots weighted(IntToDoubleFunction weight) {
        int[] order = Arrays.stream(filled())
                .boxed()
                .sorted(Comparator.comparingDouble(this::place))
                .mapToInt(slot -> slot)
                .toArray();
        CategorySlots kept = only(order);
        Domain weighted =
                kept.domain().weights(Arrays.stream(order).mapToDouble(weight).toArray());
        return new CategorySlots(column, () -> weighted, names, ofRow, kept.places, 1, false);
    }

    /** Returns these slots and a further one, which has no rows. */
    public CategorySlots plus(String name) {
        return sideBySide(column, Categories.of(names).plus(name), ofRow);
    }

    private int[] filled() {
        BitSet filled = new BitSet();
        IntStream.range(0, column.size()).map(ofRow).forEach(filled::set);
        return filled.stream().toArray();
    }

    private CategorySlots only(int[] order) {
        double[] moved = new double[count()];
        Arrays.fill(moved, Double.NaN);
        for (int i = 0; i < order.length; i++) {
            moved[order[i]] = i;
        }
        Domain shown = Domain.categories(
                        Arrays.stream(order).mapToObj(this::name).toList())
                .describing(column);
        return new CategorySlots(column, () -> shown, names, ofRow, slot -> moved[slot], 1, false);
    }

    public Domain domain() {
        return domain.get();
    }

    public boolean isContinuous() {
        return continuous;
    }

    public int count() {
        return names.size();
    }

    /** Returns the slot of a row; -1 if it has none. */
    public int of(int row) {
        return ofRow.applyAsInt(row);
    }

    public double place(int slot) {
        return places.applyAsDouble(slot);
    }

    /** Returns the distance from one slot to the next. */
    public double pitch() {
        return pitch;
    }

    /** Returns the name by which a slot is styled. */
    public String name(int slot) {
        return names.get(slot);
    }

    public List<String> names() {
        return names;
    }

    /** Returns what names the category of a row for a reader. */
    public IntFunction<String> labels(LayoutContext context) {
        if (!(column instanceof DateColumn || column instanceof ContinuousColumn)) {
            return row -> name(of(row));
        }
        Values values = Domain.places(Meaning.drawn(column));
        DoubleFunction<String> writer = ValueNames.of(Meaning.drawn(column), context);
        return row -> column.isMissing(row) ? name(of(row)) : writer.apply(values.get(row));
    }

    /** Returns whether marks in these slots could lie on marks in others. */
    public boolean meets(CategorySlots other) {
        if (count() == 0 || other.count() == 0) {
            return false;
        }
        if (continuous && other.continuous) {
            double reach = 0.99 * Math.max(pitch, other.pitch);
            return place(0) < other.place(other.count() - 1) + reach && other.place(0) < place(count() - 1) + reach;
        }
        Set<String> own = new HashSet<>(names);
        return other.names.stream().anyMatch(own::contains);
    }
}
