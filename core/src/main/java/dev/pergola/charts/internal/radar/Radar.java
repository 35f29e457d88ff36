package dev.pergola.charts.internal.radar;

import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Draws the web of a radar chart and the series on it.
 *
 * @param scales one for each spoke
 * @param shared whether they are all one, which the rings then measure
 * @param series in the order of painting
 */
public record Radar(
        List<String> spokes,
        List<RadarScale> scales,
        boolean shared,
        List<Series> series,
        ValueFormat format,
        boolean valueLabels)
        implements Figure {
    private static final int MOST_CORNERS = 24;
    private static final int MOST_SPOKES_DRAWN = 72;
    private static final int MOST_FILLED = 3;
    private static final double FILL_OPACITY = 0.12;

    /** A series' look, its value on each spoke, which is NaN if it has none, and the datum there. */
    public record Series(
            SeriesLook look, IntToDoubleFunction values, IntFunction<Datum> datums, IntPredicate hasRows) {}

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        LayoutContext context = drawing.context();
        List<String> ranges = shared
                ? List.of()
                : scales.stream().map(scale -> range(scale, context)).toList();
        SpokeNames names = new SpokeNames(spokes, ranges, bounds, context);
        Polar polar = names.polar();
        drawing.plotArea(bounds);
        LabelPlacer placer = LabelPlacer.within(bounds.grow(0.5));
        GroupNode labels = drawing.collect("labels", group -> {
            names.draw(group, placer);
            if (valueLabels) {
                drawValues(group, polar, placer);
            }
        });
        drawing.group("gridlines", group -> drawWeb(group, polar));

        drawing.group("marks", group -> {
            series.forEach(each -> drawFill(group, polar, each));
            series.forEach(each -> drawLine(group, polar, each));
        });
        // A line across a minus sign would change the number.
        if (shared) {
            drawing.group("ring-labels", group -> drawRingLabels(group, polar, placer));
        }
        drawing.add(labels);
    }

    private String range(RadarScale scale, LayoutContext context) {
        DoubleFunction<String> writer = format.forTicks(new double[] {scale.low(), scale.high()}, context.locale());
        return context.word("radar.range", writer.apply(scale.low()), writer.apply(scale.high()));
    }

    private Point point(Polar polar, int spoke, double reach) {
        return polar.point((double) spoke / spokes.size(), reach);
    }

    private Point point(Polar polar, Series each, int spoke) {
        return point(polar, spoke, scales.get(spoke).reach(each.values.applyAsDouble(spoke)));
    }

    private static boolean has(Series each, int spoke) {
        return Double.isFinite(each.values.applyAsDouble(spoke));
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
    private void drawFill(Drawing drawing, Polar polar, Series each) {
        boolean wanted = each.look.isHighlighted() || (series.size() <= MOST_FILLED && !each.look.isFaded());
        Outline.Builder shape = Outline.builder();
        for (int spoke = 0; spoke < spokes.size(); spoke++) {
            if (!wanted || !has(each, spoke)) {
                return;
            }
            Point point = point(polar, each, spoke);
            shape.lineTo(point.x(), point.y());
        }
        drawing.add(
                each.look.paint(FILL_OPACITY).apply(ShapeNode.of(shape.close().build())));
    }

    private void drawLine(Drawing drawing, Polar polar, Series each) {
        int count = spokes.size();
        Outline.Builder line = Outline.builder();
        MarkersNode.Builder seen = MarkersNode.builder(count);
        MarkersNode.Builder unseen = MarkersNode.builder(count);
        boolean marked = each.look.hasMarker()
                || (count <= MOST_CORNERS && !each.look.isFaded() && (series.size() <= 6 || each.look.isHighlighted()));
        for (int spoke = 0; spoke < count; spoke++) {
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
                if (each.hasRows.test(spoke)) {
                    (marked || !(joinedBefore || joinedAfter) ? seen : unseen).add(point.x(), point.y(), spoke);
                }
            }
        }
        SeriesLook look = each.look;
        drawing.add(ShapeNode.of(line.build())
                .pen(look.pen(count > MOST_SPOKES_DRAWN || series.size() > 12 ? 1.25 : 2)
                        .roundEnds()));
        Stream.of(
                        unseen.build(),
                        seen.build()
                                .marker(look.marker())
                                .radius(look.radius(polar.radius() < 70 ? 2.25 : 3))
                                .fill(look.markerFill(1))
                                .pen(look.markerPen(Pen.NONE)))
                .filter(markers -> markers.count() > 0)
                .forEach(markers -> drawing.add(markers.datums(each.datums)));
    }

    private void drawValues(Drawing drawing, Polar polar, LabelPlacer placer) {
        LayoutContext context = drawing.context();
        Theme theme = context.theme();
        List<Series> labelled =
                series.stream().filter(each -> !each.look.isFaded()).toList();
        DoubleFunction<String> alike = writer(labelled, 0, spokes.size(), context.locale());
        int dropped = 0;
        for (int spoke = 0; spoke < spokes.size(); spoke++) {
            DoubleFunction<String> writer = shared ? alike : writer(labelled, spoke, spoke + 1, context.locale());
            double share = (double) spoke / spokes.size();
            for (Series each : labelled) {
                if (has(each, spoke)) {
                    TextNode text = context.text(
                                    writer.apply(each.values.applyAsDouble(spoke)),
                                    theme.smallFont().bold())
                            .color(Shades.readable(each.look.color().opacity(1), theme))
                            .halo(theme.background());
                    Polar around = new Polar(point(polar, each, spoke), 5, 0, 360);
                    TextNode placed = DoubleStream.of(0, 0.5, 0.25, 0.75)
                            .mapToObj(turn -> text.at(around.point(share + turn, 1), around.outwards(share + turn)))
                            .filter(placing -> placer.claim(placing.bounds()))
                            .findFirst()
                            .orElse(null);
                    if (placed == null) {
                        dropped++;
                    } else {
                        drawing.add(placed);
                    }
                }
            }
        }
        if (dropped > 0) {
            drawing.warn("labels-dropped", "There is no room for " + dropped + " of the values", "radar");
        }
    }

    private DoubleFunction<String> writer(List<Series> labelled, int from, int to, Locale locale) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int spoke = from; spoke < to; spoke++) {
            for (Series each : labelled) {
                values.add(each.values.applyAsDouble(spoke));
            }
        }
        return format.forLabels(values.build().toArray(), locale);
    }

    /** The numbers stand beside the top spoke, each level with the corner of its ring. */
    private void drawRingLabels(Drawing drawing, Polar polar, LabelPlacer placer) {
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
            if (placer.claim(text.bounds())) {
                drawing.add(text);
            }
        }
    }
}
