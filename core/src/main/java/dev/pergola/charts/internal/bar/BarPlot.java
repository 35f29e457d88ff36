package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Unit;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a bar chart's domains, marks and legend together. */
public final class BarPlot {
    private final BarData data;
    private final BarOptions options;
    private final BarLayout layout;
    private final LayoutContext context;
    private final Domain measure;
    private final BarLabels labels;

    public BarPlot(BarData data, List<BarData> overlaid, Lanes lanes, LayoutContext context) {
        this.data = data;
        this.options = data.options();
        this.context = context;
        layout = new BarLayout(data, overlaid, lanes);
        Domain domain = options.values.isEmpty()
                ? Domain.numbers()
                : Domain.numbers().describing(data.data().continuous(options.values.get(0)));
        if (options.values.stream()
                        .map(name -> Unit.of(data.data().continuous(name)))
                        .distinct()
                        .count()
                > 1) {
            domain = Domain.numbers();
        }
        domain = domain.title(options.values.size() > 1 || options.untitled ? "" : options.measure(0, context));
        measure = options.format == null ? domain : domain.format(options.format);
        labels = new BarLabels(layout, measure.format(), context);
    }

    /**
     * Returns the plot.
     *
     * @param allFacets the bars of every facet, which share a colour scale
     */
    public XyPlot plot(
            boolean horizontal, Supplier<List<BarData>> allFacets, BiFunction<Integer, String, Datum> datums) {
        Optional<ColorKey> key = options.color.isEmpty() ? Optional.empty() : Optional.of(key(allFacets.get()));
        Bars bars = new Bars(layout, labels, looks(key), datums);
        List<BarRules> rules = new ArrayList<>();
        if (!options.target.isEmpty()) {
            rules.add(BarRules.targets(bars, context.theme()));
        }
        if (!options.errors.isEmpty()) {
            rules.add(BarRules.errors(bars, context.theme()));
        }
        Domain x = data.slots().domain();
        Values left = Values.generate(layout.places.size(), bars::left);
        Values right = Values.generate(layout.places.size(), bars::right);
        XyPlot plot = XyPlot.of(options.untitled ? x.title("") : x, y(rules, horizontal))
                .fitBars(left, right, layout.to)
                .seriesHeader(options.group)
                .skipped(data.sums().skipped())
                .description(context.word("bar.description", described(), options.category));
        rules.stream()
                .filter(BarRules::ticks)
                .forEach(ticks -> plot.add(ticks.clearance())
                        .legend(Legend.create().entry(Icon.line(ticks.pen()), options.target)));
        if (options.funnel) {
            plot.fitBars(left, right, layout.from)
                    .yAxis(axis -> axis.hidden().gridlines(Pen.NONE))
                    .add(new FunnelLinks(layout));
        }
        plot.add(new RangeMark(bars)).add(this::drawTotals).add(new BarAdvice(layout));
        rules.forEach(each ->
                plot.add(new RangeMark(each)).fitBars(left, right, each.from()).fitBars(left, right, each.to()));
        data.looks()
                .forEach(look -> plot.series(
                        options.isRecolored() ? look.usualLabel("") : look,
                        options.lollipops ? look.markerIcon() : look.swatchIcon(1)));
        key.ifPresent(scale -> plot.legend(scale.legend()).add(frame -> scale.report(frame::warn)));
        if (options.isPiled()) {
            plot.stacked();
        }
        return options.isHorizontal() ? plot.horizontal() : plot;
    }

    private String described() {
        return IntStream.range(0, Math.max(1, options.values.size()))
                .mapToObj(column -> options.measure(column, context))
                .collect(Collectors.joining(", "));
    }

    private Domain y(List<BarRules> rules, boolean horizontal) {
        Domain y = options.funnel
                ? measure.include(layout.from).tight()
                : options.piling().domain(measure, context);
        y = y.include(layout.to);
        for (BarRules each : rules) {
            y = y.include(each.from()).include(each.to());
        }
        if (options.lollipops) {
            y = y.room(layout.to.min() < 0 ? Tips.RADIUS : 0, layout.to.max() > 0 ? Tips.RADIUS : 0);
        }
        return labels.withRoom(y, horizontal);
    }

    private IntFunction<SeriesLook> looks(Optional<ColorKey> key) {
        if (key.isPresent()) {
            Values values = colorValues(data);
            return bar -> layout.look(bar).usualColor(key.get().color(values.get(bar)));
        }
        SignColors signs = SignColors.orDefault(options.signColors, context.theme());
        return !options.bySign
                ? layout::look
                : bar -> layout.look(bar)
                        .usualColor(SignColors.ink(
                                layout.sums.value(bar) < 0 ? signs.negative() : signs.positive(), context.theme()));
    }

    private ColorKey key(List<BarData> facets) {
        boolean own = options.values.contains(options.color);
        return options.colorScale
                .fit(
                        own ? options.measure(0, context) : options.color,
                        facets.stream()
                                .flatMapToDouble(facet ->
                                        Arrays.stream(colorValues(facet).toArray()))
                                .toArray(),
                        own
                                ? measure.format()
                                : Domain.numbers()
                                        .describing(data.data().continuous(options.color))
                                        .format(),
                        context)
                .forThinMarks();
    }

    /** The value column gives a bar its own value; any other, the mean of the bar's rows. */
    private Values colorValues(BarData facet) {
        return facet.sums()
                .gather(facet.numbers(options.color), options.mean || !options.values.contains(options.color));
    }

    private void drawTotals(Frame frame) {
        BarSums sums = layout.sums;
        Rect area = frame.area();
        int room = (int) Math.max(area.width(), area.height());
        for (int bar = 0, first = 0; bar < sums.size() && options.totalLabels && options.isPiled(); bar++) {
            if (!sums.endsSlot(bar)) {
                continue;
            }
            if (area.contains(frame.at(frame.x(layout.place(bar)), frame.isHorizontal() ? area.x() : area.y()))) {
                if (room-- > 0) {
                    BarMark.of(layout.band(bar), 0, reach(first, bar))
                            .endLabel(labels.total(bar))
                            .draw(frame);
                } else {
                    frame.label(List.of());
                }
            }
            first = bar + 1;
        }
    }

    /** Returns the far end of a stack and its error bars: the top, unless all of it lies below zero. */
    private double reach(int first, int last) {
        double sign = layout.drawn.top(layout.sums.slot(last)) > 0 ? 1 : -1;
        double reach = 0;
        for (int bar = first; bar <= last; bar++) {
            double error = Double.isNaN(layout.error(bar)) ? 0 : layout.error(bar);
            reach = Math.max(reach, sign * layout.to.get(bar) + error);
        }
        return sign * reach;
    }
}
