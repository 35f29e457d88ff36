package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.axis.Axis;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.internal.Checks;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.frame.AxisPair;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One axis for a row or column of charts. It is a figure for the canvas cell beside them, and each chart takes its
 * scale with {@link XyChart#commonAxis}.
 *
 * <pre>{@code
 * CommonAxis grades = CommonAxis.of(Side.LEFT, line, box).axis(a -> a.title("Grade"));
 * Figure page = Canvas.grid(1, 3).put(0, 0, grades).put(0, 1, line.commonAxis(grades)).put(0, 2, box.commonAxis(grades));
 * }</pre>
 */
public final class CommonAxis extends Chainable<CommonAxis> implements Figure {
    private final Side side;
    private final List<XyChart<?>> charts;
    private Axis axis = Axis.create();

    private CommonAxis(Side side, List<XyChart<?>> charts) {
        this.side = Objects.requireNonNull(side, "side");
        this.charts = charts;
    }

    /** Returns an axis for one side of the charts that holds the data of them all. With no chart, give it a range. */
    public static CommonAxis of(Side side, XyChart<?>... charts) {
        return new CommonAxis(side, List.of(charts));
    }

    /** Edits the axis. Its scale and ticks replace those that the charts set for themselves. */
    public CommonAxis axis(UnaryOperator<Axis> edit) {
        return with(copy -> copy.axis = Checks.edited(axis, edit));
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        // With all the breadth as its margin, the axis hugs the side that faces its charts.
        Insets breadth = Insets.on(side, side.isVertical() ? bounds.width() : bounds.height());
        LayoutContext context = drawing.context();
        layOut(context.minimumMargins(along(context.minimumMargins()).plus(breadth)), bounds)
                .drawAxes(drawing);
    }

    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        double depth = layOut(context, Rect.of(available)).margins().get(side);
        return side.isVertical() ? new Size(depth, available.height()) : new Size(available.width(), depth);
    }

    @Override
    public Optional<Insets> margins(LayoutContext context, Size size) {
        return Optional.of(along(layOut(context, Rect.of(size)).margins()));
    }

    Sharing sharing() {
        return new Sharing(side.isVertical(), context -> Optional.of(scale(context)), false, this::settings);
    }

    private AxisSpec settings(AxisSpec own) {
        return AxisAccess.spec(axis).bare().edit(s -> {
            s.gridPen = own.gridPen;
            s.minorGridPen = own.minorGridPen;
            s.inwardTicks = own.inwardTicks;
            s.linePen = own.linePen;
        });
    }

    private Insets along(Insets margins) {
        return side.isVertical()
                ? new Insets(margins.top(), 0, margins.bottom(), 0)
                : new Insets(0, margins.right(), 0, margins.left());
    }

    private Sharing.Shared scale(LayoutContext asking) {
        // A place that is no chart's, so that the answer is the same whichever chart asks.
        LayoutContext context = asking.child(-1);
        return context.once(this, Sharing.Shared.class, () -> {
            Optional<Extent> extent = charts.stream()
                    .map(chart -> (XyChart<?>) chart.zoned(context))
                    .map(chart -> chart.sharing(Sharing.ofSettings(side.isVertical(), this::settings)))
                    .map(chart -> chart.frame(chart.themed(context))
                            .axes(context)
                            .pair(side.isVertical())
                            .first()
                            .extent())
                    .reduce(Extent::union);
            // Numbered in the order in which layout meets them, common axes keep their ids in a figure that is made
            // anew.
            int number = context.once(CommonAxis.class, AtomicInteger.class, AtomicInteger::new)
                    .getAndIncrement();
            return new Sharing.Shared("common:" + number, extent, Map.of());
        });
    }

    /** Lays the axis out as the one visible axis of a frame whose plot has no breadth. */
    private FrameLayout layOut(LayoutContext context, Rect bounds) {
        Sharing.Shared scale = scale(context);
        AxisModel whole = new AxisModel(
                side,
                AxisAccess.spec(AxisSpec.UNSET, Axis.create().line(Pen.NONE), axis),
                scale.extent().orElse(Extent.of(Extent.Kind.NUMBER)),
                context);
        AxisModel shown = context.zoomScale(scale.id())
                .filter(range -> Zooming.fits(range, whole))
                .map(range -> whole.zoomedTo(range.min(), range.max()))
                .orElse(whole);
        AxisModel blank = new AxisModel(
                side.isVertical() ? Side.BOTTOM : Side.LEFT,
                AxisSpec.UNSET.bare(),
                Extent.of(Extent.Kind.NUMBER),
                context);
        List<AxisPair> pairs = Stream.of(shown, blank)
                .map(model -> AxisPair.of(model, Axis.create(), context))
                .toList();
        return new FrameLayout(pairs, bounds, Size.ZERO, Insets.NONE, null, context);
    }
}
