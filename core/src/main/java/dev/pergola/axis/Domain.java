package dev.pergola.axis;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.OpenTimes;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.NumberGrain;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Numbers;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a chart type's data asks of an axis: its kind, extent, title and format. Only authors of chart types need it.
 *
 * <p>Marks give places on the axis as doubles: a number as it is, a date as epoch milliseconds, and a category as its
 * index in the domain's list.
 */
public final class Domain {
    static {
        AxisAccess.installDomain(new AxisAccess.DomainSecrets() {
            @Override
            public Extent extent(Domain domain) {
                return domain.extent();
            }

            @Override
            public Domain edit(Domain domain, Consumer<Extent> change) {
                return domain.edit(change);
            }
        });
    }

    private final Extent extent;

    private Domain(Extent extent) {
        this.extent = extent;
    }

    /** Returns a number domain that holds nothing yet. */
    public static Domain numbers() {
        return new Domain(Extent.of(Extent.Kind.NUMBER));
    }

    /** Returns a domain of distinct categories, in order. */
    public static Domain categories(List<String> names) {
        return new Domain(Extent.of(Extent.Kind.CATEGORY).edit(e -> e.categories = Categories.of(names)));
    }

    /**
     * Returns the domain that holds all of a column, with its name as title and its unit. The axis shows text such as
     * months in its own order, with a slot for any that is absent; marks still count in the order of the column.
     */
    public static Domain of(Column column) {
        if (column instanceof ContinuousColumn numbers) {
            return numbers().describing(column).include(numbers.values());
        }
        if (column instanceof DateColumn dates) {
            return new Domain(Extent.of(dates)).describing(column);
        }
        Domain written = categories(column.toCategories().categories()).describing(column);
        Categories shown = Meaning.isOrdered(column) ? Categories.slots(column) : written.extent.categories;
        return shown.equals(written.extent.categories) ? written : written.edit(e -> e.orders = List.of(shown));
    }

    /** Returns the place of each row of a column in {@link #of(Column) its domain}; NaN where it is missing. */
    public static Values places(Column column) {
        if (column instanceof ContinuousColumn || column instanceof DateColumn) {
            return Meaning.values(column);
        }
        CategoricalColumn categories = column.toCategories();
        return Values.generate(column.size(), row -> categories.isMissing(row) ? Double.NaN : categories.index(row));
    }

    /** Takes the title and format from a column, and lets brackets be made from its rows, but not its extent. */
    public Domain describing(Column column) {
        return edit(e -> {
            e.title = column.name();
            e.source = column;
            e.categories = e.kind == Extent.Kind.CATEGORY ? e.categories.from(column) : e.categories;
            if ((column instanceof ContinuousColumn ? column : Meaning.drawn(column))
                    instanceof ContinuousColumn numbers) {
                e.format = ValueNames.format(numbers);
                e.duration = numbers.isDuration() && FormatAccess.ladder(e.format) == null;
                Unit unit = Unit.shown(numbers);
                e.units = unit.equals(Unit.NONE) ? List.of() : List.of(unit);
            }
        });
    }

    /** Widens the domain to hold the finite ones among the values. Infinite ones are reported. */
    public Domain include(Values values) {
        return new Domain(extent.including(values));
    }

    /** Widens the domain to hold the finite ones among the values. */
    public Domain include(double... values) {
        return include(Values.of(values));
    }

    /** Does as {@link #include(double...)}, for a collection. */
    public Domain include(Collection<? extends @Nullable Number> values) {
        return include(Values.of(values));
    }

    /**
     * Widens the domain to hold another. Categories are joined by name.
     *
     * @throws IllegalArgumentException if the two are of different kinds
     */
    public Domain include(Domain other) {
        return new Domain(extent.union(other.extent));
    }

    /** Widens the domain to two places that are not data, such as the ends of error bars. NaN is passed over. */
    public Domain reaching(double low, double high) {
        return new Domain(extent.reaching(Values.of(low, high)));
    }

    /** Says how far apart bars stand. Number ticks prefer multiples of that, and quarter brackets take bars in whole. */
    public Domain grain(double length) {
        return edit(e -> e.grain = length);
    }

    /** Returns how far apart bars stand; NaN unless {@link #slotted()} or {@link #grain(double)} has said so. */
    public double grain() {
        return extent.grain;
    }

    /**
     * Makes room for a bar at each of the column's dates or numbers. The {@link #grain()} becomes the shortest of their
     * periods, or else the smallest gap between two, and the domain reaches half of that beyond both ends.
     */
    public Domain slotted() {
        if (extent.kind == Extent.Kind.CATEGORY || extent.source == null || extent.isEmpty()) {
            return grain(1);
        }
        Column drawn = Meaning.drawn(extent.source);
        double gap = Distinct.smallestGap(
                        Distinct.rising(Arrays.stream(places(drawn).toArray())))
                .orElse(Double.POSITIVE_INFINITY);
        Optional<DatePeriods> periods = drawn instanceof DateColumn dates ? DatePeriods.of(dates) : Optional.empty();
        double step = drawn instanceof ContinuousColumn numbers
                ? Meaning.grain(numbers)
                        .filter(NumberGrain::deservesSlots)
                        .map(NumberGrain::step)
                        .orElse(gap)
                : periods.map(each -> each.grain().length()).orElse(gap);
        double pitch = Double.isFinite(step) ? Math.min(gap, step) : drawn instanceof DateColumn ? 86_400_000 : 1;
        return reaching(extent.min - pitch / 2, extent.max + pitch / 2)
                .grain(pitch)
                .edit(e -> {
                    e.periods = periods.orElse(null);
                    e.centered = true;
                });
    }

    /** Spaces some dates equally along a date axis, however far apart they are, as for trading days. */
    public Domain closedUp(Values epochMillis) {
        return edit(e -> e.openTimes = OpenTimes.only(Distinct.rising(Arrays.stream(epochMillis.toArray()))));
    }

    /** Makes the axis reach zero, as bars and areas need. A log axis ignores it. */
    public Domain fromZero() {
        return edit(e -> e.fromZero = true);
    }

    /** Ends a number axis at the data instead of at the next round number. */
    public Domain tight() {
        return edit(e -> e.tight = true);
    }

    /** Keeps pixels free beyond the lowest and the highest value, for labels or large markers. */
    public Domain room(double belowLowest, double aboveHighest) {
        return edit(e -> {
            e.roomBelow = Math.max(e.roomBelow, Checks.notNegative("room", belowLowest));
            e.roomAbove = Math.max(e.roomAbove, Checks.notNegative("room", aboveHighest));
        });
    }

    /** Gives each category, in order, a length in proportion to its weight. */
    public Domain weights(double... weights) {
        Checks.within("number of weights", weights.length, extent.categories.size(), extent.categories.size());
        Map<String, Double> byName = new HashMap<>();
        for (int i = 0; i < weights.length; i++) {
            byName.put(extent.categories.get(i), Checks.positive("weight", weights[i]));
        }
        return edit(e -> e.weights = Map.copyOf(byName));
    }

    /** Does as {@link #weights(double...)}, for a collection. */
    public Domain weights(Collection<? extends Number> weights) {
        return weights(Numbers.toArray(weights));
    }

    /** Sets the title that the axis has unless the user gives one; empty for none. */
    public Domain title(String title) {
        return edit(e -> e.title = Objects.requireNonNull(title, "title"));
    }

    /** Returns the format of the data's numbers, for labels and tooltips. */
    public ValueFormat format() {
        return extent.format;
    }

    /** Sets the format that the axis has unless the user gives one. */
    public Domain format(ValueFormat format) {
        return edit(e -> {
            e.format = Objects.requireNonNull(format, "format");
            e.duration = false;
        });
    }

    Extent extent() {
        return extent;
    }

    Domain edit(Consumer<Extent> change) {
        return new Domain(extent.edit(change));
    }
}
