package dev.pergola.charts;

import dev.pergola.Chainable;
import dev.pergola.charts.internal.scatter.Model;
import dev.pergola.internal.Checks;

/**
 * The curve that {@link ScatterPlot#trendLine(Trend)} fits by least squares, such as {@code
 * Trend.polynomial(2).equation()}. All but the exponential are fitted in the space of the axes, so that a linear trend
 * is straight on a log axis too. A curve is left out, with advice, across a gap
 * in x where there are no points to hold it.
 */
public final class Trend extends Chainable<Trend> {
    private static final int HIGHEST_DEGREE = 8;

    final Model model;
    boolean equation;
    boolean band = true;

    private Trend(Model model) {
        this.model = model;
    }

    /** Returns a straight line. */
    public static Trend linear() {
        return polynomial(1);
    }

    /** Returns a polynomial of a degree from 1 to 8. */
    public static Trend polynomial(int degree) {
        Checks.within("degree", degree, 1, HIGHEST_DEGREE);
        return new Trend(new Model(degree, false, 0));
    }

    /** Returns growth or decay at a steady rate, fitted to the logarithm of y. It leaves out y of zero and below. */
    public static Trend exponential() {
        return new Trend(new Model(1, true, 0));
    }

    /** Returns a smooth curve that at each x follows the nearest two thirds of the points. It has no band or equation. */
    public static Trend loess() {
        return loess(2.0 / 3);
    }

    /** Does as {@link #loess()}, following a share of the points above 0 and up to 1. The more, the smoother. */
    public static Trend loess(double span) {
        return new Trend(new Model(1, false, Checks.fraction("span", Checks.positive("span", span))));
    }

    /** Writes the equation and R² in the plot. */
    public Trend equation() {
        return with(copy -> copy.equation = true);
    }

    /** Leaves out the 95% confidence band of the mean. */
    public Trend withoutBand() {
        return with(copy -> copy.band = false);
    }
}
