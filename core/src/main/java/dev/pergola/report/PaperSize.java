package dev.pergola.report;

import dev.pergola.internal.Checks;
import dev.pergola.scene.Size;
import org.jspecify.annotations.Nullable;

/** The size of a sheet of paper. */
public final class PaperSize {
    private static final double PIXELS_PER_INCH = 96;
    private static final double MILLIMETERS_PER_INCH = 25.4;

    /** 297 by 420 millimetres. */
    public static final PaperSize A3 = millimeters(297, 420);

    /** 210 by 297 millimetres. */
    public static final PaperSize A4 = millimeters(210, 297);

    /** 148 by 210 millimetres. */
    public static final PaperSize A5 = millimeters(148, 210);

    /** 8.5 by 11 inches. */
    public static final PaperSize LETTER = inches(8.5, 11);

    /** 8.5 by 14 inches. */
    public static final PaperSize LEGAL = inches(8.5, 14);

    private final Size size;

    PaperSize(Size size) {
        this.size = size;
    }

    /** Returns a size in millimetres. */
    public static PaperSize millimeters(double width, double height) {
        return scaled(width, height, PIXELS_PER_INCH / MILLIMETERS_PER_INCH);
    }

    /** Returns a size in inches. */
    public static PaperSize inches(double width, double height) {
        return scaled(width, height, PIXELS_PER_INCH);
    }

    private static PaperSize scaled(double width, double height, double pixels) {
        return new PaperSize(
                new Size(pixels * Checks.positive("width", width), pixels * Checks.positive("height", height)));
    }

    /** Returns the same sheet with its longer side across. */
    public PaperSize landscape() {
        return new PaperSize(new Size(Math.max(size.width(), size.height()), Math.min(size.width(), size.height())));
    }

    /** Returns the size in pixels of 1/96 inch. */
    public Size size() {
        return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PaperSize paper && size.equals(paper.size);
    }

    @Override
    public int hashCode() {
        return size.hashCode();
    }

    @Override
    public String toString() {
        return size.toString();
    }
}
