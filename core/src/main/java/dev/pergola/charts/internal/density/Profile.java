package dev.pergola.charts.internal.density;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.Group;
import dev.pergola.plot.internal.CellText;
import dev.pergola.stats.internal.BoxSummary;
import dev.pergola.stats.internal.KernelDensity;
import dev.pergola.style.ValueFormat;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** One group's values in the space of their axis, ready to be smoothed. */
public final class Profile {
    /** In bandwidths. */
    public static final double TAIL = 3;

    private final Group group;
    private final double[] sorted;
    private final double bandwidth;
    private final double low;
    private final double high;
    private final AxisScale scale;

    /** A density at rising values; empty if there is none. */
    public record Shape(Values places, Values heights) {
        static final Shape NONE = new Shape(Values.of(), Values.of());

        public double peak() {
            return heights.size() == 0 ? 0 : heights.max();
        }
    }

    Profile(Group group, double[] sorted, double bandwidth, double low, double high, AxisScale scale) {
        this.group = group;
        this.sorted = sorted;
        this.bandwidth = bandwidth;
        this.low = low;
        this.high = high;
        this.scale = scale;
    }

    public Group group() {
        return group;
    }

    public int count() {
        return sorted.length;
    }

    /** Returns whether there are values, all alike, which have a place but no spread. */
    public boolean isSpike() {
        return count() > 0 && bandwidth == 0;
    }

    public BoxSummary summary() {
        return BoxSummary.of(
                scale.isLinear() ? Values.of(sorted) : Values.generate(count(), i -> scale.inverse(sorted[i])));
    }

    /** Returns the density as far as the axis shows it, to some bandwidths beyond the extremes. */
    public Shape shape(double tail) {
        return shapes(List.of(this), tail).get(0);
    }

    /** Returns the densities of some groups at the same places. */
    public static List<Shape> shapes(List<Profile> profiles, double tail) {
        List<Profile> smooth = profiles.stream().filter(Profile::isSmooth).toList();
        double from = smooth.stream().mapToDouble(each -> each.from(tail)).min().orElse(0);
        double to = smooth.stream().mapToDouble(each -> each.to(tail)).max().orElse(0);
        if (!(from < to) || Double.isInfinite(to - from)) {
            return Collections.nCopies(profiles.size(), Shape.NONE);
        }
        double[] grid = KernelDensity.grid(
                from,
                to,
                smooth.stream().mapToDouble(each -> each.bandwidth).min().orElseThrow());
        Values places = Values.generate(grid.length, i -> smooth.get(0).scale.inverse(grid[i]));
        return profiles.stream()
                .map(each -> each.isSmooth()
                        ? new Shape(
                                places,
                                Values.of(KernelDensity.on(grid, each.sorted, each.bandwidth, each.low, each.high)))
                        : Shape.NONE)
                .toList();
    }

    /** Returns the share of the values that are at most each one, after a start at zero. */
    public Shape cumulative() {
        int[] ends = IntStream.range(0, count())
                .filter(i -> i == count() - 1 || sorted[i] < sorted[i + 1])
                .toArray();
        return ends.length == 0
                ? Shape.NONE
                : new Shape(
                        Values.generate(ends.length + 1, i -> scale.inverse(sorted[ends[Math.max(0, i - 1)]])),
                        Values.generate(ends.length + 1, i -> i == 0 ? 0 : (ends[i - 1] + 1.0) / count()));
    }

    /** Returns the tooltip of the whole group. */
    public String tip(ValueFormat format, LayoutContext context) {
        BoxSummary summary = summary();
        DoubleFunction<String> writer = number ->
                format.format(CellText.shortened(number, summary.highHinge() - summary.lowHinge()), context.locale());
        return (group.label() + "\n"
                        + context.word(
                                "box.summary",
                                writer.apply(summary.median()),
                                writer.apply(summary.lowHinge()),
                                writer.apply(summary.highHinge()),
                                summary.count()))
                .strip();
    }

    /** Returns a row for each group: Group, Count, Bandwidth, Lower hinge, Median and Upper hinge. */
    public static Dataset statistics(List<Profile> profiles) {
        List<BoxSummary> summaries = profiles.stream().map(Profile::summary).toList();
        return Dataset.builder()
                .categorical(
                        "Group",
                        profiles.stream().map(each -> each.group.name()).toArray(String[]::new))
                .continuous(
                        "Count", profiles.stream().mapToDouble(Profile::count).toArray())
                .continuous(
                        "Bandwidth",
                        profiles.stream().mapToDouble(each -> each.bandwidth).toArray())
                .continuous(
                        "Lower hinge",
                        summaries.stream().mapToDouble(BoxSummary::lowHinge).toArray())
                .continuous(
                        "Median",
                        summaries.stream().mapToDouble(BoxSummary::median).toArray())
                .continuous(
                        "Upper hinge",
                        summaries.stream().mapToDouble(BoxSummary::highHinge).toArray())
                .build();
    }

    private boolean isSmooth() {
        return count() > 0 && bandwidth > 0;
    }

    private double from(double tail) {
        double shown = scale.forward(scale.min());
        return Math.max(Math.max(low, sorted[0] - tail * bandwidth), Double.isNaN(shown) ? low : shown);
    }

    private double to(double tail) {
        double shown = scale.forward(scale.max());
        return Math.min(Math.min(high, sorted[count() - 1] + tail * bandwidth), Double.isNaN(shown) ? high : shown);
    }
}
