package dev.pergola.charts.internal.bar;

import dev.pergola.data.Values;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.mark.internal.Spans;
import dev.pergola.mark.internal.Upright;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.SeriesRanges;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Puts a waterfall's domains, bars, links and legend together. */
public final class WaterfallPlot implements SeriesRanges {
    private static final List<String> WORDS = List.of("waterfall.increase", "waterfall.decrease", "waterfall.total");
    /** Up to this many bars are labelled unasked, if the labels fit. */
    private static final int MOST_LABELLED = 40;

    private final Steps steps;
    private final Tally tally;
    private final Channels channels;
    private final List<SeriesLook> looks;
    private final LayoutContext context;
    private final Labels labels;
    private final ValueLabels style;
    private final Values places;
    private final Values from;
    private final Values to;
    private final Spans spans;
    private final boolean labelled;

    public WaterfallPlot(Steps steps) {
        this.steps = steps;
        tally = steps.tally;
        context = tally.context();
        channels = Channels.of(tally);
        Theme theme = context.theme();
        SignColors signs = SignColors.orDefault(null, theme);
        List<Color> colors = List.of(
                SignColors.ink(signs.positive(), theme).mix(theme.background(), 0.12),
                SignColors.ink(signs.negative(), theme).mix(theme.background(), 0.12),
                theme.mutedColor());
        looks = channels.looks().series().stream()
                .map(look ->
                        look.usualColor(colors.get(look.index())).usualLabel(context.word(WORDS.get(look.index()))))
                .toList();
        IntFunction<String> numbers = Labels.writer(
                tally.measure().format(),
                2 * steps.size(),
                i -> i % 2 == 0 ? steps.value(i / 2) : steps.end(i / 2),
                context);
        labels = channels.labels()
                .field(
                        "value",
                        step -> (steps.kind(step) == 0 && steps.value(step) > 0 ? "+" : "") + numbers.apply(2 * step))
                .field("total", step -> numbers.apply(2 * step + 1))
                .field("category", step -> steps.slots.label(steps.slot(step)))
                .field("group", step -> looks.get(steps.kind(step)).label());
        style = labels.style();
        labelled = labels.areAsked() || steps.size() <= MOST_LABELLED;
        places = Values.generate(steps.size(), i -> steps.slots.place(steps.slot(i)));
        from = Values.generate(steps.size(), steps::start);
        to = Values.generate(steps.size(), steps::end);
        spans = new Spans(places, Lanes.FILLED * steps.slots.pitch(), from, to, labels.areAsked());
    }

    /** Returns the plot, whose legend lists the kinds of bar that it has, or that another facet may. */
    public XyPlot plot(boolean horizontal) {
        double room = IntStream.range(0, labelled ? Math.min(steps.size(), MOST_LABELLED) : 0)
                .mapToDouble(i -> ValueLabelAccess.room(style, labels.text(i), horizontal, context))
                .max()
                .orElse(0);
        XyPlot plot = XyPlot.of(
                        steps.slots.domain(),
                        tally.domain().include(to).fromZero().room(to.min() < 0 ? room : 0, to.max() > 0 ? room : 0))
                .fitPoints(places, from)
                .fitPoints(places, to)
                .add(new RangeMark(this))
                .add(frame -> steps.warnings.forEach(warning -> frame.warn(warning.code(), warning.message())))
                .description(context.word(
                        "waterfall.description",
                        tally.measure().title(),
                        tally.encoding().key()));
        looks.stream()
                .filter(look -> tally.isFaceted()
                        || IntStream.range(0, steps.size()).anyMatch(i -> steps.kind(i) == look.index()))
                .forEach(look -> plot.series(channels.looks().listed(look), look.swatchIcon(1)));
        return ChartAccess.selectable(
                channels.addTo(plot),
                brush -> tally.marks()
                        .filter(step -> !look(step).isHidden())
                        .forEach(step -> tally.offerTo(brush, step, steps.slots)));
    }

    /** Labels that nobody asked for are all left out, without a word, unless each fits its slot. */
    private boolean showsLabels(Frame frame) {
        double pitch = Math.abs(frame.x(places.get(0) + steps.slots.pitch()) - frame.x(places.get(0)));
        return labels.areAsked()
                || (labelled
                        && IntStream.range(0, steps.size())
                                .mapToObj(i -> ValueLabelAccess.node(style, labels.text(i), context)
                                        .size())
                                .allMatch(size -> (frame.isHorizontal() ? size.height() : size.width() + 3) <= pitch));
    }

    @Override
    public SeriesLook look(int step) {
        SeriesLook look = Looks.styled(looks.get(steps.kind(step)), steps.slots, steps.slot(step));
        return steps.kind(step) == Steps.TOTAL ? look : channels.looks().colored(step, look);
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public Band band(int step) {
        return Lanes.alone(1)
                .band(places.get(step), steps.slots.pitch(), 0, look(step).thickness(Double.NaN));
    }

    @Override
    public Color color(int step) {
        return look(step).isHidden() ? Color.TRANSPARENT : look(step).color();
    }

    @Override
    public Datum datum(int step) {
        Supplier<Fields> fields = () -> {
            Fields own = steps.slots
                    .addKeys(Fields.headed(", "), steps.slot(step))
                    .add(channels.value(tally.measure(), steps.value(step)));
            return steps.kind(step) == Steps.TOTAL
                    ? own
                    : channels.withColor(
                            own.add(channels.number(
                                    context.word("waterfall.total"),
                                    steps.end(step),
                                    tally.measure().format())),
                            tally,
                            step);
        };
        Datum datum =
                steps.isAdded(step) ? channels.datum(tally.rollUp(), 0, fields) : channels.datum(tally, step, fields);
        return datum.series(look(step).name()).at(places.get(step), steps.value(step));
    }

    @Override
    public void draw(Frame frame, int step) {
        if (step > 0) {
            link(frame, step);
        }
        SeriesLook look = look(step);
        if (!look.isHidden()) {
            BarMark.of(band(step), from.get(step), to.get(step))
                    .paint(look.paint(1, frame.isHorizontal()))
                    .corners(steps.kind(step) == Steps.TOTAL ? 0 : look.corners(), look.corners())
                    .valueLabels(style)
                    .endLabel(showsLabels(frame) ? labels.text(step) : "")
                    .datum(datum(step))
                    .draw(frame);
        }
    }

    /** Carries the sum so far from one bar to the next, and across a bar that has no height. */
    private void link(Frame frame, int step) {
        double level = frame.y(to.get(step - 1));
        Optional<Rect> before = band(step - 1).rect(frame, level, level).map(rect -> Upright.of(frame, rect));
        Optional<Rect> after = band(step).rect(frame, level, level).map(rect -> Upright.of(frame, rect));
        if (before.isPresent() && after.isPresent()) {
            Rect both = before.get().union(after.get());
            double start = Math.min(before.get().right(), after.get().right());
            double end = from.get(step) == to.get(step)
                    ? both.right()
                    : Math.max(before.get().x(), after.get().x());
            if (end - start >= 2) {
                frame.add(ShapeNode.rule(
                        frame.at(start, both.y()),
                        frame.at(end, both.y()),
                        Pen.of(context.theme().axisColor(), 1)));
            }
        }
    }
}
