package dev.pergola.plot.internal.marks;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.TextDirection;
import dev.pergola.plot.AxisScale;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where the marks lie along x or y: at one place each, or between two.
 *
 * @param column the first column; null if there is none, and places are then shares of the plot
 * @param step how wide a cell at one place is, in the space in which the axis is even
 */
public record Coordinate(
        @Nullable Column column,
        Domain domain,
        Values from,
        Values to,
        boolean hasEnds,
        double step,
        @Nullable AxisScale log) {
    /** Just short of the next category, which sorting or an overlay may have moved elsewhere. */
    private static final double HALF = 0.5 - 1e-9;

    private static final int MOST_CELLS = 400;

    /** Reads one or two columns, either of which may be unset. */
    public static Coordinate of(Dataset data, String first, String second) {
        if (first.isEmpty()) {
            Values middle = Values.generate(data.rowCount(), row -> 0.5);
            return new Coordinate(null, Domain.numbers(), middle, middle, false, 1, null);
        }
        Column start = Meaning.drawn(data.column(first));
        Values from = Domain.places(start);
        if (second.isEmpty()) {
            return new Coordinate(start, Domain.of(start), from, from, false, 1, null);
        }
        Column end = Meaning.drawn(data.column(second));
        Domain joined = Domain.of(start).include(Domain.of(end));
        // A start that was worked out from the end has often lost its unit.
        boolean plain =
                start instanceof ContinuousColumn numbers && Unit.shown(numbers).equals(Unit.NONE);
        Domain both = (plain ? Domain.of(end).include(Domain.of(start)) : joined)
                .title(TextDirection.join(first, " – ", second));
        return new Coordinate(start, both, places(start, both), places(end, both), true, 1, null);
    }

    /** Returns where the rows of a column lie in a domain that may hold further categories. */
    private static Values places(Column column, Domain domain) {
        return renumbered(Domain.places(column), names(Domain.of(column)), names(domain));
    }

    private static Values renumbered(Values places, List<String> own, List<String> all) {
        int[] indexes = own.stream().mapToInt(all::indexOf).toArray();
        return own.isEmpty()
                ? places
                : Values.generate(
                        places.size(),
                        row -> Double.isNaN(places.get(row)) ? Double.NaN : indexes[(int) places.get(row)]);
    }

    private static List<String> names(Domain domain) {
        return AxisAccess.extent(domain).categories;
    }

    /** Returns these places counted among other categories, which hold its own. */
    public Coordinate among(List<String> all) {
        return new Coordinate(
                column,
                domain,
                renumbered(from, names(domain), all),
                renumbered(to, names(domain), all),
                hasEnds,
                step,
                log);
    }

    /** Returns these places as the middles of cells, each as wide as the smallest step in the rows of all facets. */
    public Coordinate inCells(Dataset all, Function<Domain, @Nullable AxisScale> scales) {
        if (column == null || hasEnds || isCategorical()) {
            return this;
        }
        Column whole = Meaning.drawn(all.column(column.name()));
        AxisScale scale = scales.apply(domain);
        boolean isLog = scale != null && scale.isLog();
        double width = isLog
                ? Distinct.smallestGap(Distinct.rising(
                                Arrays.stream(Domain.places(whole).toArray())
                                        .map(StrictMath::log10)
                                        .filter(Double::isFinite)))
                        .orElse(1)
                : Domain.of(whole).slotted().grain();
        Coordinate cells = new Coordinate(column, domain, from, to, false, width, isLog ? scale : null);
        Domain reach = (isLog ? domain : domain.slotted())
                .reaching(cells.moved(isLog ? from.minPositive() : from.min(), -0.5), cells.moved(from.max(), 0.5));
        return new Coordinate(column, reach.tight(), from, to, false, width, cells.log);
    }

    public boolean isSet() {
        return column != null;
    }

    public boolean isCategorical() {
        return column != null && !(column instanceof ContinuousColumn || column instanceof DateColumn);
    }

    boolean isKnown(int row) {
        return Double.isFinite(from.get(row)) && Double.isFinite(to.get(row));
    }

    /** Returns whether cells are too narrow to see, as they are if the values keep to no step. */
    boolean hasHairlines() {
        return column != null
                && !hasEnds
                && !isCategorical()
                && log == null
                && (from.max() - from.min()) / step > Math.max(MOST_CELLS, 2.0 * from.size());
    }

    /** Returns the two edges of a row's rectangle. A stretch of categories takes in both ends whole. */
    double[] edges(int row, boolean inOrder) {
        double first = inOrder ? Math.min(from.get(row), to.get(row)) : from.get(row);
        double last = inOrder ? Math.max(from.get(row), to.get(row)) : to.get(row);
        double half = isCategorical() ? HALF : hasEnds ? 0 : 0.5;
        return new double[] {moved(first, -half), moved(last, half)};
    }

    private double moved(double place, double steps) {
        return log == null ? place + steps * step : log.inverse(log.forward(place) + steps * step);
    }
}
