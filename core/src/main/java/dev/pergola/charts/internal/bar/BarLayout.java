package dev.pergola.charts.internal.bar;

import dev.pergola.data.Values;
import dev.pergola.mark.Band;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Piling;
import dev.pergola.stats.internal.Stacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each bar of a chart stands, starts and ends. Its length is a percentage in a percent chart, and else its value. */
final class BarLayout {
    private static final double FUNNEL_FILLED = 0.6;

    final BarData bars;
    final BarSums sums;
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
        sums = bars.sums();
        totals = sums.totals();
        drawn = new Stacks(options.isPiled() ? bars.slots().count() : 0);
        places = Values.generate(sums.size(), this::place);
        from = Values.generate(
                sums.size(), bar -> options.isPiled() ? drawn.add(sums.slot(bar), length(bar)) + base(bar) : 0);
        to = Values.generate(sums.size(), bar -> from.get(bar) + length(bar));
        errors = options.errors.isEmpty() ? null : scaled(sums.errors(bars.numbers(options.errors)));
    }

    /** The bars of a funnel are centred. */
    private double base(int bar) {
        if (options.funnel && sums.value(bar) < 0) {
            throw new IllegalArgumentException("A funnel cannot show the negative value of \""
                    + bars.slots().name(sums.slot(bar)) + "\"; plain bars or a WaterfallChart can");
        }
        return options.funnel ? -totals.top(sums.slot(bar)) / 2 : 0;
    }

    private Values scaled(Values raw) {
        return options.piling() != Piling.PERCENT
                ? raw
                : Values.generate(raw.size(), bar -> totals.percent(sums.slot(bar), raw.get(bar)));
    }

    double place(int bar) {
        return bars.slots().place(sums.slot(bar));
    }

    double length(int bar) {
        return options.piling() == Piling.PERCENT ? totals.percent(sums.slot(bar), sums.value(bar)) : sums.value(bar);
    }

    double total(int slot) {
        return totals.top(slot) + totals.bottom(slot);
    }

    double error(int bar) {
        return errors == null ? Double.NaN : errors.get(bar);
    }

    /** Returns whether a bar has a free end, with no other stacked beyond it. */
    boolean isOutermost(int bar) {
        for (int next = bar; options.isPiled() && !sums.endsSlot(next); next++) {
            if (sums.value(next + 1) * sums.value(bar) > 0) {
                return false;
            }
        }
        return true;
    }

    SeriesLook look(int bar) {
        return bars.looks().get(sums.series(bar)).category(bars.slots().name(sums.slot(bar)));
    }

    Band band(int bar) {
        double thickness = look(bar).thickness(options.funnel ? FUNNEL_FILLED : Double.NaN);
        if (options.widths.isEmpty()) {
            return lanes.band(place(bar), pitch, sums.series(bar), thickness);
        }
        Band lane =
                Band.between(place(bar) - 0.499, place(bar) + 0.499).part(lanes.of(sums.series(bar)), lanes.count());
        return Double.isNaN(thickness) ? lane : lane.narrowed(thickness);
    }
}
