package dev.pergola.scene;

/** Counts how often a path winds round a point. */
final class Winding implements Outline.Tracer {
    private static final int STEPS_PER_CURVE = 16;

    private final Point target;
    private Point start;
    private Point last;
    private int turns;

    Winding(Point target) {
        this.target = target;
        this.start = target;
        this.last = target;
    }

    boolean encloses() {
        close();
        return turns != 0;
    }

    @Override
    public void moveTo(double x, double y) {
        close();
        start = new Point(x, y);
        last = start;
    }

    @Override
    public void lineTo(double x, double y) {
        if ((last.y() <= target.y()) != (y <= target.y())) {
            double crossing = last.x() + (target.y() - last.y()) / (y - last.y()) * (x - last.x());
            if (crossing > target.x()) {
                turns += y > last.y() ? 1 : -1;
            }
        }
        last = new Point(x, y);
    }

    @Override
    public void curveTo(Point control1, Point control2, Point end) {
        Point from = last;
        for (int step = 1; step <= STEPS_PER_CURVE; step++) {
            double t = (double) step / STEPS_PER_CURVE;
            double u = 1 - t;
            double a = u * u * u;
            double b = 3 * u * u * t;
            double c = 3 * u * t * t;
            double d = t * t * t;
            lineTo(
                    a * from.x() + b * control1.x() + c * control2.x() + d * end.x(),
                    a * from.y() + b * control1.y() + c * control2.y() + d * end.y());
        }
    }

    @Override
    public void close() {
        lineTo(start.x(), start.y());
    }
}
