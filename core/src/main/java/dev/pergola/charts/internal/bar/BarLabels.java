package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.bar.BarLayout.Placed;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Mark;
import dev.pergola.scene.Font;
import dev.pergola.stats.internal.Stacks;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the values and totals of bars, all to one precision. */
public final class BarLabels {
    private static final double GAP = 6;

    private final BarLayout layout;
    private final Stacks totals;
    private final ValueFormat totalFormat;
    private final LayoutContext context;
    private final DoubleFunction<String> values;

    public BarLabels(
            BarLayout layout, Stacks totals, ValueFormat valueFormat, ValueFormat totalFormat, LayoutContext context) {
        this.layout = layout;
        this.totals = totals;
        this.totalFormat = totalFormat;
        this.context = context;
        this.values = valueFormat.forLabels(layout.each(Placed::length).toArray(), context.locale());
    }

    public String value(Placed bar) {
        return values.apply(bar.length());
    }

    public String exact(double value) {
        return totalFormat.format(value, context.locale());
    }

    /** Returns an unseen bar over each stack, which carries its total. */
    public List<Mark> totals(IntFunction<Band> bands) {
        int[] categories = categories().toArray();
        DoubleFunction<String> writer = totalWriter();
        Stacks drawn = layout.stacks();
        return Arrays.stream(categories)
                .<Mark>mapToObj(i -> BarMark.of(bands.apply(i), 0, drawn.top(i) > 0 ? drawn.top(i) : drawn.bottom(i))
                        .endLabel(writer.apply(total(i))))
                .toList();
    }

    /** Returns a domain with room for labels beyond the ends of the bars. */
    public Domain withRoom(Domain domain, boolean horizontal) {
        Font font = context.theme().smallFont();
        Values sums = Values.of(categories().mapToDouble(this::total).toArray());
        Values ends = layout.each(Placed::end);
        DoubleFunction<String> writer = totalWriter();
        double widest = Stream.of(
                        values.apply(ends.min()),
                        values.apply(ends.max()),
                        writer.apply(sums.min()),
                        writer.apply(sums.max()))
                .mapToDouble(text -> context.width(text, font))
                .max()
                .orElse(0);
        double room = GAP + (horizontal ? widest : font.height());
        return domain.room(ends.min() < 0 ? room : 0, ends.max() > 0 ? room : 0);
    }

    private DoubleFunction<String> totalWriter() {
        return totalFormat.forLabels(categories().mapToDouble(this::total).toArray(), context.locale());
    }

    private IntStream categories() {
        return layout.bars().stream()
                .mapToInt(placed -> placed.bar().category())
                .distinct();
    }

    private double total(int category) {
        return totals.top(category) + totals.bottom(category);
    }
}
