package dev.pergola.report.internal.chart;

import dev.pergola.report.internal.chart.NativeChart.Grouping;
import dev.pergola.report.internal.chart.Trace.Dot;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Polygons;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads bars, and finds the grouping by which Office would put each where it is. */
final class BarReader {
    private final XyReader xy;

    BarReader(ChartParts parts) {
        xy = new XyReader(parts);
    }

    NativeChart read() {
        for (ChartParts.InSeries mark : xy.parts.marks) {
            if (!(mark.node() instanceof ShapeNode bar) || bar.datum().isEmpty() || !isRectangle(bar.outline())) {
                throw new NotNative("marks other than plain bars");
            }
            Trace trace = xy.trace(mark.series());
            NotNative.unless(trace.dots.isEmpty() || trace.pen.equals(bar.pen()), "bars with different outlines");
            xy.add(mark.series(), bar.datum().get(), bar.outline().bounds()).fill = bar.fill();
            trace.pen = bar.pen();
        }
        for (Trace trace : xy.traces()) {
            // The colour of most bars is the series' own, which bars that are added take.
            Map<Color, Integer> counts = new HashMap<>();
            for (Dot dot : trace.dots) {
                trace.fill = counts.merge(dot.fill, 1, Integer::sum) > counts.getOrDefault(trace.fill, 0)
                        ? dot.fill
                        : trace.fill;
            }
        }
        KeyAxis keys = xy.keys(true);
        DoubleSummaryStatistics widths = xy.traces().stream()
                .flatMap(trace -> trace.dots.stream())
                .mapToDouble(dot -> xy.x.length(dot.box))
                .summaryStatistics();
        NotNative.unless(
                widths.getMax() - widths.getMin() <= ChartParts.NEAR + (xy.x.hasDates() ? widths.getMax() / 8 : 0),
                "bars of different widths");
        for (Grouping grouping : Grouping.values()) {
            for (List<Trace> order : orders()) {
                int lanes = grouping == Grouping.APART ? order.size() : 1;
                if (fits(order, grouping, lanes, keys.slot())) {
                    xy.label((bar, label) -> position(bar, label, grouping));
                    Dot first = order.get(0).dots.get(0);
                    double pitch = lanes == 1 ? 0 : Math.abs(offset(first)) / ((lanes - 1) / 2.0);
                    double spacing = Math.max(0, Math.min(1, pitch / widths.getAverage() - 1));
                    double gap = Math.max(0, keys.slot() / widths.getAverage() - lanes - (lanes - 1) * spacing);
                    return xy.chart(
                            new NativeChart.Bars(grouping, xy.x.vertical, gap, spacing),
                            order,
                            keys,
                            grouping == Grouping.PERCENT,
                            false);
                }
            }
        }
        throw new NotNative("the way in which its bars are arranged");
    }

    /** The first category may lack a series, and a legend at the side lists a stack from the top. */
    private List<List<Trace>> orders() {
        xy.parts.requireListed(xy.traces().stream().map(trace -> trace.series).toList());
        List<Trace> listed = xy.parts.listed.keySet().stream().map(xy::trace).toList();
        List<Trace> backwards = new ArrayList<>(listed);
        Collections.reverse(backwards);
        return listed.isEmpty() ? List.of(xy.traces()) : List.of(listed, backwards, xy.traces());
    }

    private boolean fits(List<Trace> order, Grouping grouping, int lanes, double slot) {
        Map<Dot, double[]> spans = Trace.spans(order, grouping, true);
        double forwards = xy.x.isReversed() == xy.x.vertical ? 1 : -1;
        for (int i = 0; i < order.size(); i++) {
            for (Dot bar : order.get(i).dots) {
                double[] span = Objects.requireNonNull(spans.get(bar));
                double from = xy.y.within(span[0]);
                double to = xy.y.within(span[1]);
                double start = clamped(xy.y.start(bar.box));
                double end = clamped(xy.y.start(bar.box) + xy.y.length(bar.box));
                double width = xy.x.length(bar.box);
                double lane = lanes == 1 ? 0 : forwards * (i - (lanes - 1) / 2.0);

                if (!(Math.abs(start - Math.min(from, to)) <= ChartParts.NEAR
                        && Math.abs(end - Math.max(from, to)) <= ChartParts.NEAR
                        && lanes * (width - 1) <= 1.1 * slot
                        && Math.abs(offset(bar) - lane * width)
                                <= ChartParts.NEAR + Math.abs(lane) * (1 + width / 8) + width / 8)) {
                    return false;
                }
            }
        }
        return true;
    }

    private double offset(Dot bar) {
        return xy.x.along(bar.point()) - xy.x.axis.pixel(bar.place);
    }

    private double clamped(double pixel) {
        double start = xy.y.start(xy.parts.area);
        return Math.max(start, Math.min(start + xy.y.length(xy.parts.area), pixel));
    }

    private String position(Dot bar, Rect label, Grouping grouping) {
        Point middle = ChartParts.center(label);
        if (!bar.box.contains(middle)) {
            NotNative.unless(grouping == Grouping.APART, "labels outside stacked bars");
            return "outEnd";
        }
        double outwards = xy.y.along(middle) - xy.y.along(bar.point());
        boolean rises = (bar.datum.y() >= 0) == (xy.y.isReversed() == xy.y.vertical);
        return Math.abs(outwards) <= ChartParts.NEAR ? "ctr" : (outwards > 0) == rises ? "inEnd" : "inBase";
    }

    private static boolean isRectangle(Outline outline) {
        Rect box = outline.bounds();
        List<List<Point>> rings = Polygons.of(outline);
        return rings.size() == 1
                && rings.get(0).size() >= 4
                && rings.get(0).stream()
                        .allMatch(corner -> Math.min(corner.x() - box.x(), box.right() - corner.x()) < 0.01
                                && Math.min(corner.y() - box.y(), box.bottom() - corner.y()) < 0.01);
    }
}
