package dev.pergola.report.internal.chart;

import dev.pergola.report.internal.chart.NativeChart.Value;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The marks of one series, in the order in which they are drawn. */
final class Trace {
    final String series;
    final List<Dot> dots = new ArrayList<>();
    final List<ShapeNode> strokes = new ArrayList<>();
    Color fill = Color.TRANSPARENT;
    Pen pen = Pen.NONE;

    /** A bar, or a point alone or on a line. */
    static final class Dot {
        final Datum datum;

        /** Where it is on the axis of x. */
        final double place;

        /** A point has no size. */
        final Rect box;

        Color fill = Color.TRANSPARENT;

        /** Whether a line comes to it from the one before. */
        boolean joined;

        NativeChart.@Nullable Symbol symbol;
        NativeChart.@Nullable ValueLabel label;

        Dot(Datum datum, double place, Rect box) {
            this.datum = datum;
            this.place = place;
            this.box = box;
        }

        Point point() {
            return ChartParts.center(box);
        }

        Value value(double x) {
            return new Value(x, datum.y(), fill, symbol, label);
        }
    }

    Trace(String series) {
        this.series = series;
    }

    /** Returns a value for each place. */
    List<Value> at(List<Double> places) {
        Map<Double, Value> byPlace = new HashMap<>();
        for (Dot dot : dots) {
            NotNative.unless(
                    byPlace.put(dot.place, dot.value(dot.place)) == null, "two marks of a series at one place");
        }
        NotNative.unless(Set.copyOf(places).containsAll(byPlace.keySet()), "marks between its categories");
        return places.stream()
                .map(place -> byPlace.getOrDefault(place, Value.BLANK))
                .toList();
    }

    /** Returns where each dot starts and ends on the axis of values, if Office groups the series in some way. */
    static Map<Dot, double[]> spans(List<Trace> traces, NativeChart.Grouping grouping, boolean bySign) {
        Map<Double, Double> totals = new HashMap<>();
        traces.forEach(
                trace -> trace.dots.forEach(dot -> totals.merge(dot.place, Math.abs(dot.datum.y()), Double::sum)));
        Map<Double, double[]> piles = new HashMap<>();
        Map<Dot, double[]> spans = new HashMap<>();
        for (Trace trace : traces) {
            for (Dot dot : trace.dots) {
                double value = dot.datum.y();
                double size = grouping == NativeChart.Grouping.PERCENT && value != 0
                        ? 100 * value / totals.getOrDefault(dot.place, value)
                        : value;
                double[] pile = grouping == NativeChart.Grouping.APART
                        ? new double[2]
                        : piles.computeIfAbsent(dot.place, place -> new double[2]);
                int side = bySign && value < 0 ? 1 : 0;
                spans.put(dot, new double[] {pile[side], pile[side] + size});
                pile[side] += size;
            }
        }
        return spans;
    }
}
