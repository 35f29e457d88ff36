package dev.pergola.report.internal.chart;

import dev.pergola.report.internal.chart.NativeChart.Grouping;
import dev.pergola.report.internal.chart.NativeChart.Value;
import dev.pergola.report.internal.chart.Trace.Dot;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.DrawnLine;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.scene.internal.SceneAccess;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads points, and the straight lines and areas through them. */
final class PointReader {
    private final XyReader xy;
    private final List<ShapeNode> fills = new ArrayList<>();

    PointReader(ChartParts parts) {
        xy = new XyReader(parts);
        NotNative.unless(!xy.x.vertical, "lines or areas that run downwards");
        for (ChartParts.InSeries mark : parts.marks) {
            if (mark.node() instanceof MarkersNode markers) {
                dots(mark.series(), markers);
            } else if (mark.node() instanceof ShapeNode shape) {
                (ChartParts.isStroke(shape) ? xy.trace(mark.series()).strokes : fills).add(shape);
            } else {
                throw new NotNative("texts as markers");
            }
        }
        for (Trace trace : xy.traces()) {
            Map<Point, List<Dot>> near = byPixel(trace.dots, Dot::point);
            parts.marks.stream()
                    .filter(mark -> mark.series().equals(trace.series) && mark.node() instanceof MarkersNode)
                    .forEach(mark -> symbols((MarkersNode) mark.node(), near));
        }
    }

    private void dots(String series, MarkersNode markers) {
        DrawnLine line = SceneAccess.line(markers).orElse(null);
        if (line == null) {
            for (int i = 0; i < markers.count() && markers.datum(i).isPresent(); i++) {
                add(series, markers.datum(i).orElseThrow(), new Point(markers.x(i), markers.y(i)));
            }
            return;
        }
        NotNative.unless(xy.trace(series).dots.isEmpty(), "several lines of one series");
        for (int i = 0; i < line.size(); i++) {
            if (line.point(i).isPresent()) {
                add(series, line.datum(i), line.point(i).orElseThrow());
            }
        }
    }

    private void add(String series, Datum datum, Point point) {
        Dot dot = xy.add(series, datum, new Rect(point.x(), point.y(), 0, 0));
        NotNative.unless(
                Math.abs(xy.x.axis.pixel(dot.place) - point.x()) < ChartParts.NEAR,
                "points that are moved from their values");
    }

    private void symbols(MarkersNode markers, Map<Point, List<Dot>> near) {
        var symbol = new NativeChart.Symbol(markers.marker(), markers.radius(), markers.fill(), markers.pen());
        for (int i = 0;
                i < markers.count()
                        && (markers.fill().isVisible() || markers.pen().isVisible());
                i++) {
            NotNative.unless(
                    markers.marker() != Marker.TRIANGLE_DOWN && markers.marker() != Marker.STAR,
                    "the shape of its markers");
            Point at = new Point(markers.x(i), markers.y(i));
            List<Dot> dots = around(near, at)
                    .filter(dot -> dot.point().distanceTo(at) < 0.01)
                    .toList();
            NotNative.unless(!dots.isEmpty(), "markers that stand for no value");
            for (Dot dot : dots) {
                NotNative.unless(dot.symbol == null || dot.symbol.equals(symbol), "markers on top of each other");
                dot.symbol = symbol;
            }
        }
    }

    NativeChart scatter() {
        for (Trace trace : xy.traces()) {
            NotNative.unless(trace.strokes.isEmpty() && fills.isEmpty(), "trend lines, error bars or shading");
            NotNative.unless(
                    trace.dots.stream().map(dot -> dot.symbol).distinct().count() == 1
                            && trace.dots.get(0).symbol != null,
                    "markers that differ within a series");
        }
        requireAtValues();
        return withOwnX();
    }

    NativeChart lines() {
        NotNative.unless(fills.isEmpty(), "bands or fills");
        requireAtValues();
        xy.traces().forEach(this::join);
        boolean inOrder = xy.traces().stream()
                .allMatch(trace -> IntStream.range(1, trace.dots.size())
                        .allMatch(i -> trace.dots.get(i - 1).place < trace.dots.get(i).place));
        KeyAxis keys = inOrder && (xy.x.axis.isCategorical() || xy.x.hasDates())
                ? KeyAxis.of(xy.x, xy.seen, false, xy.parts).orElse(null)
                : null;
        if (keys != null) {
            // Office either breaks all the lines at blank cells, or none.
            boolean spans = true;
            boolean breaks = true;
            for (Trace trace : xy.traces()) {
                for (int i = 1; i < trace.dots.size(); i++) {
                    Dot dot = trace.dots.get(i);
                    int row = Collections.binarySearch(keys.places(), dot.place);
                    spans &= dot.joined;
                    breaks &= dot.joined == (row > 0 && keys.places().get(row - 1) == trace.dots.get(i - 1).place);
                }
            }
            if (breaks || spans) {
                return xy.chart(new NativeChart.Lines(), xy.traces(), keys, false, !breaks);
            }
        }
        return withOwnX();
    }

    private void requireAtValues() {
        for (Trace trace : xy.traces()) {
            NotNative.unless(
                    trace.dots.stream().allMatch(dot -> isAt(dot, dot.datum.y())),
                    "points that are moved from their values");
        }
        xy.label((dot, label) -> label.bottom() <= dot.box.y()
                ? "t"
                : label.y() >= dot.box.y() ? "b" : label.centerX() < dot.box.x() ? "l" : "r");
    }

    private boolean isAt(Dot dot, double value) {
        return Math.abs(xy.y.axis.pixel(value) - dot.box.y()) < 0.05;
    }

    /** Notes which dots the strokes join, having checked that those turn nowhere else. */
    private void join(Trace trace) {
        Map<Point, List<Integer>> near = byPixel(
                IntStream.range(0, trace.dots.size()).boxed().toList(),
                i -> trace.dots.get(i).point());
        int last = 0;
        for (ShapeNode stroke : trace.strokes) {
            NotNative.unless(stroke.pen().equals(trace.strokes.get(0).pen()), "a line in several colours");
            trace.pen = stroke.pen();
            for (List<Point> piece : Polygons.of(stroke.outline())) {
                for (int i = 0; i < piece.size(); i++) {
                    Point corner = piece.get(i);
                    int from = last;
                    last = around(near, corner)
                            .filter(index -> index >= from
                                    && trace.dots.get(index).point().distanceTo(corner) < 0.01)
                            .min(Comparator.naturalOrder())
                            .orElseThrow(() -> new NotNative("curves, steps or a line that is cut off"));
                    for (int passed = from + 1; i > 0 && passed <= last; passed++) {
                        trace.dots.get(passed).joined = true;
                    }
                }
            }
        }
    }

    private NativeChart withOwnX() {
        NotNative.unless(!xy.x.axis.isCategorical(), "points or gaps like these along categories");
        boolean dates = xy.x.hasDates();
        List<NativeChart.Series> series = xy.series(xy.traces(), trace -> {
            List<Value> values = new ArrayList<>();
            for (Dot dot : trace.dots) {
                double x = dates ? KeyAxis.day(xy.x, dot.place) : dot.place;
                if (!dot.joined && !values.isEmpty() && trace.pen.isVisible()) {
                    values.add(Value.BLANK);
                }
                values.add(dot.value(x));
            }
            return values;
        });
        NativeAxis.Scale scale = dates ? KeyAxis.times(xy.x, xy.seen, xy.parts) : xy.x.numbers(1);
        return xy.chart(
                new NativeChart.Points(),
                new NativeChart.Keys(
                        xy.x.axis.title(), List.of(), List.of(), dates ? "yyyy\\-mm\\-dd hh:mm:ss" : "General"),
                series,
                scale,
                false,
                false);
    }

    NativeChart areas() {
        NotNative.unless(xy.parts.labels.isEmpty(), "labels on areas");
        NotNative.unless(
                fills.size() == xy.traces().size()
                        && fills.stream()
                                .allMatch(fill -> Polygons.of(fill.outline()).size() == 1),
                "areas with gaps, or in several colours");
        KeyAxis keys = xy.keys(false);
        for (Grouping grouping : Grouping.values()) {
            Map<Dot, double[]> spans = Trace.spans(xy.traces(), grouping, false);
            if (spans.entrySet().stream().allMatch(span -> isAt(span.getKey(), span.getValue()[1]))) {
                return xy.chart(
                        new NativeChart.Areas(grouping),
                        filled(grouping, keys),
                        keys,
                        grouping == Grouping.PERCENT,
                        false);
            }
        }
        throw new NotNative("the way in which its areas are stacked");
    }

    /** Gives each series the fill that has its corners, and returns them in the order in which they are painted. */
    private List<Trace> filled(Grouping grouping, KeyAxis keys) {
        Trace[] order = new Trace[fills.size()];
        List<Point> zeros = keys.places().stream()
                .map(place -> new Point(xy.x.axis.pixel(place), xy.y.within(0)))
                .toList();
        List<Point> below = zeros;
        for (Trace trace : xy.traces()) {
            NotNative.unless(trace.dots.stream().allMatch(dot -> dot.symbol == null), "areas with gaps or markers");
            NotNative.unless(grouping != Grouping.APART || trace.dots.size() == zeros.size(), "areas with gaps");
            // Office stacks a blank cell as zero.
            List<Point> top = new ArrayList<>(below);
            trace.dots.forEach(dot -> top.set(keys.places().indexOf(dot.place), dot.point()));
            Map<Point, List<Point>> corners =
                    byPixel(Stream.concat(top.stream(), below.stream()).toList(), point -> point);
            Predicate<ShapeNode> follows = shape -> Polygons.of(shape.outline()).stream()
                    .flatMap(List::stream)
                    .allMatch(corner -> around(corners, corner).findAny().isPresent());
            int index = IntStream.range(0, fills.size())
                    .filter(i -> order[i] == null && follows.test(fills.get(i)))
                    .findFirst()
                    .orElseThrow(() -> new NotNative("curves, steps or areas with gaps"));
            NotNative.unless(trace.strokes.stream().allMatch(follows), "lines across its areas");
            order[index] = trace;
            trace.fill = fills.get(index).fill();
            trace.pen = grouping == Grouping.APART && !trace.strokes.isEmpty()
                    ? trace.strokes.get(0).pen()
                    : Pen.NONE;
            below = grouping == Grouping.APART ? zeros : top;
        }
        return grouping == Grouping.APART ? List.of(order) : xy.traces();
    }

    private static <T> Map<Point, List<T>> byPixel(List<T> things, Function<T, Point> place) {
        return things.stream().collect(Collectors.groupingBy(thing -> pixel(place.apply(thing), 0, 0)));
    }

    /** Returns the things in a point's pixel and in the eight round it. */
    private static <T> Stream<T> around(Map<Point, List<T>> byPixel, Point point) {
        return IntStream.range(0, 9)
                .boxed()
                .flatMap(i -> byPixel.getOrDefault(pixel(point, i % 3 - 1, i / 3 - 1), List.of()).stream());
    }

    private static Point pixel(Point point, int dx, int dy) {
        return new Point((double) (Math.round(point.x()) + dx), (double) (Math.round(point.y()) + dy));
    }
}
