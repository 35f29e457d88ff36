package dev.pergola.axis.internal.scale;

import org.jspecify.annotations.Nullable;

/** Converts between the values of a scale and pixels. */
public final class Ruler {
    private final Scale scale;
    private final @Nullable Transform bend;
    private final double halfMin;
    private final double minPixel;
    private final double pixelsPerHalf;

    public Ruler(Scale scale, double minPixel, double maxPixel) {
        this.scale = scale;
        this.bend = scale.transform().equals(Transform.LINEAR) ? null : scale.transform();
        this.halfMin = scale.transform().forward(scale.min()) / 2;
        this.minPixel = minPixel;
        this.pixelsPerHalf = (maxPixel - minPixel) / scale.halfSpan();
    }

    public Scale scale() {
        return scale;
    }

    /** Returns NaN for a value with no place, and a pixel beyond the ends for one out of range. */
    public double pixel(double value) {
        double spaced = bend == null ? value : bend.forward(value);
        return minPixel + (spaced * 0.5 - halfMin) * pixelsPerHalf;
    }

    /** Returns the value at a pixel. */
    public double value(double pixel) {
        return scale.valueAt((pixel - minPixel) / pixelsPerHalf / scale.halfSpan());
    }
}
