package dev.pergola.charts.internal.scatter;

import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Counts markers by pixel, and shades the pixels where they lie too deep for their own paint to tell how deep. */
final class DensityShading {
    /** Counts are in these parts of a point, once they are spread over the pixels near by. */
    private static final int PARTS = 256;

    /** At this many points to a pixel, markers lie about two deep. */
    private static final double SHALLOWEST = 0.3;

    private static final int SHADES = 32;
    private static final int MOST_CELLS = 4_000_000;

    private final Rect area;
    private final int width;
    private final int height;
    private final int[] counts;

    DensityShading(Rect plot, List<MarkersNode> nodes) {
        double cell = Math.max(1, Math.ceil(Math.sqrt(plot.width() * plot.height() / MOST_CELLS)));
        double left = Math.floor(plot.x()) - 2 * cell;
        double top = Math.floor(plot.y()) - 2 * cell;
        width = (int) (plot.width() / cell) + 6;
        height = (int) (plot.height() / cell) + 6;
        area = new Rect(left, top, width * cell, height * cell);
        counts = new int[width * height];
        double cellsPerPixel = 1 / cell;
        for (MarkersNode node : nodes) {
            for (int i = 0; i < node.count(); i++) {
                int row = (int) ((node.y(i) - top) * cellsPerPixel);
                counts[row * width + (int) ((node.x(i) - left) * cellsPerPixel)]++;
            }
        }
        int[] spare = new int[counts.length];
        spread(counts, spare, 1);
        spread(spare, counts, width);
    }

    /** Weighs each count with its neighbours as 1, 4, 6, 4, 1, which is about as wide as a marker. */
    private static void spread(int[] from, int[] to, int step) {
        Arrays.fill(to, 0, 2 * step, 0);
        Arrays.fill(to, to.length - 2 * step, to.length, 0);
        for (int i = 2 * step; i < from.length - 2 * step; i++) {
            to[i] = from[i - 2 * step] + from[i + 2 * step] + 4 * (from[i - step] + from[i + step]) + 6 * from[i];
        }
    }

    /** Returns the points in the deepest pixel, short of a spike that would leave no shades for the rest. */
    double deepest() {
        int most = 0;
        long sum = 0;
        int cells = 0;
        for (int count : counts) {
            if (count > SHALLOWEST * PARTS) {
                most = Math.max(most, count);
                sum += count;
                cells++;
            }
        }
        return Math.min(most, 30.0 * sum / Math.max(1, cells)) / PARTS;
    }

    /** Returns the shading, which goes from 0 to 1 as the logarithm of the count does; empty if no pixel needs any. */
    Optional<ShapeNode> shading(double deepest, DoubleFunction<Color> shades) {
        double ratio = Math.max(10, deepest / SHALLOWEST);
        int first = (int) (SHALLOWEST * PARTS);
        // A table of at most 4,096 counts saves a logarithm for each pixel.
        int shift = Math.max(0, 20 - Integer.numberOfLeadingZeros((int) (first * ratio)));
        int[] colors = new int[SHADES + 1];
        Arrays.setAll(
                colors,
                level -> level == 0 ? 0 : shades.apply((double) level / SHADES).argb());
        int[] table = new int[((int) (first * ratio) >> shift) + 2];
        Arrays.setAll(table, i -> {
            double share = StrictMath.log(Math.max(1, ((double) i * (1 << shift)) / first)) / StrictMath.log(ratio);
            return colors[(int) Math.rint(Math.min(1, share) * SHADES)];
        });
        int[] pixels = new int[counts.length];
        int any = 0;
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = table[Math.min(table.length - 1, counts[i] >>> shift)];
            any |= pixels[i];
        }
        return any == 0 ? Optional.empty() : Optional.of(ShapeNode.of(Bitmap.of(width, height, pixels), area));
    }
}
