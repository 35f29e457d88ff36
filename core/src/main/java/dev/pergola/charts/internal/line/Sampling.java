package dev.pergola.charts.internal.line;

import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Turns a function into the columns x and y, with a gap wherever it jumps, as 1 / x does at zero. */
public final class Sampling {
    private static final int STEPS = 400;
    private static final int HALVINGS = 24;

    private Sampling() {}

    public static Dataset of(DoubleUnaryOperator function, double from, double to) {
        if (!(Checks.finite("start of x", from) < Checks.finite("end of x", to))) {
            throw new IllegalArgumentException("The start of x must be below its end, not " + from + " and " + to);
        }
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        double lastX = Double.NaN;
        double lastY = Double.NaN;
        for (int i = 0; i <= STEPS; i++) {
            double share = (double) i / STEPS;
            double x = from * (1 - share) + to * share;
            double y = function.applyAsDouble(x);
            if (Double.isFinite(y - lastY) && jumps(function, lastX, lastY, x, y)) {
                xs.add(lastX / 2 + x / 2);
                ys.add(Double.NaN);
            }
            xs.add(x);
            ys.add(Double.isFinite(y) ? y : Double.NaN);
            lastX = x;
            lastY = y;
        }
        return Dataset.builder()
                .continuous("x", xs.build().toArray())
                .continuous("y", ys.build().toArray())
                .build();
    }

    /** Follows the steeper half of a step down. A slope flattens out on the way, and a jump does not. */
    private static boolean jumps(DoubleUnaryOperator function, double fromX, double fromY, double toX, double toY) {
        double rise = Math.abs(toY - fromY);
        if (rise <= 1e-9 * Math.max(1e-3, Math.abs(fromY))) {
            return false;
        }
        double[] x = {fromX, toX};
        double[] y = {fromY, toY};
        for (int i = 0; i < HALVINGS; i++) {
            double middle = x[0] / 2 + x[1] / 2;
            double value = function.applyAsDouble(middle);
            int flatter = Math.abs(value - y[0]) < Math.abs(value - y[1]) ? 0 : 1;
            x[flatter] = middle;
            y[flatter] = value;
            // A lone point with no value, as sin(x) / x has, is no jump.
            if (Double.isNaN(value) || Math.abs(y[1] - y[0]) < rise / 4) {
                return false;
            }
        }
        return true;
    }
}
