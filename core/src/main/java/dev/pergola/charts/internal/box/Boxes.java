package dev.pergola.charts.internal.box;

import static dev.pergola.plot.internal.Distributions.LABEL_GAP;

import dev.pergola.data.Values;
import dev.pergola.label.internal.Placement;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.PointMark;
import dev.pergola.mark.RuleMark;
import dev.pergola.mark.internal.Spans;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.Distributions;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.SeriesRanges;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.stats.internal.BoxSummary;
import dev.pergola.stats.internal.Known;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Draws the boxes of a plot. In a crowd each is a line between its extremes. */
public final class Boxes implements SeriesRanges {
    private static final double THICKEST = 64;
    private static final double TINT = 0.28;
    private static final double MEAN_RADIUS = 4;

    private static final BoxSummary NO_BOX = BoxSummary.of(Values.of());

    private final Chart<?> chart;
    private final Channels channels;
    private final Tally tally;
    private final List<Box> boxes;
    private final Options options;
    private final LayoutContext context;
    private final Labels labels;
    private final int lanes;
    private final Values places;
    private final Spans spans;

    /**
     * What is drawn besides the boxes, and how they share a slot.
     *
     * @param groupsMeet whether subgroups stand side by side in any facet
     * @param lanesBefore how many lanes of each slot belong to the charts beneath
     * @param lanesAfter how many belong to overlays
     */
    public record Options(boolean allPoints, boolean means, boolean groupsMeet, int lanesBefore, int lanesAfter) {}

    public Boxes(Chart<?> chart, Channels channels, List<Box> all, Levels slots, Options options) {
        this.chart = chart;
        this.channels = channels;
        this.options = options;
        tally = channels.tally();
        context = tally.context();
        List<SeriesLook> looks = channels.looks().series();
        boxes = all.stream().filter(box -> !looks.get(box.series()).isHidden()).toList();
        BoxSummary[] summaries = new BoxSummary[tally.size()];
        Arrays.fill(summaries, NO_BOX);
        boxes.forEach(box -> summaries[box.mark()] = box.summary());
        labels = Distributions.labels(channels, mark -> summaries[mark])
                .field("subGroup", mark -> tally.levels(1).isUnset() ? "" : channels.label(tally, 1, mark));
        int others = options.lanesBefore + options.lanesAfter;
        lanes = others > 0 || options.groupsMeet ? looks.size() + others : 1;
        places = Values.generate(boxes.size(), i -> slots.place(boxes.get(i).slot()));
        spans = new Spans(
                places,
                lanes == 1 ? 0.62 : 0.8,
                Values.generate(boxes.size(), i -> boxes.get(i).lowest()),
                Values.generate(boxes.size(), i -> boxes.get(i).highest()),
                labels.areAsked());
    }

    public Icon icon(SeriesLook look) {
        return (LookAccess.stroke(look, Pen.NONE).isVisible() ? look : LookAccess.besides(look, Besides.LINE))
                .swatchIcon(channels.looks().key().isPresent() ? 1 : TINT);
    }

    /** Returns the legend's entry for the mark of the mean. */
    public static Legend meanKey(LayoutContext context) {
        return Legend.create()
                .entry(Icon.marker(Marker.DIAMOND, context.theme().textColor()), context.word("box.mean"));
    }

    /** Reports ready-made summaries that contradict themselves or hide each other, and labels that cannot be placed as asked. */
    public void report(Frame frame) {
        labels.reportPlace(frame::warn);
        SkippedRows.reportPartial(
                boxes.stream()
                        .filter(box -> box.numbers().anyMatch(Double::isNaN))
                        .count(),
                frame::warn);
        SkippedRows.reportEndless(
                boxes.stream().flatMapToDouble(Box::numbers).anyMatch(Double::isInfinite), frame::warn);
        Distributions.reportSqueezed(
                frame,
                Upright.area(frame).height(),
                boxes.stream()
                        .map(Box::summary)
                        .filter(each -> each.highHinge() > each.lowHinge())
                        .mapToDouble(each -> frame.y(each.highHinge()) - frame.y(each.lowHinge())));
        boxes.stream()
                .filter(box -> box.values().size() == 0 && !box.isInOrder())
                .findFirst()
                .ifPresent(box -> frame.warn(
                        "summary-inconsistent",
                        "The five numbers of \"" + tally.name(0, box.mark())
                                + "\" do not rise; they are drawn as they are"));
        if (IntStream.range(1, boxes.size())
                .anyMatch(i -> boxes.get(i).slot() == boxes.get(i - 1).slot()
                        && boxes.get(i).series() == boxes.get(i - 1).series())) {
            frame.warn(
                    "summaries-repeated",
                    "Summaries of the same group are drawn over each other; subGroup(...) or facet(...) sets them apart");
        }
    }

    @Override
    public int lanes() {
        return lanes;
    }

    @Override
    public int lane(int index) {
        return lanes == 1 ? 0 : options.lanesBefore + boxes.get(index).series();
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public Band band(int index) {
        double share = look(index).thickness(Double.NaN);
        if (lanes == 1) {
            return Double.isNaN(share)
                    ? Band.at(places.get(index), spans.width()).thickness(0.5, THICKEST)
                    : Band.at(places.get(index), share);
        }
        return Band.at(places.get(index), spans.width())
                .thickness(0.5, THICKEST)
                .part(lane(index), lanes)
                .narrowed(Double.isNaN(share) ? 0.88 : share);
    }

    @Override
    public Datum datum(int index) {
        Box box = boxes.get(index);
        return channels.datum(tally, box.mark(), () -> fields(box))
                .at(places.get(index), box.summary().median());
    }

    private Fields fields(Box box) {
        Fields fields = Distributions.fields(channels, box.mark(), box.summary(), 2);
        if (options.means) {
            fields.add(Distributions.figure(tally, "box.mean", box.mean(), box.summary()));
        }
        return channels.withColor(fields, tally, box.mark());
    }

    private Datum pointDatum(int row) {
        Encoding encoding = tally.encoding();
        return ChartAccess.datum(chart, row, () -> new int[] {row}, () -> {
            Fields fields = Fields.listed();
            for (String column : List.of(encoding.key(), encoding.group(), encoding.value())) {
                if (!column.isEmpty() && !fields.has(column)) {
                    Fields.Entry cell = ChartAccess.cell(chart, tally.data().column(column), row, context);
                    fields.add(
                            column.equals(encoding.value()) && encoding.format().isPresent()
                                    ? channels.number(column, cell.value(), tally.format())
                                    : cell);
                }
            }
            return fields;
        });
    }

    @Override
    public void draw(Frame frame, int index) {
        Box box = boxes.get(index);
        BoxSummary summary = box.summary();
        SeriesLook look = look(index);
        Band band = band(index);
        Band cap = band.narrowed(lanes == 1 ? 0.4 : 0.35);
        // A colour that shows a value must match its key, so it fills the box and the lines are darker.
        boolean keyed = channels.looks().key().isPresent();
        Color dark = look.color().mix(context.theme().textColor(), 0.6);
        double fill = keyed ? 1 : TINT;
        Pen pen = LookAccess.edge(
                look,
                fill,
                Pen.of(
                        keyed ? dark : look.color(),
                        Math.max(1, Math.floor(look.pen(1).width()))));
        UnaryOperator<ShapeNode> paint = shape -> opaque(LookAccess.besides(look, Besides.LINE)
                .paint(fill, frame.isHorizontal())
                .apply(shape));
        RuleMark.along(
                        cap,
                        summary.lowWhisker(),
                        Known.first(summary.lowHinge(), summary.median(), summary.highHinge(), summary.highWhisker()),
                        pen)
                .draw(frame);
        RuleMark.along(
                        cap,
                        Known.first(summary.highHinge(), summary.median(), summary.lowHinge()),
                        summary.highWhisker(),
                        pen)
                .draw(frame);
        RuleMark.across(cap, summary.lowWhisker(), pen).draw(frame);
        RuleMark.across(cap, summary.highWhisker(), pen).draw(frame);
        BarMark.of(band, summary.lowHinge(), summary.highHinge())
                .paint(paint)
                .corners(look.corners(), look.corners())
                .pen(pen)
                .datum(datum(index))
                .draw(frame);
        if (Double.isNaN(summary.lowHinge()) || Double.isNaN(summary.highHinge())) {
            RuleMark.across(band, Known.first(summary.lowHinge(), summary.highHinge()), pen)
                    .draw(frame);
            BarMark.of(band, box.lowest(), box.highest()).datum(datum(index)).draw(frame);
        }
        int[] members =
                options.allPoints ? IntStream.range(0, box.values().size()).toArray() : box.outliers();
        if (members.length > 0) {
            int[] rows = tally.rows(box.mark());
            PointMark.spread(band, box.values().select(members))
                    .marker(look.marker())
                    .radius(look.radius(options.allPoints ? 2.5 : 2.75))
                    .fill(look.markerFill(options.allPoints ? 0.6 : 0.85))
                    .pen(look.markerPen(Pen.NONE))
                    .datums(i -> pointDatum(rows[members[i]])
                            .series(look.name())
                            .at(places.get(index), box.values().get(members[i])))
                    .draw(frame);
        }
        Color median = keyed && !LookAccess.isHollow(look)
                ? look.color().contrasting()
                : options.allPoints ? dark : look.color();
        RuleMark.across(band, summary.median(), Pen.of(median, pen.width() + 1)).draw(frame);
        if (options.means) {
            PointMark.spread(band, Values.of(box.mean()))
                    .marker(Marker.DIAMOND)
                    .fill(look.tint(context.theme().textColor()))
                    .pen(Pen.of(context.theme().background(), 1))
                    .radius(MEAN_RADIUS)
                    .draw(frame);
        }
        if (labels.areAsked() && Double.isFinite(summary.median())) {
            band.rect(frame, frame.y(summary.lowHinge()), frame.y(summary.highHinge()))
                    .filter(rect -> Double.isFinite(frame.y(summary.median())))
                    .ifPresentOrElse(
                            rect -> label(
                                    frame,
                                    index,
                                    rect,
                                    paint.apply(ShapeNode.of(rect)).fill()),
                            () -> frame.label(List.of()));
        }
    }

    /** Writes beside the median: in the gap next to the box, or else within it, or else with a halo over whatever is there. */
    private void label(Frame frame, int index, Rect rect, Color fill) {
        Box box = boxes.get(index);
        Theme theme = context.theme();
        String words = labels.text(box.mark());
        TextNode inner = labels.node(
                words, theme.smallFont(), Placement.seen(fill, theme).contrasting());
        TextNode outer =
                labels.node(words, theme.smallFont(), theme.textColor()).halo(theme.background());
        Rect upright = Upright.of(frame, rect);
        double x = upright.centerX();
        double y = frame.y(box.summary().median());
        double needed = Upright.size(frame, outer).width();
        double pitch = Math.abs(frame.x(places.get(index) + 0.49) - frame.x(places.get(index) - 0.49));
        int side = frame.isHorizontal() ? 1 : -1;
        if (options.means && Double.isFinite(frame.y(box.mean()))) {
            Point mean = frame.at(x, frame.y(box.mean()));
            frame.avoid(Rect.between(mean, mean).grow(MEAN_RADIUS));
        }
        List<TextNode> placings = new ArrayList<>(List.of(
                Upright.beside(frame, inner, x, y, 0, side, LABEL_GAP),
                Upright.beside(frame, inner, x, y, 0, -side, LABEL_GAP)));
        placings.removeIf(text -> options.allPoints || !rect.contains(text.bounds()));
        if (lanes == 1 && needed + 4 <= pitch - upright.width()) {
            placings.add(0, Upright.beside(frame, outer, x - side * upright.width() / 2, y, -side, 0, LABEL_GAP));
        }
        if (needed <= pitch / lanes) {
            placings.add(Upright.beside(frame, outer, x, y, 0, side, LABEL_GAP));
            placings.add(Upright.beside(frame, outer, x, y, 0, -side, LABEL_GAP));
        }
        frame.label(placings);
    }

    /** Gridlines would show through a tint. */
    private ShapeNode opaque(ShapeNode shape) {
        Color fill = shape.fill();
        return shape.paint().isPresent() || !fill.isVisible()
                ? shape
                : shape.fill(context.theme().background().mix(fill.opacity(1), fill.opacity()));
    }

    @Override
    public SeriesLook look(int index) {
        Box box = boxes.get(index);
        return channels.looks().of(box.mark(), box.series());
    }
}
