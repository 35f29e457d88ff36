package dev.pergola.geo.internal;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A region in pixels. Each ring has x and y of each corner in turn. */
public record Footprint(List<double[]> rings) {
    private static final int GRID = 14;

    /** Returns one footprint for several. */
    public static Footprint of(List<Footprint> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Footprint(
                        parts.stream().flatMap(part -> part.rings.stream()).toList());
    }

    public boolean isEmpty() {
        return rings.isEmpty();
    }

    public Outline outline() {
        return outline(rings, true);
    }

    static Outline outline(List<double[]> pieces, boolean closed) {
        Outline.Builder outline = Outline.builder();
        for (double[] piece : pieces) {
            outline.moveTo(piece[0], piece[1]);
            for (int i = 2; i < piece.length; i += 2) {
                outline.lineTo(piece[i], piece[i + 1]);
            }
            if (closed) {
                outline.close();
            }
        }
        return outline.build();
    }

    public Rect bounds() {
        return outline().bounds();
    }

    /** Returns the square pixels that it covers. */
    public double area() {
        double area = 0;
        for (double[] ring : rings) {
            area += area(ring);
        }
        return Math.abs(area);
    }

    /** Returns a point well inside its largest part, and near the middle of that. */
    public Point middle() {
        double[] main = Collections.max(rings, Comparator.comparingDouble(ring -> Math.abs(area(ring))));
        Rect box = outline(List.of(main), true).bounds();
        double area = area(main);
        if (Math.abs(area) < 1) {
            return new Point(box.centerX(), box.centerY());
        }
        double x = 0;
        double y = 0;
        for (int i = 0, j = main.length - 2; i < main.length; j = i, i += 2) {
            double cross = main[j] * main[i + 1] - main[i] * main[j + 1];
            x += (main[j] + main[i]) * cross / (6 * area);
            y += (main[j + 1] + main[i + 1]) * cross / (6 * area);
        }
        Point centroid = new Point(x, y);
        Point best = centroid;
        double most = clearance(centroid);
        if (most > 0.28 * Math.sqrt(Math.abs(area))) {
            return centroid;
        }
        for (int cell = 0; cell < GRID * GRID; cell++) {
            int row = cell / GRID;
            Point point = new Point(
                    box.x() + (cell % GRID + 0.5) * box.width() / GRID, box.y() + (row + 0.5) * box.height() / GRID);
            double clearance = clearance(point);
            // Any point inside beats any outside.
            double score = clearance <= 0
                    ? clearance
                    : clearance / (1 + point.distanceTo(centroid) / Math.sqrt(Math.abs(area)));
            if (score > most) {
                most = score;
                best = point;
            }
        }
        return best;
    }

    /** Returns how far a point is from the edge; negative outside. */
    public double clearance(Point point) {
        boolean inside = false;
        double least = Double.POSITIVE_INFINITY;
        for (double[] ring : rings) {
            for (int i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
                double x = point.x() - ring[j];
                double y = point.y() - ring[j + 1];
                double dx = ring[i] - ring[j];
                double dy = ring[i + 1] - ring[j + 1];
                inside ^= (ring[i + 1] > point.y()) != (ring[j + 1] > point.y()) && x < dx * y / dy;
                double along = Math.max(0, Math.min(1, (x * dx + y * dy) / Math.max(1e-12, dx * dx + dy * dy)));
                least = Math.min(least, (x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy));
            }
        }
        return inside ? Math.sqrt(least) : -Math.sqrt(least);
    }

    private static double area(double[] ring) {
        double twice = 0;
        for (int i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
            twice += ring[j] * ring[i + 1] - ring[i] * ring[j + 1];
        }
        return twice / 2;
    }
}
