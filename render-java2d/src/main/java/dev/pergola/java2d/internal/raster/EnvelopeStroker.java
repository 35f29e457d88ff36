package dev.pergola.java2d.internal.raster;

import java.util.Arrays;

/**
 * Strokes a dense, solid, x-monotone line by its min/max envelope. It records the line's top and bottom in each column
 * of samples, then dilates both by the pen's disc. The costly step thus depends on the width in pixels, not on the
 * number of segments.
 */
final class EnvelopeStroker {
    /** Heights are fixed-point, in this many parts of a sample, since integer min and max need no branch. */
    private static final int PARTS = 16;

    private static final int FAR = 1 << 28;

    private final CoverageMask mask;
    /** Half the disc's chord, in each of the columns that it covers. */
    private final int[] chords;
    /**
     * The pen's radius in samples. Each entry of tops and bottoms is for the gap between two columns, and the arrays
     * extend this far past both ends.
     */
    private final int margin;

    private final int[] tops;
    private final int[] bottoms;

    EnvelopeStroker(CoverageMask mask, double radius) {
        this.mask = mask;
        margin = (int) Math.round(radius);
        chords = new int[2 * margin];
        for (int i = 0; i < chords.length; i++) {
            double offset = i + 0.5 - margin;
            chords[i] = (int) Math.round(PARTS * Math.sqrt(Math.max(0, radius * radius - offset * offset)));
        }
        tops = new int[mask.columns() + 2 * margin];
        bottoms = new int[tops.length];
        Arrays.fill(tops, FAR);
        Arrays.fill(bottoms, -FAR);
    }

    /** Adds a segment, from left to right. */
    void add(double x1, double y1, double x2, double y2) {
        int first = CoverageMask.next(x1 + margin, tops.length + 1);
        int end = CoverageMask.next(x2 + margin, tops.length + 1);
        reach(first - 1, y1);
        reach(end - 1, y2);
        double slope = (y2 - y1) / (x2 - x1);
        for (int border = first; border < end; border++) {
            double y = y1 + (border - margin - x1) * slope;
            reach(border - 1, y);
            reach(border, y);
        }
    }

    void stroke() {
        for (int column = 0; column < mask.columns(); column++) {
            int top = FAR;
            int bottom = -FAR;
            for (int i = 0; i < chords.length; i++) {
                top = Math.min(top, tops[column + i] - chords[i]);
                bottom = Math.max(bottom, bottoms[column + i] + chords[i]);
            }
            mask.cover(column, (double) top / PARTS, (double) bottom / PARTS);
        }
    }

    private void reach(int cell, double y) {
        if (cell >= 0 && cell < tops.length) {
            int height = Math.max(-FAR / 2, Math.min(FAR / 2, (int) (y * PARTS)));
            tops[cell] = Math.min(tops[cell], height);
            bottoms[cell] = Math.max(bottoms[cell], height);
        }
    }
}
