package dev.pergola.charts.internal.treemap;

import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.List;

/** Cuts a rectangle into nearly square ones of given areas, after Bruls, Huizing and van Wijk. */
final class Squarify {
    private Squarify() {}

    /** Returns a rectangle for each weight. Weights are positive, and look best from the largest down. */
    static List<Rect> of(double[] weights, Rect bounds) {
        // Summed from the small end, so that a huge weight does not swallow the rest.
        double[] remaining = new double[weights.length + 1];
        for (int i = weights.length - 1; i >= 0; i--) {
            remaining[i] = remaining[i + 1] + weights[i];
        }
        List<Rect> tiles = new ArrayList<>(weights.length);
        Rect rest = bounds;
        int from = 0;
        while (from < weights.length) {
            boolean upright = rest.width() >= rest.height();
            double length = upright ? rest.height() : rest.width();
            double depth = upright ? rest.width() : rest.height();
            int to = from;
            double sum = 0;
            double worst = Double.POSITIVE_INFINITY;
            while (to < weights.length) {
                double longer = sum + weights[to];
                double thickness = depth * (longer / remaining[from]);
                double next = Math.max(
                        elongation(thickness, length * (weights[from] / longer)),
                        elongation(thickness, length * (weights[to] / longer)));
                if (next > worst) {
                    break;
                }
                worst = next;
                sum = longer;
                to++;
            }
            Side side = upright ? Side.LEFT : Side.TOP;
            double thickness = depth * (sum / remaining[from]);
            Rect strip = rest.strip(side, thickness);
            rest = rest.without(side, thickness);
            for (; from < to; from++) {
                Side start = upright ? Side.TOP : Side.LEFT;
                tiles.add(strip.strip(start, length * (weights[from] / sum)));
                strip = strip.without(start, length * (weights[from] / sum));
            }
        }
        return tiles;
    }

    private static double elongation(double a, double b) {
        return Math.max(a / b, b / a);
    }
}
