package dev.pergola.java2d.internal;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Strokes lines of very many straight segments. Java2D sorts all their edges on every row of pixels, which is slow for
 * the upright zigzag of a long series. Here each segment and round corner covers stretches of columns of {@link
 * Samples}, so that overlaps cost nothing and translucent ink is laid only once.
 */
final class LineLayer implements Outline.Tracer {
    /** Stands in for the zero step of a level or upright segment, which is divided by. */
    private static final double ALMOST_ZERO = 1e-9;

    private final PixelGrid grid;
    private final Samples samples;
    private final double radius;
    private final boolean roundEnds;
    private final double[] dashes;
    private double lastX;
    private double lastY;
    private @Nullable Heading before;
    private int dash;
    private double dashLeft;

    private record Heading(double cos, double sin) {}

    private LineLayer(PixelGrid grid, Samples samples, Pen pen) {
        this.grid = grid;
        this.samples = samples;
        double scale = grid.scale() * Samples.PER_PIXEL;
        radius = pen.width() / 2 * scale;
        roundEnds = pen.hasRoundEnds();
        dashes = pen.dashes().stream()
                .mapToDouble(length -> Math.max(1, length * scale))
                .toArray();
    }

    /** Returns the number of segments of a node that is only stroked, or 0 if it has a curve or a closed piece. */
    static int straightSegments(ShapeNode node) {
        if (!node.pen().isVisible() || node.fill().isVisible() || node.paint().isPresent()) {
            return 0;
        }
        Counter counter = new Counter();
        node.outline().trace(counter);
        return counter.straight ? counter.segments : 0;
    }

    /** Returns an image of nodes that have {@link #straightSegments}, the last on top. */
    static BufferedImage paint(List<ShapeNode> lines, PixelGrid grid) {
        Samples samples = new Samples(grid);
        for (int i = lines.size() - 1; i >= 0; i--) {
            ShapeNode line = lines.get(i);
            line.outline().trace(new LineLayer(grid, samples, line.pen()));
            samples.paintBeneath(line.pen().color());
        }
        return samples.image();
    }

    @Override
    public void moveTo(double x, double y) {
        lastX = sample(grid.x(x));
        lastY = sample(grid.y(y));
        before = null;
        dash = 0;
        dashLeft = dashes.length == 0 ? Double.POSITIVE_INFINITY : dashes[0];
    }

    @Override
    public void lineTo(double sceneX, double sceneY) {
        double dx = sample(grid.x(sceneX)) - lastX;
        double dy = sample(grid.y(sceneY)) - lastY;
        double left = Math.sqrt(dx * dx + dy * dy);
        if (left == 0) {
            if (roundEnds) {
                disc(lastX, lastY);
            }
            return;
        }
        Heading heading = new Heading(nonZero(dx / left), nonZero(dy / left));
        for (; dashLeft < left; dashLeft = dashes[++dash % dashes.length]) {
            advance(heading, dashLeft);
            left -= dashLeft;
            before = null;
        }
        advance(heading, left);
        dashLeft -= left;
        before = heading;
    }

    @Override
    public void curveTo(Point control1, Point control2, Point end) {
        throw new IllegalArgumentException("A line layer takes straight segments only");
    }

    @Override
    public void close() {
        throw new IllegalArgumentException("A line layer takes open pieces only");
    }

    /** Samples lie at whole coordinates. */
    private static double sample(double pixel) {
        return pixel * Samples.PER_PIXEL - 0.5;
    }

    private void advance(Heading heading, double length) {
        double x = lastX + heading.cos * length;
        double y = lastY + heading.sin * length;
        if (dash % 2 == 0 && !samples.areHidden(lastX, lastY, x, y, radius)) {
            if (before != null) {
                corner(lastX, lastY, before, heading);
            }
            segment((lastX + x) / 2, (lastY + y) / 2, heading, length);
            if (roundEnds) {
                disc(lastX, lastY);
                disc(x, y);
            }
        }
        lastX = x;
        lastY = y;
    }

    private void disc(double x, double y) {
        int last = lastColumn(x + radius);
        for (int column = firstColumn(x - radius); column <= last; column++) {
            double half = halfChord(column - x);
            samples.cover(column, y - half, y + half);
        }
    }

    /** Covers the slice of a disc that lies past the end of one segment and short of the start of the next. */
    private void corner(double x, double y, Heading in, Heading out) {
        double endSlope = in.cos / in.sin;
        double startSlope = out.cos / out.sin;
        int last = lastColumn(x + radius);
        for (int column = firstColumn(x - radius); column <= last; column++) {
            double half = halfChord(column - x);
            double end = (x - column) * endSlope;
            double start = (x - column) * startSlope;
            double top = Math.max(in.sin > 0 ? end : -half, out.sin < 0 ? start : -half);
            double bottom = Math.min(in.sin < 0 ? end : half, out.sin > 0 ? start : half);
            samples.cover(column, y + Math.max(top, -half), y + Math.min(bottom, half));
        }
    }

    private double halfChord(double offset) {
        return Math.sqrt(Math.max(0, radius * radius - offset * offset));
    }

    /** Covers the rectangle where the band along a segment meets the band between its ends. */
    private void segment(double middleX, double middleY, Heading heading, double length) {
        double cos = heading.cos;
        double sin = heading.sin;
        double alongSlope = sin / cos;
        double alongHalf = radius / Math.abs(cos);
        double acrossSlope = -cos / sin;
        double acrossHalf = length / 2 / Math.abs(sin);
        double reach = length / 2 * Math.abs(cos) + radius * Math.abs(sin);
        int last = lastColumn(middleX + reach);
        for (int column = firstColumn(middleX - reach); column <= last; column++) {
            double along = (column - middleX) * alongSlope;
            double across = (column - middleX) * acrossSlope;
            samples.cover(
                    column,
                    middleY + Math.max(along - alongHalf, across - acrossHalf),
                    middleY + Math.min(along + alongHalf, across + acrossHalf));
        }
    }

    private static double nonZero(double step) {
        return Math.abs(step) < ALMOST_ZERO ? ALMOST_ZERO : step;
    }

    private int firstColumn(double x) {
        return Math.max(0, (int) Math.ceil(x));
    }

    private int lastColumn(double x) {
        return Math.min(grid.width() * Samples.PER_PIXEL - 1, (int) Math.floor(x));
    }

    private static final class Counter implements Outline.Tracer {
        int segments;
        boolean straight = true;

        @Override
        public void moveTo(double x, double y) {}

        @Override
        public void lineTo(double x, double y) {
            segments++;
        }

        @Override
        public void curveTo(Point control1, Point control2, Point end) {
            straight = false;
        }

        @Override
        public void close() {
            straight = false;
        }
    }
}
