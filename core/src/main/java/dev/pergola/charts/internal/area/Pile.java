package dev.pergola.charts.internal.area;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Rising;
import dev.pergola.stats.internal.Stacks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Series with a value at each of some places, piled up from a baseline, each sign in its own direction. */
final class Pile {
    /** Between places fewer pixels apart than this, a crossing cannot be seen. */
    private static final double NARROWEST = 1;

    private final Values places;
    private final List<Values> values;
    private final boolean centered;
    private final Values baseline;
    private Values top;
    private Values bottom;
    private final List<Layer> layers = new ArrayList<>();

    /** One sign of one series. It has no thickness where the series has the other. */
    record Layer(int series, boolean rising, Values start, Values end) {
        /** Returns the end, with gaps where the layer is no thicker than this, and a line would hide another's edge. */
        Values edge(double thinnest) {
            IntPredicate thick = i -> i >= 0 && i < end.size() && Math.abs(end.get(i) - start.get(i)) > thinnest;
            return Values.generate(
                    end.size(), i -> thick.test(i) || thick.test(i - 1) || thick.test(i + 1) ? end.get(i) : Double.NaN);
        }
    }

    Pile(Values places, List<Values> values, boolean centered) {
        this.places = places;
        this.values = values;
        this.centered = centered;
        Stacks totals = centered ? totals() : new Stacks(places.size());
        baseline = Values.generate(places.size(), i -> 0 - totals.top(i) / 2 - totals.bottom(i) / 2);
        top = baseline;
        bottom = baseline;
        for (int series = 0; series < values.size(); series++) {
            Values own = values.get(series);
            if (own.max() > 0 || own.min() == 0) {
                top = add(series, true, top);
            }
            if (own.min() < 0) {
                bottom = add(series, false, bottom);
            }
        }
    }

    Values places() {
        return places;
    }

    Values baseline() {
        return baseline;
    }

    Values values(int series) {
        return values.get(series);
    }

    Values top() {
        return top;
    }

    Values bottom() {
        return bottom;
    }

    Pile select(int[] kept) {
        return new Pile(
                places.select(kept),
                values.stream().map(own -> own.select(kept)).toList(),
                centered);
    }

    List<Layer> layers() {
        return layers;
    }

    boolean isCentered() {
        return centered;
    }

    boolean hasBothSigns() {
        return layers.size() > values.size();
    }

    /** Returns where a series ends at each place, on the side of its sign. */
    Values ends(int series) {
        int first = series;
        while (layers.get(first).series < series) {
            first++;
        }
        Values end = layers.get(first).end;
        if (first + 1 == layers.size() || layers.get(first + 1).series != series) {
            return end;
        }
        Values falling = layers.get(first + 1).end;
        return Values.generate(end.size(), i -> (values.get(series).get(i) < 0 ? falling : end).get(i));
    }

    Pile inPercent() {
        Stacks totals = totals();
        return new Pile(
                places,
                values.stream()
                        .map(own -> Values.generate(own.size(), i -> totals.percent(i, own.get(i))))
                        .toList(),
                centered);
    }

    /** Returns this pile at pixels in place of places, with one more wherever a series crosses zero. */
    Pile withCrossings(DoubleUnaryOperator toPixel) {
        Values pixels = Values.generate(places.size(), i -> toPixel.applyAsDouble(places.get(i)));
        // Rising pixels would swap the two sides of a sudden step on an axis that runs backwards.
        double way = pixels.get(0) > pixels.get(pixels.size() - 1) ? -1 : 1;
        int[] order = Rising.order(Values.generate(pixels.size(), i -> way * pixels.get(i)));
        DoubleStream.Builder stops = DoubleStream.builder();
        for (int i = 0; i < order.length; i++) {
            stops.add(i);
            if (i + 1 < order.length && Math.abs(pixels.get(order[i + 1]) - pixels.get(order[i])) >= NARROWEST) {
                int start = i;
                crossings(order[i], order[i + 1]).forEach(share -> stops.add(start + share));
            }
        }
        double[] at = stops.build().toArray();
        return new Pile(
                sampled(pixels.select(order), at),
                values.stream().map(own -> sampled(own.select(order), at)).toList(),
                centered);
    }

    /** Returns the shares of the way between two places at which a series is zero, no more than a few hundred. */
    private DoubleStream crossings(int from, int to) {
        double[] shares = values.stream()
                .filter(own -> own.get(from) * own.get(to) < 0)
                .mapToDouble(own -> own.get(from) / (own.get(from) - own.get(to)))
                .sorted()
                .toArray();
        int stride = 1 + shares.length / 200;
        return IntStream.range(0, shares.length).filter(i -> i % stride == 0).mapToDouble(i -> shares[i]);
    }

    private static Values sampled(Values values, double[] positions) {
        return Values.generate(positions.length, i -> {
            int before = (int) positions[i];
            double share = positions[i] - before;
            if (share == 0) {
                return values.get(before);
            }
            double rise = values.get(before + 1) - values.get(before);
            double value = values.get(before) + share * rise;
            return Math.abs(value) < 1e-7 * Math.abs(rise) ? 0 : value;
        });
    }

    private Values add(int series, boolean rising, Values start) {
        Values own = values.get(series);
        Values end = Values.generate(start.size(), i -> start.get(i) + ((own.get(i) > 0) == rising ? own.get(i) : 0));
        layers.add(new Layer(series, rising, start, end));
        return end;
    }

    private Stacks totals() {
        Stacks totals = new Stacks(places.size());
        for (Values own : values) {
            for (int i = 0; i < own.size(); i++) {
                totals.add(i, own.get(i));
            }
        }
        return totals;
    }
}
