package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.Piling;
import dev.pergola.style.ValueFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes the labels and tooltips of bars. The numbers of one field all have one precision. */
final class BarLabels {
    private final BarLayout layout;
    private final BarOptions options;
    private final BarSums sums;
    private final ValueFormat format;
    private final LayoutContext context;
    private final IntFunction<String> categories;
    private final Map<String, IntFunction<String>> writers = new HashMap<>();

    BarLabels(BarLayout layout, ValueFormat format, LayoutContext context) {
        this.layout = layout;
        this.options = layout.bars.options();
        this.sums = layout.sums;
        this.format = format;
        this.context = context;
        this.categories = layout.bars.slots().labels(context);
    }

    ValueLabels style() {
        ValueLabels usual = options.funnel ? ValueLabels.create().centered() : ValueLabels.create();
        return options.labels == null ? usual : options.labels;
    }

    boolean isLabelled() {
        return options.labels != null || options.funnel;
    }

    /** Returns the label of a bar; empty if it has none. */
    String of(int bar) {
        return isLabelled() ? ValueLabelAccess.write(style(), field -> field(field, bar)) : "";
    }

    /** Returns the total of a bar's stack. */
    String total(int bar) {
        return number("total", format, each -> layout.total(sums.slot(each)), bar);
    }

    String tooltip(int bar) {
        int columns = Math.max(1, options.values.size());
        String series = options.group.isEmpty() ? "" : ", " + layout.look(bar).label();
        return categories.apply(sums.row(bar)) + series + "\n" + options.measure(sums.series(bar) % columns, context)
                + ": "
                + format.format(
                        CellText.shortened(sums.value(bar), layout.to.max() - layout.to.min()), context.locale());
    }

    /** Returns a domain with room for labels beyond the ends of the bars. */
    Domain withRoom(Domain domain, boolean horizontal) {
        boolean totals = options.totalLabels && options.isPiled();
        if (!totals && (options.labels == null || options.isPiled())) {
            return domain;
        }
        double[] room = new double[2];
        for (int bar = 0; bar < sums.size(); bar++) {
            double end = layout.to.get(bar);
            int side = end < 0 ? 0 : 1;
            if (room[side] == 0 && end == (end < 0 ? layout.to.min() : layout.to.max())) {
                room[side] = totals
                        ? ValueLabelAccess.room(ValueLabels.create(), total(bar), horizontal, context)
                        : ValueLabelAccess.room(style(), of(bar), horizontal, context)
                                + (options.lollipops ? Tips.RADIUS : 0);
            }
        }
        return domain.room(room[0], room[1]);
    }

    private String field(String name, int bar) {
        return switch (name) {
            case "value" -> options.piling() == Piling.PERCENT ? field("share", bar) : field("amount", bar);
            case "amount" -> number(name, format, sums::value, bar);
            case "share" ->
                writers.computeIfAbsent(name, key -> writer(ValueFormat.share(), shares()))
                        .apply(bar);
            case "category" -> categories.apply(sums.row(bar));
            case "group" -> layout.look(bar).label();
            default -> cell(name, bar);
        };
    }

    private String cell(String name, int bar) {
        Dataset data = layout.bars.data();
        if (!data.hasColumn(name)) {
            throw new IllegalArgumentException("A bar's label has no {" + name + "}; there are {value}, {amount},"
                    + " {share}, {category}, {group} and the columns "
                    + data.columns().stream().map(Column::name).toList());
        }
        Column column = data.column(name);
        if (!(column instanceof ContinuousColumn numbers)) {
            return column instanceof DateColumn dates && !column.isMissing(sums.row(bar))
                    ? ValueNames.of(dates, context).apply(dates.values().get(sums.row(bar)))
                    : column.text(sums.row(bar));
        }
        return number("column " + name, ValueNames.format(numbers), each -> numbers.get(sums.row(each)), bar);
    }

    /** A share is of the bar's category where that has several bars, and else of the whole chart. */
    private IntToDoubleFunction shares() {
        if (sums.sharesSlots() || options.piling() == Piling.PERCENT) {
            return bar -> layout.totals.percent(sums.slot(bar), sums.value(bar)) / 100;
        }
        double whole = options.funnel
                ? layout.to.max() * 2
                : IntStream.range(0, sums.size())
                        .mapToDouble(bar -> Math.abs(sums.value(bar)))
                        .sum();
        return bar -> whole == 0 ? 0 : sums.value(bar) / whole;
    }

    private String number(String key, ValueFormat shown, IntToDoubleFunction numbers, int bar) {
        return writers.computeIfAbsent(key, absent -> writer(shown, numbers)).apply(bar);
    }

    private IntFunction<String> writer(ValueFormat shown, IntToDoubleFunction numbers) {
        return Tips.writer(shown, sums.size(), numbers, context);
    }
}
