package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.mark.internal.Dots;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A marker at each point. Points that are missing or beyond the axes are left out. */
public final class PointMark extends Chainable<PointMark> implements Mark {
    private final Values y;
    private final Function<Frame, IntToDoubleFunction> xPixels;
    private Marker marker = Marker.CIRCLE;
    private double radius = 3.5;
    private Color fill = Color.TRANSPARENT;
    private Pen pen = Pen.NONE;
    private @Nullable IntToDoubleFunction radii;
    private @Nullable IntFunction<Color> fills;
    private @Nullable IntFunction<Datum> datums;

    private PointMark(Values y, Function<Frame, IntToDoubleFunction> xPixels) {
        this.y = y;
        this.xPixels = xPixels;
    }

    /** Returns circles at the points. */
    public static PointMark of(Values x, Values y) {
        Checks.within("number of y values", y.size(), x.size(), x.size());
        return new PointMark(y, frame -> index -> frame.x(x.get(index)));
    }

    /** Returns circles down the middle of a band, those that would hide each other spread sideways within it. */
    public static PointMark spread(Band band, Values y) {
        return new PointMark(y, frame -> Beeswarm.xPixels(frame, band, y));
    }

    /** Sets the shape. */
    public PointMark marker(Marker marker) {
        return with(copy -> copy.marker = Objects.requireNonNull(marker, "marker"));
    }

    /** Sets the radius in pixels. */
    public PointMark radius(double radius) {
        return with(copy -> copy.radius = Checks.notNegative("radius", radius));
    }

    /** Gives each point, by its index, its own radius. Smaller points are drawn on top, and NaN leaves one out. */
    public PointMark radii(IntToDoubleFunction byIndex) {
        return with(copy -> copy.radii = Objects.requireNonNull(byIndex, "byIndex"));
    }

    /** Sets the colour of the inside. */
    public PointMark fill(Color fill) {
        return with(copy -> copy.fill = Objects.requireNonNull(fill, "fill"));
    }

    /** Gives each point, by its index, its own colour. In a crowd, no colour is painted over the others. */
    public PointMark fills(IntFunction<Color> byIndex) {
        return with(copy -> copy.fills = Objects.requireNonNull(byIndex, "byIndex"));
    }

    /** Sets the pen of the edge. */
    public PointMark pen(Pen pen) {
        return with(copy -> copy.pen = Objects.requireNonNull(pen, "pen"));
    }

    /** Sets how to find the data behind a point from its index. */
    public PointMark datums(IntFunction<Datum> byIndex) {
        return with(copy -> copy.datums = Objects.requireNonNull(byIndex, "byIndex"));
    }

    @Override
    public void draw(Frame whole) {
        Frame frame = TaggingFrame.withGaps(whole, true);
        Dots dots = new Dots(frame, y.size(), xPixels.apply(frame), index -> frame.y(y.get(index)));
        List<MarkersNode> nodes = radii == null && fills == null
                ? List.of(dots.alike(new Dots.Look(marker, radius, fill, pen, 0)))
                : dots.varied(this::kind, index -> new Dots.Look(marker, radiusAt(index), fillAt(index), pen, 0));
        nodes.forEach(node -> frame.add(datums == null ? node : node.datums(datums)));
    }

    private long kind(int index) {
        double own = radiusAt(index);
        return own >= 0
                ? ((long) Float.floatToIntBits((float) own + 0f) << 32)
                        | Integer.toUnsignedLong(fillAt(index).argb())
                : -1;
    }

    private double radiusAt(int index) {
        return radii == null ? radius : Dots.stepped(radii.applyAsDouble(index), y.size());
    }

    private Color fillAt(int index) {
        return fills == null ? fill : fills.apply(index);
    }
}
