package dev.pergola.charts.internal.density;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.Chart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.ChartRows;
import dev.pergola.plot.internal.Distributions;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The groups of a violin or density plot: a tally by group, and a profile for each of its marks, in their order. */
public record Profiles(Tally tally, List<Profile> all, Profile empty) {
    private static final int HANDFUL = 5;
    private static final int ENOUGH = 20;

    /** Takes the scale of the axis of values. */
    public static Profiles of(
            Chart<?> chart,
            Encoding encoding,
            Key groups,
            Smoothing smoothing,
            AxisScale scale,
            LayoutContext context) {
        ChartRows rows = ChartAccess.rows(chart);
        Tally tally = GroupBy.keys(groups.within(encoding.outer()))
                .tally(chart, Distributions.byMean(encoding, rows.own()), context);
        Smoothing bounded = smoothing.within(rows.all().continuous(encoding.value()), scale);
        return new Profiles(
                tally,
                tally.marks()
                        .mapToObj(mark -> new Profile(mark, tally.column(0).select(tally.rows(mark)), bounded, scale))
                        .toList(),
                new Profile(-1, Values.of(), bounded, scale));
    }

    /** Returns where the groups stand: if the chart is sorted, by their medians. */
    Levels slots() {
        return tally.encoding().isSorted()
                ? tally.levels(0)
                        .sorted(
                                tally.data().rowCount(),
                                level -> at(level).summary().median())
                : tally.levels(0);
    }

    /** Adds advice if a group of a handful of values gets as large a shape as one of many. */
    XyPlot withAdviceOnFew(XyPlot plot) {
        if (all.stream().anyMatch(profile -> profile.count() >= ENOUGH)) {
            all.stream()
                    .filter(profile -> profile.bandwidth() > 0 && profile.count() <= HANDFUL)
                    .findFirst()
                    .ifPresent(few -> plot.add(frame -> frame.warn(
                            "advice-few-values",
                            "The shape of \"" + tally.name(0, few.mark()) + "\" rests on only " + few.count()
                                    + " values; a box plot with allPoints() shows them")));
        }
        return plot;
    }

    private Profile at(int level) {
        int mark = tally.find(level);
        return mark < 0 ? empty : all.get(mark);
    }

    Domain values() {
        Domain values = Domain.of(tally.data().continuous(tally.measure().column()));
        return tally.encoding().format().map(values::format).orElse(values);
    }

    /** Returns the datum of a whole group. */
    static Datum datum(Channels channels, Profile profile) {
        int mark = profile.mark();
        return channels.datum(
                channels.tally(),
                mark,
                () -> channels.withColor(
                        Distributions.fields(channels, mark, profile.summary(), 1), channels.tally(), mark));
    }

    /** Returns a row for each group, even one with no values. */
    public Dataset statistics() {
        Levels slots = slots();
        return Statistics.of(IntStream.range(0, slots.count())
                        .boxed()
                        .sorted(Comparator.comparingDouble(slots::place))
                        .mapToInt(level -> level)
                        .toArray())
                .levels("Group", slots, level -> level)
                .numbers("Count", level -> at(level).count())
                .numbers("Bandwidth", level -> at(level).bandwidth())
                .numbers("Lower hinge", level -> at(level).summary().lowHinge())
                .numbers("Median", level -> at(level).summary().median())
                .numbers("Upper hinge", level -> at(level).summary().highHinge())
                .build();
    }
}
