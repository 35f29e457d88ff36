package dev.pergola.charts.internal.scatter;

import dev.pergola.scene.Rect;

/**
 * How points look when there are so many in each panel. They get smaller and paler as they get more, so that they show
 * through each other, until the crowd is shaded by its density instead.
 */
public record Crowding(int points, boolean faceted) {
    boolean isShaded() {
        return points > 20_000;
    }

    /** A rim keeps translucent points crisp, and tells apart those that overlap. */
    boolean hasRims() {
        return points <= 1000;
    }

    double radius() {
        return points <= 60 ? 4.25 : points <= 500 ? 3.5 : points <= 2000 ? 2.75 : points <= 20_000 ? 2.25 : 1.5;
    }

    /** A small plot is as crowded as a large one with more points. */
    double radius(Rect area) {
        return Math.min(radius(), Math.max(3, Math.rint(Math.sqrt(area.width() * area.height()) / 20) / 4));
    }

    double opacity() {
        return points <= 60 ? 0.65 : points <= 2000 ? 0.5 : 0.4;
    }
}
