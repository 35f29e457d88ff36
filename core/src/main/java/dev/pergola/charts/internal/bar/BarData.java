package dev.pergola.charts.internal.bar;

import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.StackMode;
import dev.pergola.plot.internal.tally.Tally;

/**
 * The bars of one chart or facet: a tally by category and series.
 *
 * @param slots where the categories stand
 * @param withGaps the same with a mark for each bar that lacks a value, if its target is to be drawn
 */
public record BarData(BarOptions options, Tally tally, Levels slots, Tally withGaps) {
    public static BarData of(XyChart<?> chart, BarOptions options, LayoutContext context) {
        Encoding encoding = options.encoding;
        boolean dated = ChartAccess.rows(chart).own().column(encoding.key()) instanceof DateColumn
                && !encoding.isSorted()
                && !options.funnel
                && options.widths.isEmpty();
        Key category = options.numericAxis || dated
                ? Key.positions(encoding.key())
                : Key.slots(encoding.key(), encoding.group());
        GroupBy keys = GroupBy.keys(
                        category.within(encoding.outer()).split(options.stacks).alongX(chart, options.isHorizontal()),
                        Key.series(encoding.group()))
                .stacking(options.funnel ? StackMode.NONE : options.stacking());
        Tally tally = keys.tally(chart, encoding, context);
        options.check(tally);
        return new BarData(
                options,
                tally,
                options.widths.isEmpty() ? tally.axis(0) : weighted(tally, options.widths),
                options.target.isEmpty() || tally.skipped() == 0
                        ? tally
                        : keys.gaps().tally(chart, encoding, context));
    }

    private static Levels weighted(Tally tally, String column) {
        Levels slots = tally.axis(0);
        Values widths = tally.data().continuous(column).values();
        double[] sums = new double[slots.count()];
        for (int row = 0; row < widths.size(); row++) {
            sums[slots.of(row)] += Double.isFinite(widths.get(row)) ? widths.get(row) : 0;
        }
        return slots.weighted(
                widths.size(),
                slot -> Checks.positive("The sum of \"" + column + "\" for \"" + slots.name(slot) + "\"", sums[slot]));
    }

    int slot(int bar) {
        return tally.level(0, bar);
    }

    /** Returns whether a bar is the last of its slot. */
    boolean endsSlot(int bar) {
        return bar + 1 == tally.size() || slot(bar + 1) != slot(bar);
    }

    /** Returns the share of its lane that the thickest series takes. */
    double thickness() {
        return Channels.of(tally).looks().series().stream()
                .mapToDouble(look -> look.thickness(Lanes.FILLED))
                .max()
                .orElse(Lanes.FILLED);
    }

    /** Returns how many bars stand side by side in a slot. */
    int lanes() {
        return !options.isStacked() && (tally.measures().size() > 1 || withGaps.seriesMeet()) ? tally.seriesCount() : 1;
    }
}
