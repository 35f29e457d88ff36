package dev.pergola.plot.internal.frame;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import java.util.List;

/** Gives zero a stronger line than the other gridlines, where bars stand on it or values cross it. */
public final class ZeroLine {
    private ZeroLine() {}

    /** Draws the line of the axis on a side, unless it would be false for one of the other value axes, given by number. */
    public static void draw(Drawing drawing, FrameLayout layout, Side side, List<Integer> others) {
        AxisModel axis = layout.axis(side).axis();
        Scale scale = layout.ruler(side).scale();
        Theme theme = drawing.context().theme();
        boolean inside = scale.min() < 0 && scale.max() > 0;
        // An axis may pass zero only to give the marks room.
        boolean crossed = inside
                && ((axis.extent().min < 0 && axis.extent().max > 0)
                        || axis.spec().setsScale());
        boolean wanted = axis.extent().fromZero
                || (crossed && axis.spec().gridPen.apply(theme).isVisible());
        if (axis.extent().kind != Extent.Kind.NUMBER || !scale.holds(0) || !wanted) {
            return;
        }
        double at = layout.ruler(side).pixel(0);
        // Along the plot's edge the line is only a border.
        for (int number : others) {
            if (inside && !(Math.abs(layout.ruler(layout.axis(side, number)).pixel(0) - at) <= 0.5)) {
                return;
            }
        }
        Rect plot = layout.plot();
        Roles.decorate(
                drawing,
                ShapeNode.rule(
                        side.isVertical() ? new Point(plot.x(), at) : new Point(at, plot.y()),
                        side.isVertical() ? new Point(plot.right(), at) : new Point(at, plot.bottom()),
                        Pen.of(theme.axisColor(), 1)));
    }
}
