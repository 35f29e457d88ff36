package dev.pergola.charts.internal.area;

import dev.pergola.data.Values;
import dev.pergola.internal.Counts;
import dev.pergola.mark.Frame;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.stats.internal.Rising;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Series, each in order of x with no x twice, given a value at every x that any of them has. */
public final class Joined {
    /** Many series that share no x would need a table far larger than their rows. */
    private static final long MOST_VALUES = 2_000_000;

    private final List<Trace> series;
    private final Filling filling;
    private final AxisScale scale;
    private final int allPlaces;
    private final int keptPlaces;
    private final Values places;

    /** Places that stand for the moment before their x, and after it, where an interpolated series starts or ends. */
    private final BitSet justBefore = new BitSet();

    private final BitSet justAfter = new BitSet();
    private final List<Values> values = new ArrayList<>();
    private final List<IntUnaryOperator> points = new ArrayList<>();
    private long absent;

    /** What a series has where it has no value of its own. */
    public enum Filling {
        ZERO,
        STRAIGHT,
        LAST_VALUE
    }

    public Joined(List<Trace> all, Filling filling, AxisScale scale) {
        this.series = all.stream().filter(trace -> trace.y().finiteCount() > 0).toList();
        this.filling = filling;
        this.scale = scale;
        double[] distinct = distinct(all);
        long rows = all.stream().mapToLong(trace -> trace.x().size()).sum();
        allPlaces = distinct.length;
        keptPlaces = (int) Math.min(allPlaces, 2 + Math.max(MOST_VALUES, 2 * rows) / Math.max(1, series.size()));
        double[] kept = keptPlaces == allPlaces
                ? distinct
                : IntStream.range(0, keptPlaces)
                        .mapToDouble(i -> distinct[(int) ((long) i * (allPlaces - 1) / (keptPlaces - 1))])
                        .toArray();
        places = Values.of(filling == Filling.ZERO ? kept : withEnds(kept));
        series.forEach(this::join);
    }

    /** Returns the series that have any value. */
    public List<Trace> series() {
        return series;
    }

    public Values places() {
        return places;
    }

    List<Values> values() {
        return values;
    }

    /** Returns a series' own point at each place; -1 where it has none. */
    IntUnaryOperator points(int index) {
        return points.get(index);
    }

    public void report(Frame frame) {
        if (absent > 0) {
            frame.warn(
                    "missing-as-zero",
                    Counts.of(absent, "missing value counts", "missing values count")
                            + " as zero in the stack; interpolate() takes "
                            + Counts.agreeing(absent, "it from its", "them from their") + " neighbours instead");
        }
        if (keptPlaces < allPlaces) {
            frame.warn(
                    "advice-stack-sampled",
                    "The " + series.size() + " series share few values of x, so the stack is drawn at " + keptPlaces
                            + " of the " + allPlaces + "; round x to steps that they share");
        }
    }

    private static double[] distinct(List<Trace> all) {
        if (all.stream().allMatch(trace -> trace.x().equals(all.get(0).x()))) {
            return all.isEmpty() ? new double[0] : all.get(0).x().toArray();
        }
        Values every = Values.of(all.stream()
                .flatMapToDouble(trace -> Arrays.stream(trace.x().toArray()))
                .toArray());
        Values rising = every.select(Rising.order(every));
        return IntStream.range(0, rising.size())
                .filter(i -> i == 0 || rising.get(i) != rising.get(i - 1))
                .mapToDouble(rising::get)
                .toArray();
    }

    /** A series that starts late or ends early has an upright edge there, and no slope from a zero it never had. */
    private double[] withEnds(double[] rising) {
        BitSet starts = new BitSet();
        BitSet ends = new BitSet();
        for (Trace trace : series) {
            int first = Arrays.binarySearch(rising, trace.x().get(known(trace, 0, 1)));
            int last = Arrays.binarySearch(
                    rising, trace.x().get(known(trace, trace.x().size() - 1, -1)));
            starts.set(Math.max(0, first));
            ends.set(last < 0 ? rising.length - 1 : last);
        }
        DoubleStream.Builder places = DoubleStream.builder();
        int count = 0;
        for (int i = 0; i < rising.length; i++) {
            if (i > 0 && starts.get(i)) {
                justBefore.set(count++);
                places.add(rising[i]);
            }
            count++;
            places.add(rising[i]);
            if (i < rising.length - 1 && ends.get(i)) {
                justAfter.set(count++);
                places.add(rising[i]);
            }
        }
        return places.build().toArray();
    }

    /** Returns the first point from one on, in a direction, that has a value; beyond the end if none has. */
    private static int known(Trace trace, int from, int step) {
        int point = from;
        while (point >= 0
                && point < trace.y().size()
                && !Double.isFinite(trace.y().get(point))) {
            point += step;
        }
        return point;
    }

    private void join(Trace trace) {
        Values x = trace.x();
        if (trace.y().finiteCount() == places.size() && x.equals(places)) {
            values.add(trace.y());
            points.add(IntUnaryOperator.identity());
            return;
        }
        double[] joined = new double[places.size()];
        int[] own = new int[places.size()];
        Arrays.fill(own, -1);
        int before = -1;
        int next = known(trace, 0, 1);
        for (int place = 0; place < joined.length; place++) {
            double at = places.get(place);
            while (next < x.size() && (x.get(next) < at || (x.get(next) == at && justAfter.get(place)))) {
                before = next;
                next = known(trace, next + 1, 1);
            }
            if (next < x.size() && x.get(next) == at && !justBefore.get(place)) {
                joined[place] = trace.y().get(next);
                own[place] = next;
            } else if (filling == Filling.ZERO) {
                absent++;
            } else if (before >= 0 && next < x.size()) {
                joined[place] = between(trace, before, next, at);
            }
        }
        values.add(Values.of(joined));
        points.add(place -> own[place]);
    }

    private double between(Trace trace, int before, int after, double at) {
        double from = scale.forward(trace.x().get(before));
        double share = (scale.forward(at) - from) / (scale.forward(trace.x().get(after)) - from);
        return filling == Filling.LAST_VALUE || Double.isNaN(share)
                ? trace.y().get(before)
                : trace.y().get(before) * (1 - share) + trace.y().get(after) * share;
    }
}
