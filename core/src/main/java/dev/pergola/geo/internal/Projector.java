package dev.pergola.geo.internal;

/** The formulas of the projections, for a sphere of radius 1. Angles are in degrees, and y runs north. */
interface Projector {
    double RADIAN = Math.PI / 180;

    /**
     * Puts x and y of a place in an array, and returns whether it shows. One that does not is moved along its meridian to
     * the edge of the map, which leaves the inside of any ring as it was.
     *
     * @param longitude from the map's own meridian
     */
    boolean project(double longitude, double latitude, double[] xy);

    /** Šavrič, Patterson and Jenny, 2018. */
    static Projector equalEarth() {
        double a1 = 1.340264;
        double a2 = -0.081106;
        double a3 = 0.000893;
        double a4 = 0.003796;
        double m = Math.sqrt(3) / 2;
        return (longitude, latitude, xy) -> {
            double theta = Math.asin(m * Math.sin(latitude * RADIAN));
            double t2 = theta * theta;
            double t6 = t2 * t2 * t2;
            xy[0] = longitude * RADIAN * Math.cos(theta) / (m * (a1 + 3 * a2 * t2 + t6 * (7 * a3 + 9 * a4 * t2)));
            xy[1] = theta * (a1 + a2 * t2 + t6 * (a3 + a4 * t2));
            return true;
        };
    }

    /** Snyder's 14-1 to 14-6, with the origin on the equator. Parallels on either side of it make the cone a cylinder. */
    static Projector albers(double parallel, double otherParallel) {
        double sin = Math.sin(parallel * RADIAN);
        double n = (sin + Math.sin(otherParallel * RADIAN)) / 2;
        double c = Math.max(1e-12, 1 - sin * sin + 2 * n * sin);
        double root = Math.sqrt(c);
        return (longitude, latitude, xy) -> {
            if (Math.abs(n) < 1e-6) {
                xy[0] = longitude * RADIAN * root;
                xy[1] = Math.sin(latitude * RADIAN) / root;
            } else {
                double rho = Math.sqrt(Math.max(0, c - 2 * n * Math.sin(latitude * RADIAN))) / n;
                xy[0] = rho * Math.sin(n * longitude * RADIAN);
                xy[1] = root / n - rho * Math.cos(n * longitude * RADIAN);
            }
            return true;
        };
    }

    static Projector mercator(double farthest) {
        return (longitude, latitude, xy) -> {
            xy[0] = longitude * RADIAN;
            xy[1] = Math.log(Math.tan((45 + Math.max(-farthest, Math.min(farthest, latitude)) / 2) * RADIAN));
            return Math.abs(latitude) <= farthest;
        };
    }

    /** Snyder's 20-3 and 20-4. */
    static Projector orthographic(double above) {
        // From right above the equator, the horizon would be a meridian, which nothing can be moved along to reach.
        double tilt = Math.abs(above) < 0.001 ? 0.001 : above;
        double sin = Math.sin(tilt * RADIAN);
        double cos = Math.cos(tilt * RADIAN);
        return (longitude, latitude, xy) -> {
            double facing = Math.cos(longitude * RADIAN);
            double horizon = Math.atan(-facing * cos / sin);
            boolean shows = (latitude * RADIAN - horizon) * sin >= 0;
            double phi = shows ? latitude * RADIAN : horizon;
            xy[0] = Math.cos(phi) * Math.sin(longitude * RADIAN);
            xy[1] = cos * Math.sin(phi) - sin * Math.cos(phi) * facing;
            return shows;
        };
    }

    static Projector plain(int up) {
        return (x, y, xy) -> {
            xy[0] = x;
            xy[1] = up * y;
            return true;
        };
    }

    /** Returns this projection at another scale, with a place on its meridian moved to a point. */
    default Projector moved(double latitude, double scale, double x, double y) {
        double[] origin = new double[2];
        project(0, latitude, origin);
        return (lon, lat, xy) -> {
            boolean shows = project(lon, lat, xy);
            xy[0] = x + scale * (xy[0] - origin[0]);
            xy[1] = y + scale * (xy[1] - origin[1]);
            return shows;
        };
    }
}
