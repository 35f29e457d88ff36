package dev.pergola.axis.internal.scale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of numbers or times that an axis skips. Its two ends are still on the axis. */
public record Break(double from, double to) {
    private static final double PIXELS = 22;

    public boolean hides(double value) {
        return value > from && value < to;
    }

    public static boolean anyHides(List<Break> breaks, double value) {
        for (int i = 0; i < breaks.size(); i++) {
            if (breaks.get(i).hides(value)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the breaks that lie within a range, rising, with those that touch joined. */
    public static List<Break> within(List<Break> breaks, double min, double max) {
        if (breaks.isEmpty()) {
            return breaks;
        }
        List<Break> joined = new ArrayList<>();
        for (Break next :
                breaks.stream().sorted(Comparator.comparingDouble(Break::from)).toList()) {
            Break last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && next.from <= last.to) {
                joined.set(joined.size() - 1, new Break(last.from, Math.max(last.to, next.to)));
            } else {
                joined.add(next);
            }
        }
        joined.removeIf(each -> each.from < min || each.to > max || (each.from == min && each.to == max));
        return joined;
    }

    public static double skipped(List<Break> breaks) {
        double sum = 0;
        for (Break each : breaks) {
            sum += each.to - each.from;
        }
        return sum;
    }

    /** Returns the transform that leaves each of some rising breaks a few pixels of an axis, given half its range. */
    public static Transform closing(List<Break> breaks, double half, double length) {
        double share = Math.min(0.3 / Math.max(1, breaks.size()), PIXELS / Math.max(1, length));
        return breaks.isEmpty()
                ? Transform.LINEAR
                : closing(breaks, 2 * (half - skipped(breaks) / 2) * share / (1 - share * breaks.size()));
    }

    /** Returns a scale that has a transform of its own, with some rising breaks closed. */
    public static Scale closing(List<Break> breaks, Scale scale, double length) {
        Transform first = scale.transform();
        Transform second = closing(
                breaks.stream()
                        .map(each -> new Break(first.forward(each.from), first.forward(each.to)))
                        .toList(),
                scale.halfSpan(),
                length);
        Transform both = new Transform() {
            @Override
            public double forward(double value) {
                return second.forward(first.forward(value));
            }

            @Override
            public double inverse(double spaced) {
                return first.inverse(second.inverse(spaced));
            }
        };
        return new Scale(both, scale.min(), scale.max());
    }

    private static Transform closing(List<Break> breaks, double gap) {
        double[] values = new double[2 * breaks.size() + 2];
        double[] spaced = new double[values.length];
        values[0] = breaks.get(0).from - gap;
        for (int i = 1; i < values.length; i++) {
            boolean leaves = i % 2 == 0;
            values[i] = i == values.length - 1
                    ? values[i - 1] + gap
                    : leaves ? breaks.get(i / 2 - 1).to : breaks.get(i / 2).from;
            spaced[i] = spaced[i - 1] + (leaves ? gap : values[i] - values[i - 1]);
        }
        return Transform.piecewise(values, spaced);
    }
}
