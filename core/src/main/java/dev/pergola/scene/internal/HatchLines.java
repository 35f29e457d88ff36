package dev.pergola.scene.internal;

import dev.pergola.scene.Fill;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;

/** The geometry of hatches, as lines to be stroked. Every hatch repeats from the scene's origin. */
public final class HatchLines {
    /** The side of the square that repeats. */
    public static final int PERIOD = 6;

    public static final Rect TILE = new Rect(0, 0, PERIOD, PERIOD);

    private static final double DOT = 0.125;

    private HatchLines() {}

    /** Dots are the round ends of very short dashes, so that a row of them is one line. */
    public static Pen pen(Fill.Hatched fill) {
        return fill.hatch() == Hatch.DOTS
                ? Pen.of(fill.ink(), 1.8).dashPattern(DOT, PERIOD - DOT).roundEnds()
                : Pen.of(fill.ink(), fill.hatch() == Hatch.CROSSED ? 0.8 : 1);
    }

    /** Returns lines that cover an area, and reach past it. */
    public static Outline over(Hatch hatch, Rect area) {
        double left = (Math.floor(area.x() / PERIOD) - 1) * PERIOD;
        double top = (Math.floor(area.y() / PERIOD) - 1) * PERIOD;
        double width = Math.ceil((area.right() - left) / PERIOD + 1) * PERIOD;
        double height = Math.ceil((area.bottom() - top) / PERIOD + 1) * PERIOD;
        Outline.Builder path = Outline.builder();
        if (hatch == Hatch.RISING || hatch == Hatch.CROSSED) {
            repeat(path, left, top, -height, height, PERIOD, 0, width + height);
        }
        if (hatch == Hatch.FALLING || hatch == Hatch.CROSSED) {
            repeat(path, left - height, top, height, height, PERIOD, 0, width + height);
        }
        if (hatch == Hatch.HORIZONTAL || hatch == Hatch.GRID) {
            repeat(path, left, top + 2.5, width, 0, 0, PERIOD, height);
        }
        if (hatch == Hatch.VERTICAL || hatch == Hatch.GRID) {
            repeat(path, left + 2.5, top, 0, height, PERIOD, 0, width);
        }
        if (hatch == Hatch.DOTS) {
            repeat(path, left + 1.5, top + 1.5, width, 0, 0, PERIOD, height);
            repeat(path, left + 4.5, top + 4.5, width, 0, 0, PERIOD, height);
        }
        return path.build();
    }

    private static void repeat(
            Outline.Builder path, double x, double y, double dx, double dy, int right, int down, double span) {
        for (int i = 0; i * PERIOD < span; i++) {
            path.moveTo(x + i * right, y + i * down).lineTo(x + i * right + dx, y + i * down + dy);
        }
    }
}
