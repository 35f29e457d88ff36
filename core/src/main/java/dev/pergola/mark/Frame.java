package dev.pergola.mark;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Optional;

/**
 * The plot area with its two axes, as marks see it. In a horizontal chart x runs down the side and y along the foot; a
 * mark that gets its points from {@link #at} or {@link #point} works either way. Pergola implements this interface;
 * other code only calls it.
 */
public interface Frame {
    /** Returns the theme, locale and text metrics. */
    LayoutContext context();

    /** Returns the plot area. */
    Rect area();

    /** Returns the strip that the chart type reserved on a side of the plot area, which may be thinner than asked. */
    Rect margin(Side side);

    /** Returns whether x runs down the side. */
    boolean isHorizontal();

    /** Returns whether the x axis has the chart's categories in another order, as sorting or an overlay can. */
    boolean isReordered();

    /** Returns the pixel coordinate of a place along the x axis; NaN if it has none, as zero on a log axis. */
    double x(double place);

    /** Returns the pixel coordinate of a place along the y axis; NaN if it has none. */
    double y(double place);

    /** Returns the pixel coordinate of the low end of the y axis, where bars start on a log axis. */
    double floor();

    /** Returns the point with the pixel coordinates that {@link #x} and {@link #y} gave. */
    default Point at(double xPixel, double yPixel) {
        return isHorizontal() ? new Point(yPixel, xPixel) : new Point(xPixel, yPixel);
    }

    /** Returns the point at two places in the data. */
    default Point point(double x, double y) {
        return at(x(x), y(y));
    }

    /** Adds a node above the earlier marks. Shapes are cut off at the ends of an axis whose range is fixed. */
    void add(Node node);

    /** Adds a node above all marks, never cut off. Text added this way is not checked for collisions. */
    void addOnTop(Node node);

    /** Adds and returns the first placing of a label that is free and in the plot area; failing that, it warns. */
    Optional<TextNode> label(List<TextNode> placings);

    /** Keeps later labels out of a rectangle. */
    void avoid(Rect rect);

    /** Reports something skipped or hidden. */
    void warn(String code, String message);
}
