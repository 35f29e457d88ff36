package dev.pergola.charts.internal.radar;

import dev.pergola.internal.Memory;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the web of a radar chart and the series on it, from a tally by spoke and series. */
public final class Radar {
    private static final int MOST_CORNERS = 24;
    private static final int MOST_SPOKES_DRAWN = 72;
    private static final int MOST_FILLED = 3;
    private static final double FILL_OPACITY = 0.12;
    private static final double FLAT = 0.005;
    private static final int BYTES_PER_CORNER = 64;

    private final Channels channels;
    private final Tally tally;
    private final List<String> spokes;
    private final List<RadarScale> scales;
    private final boolean shared;
    private final ValueFormat format;

    /** The series that have marks, in the order of painting. */
    private final List<SeriesLook> series;

    /** The marks of each series, by its index. */
    private final Map<Integer, List<Integer>> marks;

    /** Takes a scale for each spoke, and whether they are all one, which the rings then measure. */
    public Radar(Channels channels, List<RadarScale> scales, boolean shared) {
        this.channels = channels;
        this.scales = scales;
        this.shared = shared;
        tally = channels.tally();
        spokes = tally.levels(0).labels();
        format = tally.measure().format().typeset();
        marks = tally.marks().boxed().collect(Collectors.groupingBy(tally::series, TreeMap::new, Collectors.toList()));
        series = SeriesLook.inPaintOrder(
                marks.keySet().stream().map(channels.looks().series()::get).toList());
        if (tally.measure().counts()) {
            Memory.require(
                    (double) spokes.size() * series.size() * tally.panelCount() * BYTES_PER_CORNER,
                    () -> "A radar chart of " + spokes.size() + " categories and " + series.size() + " groups",
                    "keep fewer of them");
        }
    }

    public void draw(PlainFrame frame) {
        LayoutContext context = frame.context();
        List<String> ranges = shared
                ? List.of()
                : scales.stream().map(scale -> range(scale, context)).toList();
        SpokeNames names = new SpokeNames(spokes, ranges, frame.area(), context);
        Polar polar = names.polar();
        names.draw(frame);
        if (shared && series.size() > 1) {
            adviseOfFlatSpokes(frame);
        }
        if (channels.labels().areAsked()) {
            drawValues(frame, polar);
        }
        frame.beneath("gridlines", group -> drawWeb(group, polar));
        series.forEach(each -> drawFill(frame, polar, each));
        series.forEach(each -> drawLine(frame, polar, each));
        // A line across a minus sign would change the number.
        if (shared) {
            frame.scale("ring-labels", group -> drawRingLabels(group, polar, frame));
        }
    }

    /** A measure in a smaller unit than the others lies at the centre for every series. */
    private void adviseOfFlatSpokes(PlainFrame frame) {
        double[] largest = new double[spokes.size()];
        tally.marks()
                .forEach(mark -> largest[tally.level(0, mark)] =
                        Math.max(largest[tally.level(0, mark)], Math.abs(tally.value(mark))));
        IntStream.range(0, largest.length)
                .filter(spoke -> largest[spoke] > 0
                        && largest[spoke] < FLAT * scales.get(0).high())
                .findFirst()
                .ifPresent(spoke -> frame.warn(
                        "advice-series-flat",
                        "Every value of \"" + spokes.get(spoke)
                                + "\" lies at the centre; freeScales() gives each spoke a scale of its own"));
    }

    /** Returns a series' value on a spoke; NaN if it has none. */
    private double value(SeriesLook each, int spoke) {
        int mark = tally.find(spoke, each.index());
        return mark >= 0 ? tally.value(mark) : tally.measure().counts() ? 0 : Double.NaN;
    }

    private IntStream marks(SeriesLook each) {
        return marks.getOrDefault(each.index(), List.of()).stream().mapToInt(mark -> mark);
    }

    /** Returns the spokes on which a series may have a value. A count has one on all. */
    private int[] spokes(SeriesLook each) {
        return (tally.measure().counts()
                        ? IntStream.range(0, spokes.size())
                        : marks(each).map(mark -> tally.level(0, mark)))
                .toArray();
    }

    private String range(RadarScale scale, LayoutContext context) {
        DoubleFunction<String> writer = format.forTicks(new double[] {scale.low(), scale.high()}, context.locale());
        return context.word("radar.range", writer.apply(scale.low()), writer.apply(scale.high()));
    }

    private Point point(Polar polar, int spoke, double reach) {
        return polar.point((double) spoke / spokes.size(), reach);
    }

    private Point point(Polar polar, SeriesLook each, int spoke) {
        return point(polar, spoke, scales.get(spoke).reach(value(each, spoke)));
    }

    private boolean has(SeriesLook each, int spoke) {
        return Double.isFinite(value(each, spoke));
    }

    private void drawWeb(Drawing drawing, Polar polar) {
        Theme theme = drawing.context().theme();
        Pen faint = Pen.of(theme.gridColor(), 1);
        RadarScale scale = scales.get(0);
        double[] reaches =
                shared ? Arrays.stream(scale.rings()).map(scale::reach).toArray() : new double[] {0.25, 0.5, 0.75};
        Arrays.stream(reaches)
                .filter(reach -> reach > 0 && reach < 1)
                .forEach(reach -> drawing.add(ShapeNode.of(ring(polar, reach)).pen(faint)));
        Outline.Builder lines = Outline.builder();
        for (int spoke = 0; spoke < spokes.size(); spoke += 1 + (spokes.size() - 1) / MOST_SPOKES_DRAWN) {
            Point end = point(polar, spoke, 1);
            lines.moveTo(polar.center().x(), polar.center().y()).lineTo(end.x(), end.y());
        }
        drawing.add(ShapeNode.of(lines.build()).pen(faint));
        drawing.add(ShapeNode.of(ring(polar, 1)).pen(Pen.of(theme.gridColor().mix(theme.axisColor(), 0.4), 1)));
        if (shared && scale.low() < 0) {
            drawing.add(ShapeNode.of(ring(polar, scale.reach(0))).pen(Pen.of(theme.axisColor(), 1)));
        }
    }

    private boolean hasCorners() {
        return spokes.size() >= 3 && spokes.size() <= MOST_CORNERS;
    }

    private Outline ring(Polar polar, double reach) {
        if (!hasCorners()) {
            return Outline.circle(polar.center(), reach * polar.radius());
        }
        Point[] corners = new Point[spokes.size()];
        Arrays.setAll(corners, spoke -> point(polar, spoke, reach));
        return Outline.polygon(corners);
    }

    /** An area with a corner missing would be a guess. */
    private void drawFill(PlainFrame frame, Polar polar, SeriesLook each) {
        boolean wanted = each.isHighlighted() || (series.size() <= MOST_FILLED && !each.isFaded());
        Outline.Builder shape = Outline.builder();
        for (int spoke = 0; spoke < spokes.size(); spoke++) {
            if (!wanted || !has(each, spoke)) {
                return;
            }
            Point point = point(polar, each, spoke);
            shape.lineTo(point.x(), point.y());
        }
        frame.add(
                each,
                LookAccess.besides(each, Besides.LINE_AND_MARKERS)
                        .paint(FILL_OPACITY)
                        .apply(ShapeNode.of(shape.close().build())));
    }

    private void drawLine(PlainFrame frame, Polar polar, SeriesLook each) {
        int count = spokes.size();
        Outline.Builder line = Outline.builder();
        int marks = (int) marks(each).count();
        MarkersNode.Builder seen = MarkersNode.builder(marks);
        MarkersNode.Builder unseen = MarkersNode.builder(marks);
        boolean marked = each.hasMarker()
                || (count <= MOST_CORNERS && !each.isFaded() && (series.size() <= 6 || each.isHighlighted()));
        for (int spoke : spokes(each)) {
            if (has(each, spoke)) {
                Point point = point(polar, each, spoke);
                boolean joinedBefore = count > 1 && has(each, (spoke + count - 1) % count);
                boolean joinedAfter = count > 1 && has(each, (spoke + 1) % count);
                if (spoke == 0 || !joinedBefore) {
                    line.moveTo(point.x(), point.y());
                }
                if (joinedAfter) {
                    Point next = point(polar, each, (spoke + 1) % count);
                    line.lineTo(next.x(), next.y());
                }
                int mark = tally.find(spoke, each.index());
                if (mark >= 0) {
                    (marked || !(joinedBefore || joinedAfter) ? seen : unseen).add(point.x(), point.y(), mark);
                }
            }
        }
        frame.add(
                each,
                ShapeNode.of(line.build())
                        .pen(each.pen(count > MOST_SPOKES_DRAWN || series.size() > 12 ? 1.25 : 2)
                                .roundEnds()));
        Stream.of(
                        unseen.build(),
                        seen.build()
                                .marker(each.marker())
                                .radius(each.radius(polar.radius() < 70 ? 2.25 : 3))
                                .fill(each.markerFill(1))
                                .pen(each.markerPen(Pen.NONE)))
                .filter(markers -> markers.count() > 0)
                .forEach(markers -> frame.add(
                        each,
                        markers.datums(mark -> channels.datum(mark).at(tally.level(0, mark), tally.value(mark)))));
    }

    private void drawValues(PlainFrame frame, Polar polar) {
        Theme theme = frame.context().theme();
        Labels labels = channels.labels();
        if (!shared) {
            labels.field("value", this::onOwnScale);
        }
        labels.reportPlace(frame::warn);
        List<Integer> bySpoke = series.stream()
                .filter(each -> !each.isFaded())
                .flatMap(each -> marks(each).boxed())
                .sorted(Comparator.comparingInt(mark -> tally.level(0, mark)))
                .toList();
        for (int mark : bySpoke) {
            SeriesLook each = channels.looks().series().get(tally.series(mark));
            int spoke = tally.level(0, mark);
            double share = (double) spoke / spokes.size();
            TextNode text = labels.node(
                            labels.text(mark),
                            theme.smallFont().bold(),
                            Shades.readable(each.color().opacity(1), theme))
                    .halo(theme.background());
            Polar around = new Polar(point(polar, each, spoke), 5, 0, 360);
            frame.label(DoubleStream.of(0, 0.5, 0.25, 0.75)
                    .mapToObj(turn -> text.at(around.point(share + turn, 1), around.outwards(share + turn)))
                    .toList());
        }
    }

    /** Writes a value to the precision of the others on its spoke. */
    private String onOwnScale(int mark) {
        double[] values = series.stream()
                .mapToDouble(each -> value(each, tally.level(0, mark)))
                .toArray();
        return format.forLabels(values, tally.context().locale()).apply(tally.value(mark));
    }

    /** The numbers stand beside the top spoke, each level with the corner of its ring. */
    private void drawRingLabels(Drawing drawing, Polar polar, PlainFrame frame) {
        LayoutContext context = drawing.context();
        Theme theme = context.theme();
        RadarScale scale = scales.get(0);
        double[] rings = scale.rings();
        DoubleFunction<String> writer = format.forTicks(rings, context.locale());
        double apart = polar.radius() * scale.reach(scale.low() + scale.step());
        int every =
                (int) Math.min(rings.length, Math.ceil(1.3 * theme.smallFont().lineHeight() / Math.max(1, apart)));
        for (int i = rings.length - 1; i >= 0; i -= every) {
            TextNode text = context.text(writer.apply(rings[i]), theme.smallFont())
                    .color(theme.mutedColor())
                    .halo(theme.background())
                    .at(polar.point(0, scale.reach(rings[i])).plus(-6, 0), Anchor.RIGHT);
            if (frame.claim(text.bounds())) {
                drawing.add(text);
            }
        }
    }
}
