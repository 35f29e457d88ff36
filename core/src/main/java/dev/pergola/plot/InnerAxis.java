package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.internal.Checks;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.plot.internal.frame.LoneAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An axis inside the plot. It repeats the scale of the chart's axis that runs the same way, unless it is given a range.
 *
 * <pre>{@code
 * line.innerAxis(InnerAxis.vertical(3).to(75).axis(a -> a.header("Effort").range(0, 10)));
 * }</pre>
 */
public final class InnerAxis extends Chainable<InnerAxis> {
    private final Side side;
    private final AxisValue at;
    private @Nullable AxisValue from;
    private @Nullable AxisValue to;
    private Axis axis = Axis.create().line();

    private InnerAxis(Side side, AxisValue at) {
        this.side = side;
        this.at = Objects.requireNonNull(at, "at");
    }

    /** Returns an upright axis that stands at a number on the chart's horizontal axis. */
    public static InnerAxis vertical(double at) {
        return vertical(AxisValue.of(at));
    }

    /** Returns an upright axis that stands at a place on the chart's horizontal axis. */
    public static InnerAxis vertical(AxisValue at) {
        return new InnerAxis(Side.LEFT, at);
    }

    /** Returns a level axis that lies at a number on the chart's vertical axis. */
    public static InnerAxis horizontal(double at) {
        return horizontal(AxisValue.of(at));
    }

    /** Returns a level axis that lies at a place on the chart's vertical axis. */
    public static InnerAxis horizontal(AxisValue at) {
        return new InnerAxis(Side.BOTTOM, at);
    }

    /** Starts the axis at a number on the parallel axis, instead of at its low end. */
    public InnerAxis from(double value) {
        return from(AxisValue.of(value));
    }

    /** Starts the axis at a place on the parallel axis, instead of at its low end. */
    public InnerAxis from(AxisValue value) {
        return with(copy -> copy.from = Objects.requireNonNull(value, "value"));
    }

    /** Ends the axis at a number on the parallel axis, instead of at its high end. */
    public InnerAxis to(double value) {
        return to(AxisValue.of(value));
    }

    /** Ends the axis at a place on the parallel axis, instead of at its high end. */
    public InnerAxis to(AxisValue value) {
        return with(copy -> copy.to = Objects.requireNonNull(value, "value"));
    }

    /** Edits the range, ticks, labels, title and the rest. */
    public InnerAxis axis(UnaryOperator<Axis> edit) {
        return with(copy -> copy.axis = Checks.edited(axis, edit));
    }

    void draw(Drawing drawing, FrameLayout layout, XyPlot chart, LabelPlacer placer) {
        boolean alongX = chart.xSide().isVertical() == side.isVertical();
        Side parallel = alongX ? chart.xSide() : chart.ySide();
        Side crossing = alongX ? chart.ySide() : chart.xSide();
        AxisModel parent = layout.axis(parallel).axis();
        Ruler ruler = layout.ruler(parallel);
        Scale whole = ruler.scale();
        double min = from == null ? whole.min() : Math.max(whole.min(), AxisAccess.locate(from, parent));
        double max = to == null ? whole.max() : Math.min(whole.max(), AxisAccess.locate(to, parent));
        double line = layout.ruler(crossing)
                .pixel(AxisAccess.locate(at, layout.axis(crossing).axis()));
        Rect span = side.isVertical()
                ? Rect.between(new Point(line, ruler.pixel(min)), new Point(line, ruler.pixel(max)))
                : Rect.between(new Point(ruler.pixel(min), line), new Point(ruler.pixel(max), line));
        if (!(min < max) || !layout.plot().contains(span)) {
            drawing.warn("axis-dropped", "An inner axis is left out, as it is beyond the chart's axes", "plot");
            return;
        }
        AxisSpec own = AxisAccess.spec(axis);
        if (own.skipsTimes()) {
            throw parent.refusal("Skip times on this axis, which the marks follow, not on an inner one");
        }
        LayoutContext context = drawing.context();
        AxisModel model = own.setsScale()
                ? new AxisModel(side, own, Extent.of(Extent.Kind.NUMBER), context)
                : repeating(parent, min, max);
        new LoneAxis(model, span, layout.plot(), context).draw(drawing, placer);
    }

    private AxisModel repeating(AxisModel parent, double min, double max) {
        AxisSpec stretch = parent.zoomedTo(min, max).spec().bare().edit(s -> s.labelMode = LabelMode.CUSTOM_OR_VALUE);
        return new AxisModel(side, AxisAccess.spec(stretch, axis), parent.extent(), parent.context());
    }
}
