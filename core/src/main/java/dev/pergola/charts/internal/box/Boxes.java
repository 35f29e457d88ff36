package dev.pergola.charts.internal.box;

import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.PointMark;
import dev.pergola.mark.RuleMark;
import dev.pergola.mark.internal.Ranges;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.CategorySlots;
import dev.pergola.plot.internal.CellText;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import dev.pergola.stats.internal.BoxSummary;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Draws the boxes of a plot. In a crowd each is a line between its extremes. */
public final class Boxes implements Ranges {
    private static final double THICKEST = 64;
    private static final double TINT = 0.28;

    private final List<Box> boxes;
    private final CategorySlots slots;
    private final List<SeriesLook> looks;
    private final Parts parts;
    private final LayoutContext context;
    private final IntFunction<String> names;
    private final int lanes;
    private final Values places;
    private final Values from;
    private final Values to;

    /**
     * What is drawn and said besides the boxes.
     *
     * @param groupsMeet whether subgroups stand side by side in any facet
     * @param lanesBefore how many lanes of each slot belong to the charts beneath
     * @param lanesAfter how many belong to overlays
     * @param boxDatums gives the datum of a row with a text
     * @param pointDatums gives the datum of a row's point
     */
    public record Parts(
            boolean allPoints,
            boolean means,
            boolean colored,
            boolean groupsMeet,
            int lanesBefore,
            int lanesAfter,
            ValueFormat format,
            BiFunction<Integer, String, Datum> boxDatums,
            IntFunction<Datum> pointDatums) {}

    public Boxes(List<Box> all, CategorySlots slots, List<SeriesLook> looks, Parts parts, LayoutContext context) {
        this.boxes = all.stream()
                .filter(box ->
                        box.summary().count() > 0 && !looks.get(box.series()).isHidden())
                .toList();
        this.slots = slots;
        this.looks = looks;
        this.parts = parts;
        this.context = context;
        names = slots.labels(context);
        int others = parts.lanesBefore + parts.lanesAfter;
        lanes = others > 0 || parts.groupsMeet || anyNeighbours((a, b) -> a.slot() == b.slot())
                ? looks.size() + others
                : 1;
        places = Values.generate(boxes.size(), i -> slots.place(boxes.get(i).slot()));
        from = Values.generate(boxes.size(), i -> boxes.get(i).lowest());
        to = Values.generate(boxes.size(), i -> boxes.get(i).highest());
    }

    /** Returns the legend's entry for the mark of the mean. */
    public static Legend meanKey(LayoutContext context) {
        return Legend.create()
                .entry(Icon.marker(Marker.DIAMOND, context.theme().textColor()), context.word("box.mean"));
    }

    /** Reports ready-made summaries that contradict themselves or hide each other. */
    public void report(Frame frame) {
        boxes.stream()
                .filter(box -> box.values().size() == 0 && !box.isInOrder())
                .findFirst()
                .ifPresent(box -> frame.warn(
                        "summary-inconsistent",
                        "The five numbers of \"" + slots.name(box.slot())
                                + "\" do not rise; they are drawn as they are"));
        if (anyNeighbours((a, b) -> a.slot() == b.slot() && a.series() == b.series())) {
            frame.warn(
                    "summaries-repeated",
                    "Summaries of the same group are drawn over each other; subGroup(...) or facet(...) sets them apart");
        }
    }

    private boolean anyNeighbours(BiPredicate<Box, Box> test) {
        return IntStream.range(1, boxes.size()).anyMatch(i -> test.test(boxes.get(i - 1), boxes.get(i)));
    }

    @Override
    public Values places() {
        return places;
    }

    @Override
    public double width() {
        return lanes == 1 ? 0.62 : 0.8;
    }

    @Override
    public Values from() {
        return from;
    }

    @Override
    public Values to() {
        return to;
    }

    @Override
    public int lanes() {
        return lanes;
    }

    @Override
    public int lane(int index) {
        return lanes == 1 ? 0 : parts.lanesBefore + boxes.get(index).series();
    }

    @Override
    public Band band(int index) {
        double share = look(index).thickness(Double.NaN);
        if (lanes == 1) {
            return Double.isNaN(share)
                    ? Band.at(places.get(index), width()).thickness(0.5, THICKEST)
                    : Band.at(places.get(index), share);
        }
        return Band.at(places.get(index), width())
                .thickness(0.5, THICKEST)
                .part(lane(index), lanes)
                .narrowed(Double.isNaN(share) ? 0.88 : share);
    }

    @Override
    public Color color(int index) {
        return look(index).color();
    }

    @Override
    public String series(int index) {
        return look(index).name();
    }

    @Override
    public Datum datum(int index) {
        Box box = boxes.get(index);
        BoxSummary summary = box.summary();
        DoubleFunction<String> writer = number -> parts.format.format(
                CellText.shortened(number, summary.highHinge() - summary.lowHinge()), context.locale());
        String numbers = context.word(
                box.values().size() == 0 ? "box.given-summary" : "box.summary",
                writer.apply(summary.median()),
                writer.apply(summary.lowHinge()),
                writer.apply(summary.highHinge()),
                summary.count());
        String heading = names.apply(box.row());
        heading += !parts.colored
                ? ""
                : (heading.isEmpty() ? "" : ", ") + look(index).label();
        String mean = parts.means ? "\n" + context.word("box.mean") + ": " + writer.apply(box.mean()) : "";
        return parts.boxDatums
                .apply(box.row(), (heading + "\n" + numbers + mean).strip())
                .series(look(index).name())
                .at(places.get(index), summary.median());
    }

    @Override
    public void draw(Frame frame, int index) {
        Box box = boxes.get(index);
        BoxSummary summary = box.summary();
        SeriesLook look = look(index);
        Band band = band(index);
        Band cap = band.narrowed(lanes == 1 ? 0.4 : 0.35);
        Pen pen = Pen.of(look.color(), Math.max(1, Math.floor(look.pen(1).width())));
        RuleMark.along(cap, summary.lowWhisker(), summary.lowHinge(), pen).draw(frame);
        RuleMark.along(cap, summary.highHinge(), summary.highWhisker(), pen).draw(frame);
        RuleMark.across(cap, summary.lowWhisker(), pen).draw(frame);
        RuleMark.across(cap, summary.highWhisker(), pen).draw(frame);
        BarMark.of(band, summary.lowHinge(), summary.highHinge())
                .paint(shape -> opaque(look.paint(TINT, frame.isHorizontal()).apply(shape)))
                .corners(look.corners(), look.corners())
                .pen(pen)
                .datum(datum(index))
                .draw(frame);
        int[] members =
                parts.allPoints ? IntStream.range(0, box.values().size()).toArray() : box.outliers();
        if (members.length > 0) {
            PointMark.spread(band, box.values().select(members))
                    .marker(look.marker())
                    .radius(look.radius(parts.allPoints ? 2.5 : 2.75))
                    .fill(look.markerFill(parts.allPoints ? 0.6 : 0.85))
                    .pen(look.markerPen(Pen.NONE))
                    .datums(i -> parts.pointDatums
                            .apply(box.rows().applyAsInt(members[i]))
                            .series(look.name())
                            .at(places.get(index), box.values().get(members[i])))
                    .draw(frame);
        }
        Color median = parts.allPoints ? look.color().mix(context.theme().textColor(), 0.6) : look.color();
        RuleMark.across(band, summary.median(), Pen.of(median, pen.width() + 1)).draw(frame);
        if (parts.means) {
            PointMark.spread(band, Values.of(box.mean()))
                    .marker(Marker.DIAMOND)
                    .fill(look.tint(context.theme().textColor()))
                    .pen(Pen.of(context.theme().background(), 1))
                    .radius(4)
                    .draw(frame);
        }
    }

    /** Gridlines would show through a tint. */
    private ShapeNode opaque(ShapeNode shape) {
        Color fill = shape.fill();
        return shape.paint().isPresent()
                ? shape
                : shape.fill(context.theme().background().mix(fill.opacity(1), fill.opacity()));
    }

    private SeriesLook look(int index) {
        Box box = boxes.get(index);
        return looks.get(box.series()).category(slots.name(box.slot()));
    }
}
