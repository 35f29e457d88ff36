package dev.pergola.plot.internal.frame;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The headers and footers of a plot's axes. Each lies beyond the tick labels of the neighbouring axis. */
final class AxisEnds {
    private static final double GAP = 4;

    private final List<End> ends = new ArrayList<>();

    /** How far an end may stick out sideways from the plot. */
    private final Size reach;

    /** A header or footer of the axis on side {@code axis}, which lies on side {@code beyond} of the plot. */
    private record End(Side axis, Side beyond, Optional<Anchor> anchor, LabelBox box) {
        double thickness() {
            double thickness =
                    beyond.isVertical() ? box.size().width() : box.size().height();
            return thickness == 0 ? 0 : thickness + GAP;
        }
    }

    AxisEnds(List<AxisModel> axes, Size bounds, Size budget, LayoutContext context) {
        int aligned = 0;
        for (AxisModel axis : axes) {
            aligned += outward(axis, axis.spec().header) + outward(axis, axis.spec().footer) > 0 ? 1 : 0;
        }
        reach = new Size((aligned > 1 ? 0.4 : 0.6) * budget.width(), budget.height() / 4);
        for (AxisModel axis : axes) {
            boolean vertical = axis.side().isVertical();
            Size room = vertical
                    ? new Size(0.45 * bounds.width(), budget.height() / 4)
                    : new Size(budget.width() / 4, 0.2 * bounds.height());
            add(axis, axis.spec().header, vertical ? Side.TOP : Side.RIGHT, room, context);
            add(axis, axis.spec().footer, vertical ? Side.BOTTOM : Side.LEFT, room, context);
        }
    }

    private void add(AxisModel axis, Label label, Side beyond, Size room, LayoutContext context) {
        if (label.isEmpty() || axis.spec().hidden) {
            return;
        }
        Theme theme = context.theme();
        double width = Math.min(room.width(), Math.floor(Math.max(1, reach.width()) / outward(axis, label)));
        LabelBox box =
                label.orElse(theme.font().bold(), theme.textColor()).fit(context, new Size(width, room.height()));
        ends.add(new End(axis.side(), beyond, label.anchor(), box));
    }

    /** Returns the share of an aligned end of a vertical axis that lies outside the plot. It wraps rather than slide. */
    private static double outward(AxisModel axis, Label label) {
        return !axis.side().isVertical() || label.isEmpty()
                ? 0
                : label.anchor()
                        .map(anchor -> axis.side() == Side.LEFT
                                ? anchor.horizontal()
                                : anchor.horizontal().reversed())
                        .map(Align::fraction)
                        .orElse(0.0);
    }

    /** Returns the thickness of the strip that the ends need on a side. */
    double thickness(Side side) {
        double most = 0;
        for (End end : ends) {
            most = end.beyond == side ? Math.max(most, end.thickness()) : most;
        }
        return most;
    }

    /** Returns how far the ends that the user aligned stick out sideways from the plot. */
    Insets overhang() {
        Rect corner = Rect.of(Size.ZERO);
        Insets most = Insets.NONE;
        for (End end : ends) {
            Rect box = end.anchor
                    .orElse(end.axis.isVertical() ? Anchor.CENTER : Anchor.LEFT)
                    .place(end.box.size(), corner);
            double limit = end.axis.isVertical() ? reach.width() : reach.height();
            if (end.anchor.isPresent() || !end.axis.isVertical()) {
                most = most.max(Insets.on(end.axis, Math.min(limit, Math.abs(box.edge(end.axis)))));
            }
        }
        return most;
    }

    void draw(
            Drawing drawing,
            Rect plot,
            ToDoubleFunction<Side> innerDepth,
            ToDoubleFunction<Side> labelDepth,
            Rect bounds) {
        for (End end : ends) {
            Size size = end.box.size();
            double outwards = end.beyond == Side.TOP || end.beyond == Side.LEFT ? -1 : 1;
            double near = plot.edge(end.beyond) + outwards * (innerDepth.applyAsDouble(end.beyond) + GAP);
            double line = plot.edge(end.axis);
            if (end.axis.isVertical()) {
                // Unless it is aligned, it is flush with the outer edge of the tick labels.
                double labels = labelDepth.applyAsDouble(end.axis);
                double flush = end.axis == Side.LEFT ? line - labels : line + labels - size.width();
                double x = end.anchor
                        .map(anchor -> line - anchor.horizontal().fraction() * size.width())
                        .orElse(flush);
                x = Math.max(bounds.x(), Math.min(x, bounds.right() - size.width()));
                end.box.drawAt(drawing, new Point(x, Math.min(near, near + outwards * size.height())));
            } else {
                double y = line - end.anchor.orElse(Anchor.CENTER).vertical().fraction() * size.height();
                y = Math.max(bounds.y(), Math.min(y, bounds.bottom() - size.height()));
                end.box.drawAt(drawing, new Point(Math.min(near, near + outwards * size.width()), y));
            }
        }
    }
}
