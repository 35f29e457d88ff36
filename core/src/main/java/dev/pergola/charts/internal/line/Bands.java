package dev.pergola.charts.internal.line;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.internal.TextDirection;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Curve;
import dev.pergola.mark.LineMark;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.plot.internal.trace.Traces;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Shaded ranges along each line of the first y column. They are translucent, so those inside others are darker. */
public final class Bands {
    public static final double OPACITY = 0.18;

    private final List<String> columns;
    private final List<Range> ranges = new ArrayList<>();

    private record Range(Trace line, int pair, Values low, Values high) {
        boolean isHalfKnown(int point) {
            return point >= 0
                    && point < low.size()
                    && Double.isFinite(low.get(point)) != Double.isFinite(high.get(point));
        }

        /** Returns an edge where the other is not known, and at the points next to those. */
        Values alone(Values edge) {
            return Values.generate(
                    edge.size(),
                    i -> isAlone(edge, i - 1) || isAlone(edge, i) || isAlone(edge, i + 1) ? edge.get(i) : Double.NaN);
        }

        private boolean isAlone(Values edge, int point) {
            return isHalfKnown(point) && Double.isFinite(edge.get(point));
        }

        double height() {
            return IntStream.range(0, low.size())
                    .mapToDouble(i -> Math.abs(high.get(i) - low.get(i)))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
        }
    }

    /** Takes the low and high column of each band in turn. */
    public Bands(Traces traces, List<String> columns) {
        this.columns = columns;
        List<Values> ends = new ArrayList<>();
        for (String column : columns) {
            ends.add(traces.channels().tally().alongside(column));
        }
        for (Trace line : traces.inPaintOrder()) {
            for (int pair = 0; pair < columns.size() && line.measure() == 0; pair += 2) {
                ranges.add(new Range(line, pair, line.select(ends.get(pair)), line.select(ends.get(pair + 1))));
            }
        }
    }

    public Domain widen(Domain domain) {
        Domain wider = domain;
        for (Range range : ranges) {
            wider = wider.include(range.low).include(range.high);
        }
        return wider;
    }

    public void addTo(XyPlot plot, Curve curve, double maxGap) {
        long partial = 0;
        for (Range range : ranges) {
            Values x = range.line.x();
            plot.add(AreaMark.of(x, range.low, range.high)
                            .curve(curve)
                            .maxGap(maxGap)
                            .fill(shade(range.line, 1)))
                    .fitLine(x, range.low)
                    .fitLine(x, range.high);
            long own = range.low.finiteCount() == x.size() && range.high.finiteCount() == x.size()
                    ? 0
                    : IntStream.range(0, x.size()).filter(range::isHalfKnown).count();
            for (Values edge : own == 0 ? List.<Values>of() : List.of(range.low, range.high)) {
                plot.add(LineMark.of(x, range.alone(edge), Pen.of(shade(range.line, 3), 1))
                        .curve(curve)
                        .maxGap(maxGap));
            }
            partial = Math.max(partial, own);
        }
        if (partial > 0) {
            long rows = partial;
            plot.add(frame -> SkippedRows.advisePartial(rows, frame::warn));
        }
    }

    /** Returns a key that names the columns of each band, from the widest in; empty unless there are several. */
    public Legend key(Color neutral) {
        int count = columns.size() / 2;
        Legend key = Legend.create();
        if (count < 2 || ranges.isEmpty()) {
            return key;
        }
        List<Range> inwards = ranges.stream()
                .limit(count)
                .sorted(Comparator.comparingDouble(range -> -range.height()))
                .toList();
        for (int depth = 1; depth <= count; depth++) {
            Range range = inwards.get(depth - 1);
            Color shade = shade(range.line, depth);
            key = key.entry(
                    Icon.swatch(ranges.size() == count ? shade : neutral.opacity(shade.opacity())),
                    TextDirection.join(columns.get(range.pair), " – ", columns.get(range.pair + 1)));
        }
        return key;
    }

    private static Color shade(Trace line, int depth) {
        Color color = line.look().color();
        return color.opacity(1 - StrictMath.pow(1 - OPACITY * color.opacity(), depth));
    }
}
