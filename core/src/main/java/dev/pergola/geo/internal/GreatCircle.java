package dev.pergola.geo.internal;

import dev.pergola.scene.Point;

/** The shortest way over the sphere between two places, whose x is the longitude and y the latitude. */
public final class GreatCircle {
    private final double[] start;
    private final double[] heading;
    private final double angle;

    private GreatCircle(Point from, Point to) {
        start = vector(from.x(), from.y());
        double[] end = vector(to.x(), to.y());
        double cos = start[0] * end[0] + start[1] * end[1] + start[2] * end[2];
        double[] across = {end[0] - cos * start[0], end[1] - cos * start[1], end[2] - cos * start[2]};
        double sin = Math.sqrt(across[0] * across[0] + across[1] * across[1] + across[2] * across[2]);
        angle = Math.atan2(sin, cos);
        // Between antipodes every way is as short, so it sets out to the north.
        heading = sin < 1e-12
                ? vector(from.x(), from.y() + 90)
                : new double[] {across[0] / sin, across[1] / sin, across[2] / sin};
    }

    /** Returns the place at a share of the way. */
    public static Point between(Point from, Point to, double share) {
        return new GreatCircle(from, to).at(share, from.x());
    }

    /** Returns the whole way, in steps of at most half a degree. */
    static Chain chain(Point from, Point to) {
        GreatCircle circle = new GreatCircle(from, to);
        int steps = 1 + (int) (2 * Math.toDegrees(circle.angle));
        double[] x = new double[steps + 1];
        double[] y = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            Point place = circle.at((double) i / steps, i == 0 ? from.x() : x[i - 1]);
            x[i] = place.x();
            y[i] = place.y();
        }
        return Chain.of(x, y);
    }

    /** The longitude is that within half a turn of another. */
    private Point at(double share, double near) {
        double along = Math.cos(angle * share);
        double aside = Math.sin(angle * share);
        double x = along * start[0] + aside * heading[0];
        double y = along * start[1] + aside * heading[1];
        return new Point(
                near + Math.IEEEremainder(Math.toDegrees(Math.atan2(y, x)) - near, 360),
                Math.toDegrees(Math.atan2(along * start[2] + aside * heading[2], Math.sqrt(x * x + y * y))));
    }

    private static double[] vector(double longitude, double latitude) {
        double lambda = Math.toRadians(longitude);
        double phi = Math.toRadians(latitude);
        return new double[] {Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi)};
    }
}
