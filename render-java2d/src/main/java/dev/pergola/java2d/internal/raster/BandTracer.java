package dev.pergola.java2d.internal.raster;

import dev.pergola.java2d.internal.image.PixelGrid;
import java.util.Arrays;

/**
 * Fills x-monotone polygons, such as the area under a line. Each column of samples crosses such a polygon's outline
 * twice, so the fill is the span between the two crossings.
 */
final class BandTracer extends MaskTracer {
    /** Where the first edge of the piece crossed each column; NaN until one has. */
    private final double[] crossings;

    private double firstX;
    private double firstY;
    private double lastX;
    private double lastY;

    BandTracer(PixelGrid grid, CoverageMask mask) {
        super(grid, mask);
        crossings = new double[mask.columns()];
        Arrays.fill(crossings, Double.NaN);
    }

    @Override
    void start(double x, double y) {
        firstX = x;
        firstY = y;
        lastX = x;
        lastY = y;
    }

    @Override
    void extend(double x, double y) {
        double slope = (y - lastY) / (x - lastX);
        int end = column(x < lastX ? lastX : x);
        for (int column = column(x < lastX ? x : lastX); column < end; column++) {
            double here = lastY + (column - lastX) * slope;
            double other = crossings[column];
            if (Double.isNaN(other)) {
                crossings[column] = here;
            } else {
                mask.cover(column, here < other ? here : other, here < other ? other : here);
                crossings[column] = Double.NaN;
            }
        }
        lastX = x;
        lastY = y;
    }

    @Override
    public void close() {
        extend(firstX, firstY);
    }
}
