package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

    private record Look(double radius, Color fill) {}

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
        return new PointMark(y, frame -> Swarm.xPixels(frame, band, y));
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

    /** Gives each point, by its index, its own colour. Points of one colour are drawn together. */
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
    public void draw(Frame frame) {
        IntToDoubleFunction x = xPixels.apply(frame);
        if (radii == null && fills == null) {
            frame.add(node(frame, x, new Look(radius, fill), y.size(), IntUnaryOperator.identity()));
            return;
        }
        Map<Look, IntStream.Builder> batches = new LinkedHashMap<>();
        for (int index = 0; index < y.size(); index++) {
            double own = radii == null ? radius : Math.rint(radii.applyAsDouble(index) * 20) / 20;
            if (own >= 0) {
                batches.computeIfAbsent(
                                new Look(own, fills == null ? fill : fills.apply(index)), look -> IntStream.builder())
                        .add(index);
            }
        }
        batches.entrySet().stream()
                .sorted(Comparator.comparingDouble(batch -> -batch.getKey().radius))
                .forEachOrdered(batch -> {
                    int[] indexes = batch.getValue().build().toArray();
                    frame.add(node(frame, x, batch.getKey(), indexes.length, i -> indexes[i]));
                });
    }

    private MarkersNode node(Frame frame, IntToDoubleFunction xPixel, Look look, int count, IntUnaryOperator indexes) {
        Window window = Window.of(frame);
        boolean horizontal = frame.isHorizontal();
        MarkersNode.Builder centers = MarkersNode.builder(count);
        for (int i = 0; i < count; i++) {
            int index = indexes.applyAsInt(i);
            double along = xPixel.applyAsDouble(index);
            double across = frame.y(y.get(index));
            if (window.shows(along, across)) {
                centers.add(horizontal ? across : along, horizontal ? along : across, index);
            }
        }
        MarkersNode node = centers.build()
                .marker(marker)
                .radius(look.radius)
                .fill(look.fill)
                .pen(pen);
        return datums == null ? node : node.datums(datums);
    }
}
