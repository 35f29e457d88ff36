package dev.pergola.charts.internal.scatter;

import dev.pergola.axis.Domain;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.NumberGrain;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Dots;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.plot.internal.trace.Traces;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places of the points along one axis.
 *
 * @param column null across a strip
 * @param drawn the values with any jitter
 */
public record Dimension(@Nullable Column column, Domain domain, Values values, Values drawn) {
    /** The share of a category, or of a step, that jitter fills. */
    private static final double SPREAD = 0.6;

    public static Dimension of(Dataset data, String name, String group) {
        Column column = Traces.along(data, name, group);
        Values places = Domain.places(column);
        return new Dimension(column, Domain.of(column), places, places);
    }

    /** Returns x (0) or y (1) where it has two levels of categories. */
    public static Dimension nested(XyChart<?> chart, Encoding encoding, int axis, LayoutContext context) {
        XyContext axes = XyContext.of(chart, false);
        Domain any = Domain.categories(List.of());
        Key key = Key.slots(encoding.key(axis), "")
                .within(encoding.outer(axis))
                .along(axis == 0 ? axes.x(any) : axes.y(any));
        Tally rows = GroupBy.keys(key).rows(chart, encoding, context);
        Values places = Values.generate(rows.size(), rows.levels(0)::of);
        return new Dimension(
                rows.data().column(encoding.key(axis)).toCategories(),
                rows.levels(0).domain(),
                places,
                places);
    }

    /** Returns the other axis of a strip, which has a lane for each group. */
    public static Dimension lanes(Tally rows) {
        Values places = Values.generate(rows.size(), rows::series);
        return new Dimension(null, Domain.categories(rows.levels(0).labels()), places, places);
    }

    public boolean isCategorical() {
        return column == null || column instanceof CategoricalColumn;
    }

    /** Returns this dimension with a domain of numbers that holds only some groups. */
    public Dimension spanning(List<Group> groups) {
        if (!(column instanceof ContinuousColumn numbers)) {
            return this;
        }
        Domain narrower = Domain.numbers().describing(numbers);
        for (Group group : groups) {
            narrower = narrower.include(group.select(drawn));
        }
        return new Dimension(column, narrower, values, drawn);
    }

    Dimension jittered(long seed) {
        double spread = SPREAD * step();
        long start = Dots.scramble(seed + 1);
        Values moved = Values.generate(values.size(), row -> {
            double value = values.get(row);
            double place = value + spread * ((Dots.scramble(start + row * 0x9e3779b97f4a7c15L) >>> 11) * 0x1p-53 - 0.5);
            // A log axis would lose a point that passed zero.
            return isCategorical() || values.min() <= 0 || place > 0 ? place : value;
        });
        return new Dimension(
                column, isCategorical() ? domain : domain.reaching(moved.min(), moved.max()), values, moved);
    }

    private double step() {
        if (column instanceof ContinuousColumn numbers) {
            return Meaning.grain(numbers).map(NumberGrain::step).orElse(0.0);
        }
        return column instanceof DateColumn dates
                ? Meaning.grain(dates).map(DateGrain::length).orElse(0.0)
                : 1;
    }
}
