package dev.pergola.java2d.internal.raster;

import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;

/**
 * Converts an outline of straight segments to the coordinates of a {@link CoverageMask}, where samples lie at integers.
 */
abstract class MaskTracer implements Outline.Tracer {
    final CoverageMask mask;
    private final double across;
    private final double down;
    private final double left;
    private final double top;

    MaskTracer(PixelGrid grid, CoverageMask mask) {
        this.mask = mask;
        across = grid.toDevice().getScaleX() * CoverageMask.PER_PIXEL;
        down = grid.toDevice().getScaleY() * CoverageMask.PER_PIXEL;
        left = grid.x(0) * CoverageMask.PER_PIXEL - 0.5;
        top = grid.y(0) * CoverageMask.PER_PIXEL - 0.5;
    }

    final double sampleX(double sceneX) {
        return sceneX * across + left;
    }

    abstract void start(double x, double y);

    abstract void extend(double x, double y);

    /** Returns the first column at or after x, or the number of columns if there is none. */
    final int column(double x) {
        return CoverageMask.next(x, mask.columns());
    }

    @Override
    public final void moveTo(double x, double y) {
        start(sampleX(x), y * down + top);
    }

    @Override
    public final void lineTo(double x, double y) {
        extend(sampleX(x), y * down + top);
    }

    @Override
    public final void curveTo(Point control1, Point control2, Point end) {
        throw new IllegalArgumentException("Only straight segments can be sampled");
    }
}
