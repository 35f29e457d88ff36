package dev.pergola.charts.internal.histogram;

import dev.pergola.data.Values;
import dev.pergola.internal.TextDirection;
import dev.pergola.mark.Band;
import dev.pergola.plot.AxisScale;
import dev.pergola.stats.internal.Bins;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A bar for each bin, and one more at either end for any values beyond the edges. Beyond edges that the user gave, that
 * bar is as wide as its neighbour; beyond the axis's range it is not drawn.
 */
final class EdgedSlots implements BinSlots {
    /** Bins that differ by less than this factor pass as even. */
    private static final double EVEN = 1.15;

    private final Bins bins;
    private final Values all;
    private final AxisScale axis;
    private final Binning binning;
    private final boolean closedRight;
    private final double step;
    private final boolean periods;
    private final double lowest;
    private final double highest;
    private final int under;
    private final int over;

    /**
     * Lays bins on an axis.
     *
     * @param step the distance between possible values, or 0
     * @param periods whether the bins are periods, each of which stands over the date of its start
     */
    EdgedSlots(
            Bins bins, Values all, AxisScale axis, Binning binning, boolean closedRight, double step, boolean periods) {
        this.bins = bins;
        this.all = all;
        this.axis = axis;
        this.binning = binning;
        this.closedRight = closedRight;
        this.step = step;
        this.periods = periods;
        int last = bins.count();
        // Edges that have been through a logarithm may miss the value that they were made from by a hair.
        lowest = bins.edge(0) - 1e-12 * (bins.edge(1) / 2 - bins.edge(0) / 2);
        highest = bins.edge(last) + (periods ? -0.5 : 1e-12 * (bins.edge(last) / 2 - bins.edge(last - 1) / 2));
        under = all.min() < lowest ? 1 : 0;
        over = all.max() > highest ? 1 : 0;
    }

    @Override
    public int count() {
        return under + bins.count() + over;
    }

    @Override
    public int indexOf(double value) {
        if (value < lowest || value > highest) {
            return value < lowest ? 0 : count() - 1;
        }
        int bin = bins.indexOf(value);
        return under + (closedRight && bin > 0 && value <= bins.edge(bin) ? bin - 1 : bin);
    }

    @Override
    public double from(int bar) {
        return bar < under ? all.min() : bins.edge(bar - under);
    }

    @Override
    public double to(int bar) {
        return bar - under == bins.count() ? all.max() : bins.edge(bar - under + 1);
    }

    @Override
    public double left(int bar) {
        return isOverflow(bar) && !(binning instanceof Binning.Edges) ? Double.NaN : drawn(bar - under);
    }

    @Override
    public double right(int bar) {
        return Double.isNaN(left(bar)) ? Double.NaN : drawn(bar - under + 1);
    }

    private double drawn(int edge) {
        int last = bins.count();
        if (edge < 0 || edge > last) {
            double outer = axis.forward(drawn(edge < 0 ? 0 : last));
            return axis.inverse(outer + (outer - axis.forward(drawn(edge < 0 ? 1 : last - 1))));
        }
        double place = bins.edge(edge);
        if (periods) {
            return place - (edge == 0 ? bins.edge(1) - place : place - bins.edge(edge - 1)) / 2;
        }
        // A log axis has no zero, so a bin that starts there starts at the lowest value it has.
        return axis.isLog() && place <= 0 && edge < last && bins.edge(edge + 1) > 0
                ? Math.min(all.minPositive(), bins.edge(edge + 1) / 2)
                : place;
    }

    @Override
    public double width(int bar) {
        return periods ? to(bar) - from(bar) : axis.forward(right(bar)) - axis.forward(left(bar));
    }

    @Override
    public double place(int bar) {
        return periods ? from(bar) : axis.inverse(axis.forward(left(bar)) / 2 + axis.forward(right(bar)) / 2);
    }

    @Override
    public Band band(int bar, double thickness) {
        Band whole = Band.between(left(bar), right(bar));
        return Double.isNaN(thickness) ? whole : whole.narrowed(thickness);
    }

    @Override
    public String name(int bar, DoubleFunction<String> writer) {
        if (isOverflow(bar)) {
            return bar < under ? "< " + writer.apply(to(bar)) : "> " + writer.apply(from(bar));
        }
        String first = writer.apply(from(bar) + bins.step() / 2);
        String last = writer.apply(to(bar) - (periods ? 1 : bins.step() / 2));
        return first.equals(last) || to(bar) - from(bar) < 1.5 * bins.step()
                ? first
                : TextDirection.join(first, " – ", last);
    }

    @Override
    public boolean isOverflow(int bar) {
        return bar < under || bar - under == bins.count();
    }

    @Override
    public boolean isNamed() {
        return periods;
    }

    @Override
    public Optional<String> unevenness(boolean density) {
        if (binning instanceof Binning.Edges && differ(this::width)) {
            return density
                    ? Optional.empty()
                    : Optional.of("The bins differ in width, so wide ones look fuller than they are;"
                            + " density() gives each bar the area of its share");
        }
        boolean chosen = binning instanceof Binning.Width || binning instanceof Binning.Count;
        return chosen && step > 0 && bins.step() == 0 && differ(this::possibleValues)
                ? Optional.of("The values lie in steps, of which some bins hold more than others; leave the bins"
                        + " automatic, or give binWidth(...) a multiple of " + step)
                : Optional.empty();
    }

    private double possibleValues(int bar) {
        boolean isLast = bar - under == bins.count() - 1;
        double origin = all.min();
        return Math.ceil((to(bar) - origin) / step + (isLast && all.max() == to(bar) ? 1e-6 : -1e-6))
                - Math.ceil((from(bar) - origin) / step - 1e-6);
    }

    private boolean differ(IntToDoubleFunction size) {
        DoubleSummaryStatistics sizes = IntStream.range(under, under + bins.count())
                .mapToDouble(size)
                .filter(Double::isFinite)
                .summaryStatistics();
        // Bins that are empty between the steps mislead nobody.
        return sizes.getMin() > 0 && sizes.getMax() > EVEN * sizes.getMin();
    }
}
