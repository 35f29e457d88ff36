package dev.pergola.charts.internal.histogram;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Memory;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.Distributions;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/** The height of each mark of a histogram's tally, whose keys are the bin and the group. */
public final class BinHeights {
    private static final int BYTES_PER_BAR = 200;

    final BinSlots slots;
    final Arrangement arrangement;
    private final Tally tally;
    private final Scaling scaling;
    private final boolean cumulative;

    /** The width that a density is for: a day, for dates. */
    private final double unit;

    /** The mark of each group in each bin; -1 if it has no rows there. */
    private final int[][] marks;

    /** Each mark's value and count, with those before it if the histogram is cumulative. */
    private final double[] values;

    private final double[] counts;

    /** What each group's shares are of. */
    private final double[] wholes;

    /** What a bar's value is divided by: nothing, the whole, or the whole and the width of its bin. */
    public enum Scaling {
        NONE,
        SHARE,
        DENSITY
    }

    /** How the groups share a bin. */
    public enum Arrangement {
        STACKED,
        SIDE_BY_SIDE,
        TRANSLUCENT
    }

    public BinHeights(
            Tally tally,
            BinSlots slots,
            Scaling scaling,
            boolean cumulative,
            Arrangement arrangement,
            Observations observations) {
        this.tally = tally;
        unit = observations.column() instanceof DateColumn ? BinChoice.DAY : 1;
        this.slots = slots;
        this.cumulative = cumulative;
        this.scaling = cumulative && scaling == Scaling.DENSITY ? Scaling.SHARE : scaling;
        this.arrangement = arrangement == Arrangement.STACKED && !addsUp() ? Arrangement.SIDE_BY_SIDE : arrangement;
        check();
        // A cumulative bar is drawn in empty bins too.
        Memory.require(
                (double) tally.seriesCount() * slots.count() * (cumulative ? BYTES_PER_BAR : 2 * Integer.BYTES),
                () -> "A histogram of " + slots.count() + " bins and " + tally.seriesCount() + " groups",
                "keep fewer of them");
        marks = new int[tally.seriesCount()][slots.count()];
        Arrays.stream(marks).forEach(own -> Arrays.fill(own, -1));
        values = new double[tally.size()];
        counts = new double[tally.size()];

        wholes = infinite(observations, Double.NEGATIVE_INFINITY, false);
        double[] counted = infinite(observations, Double.NEGATIVE_INFINITY, isAggregate());
        for (int mark = 0; mark < tally.size(); mark++) {
            int group = tally.series(mark);
            marks[group][tally.level(0, mark)] = mark;
            wholes[group] += addsUp() ? tally.value(mark) : tally.rowCount(mark);
            counted[group] += ownCount(mark);
            values[mark] = cumulative ? wholes[group] : tally.value(mark);
            counts[mark] = cumulative ? counted[group] : ownCount(mark);
        }
        double[] above = infinite(observations, Double.POSITIVE_INFINITY, false);
        Arrays.setAll(wholes, group -> wholes[group] + above[group]);
        if (this.arrangement == Arrangement.STACKED) {
            Arrays.fill(wholes, Arrays.stream(wholes).sum());
        }
    }

    /** An infinite value is in no bin, but lies below or above every edge of a cumulative histogram. */
    private double[] infinite(Observations observations, double infinity, boolean rows) {
        if (!cumulative) {
            return new double[marks.length];
        }
        Set<String> hidden = tally.context().hiddenSeries();
        return Distributions.infinite(
                tally,
                1,
                observations.values(),
                infinity,
                row -> hidden.contains(tally.levels(1).name(tally.levels(1).of(row)))
                        ? 0
                        : rows || tally.measure().counts() ? 1 : tally.column(0).get(row));
    }

    private void check() {
        Checks.refuse(
                !addsUp() && (scaling != Scaling.NONE || cumulative),
                "shares(), density() and cumulative() add bars up, so they need a count or a sum, not \""
                        + tally.measure().title() + "\"");
        Checks.refuse(
                scaling != Scaling.NONE && tally.values().min() < 0,
                "A bin's sum of \"" + tally.measure().column() + "\" is negative, so it has no share or density");
        tally.encoding().checkOneUseOfColor("series", "group");
        Checks.refuse(
                !tally.encoding().color().isEmpty() && cumulative,
                "color(...) shows the rows of one bin, so it cannot go with cumulative()");
    }

    public Tally tally() {
        return tally;
    }

    /** Returns whether the bars show an aggregate, and not how many rows there are or their weight. */
    boolean isAggregate() {
        return tally.encoding().isSummed();
    }

    private boolean addsUp() {
        return tally.measure().isCount() || tally.measure().isSum();
    }

    private double ownCount(int mark) {
        return isAggregate() ? tally.rowCount(mark) : tally.value(mark);
    }

    /** Returns the count of all groups in one bin. */
    double inBin(int bin) {
        double sum = 0;
        for (int[] group : marks) {
            sum += group[bin] < 0 ? 0 : ownCount(group[bin]);
        }
        return sum;
    }

    /** Returns the mark that gives a group's bar its height in each bin, or -1. A cumulative bar carries on over empty bins. */
    int[] marks(int group) {
        int[] shown = marks[group].clone();
        for (int bin = 1; cumulative && bin < shown.length; bin++) {
            shown[bin] = Math.max(shown[bin], shown[bin - 1]);
        }
        return shown;
    }

    /** Returns the rows that a mark's bar stands for, rising. */
    int[] rows(int mark) {
        return !cumulative
                ? tally.rows(mark)
                : Arrays.stream(marks[tally.series(mark)])
                        .filter(each -> each >= 0 && each <= mark)
                        .flatMap(each -> Arrays.stream(tally.rows(each)))
                        .sorted()
                        .toArray();
    }

    double count(int mark) {
        return counts[mark];
    }

    double value(int mark) {
        return values[mark];
    }

    /** Returns a mark's fraction of the whole: of the values if they add up, and else of the rows. */
    double share(int mark) {
        double whole = wholes[tally.series(mark)];
        double share = whole == 0 ? 0 : (addsUp() ? values[mark] : counts[mark]) / whole;
        // Rounding may take the last cumulative bar past the whole.
        return tally.values().min() < 0 ? share : Math.min(1, share);
    }

    double height(int mark) {
        return switch (scaling) {
            case NONE -> values[mark];
            case SHARE -> 100 * share(mark);
            case DENSITY -> share(mark) / slots.width(tally.level(0, mark)) * unit;
        };
    }

    /** Returns the format of the values before they are scaled. Weights are counts, whatever their column's unit. */
    ValueFormat valueFormat() {
        if (scaling == Scaling.NONE) {
            return domain().format();
        }
        return isAggregate() && tally.measure().isSum()
                ? ValueNames.format(tally.data().continuous(tally.measure().column()))
                : ValueFormat.number();
    }

    /** Returns the domain of the heights, with no extent. */
    Domain domain() {
        LayoutContext context = tally.context();
        String title = switch (scaling) {
            case NONE -> tally.measure().title();
            case SHARE -> context.word("share");
            case DENSITY -> context.word("histogram.density");
        };
        Domain domain = scaling == Scaling.SHARE
                ? Domain.numbers().format(ValueFormat.percentPoints())
                : scaling == Scaling.NONE && isAggregate() ? tally.domain() : Domain.numbers();
        return tally.encoding()
                .format()
                .map(domain::format)
                .orElse(domain)
                .title(cumulative ? context.word("histogram.cumulative", title) : title);
    }

    /** Returns a row for each group and bin, empty ones included. */
    public Dataset statistics() {
        int bins = slots.count();
        Statistics table = Statistics.of(marks.length * bins)
                .text("Group", i -> tally.levels(1).name(i / bins))
                .numbers("From", i -> slots.from(i % bins))
                .numbers("To", i -> slots.to(i % bins))
                .numbers("Count", i -> marks[i / bins][i % bins] < 0 ? 0 : ownCount(marks[i / bins][i % bins]));
        if (scaling != Scaling.NONE || cumulative || isAggregate()) {
            int[] shown = IntStream.range(0, marks.length)
                    .flatMap(group -> Arrays.stream(marks(group)))
                    .toArray();
            table.numbers("Value", i -> shown[i] >= 0 ? height(shown[i]) : emptyHeight(i % bins));
        }
        return table.build();
    }

    /** A bin with no rows has no mean, and one that is not drawn has no width to give it a density. */
    private double emptyHeight(int bin) {
        boolean known = (addsUp() || tally.measure().counts())
                && !(scaling == Scaling.DENSITY && Double.isNaN(slots.width(bin)));
        return known ? 0 : Double.NaN;
    }
}
