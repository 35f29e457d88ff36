package dev.pergola.scene.internal;

import dev.pergola.internal.Deadline;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the markers of a crowd that can be seen, since vector output pays for each in bytes. It goes from the top marker
 * down, over a grid that holds how much light still passes at each place.
 */
public final class VisibleMarkers {
    /** A marker is left out if it would change no colour by this share. */
    private static final float NEGLIGIBLE = 1f / 64;

    private static final double MOST_CELLS = 8e6;

    /** The grid is made coarser until no marker reaches further than this many cells. */
    private static final int LONGEST_REACH = 31;

    /** From this many markers in a node, it pays to remember the cells at which one was hidden. */
    private static final int MANY = 10_000;

    private final Rect area;
    private final double scale;
    private final int margin;
    private final int columns;
    private final int rows;
    private final float[] light;
    private final Map<List<Object>, Footprint> footprints = new HashMap<>();

    /** The cells that a marker touches, from that of its centre, and the share of light that it lets through at each. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Footprint(int[] offsets, float[] passed) {}

    private VisibleMarkers(List<? extends Node> nodes, Rect area, double detail) {
        double reach = nodes.stream()
                .mapToDouble(node -> node instanceof MarkersNode markers ? NodeBounds.reach(markers) : 0)
                .max()
                .orElse(0);
        this.area = area;
        scale = Math.min(
                Math.min(detail, LONGEST_REACH / reach),
                Math.sqrt(MOST_CELLS / Math.max(1, area.width() * area.height())));
        margin = 2 * (int) Math.ceil(reach * scale + 1);
        columns = (int) Math.ceil(area.width() * scale) + 2 * margin;
        rows = (int) Math.ceil(area.height() * scale) + 2 * margin;
        light = new float[columns * rows];
        for (int row = margin; row < rows - margin; row++) {
            Arrays.fill(light, row * columns + margin, (row + 1) * columns - margin, 1);
        }
    }

    public static boolean arePainted(MarkersNode node) {
        return node.fill().isVisible() || node.pen().isVisible();
    }

    /**
     * Returns, for each node of markers, the indices of those that show in an area.
     *
     * @param nodes in painting order; a shading among them may hide markers too
     * @param detail the cells of the grid to a pixel
     */
    public static Map<MarkersNode, BitSet> of(List<? extends Node> nodes, Rect area, double detail) {
        VisibleMarkers finder = new VisibleMarkers(nodes, area, detail);
        Map<MarkersNode, BitSet> showing = new HashMap<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            if (nodes.get(i) instanceof MarkersNode markers) {
                showing.put(markers, arePainted(markers) ? finder.stamp(markers) : new BitSet());
            } else if (nodes.get(i) instanceof ShapeNode shape
                    && shape.paint().orElse(null) instanceof Fill.Pixels shading
                    && shape.outline().bounds().grow(0.01).contains(shading.area())) {
                finder.cover(shading);
            }
        }
        return showing;
    }

    private void cover(Fill.Pixels shading) {
        Bitmap cells = shading.bitmap();
        Rect place = shading.area();
        for (int i = 0; i < light.length; i++) {
            double x = (area.x() + (i % columns - margin + 0.5) / scale - place.x()) / place.width();
            double y = (area.y() + (Math.floorDiv(i, columns) - margin + 0.5) / scale - place.y()) / place.height();
            if (x >= 0 && x < 1 && y >= 0 && y < 1) {
                light[i] *= (float) (1
                        - cells.color((int) (x * cells.width()), (int) (y * cells.height()))
                                .opacity());
            }
        }
    }

    private BitSet stamp(MarkersNode node) {
        List<Object> look = List.of(
                node.marker(),
                Math.rint(4 * scale * node.radius()),
                node.fill().opacity(),
                node.pen().color().opacity(),
                node.pen().width(),
                node.pen().dashes());
        Footprint footprint = footprints.computeIfAbsent(look, unused -> footprint(node));
        BitSet showing = new BitSet();
        BitSet hiddenAt = node.count() < MANY ? null : new BitSet(light.length);
        for (int i = node.count() - 1; i >= 0; i--) {
            Deadline.check(i);
            double x = (node.x(i) - area.x()) * scale + margin;
            double y = (node.y(i) - area.y()) * scale + margin;
            if (x < margin / 2.0 || x >= columns - margin / 2.0 || y < margin / 2.0 || y >= rows - margin / 2.0) {
                continue;
            }
            int center = ((int) y) * columns + (int) x;
            if (hiddenAt != null && hiddenAt.get(center)) {
                continue;
            }
            if (shows(footprint, center)) {
                showing.set(i);
                for (int cell = 0; cell < footprint.offsets.length; cell++) {
                    light[center + footprint.offsets[cell]] *= footprint.passed[cell];
                }
            } else if (hiddenAt != null) {
                hiddenAt.set(center);
            }
        }
        return showing;
    }

    private boolean shows(Footprint footprint, int center) {
        for (int offset : footprint.offsets) {
            if (light[center + offset] > NEGLIGIBLE) {
                return true;
            }
        }
        return false;
    }

    /** A pen is taken to cover the band between a larger and a smaller marker. Edges cover their cells in part. */
    private Footprint footprint(MarkersNode node) {
        double radius = node.radius() * scale;
        double halfPen = node.pen().isVisible() ? node.pen().width() * scale / 2 : 0;
        double penOpacity = node.pen().dashes().isEmpty() ? node.pen().color().opacity() : 0;
        int reach = (int) Math.ceil(NodeBounds.reach(node) * scale);
        int[] offsets = new int[(2 * reach + 1) * (2 * reach + 1)];
        float[] passed = new float[offsets.length];
        int count = 0;
        for (int y = -reach; y <= reach; y++) {
            for (int x = -reach; x <= reach; x++) {
                double inside = share(node.marker(), radius, x, y) * node.fill().opacity();
                double edge = halfPen == 0
                        ? 0
                        : share(node.marker(), radius + halfPen, x, y) - share(node.marker(), radius - halfPen, x, y);
                if (inside > 0 || edge > 0 || (x == 0 && y == 0 && node.fill().isVisible())) {
                    offsets[count] = y * columns + x;
                    passed[count++] = (float) ((1 - inside) * (1 - edge * penOpacity));
                }
            }
        }
        return new Footprint(Arrays.copyOf(offsets, count), passed);
    }

    /** Returns about how much of a cell a marker round the origin covers. */
    private static double share(Marker marker, double radius, int x, int y) {
        if (marker == Marker.CIRCLE || radius <= 0.5) {
            return Math.max(0, Math.min(1, radius + 0.5 - Math.sqrt((double) x * x + y * y)));
        }
        Point origin = new Point(0, 0);
        Point cell = new Point(x, y);
        return !marker.outline(origin, radius + 0.5).contains(cell)
                ? 0
                : marker.outline(origin, radius - 0.5).contains(cell) ? 1 : 0.5;
    }
}
