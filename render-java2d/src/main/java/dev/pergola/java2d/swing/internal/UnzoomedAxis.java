package dev.pergola.java2d.swing.internal;

import dev.pergola.scene.AxisRange;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** An axis of a chart that is not zoomed, which turns its ranges into {@link Zoom} windows and back. */
public record UnzoomedAxis(PlotAxis axis, Rect area) {
    /** The share of the view that is left beyond the newest mark, if the axis has any room there. */
    private static final double LEAD = 0.02;

    private static final double ROUNDING = 1e-9;

    /** Returns the axes of a plot area, x first; none if there is no such area or it has no size. */
    public static List<UnzoomedAxis> of(Scene whole, String plotArea) {
        Rect area = Objects.requireNonNullElse(whole.plotAreas().get(plotArea), new Rect(0, 0, 0, 0));
        return whole.plotAxes(plotArea).stream()
                .filter(axis -> area.width() > 0 && area.height() > 0)
                .map(axis -> new UnzoomedAxis(axis, area))
                .toList();
    }

    public String scale() {
        return axis.scale();
    }

    public boolean isVertical() {
        return axis.side().isVertical();
    }

    /** Returns the window that shows a range, and all of the other direction. It may reach outside the whole. */
    public Rect window(AxisRange range) {
        double a = fraction(range.min());
        double b = fraction(range.max());
        if (!Double.isFinite(a - b)) {
            return Zoom.WHOLE;
        }
        return isVertical()
                ? new Rect(0, Math.min(a, b), 1, Math.abs(b - a))
                : new Rect(Math.min(a, b), 0, Math.abs(b - a), 1);
    }

    /** Returns the share of this axis that a window shows. */
    public double extent(Rect window) {
        return isVertical() ? window.height() : window.width();
    }

    /** Returns the least share worth showing: that of one category, if the axis has categories. */
    public double leastExtent() {
        return axis.isCategorical() ? Math.min(1, Math.abs(fraction(1) - fraction(0))) : 0;
    }

    /** Returns what a window shows of this axis; empty if that is all of it, or too little to tell its ends apart. */
    public Optional<AxisRange> range(Rect window) {
        double start = isVertical() ? window.y() : window.x();
        return extent(window) >= 1 ? Optional.empty() : between(start, start + extent(window));
    }

    /** Returns whether a range shows the newest data. */
    public boolean reachesEnd(AxisRange range) {
        double newest =
                Math.min(axis.greatest().orElse(range.max()), axis.range().max());
        return range.max() >= newest || Math.abs(fraction(range.max()) - fraction(newest)) < ROUNDING;
    }

    /** Returns a range as long as another that ends with the newest data. */
    public AxisRange atEnd(AxisRange range) {
        if (axis.greatest().isEmpty()) {
            return range;
        }
        double length = fraction(range.max()) - fraction(range.min());
        double newest = axis.greatest().getAsDouble();
        double end = Math.min(
                axis.range().max(), axis.isCategorical() ? newest + 0.5 : value(fraction(newest) + LEAD * length));
        double start = value(fraction(end) - length);
        return start < end && Double.isFinite(start) ? new AxisRange(start, end) : range;
    }

    private Optional<AxisRange> between(double from, double to) {
        double a = value(from);
        double b = value(to);
        return a != b && Double.isFinite(a) && Double.isFinite(b)
                ? Optional.of(new AxisRange(Math.min(a, b), Math.max(a, b)))
                : Optional.empty();
    }

    private double fraction(double value) {
        return isVertical()
                ? (axis.pixel(value) - area.y()) / area.height()
                : (axis.pixel(value) - area.x()) / area.width();
    }

    private double value(double fraction) {
        return axis.value(isVertical() ? area.y() + fraction * area.height() : area.x() + fraction * area.width());
    }
}
