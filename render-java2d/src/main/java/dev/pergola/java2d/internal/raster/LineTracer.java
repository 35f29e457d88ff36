package dev.pergola.java2d.internal.raster;

import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import org.jspecify.annotations.Nullable;

/** Strokes open polylines into the mask: a rectangle for each segment, and a round join at each corner. */
final class LineTracer extends MaskTracer {
    /** Replaces a zero sine or cosine, to avoid dividing by zero for a horizontal or vertical segment. */
    private static final double ALMOST_ZERO = 1e-9;

    /** The least radius, in samples, for {@link EnvelopeStroker}, whose rounding would show in a thinner line. */
    private static final double THINNEST_ENVELOPE = 4;

    private final double radius;
    private final boolean roundEnds;
    private final double[] dashes;

    private double lastX;
    private double lastY;
    private int dash;
    private double dashLeft;

    // The heading of the last segment, and whether the next one follows it with no gap.
    private double lastCos;
    private double lastSin;
    private boolean joined;

    // If set, it strokes the segments between envelopeLeft and envelopeRight.
    private @Nullable EnvelopeStroker envelope;
    private double envelopeLeft;
    private double envelopeRight;

    private LineTracer(PixelGrid grid, CoverageMask mask, Pen pen) {
        super(grid, mask);
        double scale = grid.scale() * CoverageMask.PER_PIXEL;
        radius = pen.width() / 2 * scale;
        roundEnds = pen.hasRoundEnds();
        dashes = pen.dashes().stream()
                .mapToDouble(length -> Math.max(1, length * scale))
                .toArray();
    }

    static void stroke(ShapeNode node, PixelGrid grid, CoverageMask mask) {
        LineTracer tracer = new LineTracer(grid, mask, node.pen());
        PolylineInfo line = PolylineInfo.of(node.outline());
        if (tracer.dashes.length == 0
                && tracer.radius >= THINNEST_ENVELOPE
                && line.isMonotoneInX()
                && line.lineSegments() > (line.right() - line.left()) * grid.scale()) {
            tracer.envelope = new EnvelopeStroker(mask, tracer.radius);
            // The ends are stroked normally, since the envelope would round a square cap.
            tracer.envelopeLeft = tracer.sampleX(line.left()) + 2 * tracer.radius;
            tracer.envelopeRight = tracer.sampleX(line.right()) - 2 * tracer.radius;
        }
        node.outline().trace(tracer);
        if (tracer.envelope != null) {
            tracer.envelope.stroke();
        }
    }

    @Override
    void start(double x, double y) {
        lastX = x;
        lastY = y;
        joined = false;
        dash = 0;
        dashLeft = dashes.length == 0 ? Double.POSITIVE_INFINITY : dashes[0];
    }

    @Override
    void extend(double x, double y) {
        if (envelope != null && min(x, lastX) > envelopeLeft && max(x, lastX) < envelopeRight) {
            if (x < lastX) {
                envelope.add(x, y, lastX, lastY);
            } else {
                envelope.add(lastX, lastY, x, y);
            }
            start(x, y);
            return;
        }
        double dx = x - lastX;
        double dy = y - lastY;
        double left = Math.sqrt(dx * dx + dy * dy);
        if (left == 0) {
            if (roundEnds) {
                disc(lastX, lastY);
            }
            return;
        }
        double cos = nonZero(dx / left);
        double sin = nonZero(dy / left);
        for (; dashLeft < left; dashLeft = dashes[++dash % dashes.length]) {
            advance(cos, sin, dashLeft);
            left -= dashLeft;
            joined = false;
        }
        advance(cos, sin, left);
        dashLeft -= left;
        lastCos = cos;
        lastSin = sin;
        joined = true;
    }

    @Override
    public void close() {
        throw new IllegalArgumentException("Only open pieces can be stroked on samples");
    }

    private void advance(double cos, double sin, double length) {
        double x = lastX + cos * length;
        double y = lastY + sin * length;
        if (dash % 2 == 0 && !mask.areHidden(lastX, lastY, x, y, radius)) {
            if (joined) {
                corner(cos, sin);
            }
            segment((lastX + x) / 2, (lastY + y) / 2, cos, sin, length);
            if (roundEnds) {
                disc(lastX, lastY);
                disc(x, y);
            }
        }
        lastX = x;
        lastY = y;
    }

    private void disc(double x, double y) {
        int end = column(x + radius);
        for (int column = column(x - radius); column < end; column++) {
            double half = halfChord(column - x);
            mask.cover(column, y - half, y + half);
        }
    }

    /** Covers a round join: the sector between the end of the last segment and the start of the next. */
    private void corner(double cos, double sin) {
        double outer = lastCos * sin > lastSin * cos ? radius : -radius;
        double turningBack = lastCos * cos < 0 ? Math.signum(lastCos) * radius : 0;
        int end = column(lastX + max(turningBack, max(0, max(outer * lastSin, outer * sin))));
        int first = column(lastX + min(turningBack, min(0, min(outer * lastSin, outer * sin))));
        double endSlope = lastCos / lastSin;
        double startSlope = cos / sin;
        for (int column = first; column < end; column++) {
            double half = halfChord(column - lastX);
            double past = (lastX - column) * endSlope;
            double before = (lastX - column) * startSlope;
            double top = max(lastSin > 0 ? past : -half, sin < 0 ? before : -half);
            double bottom = min(lastSin < 0 ? past : half, sin > 0 ? before : half);
            mask.cover(column, lastY + max(top, -half), lastY + min(bottom, half));
        }
    }

    private double halfChord(double offset) {
        return Math.sqrt(max(0, radius * radius - offset * offset));
    }

    /** Covers a segment's rectangle, as the intersection of a strip along the segment and a strip across it. */
    private void segment(double middleX, double middleY, double cos, double sin, double length) {
        double alongSlope = sin / cos;
        double alongHalf = radius / Math.abs(cos);
        double acrossSlope = -cos / sin;
        double acrossHalf = length / 2 / Math.abs(sin);
        double reach = length / 2 * Math.abs(cos) + radius * Math.abs(sin);
        int end = column(middleX + reach);
        for (int column = column(middleX - reach); column < end; column++) {
            double along = (column - middleX) * alongSlope;
            double across = (column - middleX) * acrossSlope;
            mask.cover(
                    column,
                    middleY + max(along - alongHalf, across - acrossHalf),
                    middleY + min(along + alongHalf, across + acrossHalf));
        }
    }

    private static double nonZero(double step) {
        return Math.abs(step) < ALMOST_ZERO ? ALMOST_ZERO : step;
    }

    // Math.min and Math.max are slower, as they handle NaN and negative zero.
    private static double min(double a, double b) {
        return a < b ? a : b;
    }

    private static double max(double a, double b) {
        return a > b ? a : b;
    }
}
