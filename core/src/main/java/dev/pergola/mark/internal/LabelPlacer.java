package dev.pergola.mark.internal;

import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Hands out the room in an area to labels, first come first served, so that none overlaps another. */
public final class LabelPlacer {
    private static final double CLEARANCE = 1;

    private final Rect area;
    private final List<Rect> taken = new ArrayList<>();

    private LabelPlacer(Rect area) {
        this.area = area;
    }

    /** Returns a placer for an empty area. It belongs to one layout. */
    public static LabelPlacer within(Rect area) {
        return new LabelPlacer(area);
    }

    /** Keeps later labels out of a rectangle. */
    public void avoid(Rect rect) {
        taken.add(rect);
    }

    /** Takes a rectangle if it is inside the area and free, and returns whether it was. */
    public boolean claim(Rect rect) {
        if (!area.contains(rect)) {
            return false;
        }
        Rect padded = rect.inset(new Insets(0, -CLEARANCE, 0, -CLEARANCE));
        for (int i = taken.size() - 1; i >= 0; i--) {
            if (taken.get(i).intersects(padded)) {
                return false;
            }
        }
        return taken.add(rect);
    }

    /**
     * Moves labels along a line, in their order and as little as possible, until they do not overlap.
     *
     * @param centers where each label would like its middle to be, in any order
     * @param lengths the room each needs along the line; if they sum to more than the line has, they run past its end
     * @return the middle of each label
     */
    public static double[] spread(double[] centers, double[] lengths, double start, double end) {
        int[] order = IntStream.range(0, centers.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> centers[i]))
                .mapToInt(i -> i)
                .toArray();
        // Less the lengths before them, the centres only have to rise: isotonic regression, by pooling violators.
        double[] before = new double[order.length];
        double[] sums = new double[order.length];
        int[] sizes = new int[order.length];
        double total = 0;
        int pools = 0;
        for (int i = 0; i < order.length; i++) {
            before[i] = total + lengths[order[i]] / 2;
            total += lengths[order[i]];
            sums[pools] = centers[order[i]] - before[i];
            sizes[pools++] = 1;
            while (pools > 1 && sums[pools - 2] / sizes[pools - 2] > sums[pools - 1] / sizes[pools - 1]) {
                pools--;
                sums[pools - 1] += sums[pools];
                sizes[pools - 1] += sizes[pools];
            }
        }
        double[] placed = new double[order.length];
        int next = 0;
        for (int pool = 0; pool < pools; pool++) {
            double shift = Math.max(start, Math.min(sums[pool] / sizes[pool], end - total));
            for (int member = 0; member < sizes[pool]; member++, next++) {
                placed[order[next]] = shift + before[next];
            }
        }
        return placed;
    }
}
