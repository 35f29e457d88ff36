package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A layer's x as the axis that it shares shows it. Numbers and dates go onto the categories of another layer, as when
 * a line over years lies on bars of the same years; and periods go to the same places, whichever days date them.
 */
record AsCategories(Domain domain, DoubleUnaryOperator place) {
    static AsCategories of(Domain own, List<Domain> all) {
        Extent extent = AxisAccess.extent(own);
        if (all.size() > 1 && extent.source != null && extent.kind != Extent.Kind.CATEGORY) {
            List<Extent> extents = all.stream().map(AxisAccess::extent).toList();
            for (Extent other : extents) {
                boolean alike = other.categories.meant().isPresent()
                        ? other.categories.areDates() == (extent.kind == Extent.Kind.DATE)
                        : extent.source instanceof CategoricalColumn;
                if (other.kind == Extent.Kind.CATEGORY && alike) {
                    return onCategories(extent.source, other.categories);
                }
            }
            if (extent.periods != null) {
                return onPeriods(own, extent.periods, extents);
            }
        }
        return new AsCategories(own, DoubleUnaryOperator.identity());
    }

    /** A value takes the name that the other layer has for it, or for its period. */
    private static AsCategories onCategories(Column source, Categories theirs) {
        Categories own = Categories.of(Meaning.categories(source).categories())
                .from(source)
                .sorted(Locale.ROOT);
        DateGrain theirGrain = grain(theirs.meant().orElse(null));
        DateGrain ownGrain = grain(Meaning.drawn(source));
        boolean alike = theirGrain != null && ownGrain != null && theirGrain.isLike(ownGrain);
        DoubleUnaryOperator theirKey = periodIn(alike ? theirGrain : null);
        DoubleUnaryOperator key = periodIn(alike ? ownGrain : null);
        Map<Double, String> names = new HashMap<>();
        IntStream.range(0, theirs.size())
                .filter(i -> Double.isFinite(theirs.value(i)))
                .forEach(i -> names.put(theirKey.applyAsDouble(theirs.value(i)), theirs.get(i)));
        int[] finite = IntStream.range(0, own.size())
                .filter(i -> Double.isFinite(own.value(i)) && (i == 0 || own.value(i) != own.value(i - 1)))
                .toArray();
        double[] values = Arrays.stream(finite).mapToDouble(own::value).toArray();
        List<String> joined = Arrays.stream(finite)
                .mapToObj(i -> names.getOrDefault(key.applyAsDouble(own.value(i)), own.get(i)))
                .toList();
        DoubleUnaryOperator index = values.length < 2 ? value -> 0 * value : Transform.evenlySpacing(values)::forward;
        return new AsCategories(
                AxisAccess.edit(
                        Domain.categories(joined).describing(source),
                        e -> e.categories = e.categories.standingFor(values)),
                index);
    }

    private static @Nullable DateGrain grain(@Nullable Column column) {
        return column instanceof DateColumn dates ? Meaning.grain(dates).orElse(null) : null;
    }

    private static DoubleUnaryOperator periodIn(@Nullable DateGrain grain) {
        return time -> grain == null ? time : (double) grain.index(time);
    }

    private static AsCategories onPeriods(Domain own, DatePeriods periods, List<Extent> all) {
        Extent leader = all.stream()
                .filter(each -> each.periods != null)
                .max(Comparator.comparing(Extent::isSlotted))
                .orElseThrow();
        DatePeriods common = Objects.requireNonNull(leader.periods);
        Predicate<DatePeriods> follows = each -> each.grain().isLike(common.grain()) || common.marks(each);
        DateGrain grain = common.grain();
        // Which days a week holds is not known from the day that dates it.
        boolean underFiner = leader.isSlotted()
                && (grain.months() > 0 || (grain.unit() == DateGrain.Unit.DAY && grain.count() == 1))
                && all.stream()
                        .anyMatch(each -> !each.isEmpty()
                                && !each.isSlotted()
                                && (each.periods == null
                                        ? grain.months() > 0 || each.resolution.isTimeBased()
                                        : !follows.test(each.periods)
                                                && each.periods.grain().length() < grain.length()));
        DatePeriods target = underFiner ? common.centred() : common;
        if (!common.areDays() || !follows.test(periods) || (!underFiner && common.marks(periods))) {
            return new AsCategories(own, DoubleUnaryOperator.identity());
        }
        DatePeriods from = common.marks(periods) ? common : periods;
        DoubleUnaryOperator moved = time -> {
            if (!(Math.abs(time) < 1e16)) {
                return time;
            }
            long index = from.nearest(time);
            return time - from.mark(index) + target.mark(index);
        };
        return new AsCategories(
                AxisAccess.edit(own, e -> {
                    // The ends of a bar's slot belong to it, not to its neighbours.
                    double half = e.isSlotted() ? e.grain / 2 : 0;
                    e.min = moved.applyAsDouble(e.min + half) - half;
                    e.max = moved.applyAsDouble(e.max - half) + half;
                    e.periods = target;
                }),
                moved);
    }
}
