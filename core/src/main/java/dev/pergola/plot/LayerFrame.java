package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.AxisLayout;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.OpenTimes;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.plot.internal.layer.Coverage;
import dev.pergola.plot.internal.layer.MarkCollector;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The frame as one layer's marks see it: with that layer's y axis, and its own numbering of categories. */
final class LayerFrame extends Chainable<LayerFrame> implements TaggingFrame {
    private final MarkCollector collector;
    private final Layer layer;
    private final boolean horizontal;
    private final AxisModel xAxis;
    private final AxisModel yAxis;
    private Ruler xRuler;
    private final Ruler yRuler;
    private Placing xPlace;
    private final Placing yPlace;
    private List<Break> xBreaks;
    private final List<Break> yBreaks;
    /** Null unless the user named times to skip. */
    private @Nullable OpenTimes xOpen;

    private final @Nullable OpenTimes yOpen;
    private boolean xGaps;
    private boolean yGaps;
    private @Nullable Picture stamp;

    LayerFrame(MarkCollector collector, Layers layers, Layer layer) {
        XyPlot base = layers.base().plot();
        FrameLayout layout = collector.layout();
        this.collector = collector;
        this.layer = layer;
        AxisLayout across = layout.axis(base.xSide());
        AxisLayout up = layout.axis(base.ySide(), layer.axis());
        Placing alongX = Placing.alongX(layers, layer, across.axis());
        Placing alongY = Placing.alongY(layer, up.axis());
        AxisLayout x = layer.turned() ? up : across;
        AxisLayout y = layer.turned() ? across : up;
        xAxis = x.axis();
        yAxis = y.axis();
        horizontal = xAxis.side().isVertical();
        xBreaks = x.ticks().breaks();
        yBreaks = y.ticks().breaks();
        xOpen = xAxis.openTimes().isByRule() ? xAxis.openTimes() : null;
        yOpen = yAxis.openTimes().isByRule() ? yAxis.openTimes() : null;
        xRuler = layout.ruler(x);
        yRuler = layout.ruler(y);
        xPlace = layer.turned() ? alongY : alongX;
        yPlace = layer.turned() ? alongX : alongY;
    }

    /** Returns this frame, drawing a picture in place of each marker that can be seen. */
    LayerFrame stamping(Picture picture) {
        return with(copy -> copy.stamp = picture);
    }

    @Override
    public Frame withPixelsAlongX() {
        return with(copy -> {
            copy.xRuler = new Ruler(new Scale(Transform.LINEAR, 0, 1), 0, 1);
            copy.xPlace = Placing.unchanged(xAxis);
            copy.xOpen = null;
            copy.xBreaks = new ArrayList<>();
            for (Break each : xBreaks) {
                double from = xRuler.pixel(each.from());
                double to = xRuler.pixel(each.to());
                copy.xBreaks.add(new Break(Math.min(from, to), Math.max(from, to)));
            }
        });
    }

    @Override
    public Frame withGaps(boolean alongY) {
        boolean inY = alongY && (!yBreaks.isEmpty() || yOpen != null);
        return xBreaks.isEmpty() && xOpen == null && !inY
                ? this
                : with(copy -> {
                    copy.xGaps = true;
                    copy.yGaps = inY;
                });
    }

    @Override
    public boolean skips(double x) {
        return inBreak(x) || (xOpen != null && xOpen.isClosed(xPlace.applyAsDouble(x)));
    }

    /** A bar stands astride its time, but a bin shows for as long as any of its time does. */
    @Override
    public boolean skips(double from, double to) {
        return (xOpen == null || xAxis.extent().centered)
                ? skips(from / 2 + to / 2)
                : inBreak(from / 2 + to / 2) || xOpen.isClosed(from, to);
    }

    private boolean inBreak(double x) {
        return !xBreaks.isEmpty() && Break.anyHides(xBreaks, xPlace.applyAsDouble(x));
    }

    /** Returns where the marks of all layers lie. */
    Coverage coverage() {
        return collector.coverage();
    }

    boolean isZoomed() {
        return xAxis.spec().zoomed || yAxis.spec().zoomed;
    }

    LabelPlacer placer() {
        return collector.placer();
    }

    double x(AxisValue value) {
        return xRuler.pixel(AxisAccess.locate(value, xAxis));
    }

    @Override
    public double x(double place) {
        return xGaps && skips(place) ? Double.NaN : xRuler.pixel(xPlace.applyAsDouble(place));
    }

    double y(AxisValue value) {
        return yRuler.pixel(AxisAccess.locate(value, yAxis));
    }

    @Override
    public double y(double place) {
        return yGaps
                        && (Break.anyHides(yBreaks, yPlace.applyAsDouble(place))
                                || (yOpen != null && yOpen.isClosed(place)))
                ? Double.NaN
                : yRuler.pixel(yPlace.applyAsDouble(place));
    }

    /** Returns the pixels that a stretch of x or y covers; a stretch of categories takes in both ends whole. */
    double[] span(boolean alongX, AxisValue from, AxisValue to) {
        AxisModel axis = alongX ? xAxis : yAxis;
        Ruler ruler = alongX ? xRuler : yRuler;
        double a = AxisAccess.locate(from, axis);
        double b = AxisAccess.locate(to, axis);
        double[] ends = axis.stretch(a, b);
        return new double[] {ruler.pixel(ends[0]), ruler.pixel(ends[1])};
    }

    @Override
    public LayoutContext context() {
        return collector.drawing().context();
    }

    @Override
    public Rect area() {
        return collector.layout().plot();
    }

    @Override
    public Rect margin(Side side) {
        return collector.layout().reserved(side);
    }

    @Override
    public boolean isHorizontal() {
        return horizontal;
    }

    @Override
    public boolean isReordered() {
        return xPlace.reorders();
    }

    @Override
    public double floor() {
        return yRuler.pixel(yRuler.scale().min());
    }

    @Override
    public boolean isGrounded(double start) {
        return AxisAccess.extent(layer.plot().y).fromZero && (start == 0 || layer.plot().stacked);
    }

    @Override
    public void startSeries(String name) {
        collector.startSeries(name);
    }

    @Override
    public void add(Node node) {
        add(node, Kind.OTHER);
    }

    @Override
    public void add(Node node, Kind kind) {
        if (stamp != null
                && node instanceof MarkersNode markers
                && (markers.fill().isVisible() || markers.pen().isVisible())) {
            collector.addUnclipped(LabelAccess.stampedOn(stamp, markers), markers);
        } else {
            collector.add(node, kind);
        }
    }

    @Override
    public void addOnTop(Node node) {
        collector.addOnTop(node);
    }

    @Override
    public Optional<TextNode> label(List<TextNode> placings) {
        return collector.label(placings);
    }

    @Override
    public boolean claim(Rect rect) {
        return placer().claim(rect);
    }

    @Override
    public void avoid(Rect rect) {
        collector.placer().avoid(rect);
    }

    @Override
    public void warn(String code, String message) {
        collector.drawing().warn(code, message, layer.chart().getClass().getSimpleName());
    }
}
