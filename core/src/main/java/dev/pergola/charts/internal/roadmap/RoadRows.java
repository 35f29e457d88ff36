package dev.pergola.charts.internal.roadmap;

import dev.pergola.scene.Rect;

/**
 * Shares out the height of a roadmap: a row for each stop, from the foot up. Where there is room the rows close up and
 * the road narrows with distance, as if seen in perspective.
 *
 * @param room the stretch from the start of the road to the foot of its arrowhead
 */
record RoadRows(Rect room, int count, int fontSize) {
    /** The stretches before the first stop and after the last, in rows. */
    private static final double LEAD_IN = 1.15;

    private static final double LEAD_OUT = 1.05;

    /** Returns how many stops have rows of a height. */
    static int capacity(double height, double rowHeight) {
        return (int) Math.max(0, height / rowHeight - (LEAD_IN + LEAD_OUT - 1));
    }

    /** Returns the mean distance from one stop to the next. */
    double pitch() {
        return room.height() / length();
    }

    /** Returns the level of a stop, counted from the foot. */
    double y(double stop) {
        double along = (LEAD_IN + stop) / length();
        return room.bottom() - room.height() * along * (1 + depth() * (1 - along));
    }

    double roadWidth(double y) {
        double near = (y - room.y()) / room.height();
        double mean = Math.min(0.52 * pitch(), Math.min(room.height() / 11, room.width() / 16));
        return mean * (1 + 1.6 * depth() * (2 * near - 1));
    }

    private double length() {
        return LEAD_IN + count - 1 + LEAD_OUT;
    }

    private double depth() {
        return Math.max(0, Math.min(0.24, 0.16 * (pitch() / fontSize - 1.7)));
    }
}
