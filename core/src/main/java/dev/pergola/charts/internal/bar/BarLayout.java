package dev.pergola.charts.internal.bar;

import dev.pergola.data.Values;
import dev.pergola.mark.Band;
import dev.pergola.plot.internal.BarTable;
import dev.pergola.plot.internal.BarTable.Bar;
import dev.pergola.plot.internal.Piling;
import dev.pergola.stats.internal.Stacks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** A table's bars with their bands, and where they start and end. */
public record BarLayout(List<Placed> bars, Stacks stacks) {
    /** A bar on the axes. Its length is a percentage of the stack in a percent chart, and else its value. */
    public record Placed(Bar bar, Band band, double start, double length) {
        public double end() {
            return start + length;
        }
    }

    public static BarLayout of(BarTable table, IntFunction<Band> bands, int groupCount, Piling piling) {
        Stacks totals = table.totals();
        Stacks stacks = new Stacks(table.categories().size());
        boolean sideBySide = piling == Piling.APART && table.sharesCategories();
        List<Placed> bars = new ArrayList<>();
        for (Bar bar : table.bars()) {
            Band band = bands.apply(bar.category());
            double length = piling == Piling.PERCENT ? totals.percent(bar.category(), bar.value()) : bar.value();
            double start = piling == Piling.APART ? 0 : stacks.add(bar.category(), length);
            bars.add(new Placed(bar, sideBySide ? band.part(bar.group().index(), groupCount) : band, start, length));
        }
        return new BarLayout(bars, stacks);
    }

    public Values each(ToDoubleFunction<Placed> number) {
        return Values.generate(bars.size(), i -> number.applyAsDouble(bars.get(i)));
    }
}
