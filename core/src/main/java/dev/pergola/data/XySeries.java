package dev.pergola.data;

import dev.pergola.data.internal.ObjectColumns;
import dev.pergola.internal.Counts;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A named series of points with its own x and y. A line plot or a scatter plot takes several.
 *
 * <pre>{@code
 * LinePlot plot = LinePlot.of(
 *         XySeries.of("Plan", new double[] {0, 10}, new double[] {0, 50}),
 *         XySeries.of("Actual", List.of(0, 3, 7), List.of(0.0, 11.5, 38.0)));
 * }</pre>
 */
public final class XySeries {
    private final String name;
    private final Column x;
    private final Column y;

    private XySeries(String name, Column x, Values y) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("The name of a series must not be blank");
        }
        if (x.size() != y.size()) {
            throw new IllegalArgumentException(
                    "Series \"" + name + "\" has " + Counts.of(x.size(), "value") + " of x, but " + y.size() + " of y");
        }
        this.name = name;
        this.x = x.named("x");
        this.y = ContinuousColumn.of("y", y);
    }

    /** Returns a series of the points of two arrays of one length, in which NaN is missing. */
    public static XySeries of(String name, double[] xs, double[] ys) {
        return new XySeries(name, ContinuousColumn.of("x", Values.of(xs)), Values.of(ys));
    }

    /**
     * Returns a series of the points of two collections of one size, in which null is missing. Each x is a number, or a
     * date such as a {@code LocalDate}, {@code LocalDateTime}, {@code Instant}, {@code ZonedDateTime} or {@code Date}.
     */
    public static XySeries of(String name, Collection<?> xs, Collection<? extends @Nullable Number> ys) {
        return new XySeries(name, ObjectColumns.positions("x in series \"" + name + "\"", xs), Values.of(ys));
    }

    /**
     * Returns a row for each point, with the columns series, x and y, for a chart of any type. The series keep their order,
     * and one with no points has a row of missing values, so that it can still be named.
     *
     * @throws IllegalArgumentException if two series have one name, or their x are of different kinds
     */
    public static Dataset toDataset(Collection<XySeries> series) {
        List<XySeries> all = List.copyOf(series);
        XySeries model =
                all.stream().filter(XySeries::hasPlaces).findFirst().orElse(of("x", new double[0], new double[0]));
        Set<String> names = new LinkedHashSet<>();
        for (XySeries each : all) {
            if (!names.add(each.name)) {
                throw new IllegalArgumentException("Two series are named \"" + each.name + "\"");
            }
            if (each.hasPlaces() && !Pivots.canStack(model.x, each.x)) {
                throw new IllegalArgumentException(
                        "Series \"" + model.name + "\" and \"" + each.name
                                + "\" cannot share an axis: their x must be all numbers, all dates without a zone, or all instants");
            }
        }
        int[] owners = IntStream.range(0, all.size())
                .flatMap(i -> all.get(i).rows().map(row -> i))
                .toArray();
        int[] rows = all.stream().flatMapToInt(XySeries::rows).toArray();
        return Dataset.builder()
                .columns(
                        CategoricalColumn.ofCodes("series", owners, StringTable.of(List.copyOf(names))),
                        stacked(
                                all,
                                model.x,
                                each -> each.hasPlaces()
                                        ? each.x
                                        : RowGatherer.rows(
                                                model.x,
                                                each.rows()
                                                        .map(row -> RowGatherer.ABSENT)
                                                        .toArray()),
                                owners,
                                rows),
                        stacked(all, model.y, each -> each.y, owners, rows))
                .build();
    }

    private static Column stacked(
            List<XySeries> all, Column ifNone, Function<XySeries, Column> part, int[] owners, int[] rows) {
        return all.isEmpty()
                ? ifNone
                : RowGatherer.gather(all.stream().map(part).toList(), rows.length, i -> owners[i], i -> rows[i]);
    }

    private IntStream rows() {
        return x.size() == 0 ? IntStream.of(RowGatherer.ABSENT) : IntStream.range(0, x.size());
    }

    private boolean hasPlaces() {
        return IntStream.range(0, x.size()).anyMatch(row -> !x.isMissing(row));
    }

    @Override
    public String toString() {
        return "\"" + name + "\" (" + Counts.of(x.size(), "point") + ")";
    }
}
