package dev.pergola.charts.internal.bar;

import dev.pergola.data.Values;
import dev.pergola.label.internal.SignColors;
import dev.pergola.mark.Band;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.StackMode;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.stats.internal.Stacks;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each bar of a chart stands, starts and ends. Its length is a percentage in a percent chart, and else its value. */
final class BarLayout {
    private static final double FUNNEL_FILLED = 0.6;

    final BarData bars;
    final Tally tally;
    final Channels channels;
    final Lanes lanes;
    /** The least distance between slots in any chart that shares them, so that the lanes of all are alike. */
    final double pitch;

    final Stacks totals;
    final Stacks drawn;
    final Values places;
    final Values from;
    final Values to;
    /** How far each bar's error reaches to either side of its end; null if there are none. */
    final @Nullable Values errors;

    private final BarOptions options;

    BarLayout(BarData bars, List<BarData> overlaid, Lanes lanes) {
        this.bars = bars;
        this.lanes = lanes;
        pitch = overlaid.stream()
                .map(BarData::slots)
                .filter(other -> other.isContinuous() == bars.slots().isContinuous() && other.meets(bars.slots()))
                .mapToDouble(other -> other.pitch())
                .reduce(bars.slots().pitch(), Math::min);
        options = bars.options();
        tally = bars.tally();
        channels = Channels.of(tally);
        totals = new Stacks(bars.slots().count());
        for (int bar = 0; bar < tally.size(); bar++) {
            totals.add(bars.slot(bar), tally.value(bar));
        }
        drawn = new Stacks(options.isStacked() ? bars.slots().count() : 0);
        places = Values.generate(tally.size(), this::place);
        from = Values.generate(
                tally.size(), bar -> options.isStacked() ? drawn.add(bars.slot(bar), length(bar)) + base(bar) : 0);
        to = Values.generate(tally.size(), bar -> from.get(bar) + length(bar));
        errors = options.errors.isEmpty()
                ? null
                : scaled(errors(tally.data().continuous(options.errors).values()));
    }

    /** The errors of a bar's rows are taken as independent, and so add as squares. A bar has none unless all its rows do. */
    private Values errors(Values column) {
        return Values.generate(
                tally.size(),
                bar -> Math.sqrt(Arrays.stream(tally.rows(bar))
                                .mapToDouble(row -> column.get(row) * column.get(row))
                                .sum())
                        / (tally.measure().isMean() ? tally.rowCount(bar) : 1));
    }

    /** The bars of a funnel are centred. */
    private double base(int bar) {
        if (options.funnel && tally.value(bar) < 0) {
            throw new IllegalArgumentException("A funnel cannot show the negative value of \""
                    + bars.slots().name(bars.slot(bar)) + "\"; plain bars or a WaterfallChart can");
        }
        return options.funnel ? -totals.top(bars.slot(bar)) / 2 : 0;
    }

    private Values scaled(Values raw) {
        return options.stacking() != StackMode.PERCENT
                ? raw
                : Values.generate(raw.size(), bar -> totals.percent(bars.slot(bar), raw.get(bar)));
    }

    double place(int bar) {
        return bars.slots().place(bars.slot(bar));
    }

    double length(int bar) {
        return options.stacking() == StackMode.PERCENT
                ? totals.percent(bars.slot(bar), tally.value(bar))
                : tally.value(bar);
    }

    double total(int slot) {
        return totals.top(slot) + totals.bottom(slot);
    }

    double error(int bar) {
        return errors == null ? Double.NaN : errors.get(bar);
    }

    /** Returns whether a bar has a free end, with no other stacked beyond it. */
    boolean isOutermost(int bar) {
        for (int next = bar; options.isStacked() && !bars.endsSlot(next); next++) {
            if (tally.value(next + 1) * tally.value(bar) > 0) {
                return false;
            }
        }
        return true;
    }

    SeriesLook look(int bar) {
        SeriesLook look = channels.looks().of(bar);
        if (!options.bySign || channels.looks().key().isPresent()) {
            return look;
        }
        Theme theme = tally.context().theme();
        SignColors signs = SignColors.orDefault(options.signColors, theme);
        return look.usualColor(SignColors.ink(tally.value(bar) < 0 ? signs.negative() : signs.positive(), theme));
    }

    Band band(int bar) {
        double thickness = look(bar).thickness(options.funnel ? FUNNEL_FILLED : Double.NaN);
        if (options.widths.isEmpty()) {
            return lanes.band(place(bar), pitch, tally.series(bar), thickness);
        }
        Band lane =
                Band.between(place(bar) - 0.499, place(bar) + 0.499).part(lanes.of(tally.series(bar)), lanes.count());
        return Double.isNaN(thickness) ? lane : lane.narrowed(thickness);
    }
}
