package dev.pergola.scene;

/**
 * An upright rectangle, in pixels. A negative width or height becomes zero.
 *
 * @param x the left edge
 * @param y the top edge
 * @param width the extent to the right
 * @param height the extent downwards
 */
public record Rect(double x, double y, double width, double height) {
    /** Lets layout subtract freely when room runs out. */
    public Rect {
        width = Math.max(0, width);
        height = Math.max(0, height);
    }

    /** Returns a rectangle of the given size at the origin. */
    public static Rect of(Size size) {
        return new Rect(0, 0, size.width(), size.height());
    }

    /** Returns the rectangle with two opposite corners. */
    public static Rect between(Point a, Point b) {
        return new Rect(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    /** Returns the right edge. */
    public double right() {
        return x + width;
    }

    /** Returns the bottom edge. */
    public double bottom() {
        return y + height;
    }

    /** Returns the middle between left and right. */
    public double centerX() {
        return x + width / 2;
    }

    /** Returns the middle between top and bottom. */
    public double centerY() {
        return y + height / 2;
    }

    /** Returns the width and height. */
    public Size size() {
        return new Size(width, height);
    }

    /** Returns the coordinate of one edge. */
    public double edge(Side side) {
        return switch (side) {
            case TOP -> y;
            case RIGHT -> right();
            case BOTTOM -> bottom();
            case LEFT -> x;
        };
    }

    /** Returns what is left inside the insets. */
    public Rect inset(Insets insets) {
        return new Rect(
                Math.min(x + insets.left(), right()),
                Math.min(y + insets.top(), bottom()),
                width - insets.left() - insets.right(),
                height - insets.top() - insets.bottom());
    }

    /** Returns this rectangle with every edge moved outwards, or inwards for a negative distance. */
    public Rect grow(double distance) {
        return inset(Insets.all(-distance));
    }

    /** Returns the strip of the given thickness that lies along one side, inside this rectangle. */
    public Rect strip(Side side, double thickness) {
        double across = side.isVertical() ? width : height;
        return inset(Insets.on(side.opposite(), Math.max(0, across - thickness)));
    }

    /** Returns what is left after cutting a strip from one side. */
    public Rect without(Side side, double thickness) {
        return inset(Insets.on(side, thickness));
    }

    /** Returns this rectangle moved right by {@code dx} and down by {@code dy}. */
    public Rect plus(double dx, double dy) {
        return new Rect(x + dx, y + dy, width, height);
    }

    /** Returns this rectangle with its edges on whole pixels. */
    public Rect rounded() {
        double left = pixel(x);
        double top = pixel(y);
        return new Rect(left, top, pixel(right()) - left, pixel(bottom()) - top);
    }

    /** Two neighbours compute the edge between them differently, and at half a pixel must still round it the same way. */
    private static double pixel(double edge) {
        double half = Math.floor(edge) + 0.5;
        return Math.rint(Math.abs(edge - half) < 1e-6 ? half : edge);
    }

    /** Returns the smallest rectangle that holds both. */
    public Rect union(Rect other) {
        return between(
                new Point(Math.min(x, other.x), Math.min(y, other.y)),
                new Point(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
    }

    /** Returns whether the two share more than an edge. */
    public boolean intersects(Rect other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    /** Returns whether a point is inside or on the edge. */
    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    /** Returns whether another rectangle lies wholly inside, allowing for rounding. */
    public boolean contains(Rect other) {
        double slack = 1e-6;
        return other.x >= x - slack
                && other.y >= y - slack
                && other.right() <= right() + slack
                && other.bottom() <= bottom() + slack;
    }
}
