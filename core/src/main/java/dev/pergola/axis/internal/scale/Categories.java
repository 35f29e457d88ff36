package dev.pergola.axis.internal.scale;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.data.internal.CalendarGaps;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.NumberGrain;
import dev.pergola.data.internal.OrderMerger;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import dev.pergola.internal.Alphabet;
import dev.pergola.internal.Lists;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The names along a category axis, and the numbers or dates that they stand for, if any. Lookups are made once. */
public final class Categories extends AbstractList<String> implements RandomAccess {
    public static final Categories NONE = of(List.of());

    /** Dates that fill less of their periods than this stand side by side, unless the periods are few. */
    private static final double LEAST_FILLED = 0.2;

    private static final int FEW_SLOTS = 36;

    private final List<String> names;
    private final @Nullable Column source;
    private final boolean slotted;

    // Threads may race to set these: they compute equal values.
    private volatile @Nullable Map<String, Integer> indexes;
    private volatile double @Nullable [] values;
    private volatile @Nullable Boolean rising;
    private volatile @Nullable Boolean regular;

    /**
     * A hint for the next lookup: names are mostly asked for in order, which needs no hash table. Races are harmless.
     */
    private int expected;

    private Categories(List<String> names, @Nullable Column source, double @Nullable [] values, boolean slotted) {
        this.names = names;
        this.source = source;
        this.values = values;
        this.slotted = slotted;
    }

    public static Categories of(List<String> names) {
        return names instanceof Categories same ? same : new Categories(List.copyOf(names), null, null, false);
    }

    /** Returns a column's categories in their true order, with a slot for each year or period that is absent. */
    public static Categories slots(Column column) {
        return of(Meaning.categories(column).categories()).from(column).filled();
    }

    /** Returns the same names as values of a column. */
    public Categories from(Column column) {
        return slotted ? this : new Categories(names, column, null, false);
    }

    /** Returns the same names with the values that they stand for. */
    public Categories standingFor(double[] numbers) {
        return new Categories(names, source, numbers.clone(), slotted);
    }

    /** Returns these and a last name, which stands for no number or date. */
    public Categories plus(String name) {
        double[] more = Arrays.copyOf(values(), size() + 1);
        more[size()] = Double.NaN;
        return new Categories(Lists.plus(names, name), source, more, slotted);
    }

    /** Returns the names of all the parts in an order that keeps each part's, and numbers and dates rising. */
    public static Categories merged(List<Categories> parts) {
        List<Categories> distinct = new ArrayList<>();
        parts.stream()
                .filter(part -> !part.isEmpty() && !distinct.contains(part))
                .forEachOrdered(distinct::add);
        if (distinct.size() < 2) {
            return distinct.isEmpty() ? NONE : distinct.get(0);
        }
        Map<String, Double> byName = new LinkedHashMap<>();
        // A period that one part lacks and another has is one slot, under the name that it has there.
        Set<Double> present = new HashSet<>();
        for (Categories part : distinct) {
            IntStream.range(0, part.size())
                    .filter(i -> part.namesPeriods() && !part.isAbsent(i))
                    .forEach(i -> present.add(part.value(i)));
        }
        for (Categories part : distinct) {
            for (int i = 0; i < part.size(); i++) {
                if (!part.isAbsent(i) || !present.contains(part.value(i))) {
                    byName.putIfAbsent(part.get(i), part.value(i));
                }
            }
        }
        Categories first = distinct.get(0);
        boolean byValue = distinct.stream().allMatch(part -> part.isRising() && part.areDates() == first.areDates());
        List<String> order = byValue
                ? byName.keySet().stream()
                        .sorted(Comparator.comparing(byName::get))
                        .toList()
                : OrderMerger.merge(List.copyOf(distinct)).stream()
                        .filter(byName::containsKey)
                        .toList();
        Categories all = new Categories(
                order, first.source, order.stream().mapToDouble(byName::get).toArray(), false);
        return distinct.stream().anyMatch(part -> part.slotted) ? all.filled() : all;
    }

    /** Returns the names in their own order if they have one, and else as a locale sorts. */
    public Categories sorted(Locale locale) {
        if (size() < 2 || isRising()) {
            return this;
        }
        List<String> order = Alphabet.sorted(names, locale);
        if (meant().isPresent()) {
            order = order.stream()
                    .sorted(Comparator.comparingDouble(name -> value(indexOf(name))))
                    .toList();
        } else if (!order.contains("")) {
            int[] codes = IntStream.range(0, size()).toArray();
            order = Meaning.categories(CategoricalColumn.of("names", codes, StringTable.of(order)))
                    .categories();
        }
        return new Categories(
                order,
                source,
                order.stream().mapToDouble(name -> value(indexOf(name))).toArray(),
                false);
    }

    @Override
    public String get(int index) {
        return names.get(index);
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public int indexOf(Object name) {
        for (int guess : new int[] {expected, 0}) {
            if (guess < size() && names.get(guess).equals(name)) {
                expected = guess + 1;
                return guess;
            }
        }
        Map<String, Integer> found = indexes;
        if (found == null) {
            found = new HashMap<>(2 * size());
            for (int i = 0; i < size(); i++) {
                found.putIfAbsent(names.get(i), i);
            }
            for (int i = 0; i < size() && values != null && namesPeriods(); i++) {
                found.putIfAbsent(standIn(i), i);
            }
            indexes = found;
        }
        return found.getOrDefault(name, -1);
    }

    /** Returns the source column as numbers or dates; empty if it is plain categories. */
    public Optional<Column> meant() {
        return Optional.ofNullable(source).map(Meaning::drawn).filter(column -> !(column instanceof CategoricalColumn));
    }

    /** Returns whether a slot is that of a period which text such as Q1 2024 leaves out, and so has no name to show. */
    public boolean isAbsent(int index) {
        return namesPeriods() && get(index).equals(standIn(index));
    }

    private boolean namesPeriods() {
        return source instanceof CategoricalColumn
                && meant().filter(column -> ColumnMetadata.of(column).grain() != null)
                        .isPresent();
    }

    /** Returns the name that a period has where it is absent. */
    private String standIn(int index) {
        return Double.isFinite(value(index))
                ? columnOf(new double[] {value(index)}).text(0)
                : "";
    }

    /** Returns whether the names are rising ranges of numbers, such as 0–10 and 10–20. */
    public boolean areBins() {
        return source instanceof CategoricalColumn
                && meant().isEmpty()
                && Meaning.isOrdered(source)
                && names.stream().anyMatch(name -> name.matches(".*\\d.*(–|-| to ).*\\d.*"));
    }

    public boolean areDates() {
        return meant().filter(DateColumn.class::isInstance).isPresent();
    }

    /** Returns whether the names are in an order of their own, such as that of months, rather than a chosen one. */
    public boolean isOrdered() {
        if (source == null || meant().isPresent()) {
            return isRising();
        }
        return Meaning.isOrdered(source)
                && names.equals(Meaning.categories(source).categories());
    }

    /** Returns the number or date that a name stands for; NaN if it stands for none. */
    public double value(int index) {
        return values()[index];
    }

    /** Returns whether every name stands for a number or date above the one before. */
    public boolean isRising() {
        Boolean known = rising;
        if (known == null) {
            known = meant().isPresent()
                    && !isEmpty()
                    && IntStream.range(0, size())
                            .allMatch(i -> Double.isFinite(value(i)) && (i == 0 || value(i) > value(i - 1)));
            rising = known;
        }
        return known;
    }

    /** Returns whether the names stand for numbers that rise in equal steps. */
    public boolean isRegular() {
        Boolean known = regular;
        if (known == null) {
            known = isRising()
                    && size() > 1
                    && IntStream.range(1, size())
                            .allMatch(i -> Math.abs((value(i) - value(i - 1)) / (value(1) - value(0)) - 1) < 1e-6);
            regular = known;
        }
        return known;
    }

    /** Among rising values, returns the index of the first that is at least as high; the size if none is. */
    public int firstFrom(double value) {
        int found = Arrays.binarySearch(values(), value + 0.0);
        return found >= 0 ? found : -found - 1;
    }

    /** Returns a column of the same sort as the one that the names come from. */
    public Column columnOf(double[] numbers) {
        Column meant = meant().orElseThrow();
        if (meant instanceof DateColumn dates) {
            DateColumn others = Zones.like(dates, dates.name(), Values.of(numbers));
            return dates.hasInstants() ? others : ColumnMetadata.of(dates).on(others);
        }
        return Unit.of((ContinuousColumn) meant).on(ContinuousColumn.of(meant.name(), Values.of(numbers)));
    }

    private double[] values() {
        double[] known = values;
        if (known == null) {
            known = new double[size()];
            Arrays.fill(known, Double.NaN);
            Optional<Column> meant = meant();
            if (source != null && meant.isPresent()) {
                CategoricalColumn written = source.toCategories();
                Values numbers = Meaning.values(meant.get());
                List<String> own = written.categories();
                int[] slots = IntStream.range(0, own.size())
                        .map(i -> i < size() && names.get(i).equals(own.get(i)) ? i : indexOf(own.get(i)))
                        .toArray();
                for (int row = 0; row < written.size(); row++) {
                    if (written.index(row) >= 0 && slots[written.index(row)] >= 0) {
                        known[slots[written.index(row)]] = numbers.get(row) + 0.0;
                    }
                }
            }
            values = known;
        }
        return known;
    }

    private Categories filled() {
        if (meant().isEmpty()) {
            return new Categories(CalendarGaps.filled(names), source, null, true);
        }
        double[] all = isRising() ? everyStep(columnOf(values())) : new double[0];
        if (all.length <= size()) {
            return new Categories(names, source, values, true);
        }
        Column steps = columnOf(all);
        List<String> named = new ArrayList<>();
        for (int i = 0, own = 0; i < all.length; i++) {
            boolean present = own < size() && value(own) == all[i];
            named.add(present ? names.get(own++) : steps.text(i));
        }
        return new Categories(named, source, all, true);
    }

    /** Returns the values with those that are absent between them; nothing if they are not a sequence. */
    private double[] everyStep(Column column) {
        double first = value(0);
        double last = value(size() - 1);
        double[] all = new double[0];
        DoubleUnaryOperator slot = value -> 0;
        if (column instanceof DateColumn dates) {
            Optional<DatePeriods> periods = DatePeriods.of(dates)
                    .filter(each -> each.grain().slots(first, last) <= Math.max(FEW_SLOTS, size() / LEAST_FILLED));
            if (periods.isPresent()) {
                DateGrain grain = periods.get().grain();
                all = LongStream.rangeClosed(grain.index(first), grain.index(last))
                        .mapToDouble(periods.get()::date)
                        .toArray();
                slot = value -> (double) (grain.slots(first, value) - 1);
            }
        } else if (source instanceof ContinuousColumn) {
            Optional<NumberGrain> grain =
                    Meaning.grain((ContinuousColumn) column).filter(NumberGrain::deservesSlots);
            if (grain.isPresent()) {
                all = grain.get().steps(first, last);
                slot = value -> (double) grain.get().index(value);
            }
        }
        BitSet taken = new BitSet();
        for (int i = 0; i < size() && all.length > size(); i++) {
            int index = (int) slot.applyAsDouble(value(i));
            taken.set(index);
            all[index] = value(i);
        }
        return taken.cardinality() == size() ? all : new double[0];
    }
}
