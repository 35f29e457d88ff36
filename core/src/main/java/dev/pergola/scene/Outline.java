package dev.pergola.scene;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A path of straight and curved segments, in pixels. Its inside follows the non-zero winding rule. */
public final class Outline {
    private static final byte MOVE = 0;
    private static final byte LINE = 1;
    private static final byte CURVE = 2;
    private static final byte CLOSE = 3;

    private final byte[] verbs;
    private final double[] coordinates;

    private Outline(byte[] verbs, double[] coordinates) {
        this.verbs = verbs;
        this.coordinates = coordinates;
    }

    /** Starts an empty path. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns open straight segments through the points. */
    public static Outline line(Point... points) {
        return through(points).build();
    }

    /** Returns the closed shape with the given corners. */
    public static Outline polygon(Point... corners) {
        return through(corners).close().build();
    }

    /** Returns the edge of a rectangle. */
    public static Outline rect(Rect rect) {
        return polygon(
                Anchor.TOP_LEFT.on(rect),
                Anchor.TOP_RIGHT.on(rect),
                Anchor.BOTTOM_RIGHT.on(rect),
                Anchor.BOTTOM_LEFT.on(rect));
    }

    /** Returns a circle. */
    public static Outline circle(Point center, double radius) {
        return builder().arc(center, radius, 0, 360).close().build();
    }

    /** Returns the triangle of an arrow that comes from {@code from} and ends at {@code tip}. */
    public static Outline arrowhead(Point from, Point tip, double length) {
        double distance = Math.max(from.distanceTo(tip), 1e-9);
        double dx = (tip.x() - from.x()) / distance * length;
        double dy = (tip.y() - from.y()) / distance * length;
        return polygon(tip, tip.plus(-dx - 0.42 * dy, -dy + 0.42 * dx), tip.plus(-dx + 0.42 * dy, -dy - 0.42 * dx));
    }

    private static Builder through(Point... points) {
        Builder builder = builder();
        for (Point point : points) {
            builder.lineTo(point.x(), point.y());
        }
        return builder;
    }

    /** Returns whether the path has no segments. */
    public boolean isEmpty() {
        return verbs.length == 0;
    }

    /** Replays the segments in order. */
    public void trace(Tracer tracer) {
        double[] c = coordinates;
        int at = 0;
        for (int i = 0; i < verbs.length; i++) {
            Deadline.check(i);
            byte verb = verbs[i];
            switch (verb) {
                case MOVE -> tracer.moveTo(c[at], c[at + 1]);
                case LINE -> tracer.lineTo(c[at], c[at + 1]);
                case CURVE ->
                    tracer.curveTo(
                            new Point(c[at], c[at + 1]),
                            new Point(c[at + 2], c[at + 3]),
                            new Point(c[at + 4], c[at + 5]));
                default -> tracer.close();
            }
            at += verb == CURVE ? 6 : verb == CLOSE ? 0 : 2;
        }
    }

    /** Returns a rectangle round all points, control points included. */
    public Rect bounds() {
        if (coordinates.length == 0) {
            return Rect.of(Size.ZERO);
        }
        double left = coordinates[0];
        double right = left;
        double top = coordinates[1];
        double bottom = top;
        for (int i = 2; i < coordinates.length; i += 2) {
            left = Math.min(left, coordinates[i]);
            right = Math.max(right, coordinates[i]);
            top = Math.min(top, coordinates[i + 1]);
            bottom = Math.max(bottom, coordinates[i + 1]);
        }
        return new Rect(left, top, right - left, bottom - top);
    }

    /** Returns whether filling this path would cover a point. */
    public boolean contains(Point point) {
        Winding winding = new Winding(point);
        trace(winding);
        return winding.encloses();
    }

    /** Receives the segments of a path. */
    public interface Tracer {
        /** Starts a new piece. */
        void moveTo(double x, double y);

        /** Continues with a straight segment. */
        void lineTo(double x, double y);

        /** Continues with a cubic Bézier segment. */
        void curveTo(Point control1, Point control2, Point end);

        /** Joins the piece to its start. */
        void close();
    }

    /** Collects segments. A segment with nothing to continue from starts a new piece at its end. */
    public static final class Builder {
        /** Coordinates past this many go in further arrays, so that a long path is copied only once. */
        private static final int CHUNK = 512;

        private final List<double[]> fullChunks = new ArrayList<>();
        private byte[] verbs = new byte[8];
        private double[] coordinates = new double[16];
        private int verbCount;
        private int coordinateCount;

        private Builder() {}

        /** Starts a new piece. */
        public Builder moveTo(double x, double y) {
            return verb(MOVE).point(x, y);
        }

        /** Adds a straight segment. */
        public Builder lineTo(double x, double y) {
            return verb(isOpen() ? LINE : MOVE).point(x, y);
        }

        /** Adds a cubic Bézier segment. */
        public Builder curveTo(Point control1, Point control2, Point end) {
            if (!isOpen()) {
                return moveTo(end.x(), end.y());
            }
            return verb(CURVE)
                    .point(control1.x(), control1.y())
                    .point(control2.x(), control2.y())
                    .point(end.x(), end.y());
        }

        /** Adds a line to the start of an arc, and the arc. Angles are degrees clockwise from twelve o'clock. */
        public Builder arc(Point center, double radius, double start, double sweep) {
            Point from = polar(center, radius, start);
            lineTo(from.x(), from.y());
            int pieces = (int) Math.ceil(Math.min(360, Math.abs(sweep)) / 90);
            for (int i = 0; i < pieces; i++) {
                double a = start + sweep * i / pieces;
                double b = start + sweep * (i + 1) / pieces;
                double handle = radius * 4 / 3 * StrictMath.tan(Math.toRadians(b - a) / 4);
                Point to = polar(center, radius, b);
                curveTo(polar(from, handle, a + 90), polar(to, handle, b - 90), to);
                from = to;
            }
            return this;
        }

        /** Joins the present piece to its start. */
        public Builder close() {
            return isOpen() ? verb(CLOSE) : this;
        }

        /** Returns the path so far. */
        public Outline build() {
            double[] all = new double[CHUNK * fullChunks.size() + coordinateCount];
            for (int i = 0; i < fullChunks.size(); i++) {
                System.arraycopy(fullChunks.get(i), 0, all, CHUNK * i, CHUNK);
            }
            System.arraycopy(coordinates, 0, all, all.length - coordinateCount, coordinateCount);
            return new Outline(Arrays.copyOf(verbs, verbCount), all);
        }

        private static Point polar(Point center, double radius, double degrees) {
            double angle = Math.toRadians(degrees);
            return center.plus(radius * StrictMath.sin(angle), -radius * StrictMath.cos(angle));
        }

        private boolean isOpen() {
            return verbCount > 0 && verbs[verbCount - 1] != CLOSE;
        }

        private Builder verb(byte verb) {
            if (verbCount == verbs.length) {
                verbs = Arrays.copyOf(verbs, 2 * verbCount);
            }
            verbs[verbCount++] = verb;
            return this;
        }

        private Builder point(double x, double y) {
            if (coordinateCount == CHUNK) {
                fullChunks.add(coordinates);
                coordinates = new double[CHUNK];
                coordinateCount = 0;
            } else if (coordinateCount == coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, 2 * coordinateCount);
            }
            coordinates[coordinateCount++] = Checks.finite("x", x);
            coordinates[coordinateCount++] = Checks.finite("y", y);
            return this;
        }
    }
}
