package dev.pergola.charts.internal.scatter;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.stats.internal.Known;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A line through each point from a low value to a high one, along x or along y. */
public record ErrorBars(Positions positions, boolean alongX, Values low, Values high) {
    private static final double HALF_CAP = 3.5;

    /** Beyond this, bars have no caps, and those in one column of pixels are one line. */
    private static final int CROWD = 2000;

    /** Returns bars that reach as far to both sides, along the axis that has the values. */
    public static ErrorBars around(Positions positions, Values reach) {
        Values middle = (positions.liesFlat() ? positions.x() : positions.y()).values();
        return new ErrorBars(
                positions,
                positions.liesFlat(),
                Values.generate(middle.size(), row -> middle.get(row) - reach.get(row)),
                Values.generate(middle.size(), row -> middle.get(row) + reach.get(row)));
    }

    public static ErrorBars between(Positions positions, boolean alongX, Dataset data, String low, String high) {
        if ((alongX ? positions.x() : positions.y()).isCategorical()) {
            throw new IllegalStateException((alongX ? "xErrors" : "yErrors") + "(...) needs numbers along "
                    + (alongX ? "x; call yErrors" : "y; call xErrors") + "(...) for the other axis");
        }
        return new ErrorBars(
                positions,
                alongX,
                data.continuous(low).values(),
                data.continuous(high).values());
    }

    public Domain widen(Domain domain) {
        return domain.reaching(low.min(), low.max()).reaching(high.min(), high.max());
    }

    /** Gives advice on the bars that have only one end. */
    public void report(Frame frame) {
        SkippedRows.advisePartial(
                low.finiteCount() == low.size() && high.finiteCount() == low.size()
                        ? 0
                        : IntStream.range(0, low.size())
                                .filter(row -> Double.isNaN(low.get(row)) != Double.isNaN(high.get(row)))
                                .count(),
                frame::warn);
    }

    public void addTo(XyPlot plot, Group group, SeriesLook look, Pen pen) {
        if (!alongX) {
            Values x = group.select(positions.x().values());
            plot.fitPoints(x, group.select(low)).fitPoints(x, group.select(high));
        }
        plot.add(look, frame -> draw(frame, group, pen));
    }

    private void draw(Frame frame, Group group, Pen pen) {

        boolean level = alongX != frame.isHorizontal();
        // Here x runs along the bars.
        Rect area = alongX ? Upright.area(frame) : Upright.turned(Upright.area(frame));
        double first = area.x();
        double last = area.right();
        Map<Integer, BitSet> merged = new TreeMap<>();
        for (int i = 0; i < group.size(); i++) {
            int row = group.row(i);
            Point center = positions.point(frame, row);
            double across = level ? center.y() : center.x();
            double lowEnd = end(frame, low, row, first, last);
            double highEnd = end(frame, high, row, first, last);
            // A bar that lacks an end runs from its point to the other.
            double from = Double.isNaN(lowEnd) && !Double.isNaN(highEnd)
                    ? Known.first(level ? center.x() : center.y(), highEnd)
                    : lowEnd;
            double to = Double.isNaN(highEnd) && !Double.isNaN(lowEnd)
                    ? Known.first(level ? center.x() : center.y(), lowEnd)
                    : highEnd;
            boolean inView = across >= area.y() - 0.01
                    && across <= area.bottom() + 0.01
                    && Math.max(from, to) >= first
                    && Math.min(from, to) <= last;
            if (!inView) {
                continue;
            }
            double start = Math.max(first, Math.min(from, to));
            double stop = Math.min(last, Math.max(from, to));
            if (positions.size() > CROWD) {
                merged.computeIfAbsent((int) Math.floor(across), pixel -> new BitSet())
                        .set((int) Math.rint(start - first), (int) Math.rint(stop - first));
                continue;
            }
            frame.add(ShapeNode.rule(at(level, start, across), at(level, stop, across), pen));
            Cuts.line(frame, at(level, from, across), at(level, to, across), pen);
            Cuts.line(frame, at(level, to, across), at(level, from, across), pen);
            for (double end : new double[] {lowEnd, highEnd}) {
                if (end >= first - 0.01 && end <= last + 0.01) {
                    double middle = pen.snap(across);
                    frame.add(
                            ShapeNode.rule(at(level, end, middle - HALF_CAP), at(level, end, middle + HALF_CAP), pen));
                }
            }
        }
        drawMerged(frame, merged, level, first, pen);
    }

    private static void drawMerged(Frame frame, Map<Integer, BitSet> merged, boolean level, double first, Pen pen) {
        Outline.Builder path = Outline.builder();
        merged.forEach((across, inked) -> {
            for (int from = inked.nextSetBit(0); from >= 0; from = inked.nextSetBit(inked.nextClearBit(from))) {
                Point start = at(level, first + from, across + 0.5);
                Point stop = at(level, first + inked.nextClearBit(from), across + 0.5);
                path.moveTo(start.x(), start.y()).lineTo(stop.x(), stop.y());
            }
        });
        if (!merged.isEmpty()) {
            frame.add(ShapeNode.of(path.build()).pen(pen.color(pen.color().opacity(0.35))));
        }
    }

    /** An end that a log axis has no place for lies beyond its low end. */
    private double end(Frame frame, Values ends, int row, double first, double last) {
        double value = ends.get(row);
        double pixel = pixel(frame, value);
        if (!Double.isNaN(pixel) || Double.isNaN(value)) {
            return Double.isInfinite(pixel) ? (pixel < 0 ? first - Cuts.DEPTH : last + Cuts.DEPTH) : pixel;
        }
        return pixel(frame, 1) < pixel(frame, 10) ? first - Cuts.DEPTH : last + Cuts.DEPTH;
    }

    private double pixel(Frame frame, double value) {
        return alongX ? frame.x(value) : frame.y(value);
    }

    private static Point at(boolean level, double along, double across) {
        return level ? new Point(along, across) : new Point(across, along);
    }
}
