package dev.pergola.geo.internal;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes places, lines and rings to pixels. It cuts them where the map is cut, bends them and simplifies them. */
public final class Viewport {
    /** How far simplifying may move a line, in pixels. */
    private static final double TOLERANCE = 0.45;

    /** Islands and holes narrower than this many pixels are left out. */
    private static final double SPECK = 0.7;

    /** Regions are measured as if the map were this many pixels across. */
    private static final double MEASURING = 500;

    private static final int MOST_HALVINGS = 30;

    private final List<Sheet> sheets;
    private final boolean round;
    private final ProjectionSpec projection;
    private final boolean plain;
    private final double scale;
    private final double left;
    private final double top;

    private Viewport(
            List<Sheet> sheets, boolean round, ProjectionSpec projection, double scale, double left, double top) {
        this.sheets = sheets;
        this.round = round;
        this.projection = projection;
        this.plain = projection.isPlain();
        this.scale = scale;
        this.left = left;
        this.top = top;
    }

    /** Returns a view of some regions at a rough size, in which to measure what {@link #fitted} is to show. */
    public static Viewport of(ProjectionSpec projection, Mesh mesh) {
        List<Sheet> sheets = projection.sheets(mesh.spread());
        double across =
                Math.max(1e-9, Math.max(mesh.spread().width(), mesh.spread().height()));
        return new Viewport(
                sheets,
                mesh.round(),
                projection,
                MEASURING / across / sheets.get(0).stretch(),
                0,
                0);
    }

    /** Returns the view that shows a rectangle of this one as large as it can be in the middle of an area. */
    public Viewport fitted(Rect shown, Rect area) {
        double zoom =
                Math.min(area.width() / Math.max(1e-3, shown.width()), area.height() / Math.max(1e-3, shown.height()));
        return new Viewport(
                sheets,
                round,
                projection,
                scale * zoom,
                area.centerX() + (left - shown.centerX()) * zoom,
                area.centerY() + (top - shown.centerY()) * zoom);
    }

    public ProjectionSpec projection() {
        return projection;
    }

    /** Returns the rectangle round a globe. */
    public Rect disc() {
        return new Rect(left - scale, top - scale, 2 * scale, 2 * scale);
    }

    /** Returns the rectangle round all that shows of some regions, if anything does. */
    public Optional<Rect> bounds(Mesh mesh) {
        Rect all = null;
        for (List<Chain> rings : mesh.regions()) {
            if (all == null || rings.size() > 1 || !isWellWithin(rings.get(0), all)) {
                Footprint region = region(rings);
                all = region.isEmpty() ? all : all == null ? region.bounds() : all.union(region.bounds());
            }
        }
        return Optional.ofNullable(all);
    }

    /** Most of thousands of regions lie inland, and need not be traced to be measured. */
    private boolean isWellWithin(Chain ring, Rect bounds) {
        Sheet sheet = sheets.get(0);
        double size = ring.east - ring.west + ring.north - ring.south;
        Point middle = point(ring.middleX(), ring.middleY());
        return middle != null
                && size < 10
                && Math.abs(sheet.from(ring.middleX())) + size < 180
                && bounds.contains(Rect.between(middle, middle).grow(2 * size * sheet.stretch() * scale));
    }

    /** Returns whether two numbers can be a place: unless coordinates are plain, they must be degrees. */
    public boolean isPlace(double x, double y) {
        return plain ? Math.abs(x) <= 1e15 && Math.abs(y) <= 1e15 : Math.abs(x) <= 360 && Math.abs(y) <= 90;
    }

    /** Returns the pixel of a place; null if it is none, or the projection does not show it. */
    public @Nullable Point point(double x, double y) {
        Sheet sheet = isPlace(x, y) ? sheet(x, y) : null;
        double[] xy = new double[2];
        return sheet != null && sheet.projector().project(round ? sheet.from(x) : x - sheet.meridian(), y, xy)
                ? new Point(left + scale * xy[0], top - scale * xy[1])
                : null;
    }

    /** Returns what shows of a region's rings. */
    public Footprint region(List<Chain> rings) {
        List<double[]> pieces = new ArrayList<>(rings.size());
        double largest = 0;
        for (Chain ring : rings) {
            largest = Math.max(largest, ring.area);
        }
        for (Chain ring : rings) {
            Sheet sheet = sheet(ring.middleX(), ring.middleY());
            if (sheet != null && (ring.area == largest || !isSpeck(ring, sheet))) {
                trace(ring, sheet, true, pieces);
            }
        }
        return new Footprint(pieces);
    }

    /** Returns what shows of some lines. */
    public Outline lines(List<Chain> lines) {
        List<double[]> pieces = new ArrayList<>();
        for (Chain line : lines) {
            Sheet sheet = sheet(line.middleX(), line.middleY());
            if (sheet != null) {
                trace(line, sheet, false, pieces);
            }
        }
        return Footprint.outline(pieces, false);
    }

    /** Returns the great circle between two places. It is straight in plain coordinates, and from one inset to another. */
    public Outline route(double fromX, double fromY, double toX, double toY) {
        List<double[]> pieces = new ArrayList<>();
        Sheet sheet = sheet(fromX, fromY);
        Point from = point(fromX, fromY);
        Point to = point(toX, toY);
        if (!plain && isPlace(fromX, fromY) && isPlace(toX, toY) && sheet != null && sheet.equals(sheet(toX, toY))) {
            trace(GreatCircle.chain(new Point(fromX, fromY), new Point(toX, toY)), sheet, false, pieces);
        } else if (from != null && to != null) {
            return Outline.line(from, to);
        }
        return Footprint.outline(pieces, false);
    }

    private @Nullable Sheet sheet(double x, double y) {
        for (Sheet sheet : sheets) {
            if (sheet.holds(x, y)) {
                return sheet;
            }
        }
        return null;
    }

    private boolean isSpeck(Chain ring, Sheet sheet) {
        return Math.max(ring.east - ring.west, ring.north - ring.south) * sheet.stretch() * scale < SPECK;
    }

    /** Traces a chain once for each turn of the Earth in which a part of it is on the map. */
    private void trace(Chain chain, Sheet sheet, boolean ring, List<double[]> pieces) {
        double tolerance = TOLERANCE / (scale * sheet.stretch());
        int first = round ? (int) Math.floor((chain.west - sheet.meridian() + 180) / 360 + 1e-9) : 0;
        int last = round ? (int) Math.floor((chain.east - sheet.meridian() + 180) / 360 - 1e-9) : 0;
        // Only a ring that winds round the Earth again and again has more turns.
        for (int turn = first; turn <= Math.max(first, Math.min(last, first + 3)); turn++) {
            Pencil pencil = new Pencil(sheet.projector(), ring, pieces);
            double shift = sheet.meridian() + 360 * turn;
            for (int i = 0, before = -1; i < chain.x.length + (ring && first < last ? 1 : 0); i++) {
                int at = i % chain.x.length;
                if (chain.weights[at] >= tolerance) {
                    double x = chain.x[at] - shift;
                    if (first < last && before >= 0) {
                        pencil.cross(chain.x[before] - shift, chain.y[before], x, chain.y[at]);
                    }
                    if (first >= last || Math.abs(x) <= 180) {
                        pencil.to(x, chain.y[at]);
                    }
                    before = at;
                }
            }
            pencil.finish();
        }
    }

    /** A position with its pixel. */
    private record Step(double x, double y, double pixelX, double pixelY, boolean shows) {}

    /** Draws one chain. A ring follows the edge of the map where it is out of sight, and a line breaks off. */
    private final class Pencil {
        private final Projector projector;
        private final boolean ring;
        private final List<double[]> pieces;
        private final double[] xy = new double[2];
        private double[] pixels = new double[16];
        private int count;
        private boolean shown;
        private @Nullable Step start;
        private @Nullable Step last;

        Pencil(Projector projector, boolean ring, List<double[]> pieces) {
            this.projector = projector;
            this.ring = ring;
            this.pieces = pieces;
        }

        void to(double x, double y) {
            Step next = step(x, y);
            if (last == null) {
                start = next;
            } else if (!plain) {
                bend(last, next, 0);
            }
            add(next);
            last = next;
        }

        /** Goes to where an edge crosses the sides of the map, if it does. */
        void cross(double fromX, double fromY, double toX, double toY) {
            for (int i = 0; i < 2; i++) {
                double side = (i == 0) == (fromX < toX) ? -180 : 180;
                boolean wasOut = fromX * Math.signum(side) > 180;
                if (wasOut != (toX * Math.signum(side) > 180)) {
                    if (wasOut && !ring) {
                        lift();
                        last = null;
                    }
                    to(side, fromY + (toY - fromY) * (side - fromX) / (toX - fromX));
                }
            }
        }

        void finish() {
            if (ring && start != null && last != null) {
                bend(last, start, 0);
                count -= count > 2 && last.equals(start) ? 2 : 0;
            }
            lift();
        }

        /** Adds positions between two others until the projected edge is straight between them. */
        private void bend(Step a, Step b, int depth) {
            double dx = b.pixelX - a.pixelX;
            double dy = b.pixelY - a.pixelY;
            double squared = dx * dx + dy * dy;
            boolean far = !plain && Math.abs(a.x - b.x) + Math.abs(a.y - b.y) > 20;
            if (depth == MOST_HALVINGS || (!far && squared < (a.shows == b.shows ? 64 : 0.1))) {
                return;
            }
            Step middle = step((a.x + b.x) / 2, (a.y + b.y) / 2);
            double aside = (middle.pixelX - a.pixelX) * dy - (middle.pixelY - a.pixelY) * dx;
            double along = ((middle.pixelX - a.pixelX) * dx + (middle.pixelY - a.pixelY) * dy) / squared;
            if (far || a.shows != b.shows || aside * aside > 0.01 * squared || Math.abs(along - 0.5) > 0.2) {
                bend(a, middle, depth + 1);
                add(middle);
                bend(middle, b, depth + 1);
            }
        }

        private Step step(double x, double y) {
            boolean shows = projector.project(x, y, xy);
            return new Step(x, y, left + scale * xy[0], top - scale * xy[1], shows);
        }

        private void add(Step step) {
            if (!ring && !step.shows) {
                lift();
                return;
            }
            shown |= step.shows;
            pixels = count == pixels.length ? Arrays.copyOf(pixels, 2 * count) : pixels;
            // Tenths of a pixel are finer than the tolerance, and short to write.
            pixels[count++] = Math.rint(10 * step.pixelX) / 10;
            pixels[count++] = Math.rint(10 * step.pixelY) / 10;
        }

        private void lift() {
            if (shown && count > (ring ? 0 : 2)) {
                pieces.add(Arrays.copyOf(pixels, count));
            }
            count = 0;
        }
    }
}
