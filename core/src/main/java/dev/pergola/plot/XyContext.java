package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.scene.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a chart type with two axes can know before it bins or fits: how its axes are spaced, where they end, and which
 * other charts share them. For an overlay these are the axes of the chart beneath. Only authors of chart types need it.
 *
 * <pre>{@code
 * AxisScale x = XyContext.of(this, false).x(Domain.of(column));
 * double middle = x.inverse((x.forward(low) + x.forward(high)) / 2);
 * }</pre>
 */
public final class XyContext {
    private final LayerPosition position;
    private final boolean horizontal;

    /**
     * A chart's place among the layers of one frame.
     *
     * @param xSide the side of this layer's x axis; null for the base, which decides it
     * @param ySide the side of this layer's y axis, likewise
     * @param turned whether this layer's x lies along the frame's y
     * @param continuous whether a layer that can show numbers or dates as categories must not, as others measure them
     */
    record LayerPosition(
            List<XyChart.Overlay> layers,
            int index,
            @Nullable Side xSide,
            @Nullable Side ySide,
            boolean turned,
            boolean continuous) {
        static LayerPosition base(List<XyChart.Overlay> layers) {
            return new LayerPosition(layers, 0, null, null, false, false);
        }
    }

    private XyContext(LayerPosition position, boolean horizontal) {
        this.position = position;
        this.horizontal = position.xSide == null ? horizontal : position.xSide.isVertical();
    }

    /**
     * Returns the context of a chart, during layout or outside it.
     *
     * @param horizontal whether the chart, on its own, runs x down the side
     */
    public static XyContext of(XyChart<?> chart, boolean horizontal) {
        return new XyContext(chart.position(), horizontal);
    }

    /** Returns whether x runs down the side. An overlay follows the chart beneath it. */
    public boolean isHorizontal() {
        return horizontal;
    }

    /** Returns the scale of the x axis, when it shows a domain of this kind. */
    public AxisScale x(Domain domain) {
        return scale(true, domain);
    }

    /** Returns the scale of the y axis, when it shows a domain of this kind. */
    public AxisScale y(Domain domain) {
        return scale(false, domain);
    }

    /** Returns the layers of one type from the bottom up, on either y axis. This chart is among them if it is of that type. */
    public <T extends XyChart<T>> List<T> peers(Class<T> type) {
        return position.layers.stream()
                .map(XyChart.Overlay::chart)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Returns how many layers of this chart's own type lie beneath it. */
    public int peerIndex() {
        Class<?> own = position.layers.get(position.index).chart().getClass();
        return (int) position.layers.stream()
                .limit(position.index)
                .filter(layer -> own.isInstance(layer.chart()))
                .count();
    }

    /** Returns the number of charts in the frame, this one included. */
    public int layerCount() {
        return position.layers.size();
    }

    private Side xSide() {
        return position.xSide != null ? position.xSide : horizontal ? Side.LEFT : Side.BOTTOM;
    }

    private Side ySide() {
        return position.ySide != null ? position.ySide : horizontal ? Side.BOTTOM : Side.LEFT;
    }

    AxisSpec spec(boolean isX) {
        Side side = isX ? xSide() : ySide();
        XyChart<?> base = position.layers.get(0).chart();
        XyChart.Overlay layer = position.layers.get(position.index);
        if (layer.axis() > 0 && isX == position.turned) {
            return ValueAxes.spec(layer.axis(), layer.settings(), base, side);
        }
        AxisSpec spec = AxisAccess.spec(base.axis(side));
        for (Sharing sharing : base.sharings()) {
            spec = sharing.vertical() == side.isVertical() ? sharing.settings().apply(spec) : spec;
        }
        return spec;
    }

    private AxisScale scale(boolean isX, Domain domain) {
        Side side = isX ? xSide() : ySide();
        boolean free = false;
        for (Sharing sharing : position.layers.get(0).chart().sharings()) {
            free |= sharing.vertical() == side.isVertical() && sharing.free();
        }
        return AxisScale.of(side, spec(isX), AxisAccess.extent(domain), free);
    }
}
