package dev.pergola.mark.internal;

import dev.pergola.mark.Frame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges very many ranges into one shape for each paint, with an invisible marker on each for its tooltip. */
final class RangeBatch {
    private final Frame frame;
    private final Ranges ranges;
    private final Rect area;
    private final Map<Paint, List<Rect>> shapes = new LinkedHashMap<>();
    /** Empty for a paint that several series share, since they also share its shape. */
    private final Map<Paint, String> seriesByPaint = new HashMap<>();

    private final Targets targets = new Targets();

    /** Whether the ranges are under a pixel wide, and so have room for one colour only. */
    private final boolean thin;

    private record Paint(Color fill, Pen edge) {}

    RangeBatch(Frame frame, Ranges ranges, boolean thin) {
        this.thin = thin;
        this.frame = frame;
        this.ranges = ranges;
        this.area = frame.area().grow(2);
    }

    /** Adds a range at its own thickness. */
    void addWhole(int index) {
        double from = ranges.spans().from().get(index);
        double to = ranges.spans().to().get(index);
        if (from == 0 || !ranges.standOnZero() || Math.rint(frame.y(from)) != Math.rint(frame.y(to))) {
            ranges.band(index)
                    .rect(frame, 0, 0)
                    .ifPresent(rect -> add(
                            index,
                            frame.isHorizontal() ? rect.y() : rect.x(),
                            frame.isHorizontal() ? rect.bottom() : rect.right(),
                            from,
                            to));
        }
    }

    /** Adds a range between two pixel coordinates of x and two values of y. */
    void add(int index, double left, double right, double from, double to) {
        double start = Double.isNaN(frame.y(from)) ? frame.floor() : Cuts.near(frame, frame.y(from));
        double end = Cuts.near(frame, frame.y(to));
        if (Double.isNaN(end) || Double.isNaN(from)) {
            return;
        }
        double tip = Math.rint(end);
        if (tip == Math.rint(start)) {
            // A range keeps a pixel, unless it is zero or would cover the next part of its stack.
            if (ranges.standOnZero() && (from != 0 || to == 0)) {
                return;
            }
            tip += end > start ? 1 : -1;
        }
        Rect rect = Rect.between(clamp(frame.at(left, Math.rint(start))), clamp(frame.at(right, tip)));
        Paint paint = paint(index, rect);
        String series = ranges.series(index);
        seriesByPaint.merge(paint, series, (known, next) -> known.equals(next) ? known : "");
        List<Rect> rects = shapes.computeIfAbsent(paint, any -> new ArrayList<>());
        while (!paint.edge.isVisible() && !rects.isEmpty() && makeOne(rects.get(rects.size() - 1), rect)) {
            rect = rect.union(rects.remove(rects.size() - 1));
        }
        rects.add(paint.edge.isVisible() ? Edges.within(rect, paint.edge) : rect);
        Point point = frame.at(
                (left + right) / 2, Cuts.near(frame, frame.y(ranges.spans().to().get(index))));
        if (area.contains(point)) {
            targets.add(series, point.x(), point.y(), index);
        }
    }

    private Paint paint(int index, Rect rect) {
        boolean hollow = ranges.isHollow(index);
        if (thin) {
            return new Paint(hollow ? ranges.edge(index).color() : ranges.color(index), Pen.NONE);
        }
        Color fill = hollow ? Color.TRANSPARENT : ranges.color(index);
        return new Paint(fill, Edges.fitted(ranges.edge(index), fill, rect));
    }

    void draw() {
        shapes.forEach((paint, rects) -> {
            TaggingFrame.startSeries(frame, seriesByPaint.getOrDefault(paint, ""));
            frame.add(ShapeNode.of(outline(rects)).fill(paint.fill).pen(paint.edge));
        });
        targets.addTo(frame, ranges::datum);
    }

    private static boolean makeOne(Rect a, Rect b) {
        return (a.x() == b.x() && a.width() == b.width() && a.y() <= b.bottom() && b.y() <= a.bottom())
                || (a.y() == b.y() && a.height() == b.height() && a.x() <= b.right() && b.x() <= a.right());
    }

    private static Outline outline(List<Rect> rects) {
        Outline.Builder path = Outline.builder();
        for (Rect rect : rects) {
            path.moveTo(rect.x(), rect.y())
                    .lineTo(rect.right(), rect.y())
                    .lineTo(rect.right(), rect.bottom())
                    .lineTo(rect.x(), rect.bottom())
                    .close();
        }
        return path.build();
    }

    private Point clamp(Point point) {
        return new Point(
                Math.max(area.x(), Math.min(area.right(), point.x())),
                Math.max(area.y(), Math.min(area.bottom(), point.y())));
    }
}
