package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import dev.pergola.mark.Band;
import dev.pergola.plot.Group;
import java.util.Arrays;
import java.util.List;

/**
 * Where each category of a bar chart stands, and how wide it is.
 *
 * @param places the place on the axis of each category, by its index among the groups of rows
 */
public record BarSlots(Domain domain, Values places, double width, double thickest) {
    private static final double DAY = 86_400_000;
    private static final double FILLED = 0.76;
    private static final double THICKEST = 88;

    /** Stands the categories side by side, in an order. */
    public static BarSlots named(Column column, List<Group> ordered, int categoryCount) {
        double[] places = new double[categoryCount];
        Arrays.fill(places, Double.NaN);
        for (int i = 0; i < ordered.size(); i++) {
            places[ordered.get(i).index()] = i;
        }
        return new BarSlots(
                Domain.categories(ordered.stream().map(Group::name).toList()).describing(column),
                Values.of(places),
                FILLED,
                THICKEST);
    }

    /** Stands each date at its time, as wide as the smallest gap between two allows. Missing dates have no place. */
    public static BarSlots dated(DateColumn column, List<Group> categories) {
        Values times = column.values();
        double[] places = categories.stream()
                .mapToDouble(group -> group.size() == 0 ? Double.NaN : times.get(group.row(0)))
                .toArray();
        double gap =
                Distinct.smallestGap(Distinct.rising(Arrays.stream(places))).orElse(DAY);
        return new BarSlots(
                Domain.of(column)
                        .reaching(times.min() - gap / 2, times.max() + gap / 2)
                        .grain(gap),
                Values.of(places),
                FILLED * gap,
                THICKEST);
    }

    /** Gives the categories, in their order on the axis, widths in proportion to weights. */
    public BarSlots weighted(double[] weights) {
        return new BarSlots(domain.weights(weights), places, 1, Double.MAX_VALUE);
    }

    public boolean has(int category) {
        return !Double.isNaN(places.get(category));
    }

    public Band band(int category) {
        double place = places.get(category);
        return thickest == Double.MAX_VALUE
                ? Band.between(place - 0.499, place + 0.499)
                : Band.at(place, width).thickness(0.5, thickest);
    }
}
