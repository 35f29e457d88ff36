package dev.pergola.report.internal.chart;

import dev.pergola.report.internal.chart.NativeChart.Series;
import dev.pergola.report.internal.chart.NativeChart.Value;
import dev.pergola.report.internal.chart.Trace.Dot;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the readers of bars, lines, areas and points share: two axes, series, and value labels. */
final class XyReader {
    /** More would make Office slow, and could not be edited by hand. */
    static final int MOST_MARKS = 10_000;

    final ChartParts parts;
    final AxisReader x;
    final AxisReader y;
    final NavigableMap<Double, KeyAxis.Seen> seen = new TreeMap<>();

    private final Map<String, Trace> traces = new LinkedHashMap<>();
    private int marks;

    XyReader(ChartParts parts) {
        this.parts = parts;
        NotNative.unless(parts.axes.size() == 2, "a second axis of values");
        x = new AxisReader(parts, 0);
        y = new AxisReader(parts, 1);
        NotNative.unless(parts.axisGroups.isEmpty(), "an axis at the top or on the right");
    }

    Trace trace(String series) {
        return traces.computeIfAbsent(series, Trace::new);
    }

    List<Trace> traces() {
        NotNative.unless(
                !traces.isEmpty() && traces.values().stream().noneMatch(trace -> trace.dots.isEmpty()),
                "marks that have no value");
        return List.copyOf(traces.values());
    }

    Dot add(String series, Datum datum, Rect box) {
        NotNative.unless(++marks <= MOST_MARKS, "more than " + MOST_MARKS + " marks");
        double place =
                x.axis.isCategorical() ? (double) Math.round(x.axis.value(x.along(ChartParts.center(box)))) : datum.x();
        Dot dot = new Dot(ChartParts.unlinked(datum), place, box);
        seen.computeIfAbsent(place, key -> new KeyAxis.Seen(x.axis.pixel(place), datum.xText()));
        trace(series).dots.add(dot);
        return dot;
    }

    KeyAxis keys(boolean bars) {
        return KeyAxis.of(x, seen, bars, parts)
                .orElseThrow(() -> new NotNative("the spacing or range of its categories"));
    }

    /** Gives each label to the nearest mark of its series whose value it writes. */
    void label(BiFunction<Dot, Rect, String> position) {
        for (ChartParts.InSeries each : parts.labels) {
            if (!(each.node() instanceof TextNode text) || text.angle() != 0) {
                throw new NotNative("labels other than plain values");
            }
            Point middle = ChartParts.center(text.bounds());
            Dot dot = traces.values().stream()
                    .filter(trace -> each.series().isEmpty() || trace.series.equals(each.series()))
                    .flatMap(trace -> trace.dots.stream())
                    .filter(mark -> mark.label == null
                            && mark.box.grow(3 * text.font().size()).intersects(text.bounds()))
                    .filter(mark -> written(text, mark).isPresent())
                    .min(Comparator.comparingDouble(mark -> Math.abs(x.along(mark.point()) - x.along(middle))
                            + mark.point().distanceTo(middle) / 1000))
                    .orElseThrow(() -> new NotNative("the label \"" + text.text() + "\""));
            dot.label = new NativeChart.ValueLabel(
                    text,
                    position.apply(dot, text.bounds()),
                    new Point(0, 0),
                    false,
                    NativeChart.Shows.VALUE,
                    NumberCodes.code(written(text, dot).stream().toList()));
        }
    }

    private Optional<NumberCodes.Written> written(TextNode text, Dot dot) {
        return parts.numbers.read(text.text(), number -> number.rounds(dot.datum.y()));
    }

    /** Returns a chart whose series share their keys. */
    NativeChart chart(NativeChart.Plot plot, List<Trace> order, KeyAxis keys, boolean percent, boolean spansGaps) {
        return chart(
                plot, keys.keys(), series(order, trace -> trace.at(keys.places())), keys.scale(), percent, spansGaps);
    }

    List<Series> series(List<Trace> order, Function<Trace, List<Value>> values) {
        parts.requireListed(traces.keySet());
        return order.stream()
                .map(trace -> new Series(
                        parts.name(trace.series, trace.dots.get(0).datum), trace.fill, trace.pen, values.apply(trace)))
                .toList();
    }

    NativeChart chart(
            NativeChart.Plot plot,
            NativeChart.Keys keys,
            List<Series> series,
            NativeAxis.Scale along,
            boolean percent,
            boolean spansGaps) {
        Pen zeroLine = Pen.NONE;
        for (ShapeNode rule : parts.rules) {
            Rect box = rule.outline().bounds();
            NotNative.unless(y.length(box) < 1 && Math.abs(y.start(box) - y.within(0)) < ChartParts.NEAR, "its rules");
            zeroLine = rule.pen();
        }
        List<NativeAxis> axes = List.of(x.drawn(along, zeroLine), y.drawn(y.numbers(percent ? 100 : 1), Pen.NONE));
        Rect outer = Stream.concat(x.labels.stream(), y.labels.stream())
                .map(TextNode::bounds)
                .reduce(parts.area, Rect::union);
        return new NativeChart(plot, keys, series, axes, spansGaps, parts.around(outer));
    }
}
