package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.StackMode;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The labels of bars and of stacks, and the room that they need. */
final class BarLabels {
    private final BarLayout layout;
    private final BarOptions options;
    private final Tally tally;
    private final Labels labels;
    private final IntFunction<String> totals;

    BarLabels(BarLayout layout) {
        this.layout = layout;
        options = layout.bars.options();
        tally = layout.tally;
        labels = layout.channels
                .labels()
                .usually(options.funnel ? ValueLabels.create().centered() : ValueLabels.create());
        ValueFormat format = tally.domain().format();
        totals = Labels.writer(format, tally.size(), bar -> layout.total(layout.bars.slot(bar)), tally.context());
        if (isLabelled()) {
            labels.number("amount", format, tally::value).number("share", ValueFormat.share(), shares());
            if (options.stacking() == StackMode.PERCENT) {
                labels.field("value", bar -> labels.field("share", bar));
            }
        }
    }

    ValueLabels style() {
        return labels.style();
    }

    boolean isLabelled() {
        return labels.areAsked() || options.funnel;
    }

    /** Returns the label of a bar; empty if it has none. */
    String of(int bar) {
        return isLabelled() ? labels.text(bar) : "";
    }

    /** Returns the total of a bar's stack. */
    String total(int bar) {
        return totals.apply(bar);
    }

    /** Returns a domain with room for labels beyond the ends of the bars. */
    Domain withRoom(Domain domain, boolean horizontal) {
        boolean ofStacks = options.totalLabels && options.isStacked();
        if (!ofStacks && (!labels.areAsked() || options.isStacked())) {
            return domain;
        }
        double[] room = new double[2];
        for (int bar = 0; bar < tally.size(); bar++) {
            double end = layout.to.get(bar);
            int side = end < 0 ? 0 : 1;
            if (room[side] == 0 && end == (end < 0 ? layout.to.min() : layout.to.max())) {
                room[side] = ofStacks
                        ? ValueLabelAccess.room(ValueLabels.create(), total(bar), horizontal, tally.context())
                        : ValueLabelAccess.room(style(), of(bar), horizontal, tally.context())
                                + (options.lollipops ? Tips.RADIUS : 0);
            }
        }
        return domain.room(room[0], room[1]);
    }

    /** A share is of the bar's category where that has several bars, and else of the whole chart. */
    private IntToDoubleFunction shares() {
        if (options.stacking() == StackMode.PERCENT || !tally.marks().allMatch(layout.bars::endsSlot)) {
            return bar -> layout.totals.percent(layout.bars.slot(bar), tally.value(bar)) / 100;
        }
        double whole = options.funnel
                ? layout.to.max() * 2
                : tally.marks().mapToDouble(bar -> Math.abs(tally.value(bar))).sum();
        return bar -> whole == 0 ? 0 : tally.value(bar) / whole;
    }
}
