package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Puts a bar chart's domains, marks and legend together. */
public final class BarPlot implements Consumer<Brush> {
    private final BarData data;
    private final BarOptions options;
    private final BarLayout layout;
    private final LayoutContext context;
    private final Tally tally;
    private final BarLabels labels;

    /** The bars, and those that lack a value but may have a target. */
    private final BarLayout withGaps;

    public BarPlot(BarData data, List<BarData> overlaid, Lanes lanes) {
        this.data = data;
        options = data.options();
        tally = data.tally();
        context = tally.context();
        layout = new BarLayout(data, overlaid, lanes);
        labels = new BarLabels(layout);
        Tally all = data.withGaps();
        withGaps = all.size() == tally.size()
                ? layout
                : new BarLayout(new BarData(options, all, data.slots(), all), overlaid, lanes);
    }

    public XyPlot plot(boolean horizontal) {
        Bars bars = new Bars(layout, labels);
        List<BarRules> rules = new ArrayList<>();
        if (!options.target.isEmpty()) {
            rules.add(BarRules.targets(new Bars(withGaps, labels), context.theme()));
        }
        if (!options.errors.isEmpty()) {
            rules.add(BarRules.errors(bars, context.theme()));
        }
        Domain x = data.slots().domain();
        Values left = Values.generate(layout.places.size(), bars::left);
        Values right = Values.generate(layout.places.size(), bars::right);
        XyPlot plot = XyPlot.of(options.untitled ? x.title("") : x, y(rules, horizontal))
                .fitBars(left, right, layout.to)
                .seriesHeader(options.encoding.group())
                .description(context.word(
                        "bar.description",
                        tally.measures().size() == 1
                                ? tally.measure().title()
                                : TextDirection.join(
                                        ", ",
                                        tally.measures().stream()
                                                .map(Measure::title)
                                                .toList()),
                        options.encoding.key()));
        rules.stream()
                .filter(BarRules::ticks)
                .forEach(ticks -> plot.add(ticks.clearance())
                        .legend(Legend.create().entry(Icon.line(ticks.pen()), options.target)));
        if (options.funnel) {
            plot.fitBars(left, right, layout.from)
                    .yAxis(axis -> axis.hidden().gridlines(Pen.NONE))
                    .add(new FunnelLinks(layout));
        }
        plot.add(new RangeMark(bars)).add(this::drawTotals);
        for (BarRules each : rules) {
            Values starts = Values.generate(each.spans().places().size(), each::left);
            Values ends = Values.generate(starts.size(), each::right);
            plot.add(new RangeMark(each))
                    .fitBars(starts, ends, each.spans().from())
                    .fitBars(starts, ends, each.spans().to());
        }
        Looks looks = layout.channels.looks();
        looks.series()
                .forEach(look -> plot.series(
                        options.bySign ? look.usualLabel("") : looks.listed(look),
                        options.lollipops ? look.markerIcon() : look.swatchIcon(1)));
        layout.channels.addTo(ChartAccess.selectable(plot, this)).add(new BarAdvice(tally));
        if (options.isStacked()) {
            plot.stacked();
        }
        return options.isHorizontal() ? plot.horizontal() : plot;
    }

    @Override
    public void accept(Brush brush) {
        for (int bar = 0; bar < tally.size(); bar++) {
            tally.offerTo(brush, bar, data.slots());
        }
    }

    private Domain y(List<BarRules> rules, boolean horizontal) {
        Domain measure = options.untitled ? tally.domain().title("") : tally.domain();
        Domain y = options.funnel
                ? measure.include(layout.from).tight()
                : options.stacking().domain(measure, context);
        y = y.include(layout.to);
        for (BarRules each : rules) {
            y = y.include(each.spans().from()).include(each.spans().to());
        }
        if (options.lollipops) {
            y = y.room(layout.to.min() < 0 ? Tips.RADIUS : 0, layout.to.max() > 0 ? Tips.RADIUS : 0);
        }
        return labels.withRoom(y, horizontal);
    }

    private void drawTotals(Frame frame) {

        Rect area = frame.area();
        int room = (int) Math.max(area.width(), area.height());
        for (int bar = 0, first = 0; bar < tally.size() && options.totalLabels && options.isStacked(); bar++) {
            if (!data.endsSlot(bar)) {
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
        double sign = layout.drawn.top(layout.bars.slot(last)) > 0 ? 1 : -1;
        double reach = 0;
        for (int bar = first; bar <= last; bar++) {
            double error = Double.isNaN(layout.error(bar)) ? 0 : layout.error(bar);
            reach = Math.max(reach, sign * layout.to.get(bar) + error);
        }
        return sign * reach;
    }
}
