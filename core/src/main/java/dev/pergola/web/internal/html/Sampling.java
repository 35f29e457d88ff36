package dev.pergola.web.internal.html;

import dev.pergola.internal.Deadline;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.DrawnLine;
import dev.pergola.scene.internal.MarkRun;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the marks of a large plot that a page can afford to describe. Each that is chosen keeps its own values. */
final class Sampling {
    /** Beside evenly spaced points, a line keeps the lowest and highest of each stretch of this many of those. */
    private static final int STRETCH = 10;

    private Sampling() {}

    /** Returns the indices of the marks that show. */
    static int[] showing(MarkRun run) {
        return IntStream.range(0, run.size()).filter(run::shows).toArray();
    }

    /** Returns about so many of a line's points, with its ends and its peaks. The choice is the same at every size. */
    static int[] ofLine(DrawnLine line, int[] showing, int most, boolean turned) {
        int stride = (int) Math.ceil((double) showing.length / most);
        if (stride <= 1) {
            return showing;
        }
        BitSet chosen = new BitSet();
        chosen.set(showing[showing.length - 1]);
        for (int from = 0; from < showing.length; from += stride * STRETCH) {
            Extremes values = new Extremes();
            for (int i = from; i < Math.min(showing.length, from + stride * STRETCH); i++) {
                Point point = line.point(showing[i]).orElseThrow();
                values.offer(showing[i], turned ? point.x() : point.y());
                if (i % stride == 0) {
                    chosen.set(showing[i]);
                }
            }
            values.addTo(chosen);
        }
        return chosen.stream().toArray();
    }

    /** Returns, for each node, its top marker in each cell of a grid that leaves about so many. */
    static List<BitSet> ofMarkers(List<MarkRun.OfMarkers> runs, Size page, int most) {
        for (double cell = 4; ; cell *= Math.sqrt(2)) {
            Deadline.check();
            int columns = (int) (page.width() / cell) + 1;
            BitSet taken = new BitSet();
            BitSet[] chosen = new BitSet[runs.size()];
            for (int n = runs.size() - 1; n >= 0; n--) {
                MarkersNode markers = runs.get(n).markers();
                chosen[n] = new BitSet();
                for (int i = markers.count() - 1; i >= 0; i--) {
                    int row = (int) (Math.max(0, Math.min(page.height(), markers.y(i))) / cell);
                    int place = row * columns + (int) (Math.max(0, Math.min(page.width(), markers.x(i))) / cell);
                    if (!taken.get(place) && runs.get(n).shows(i)) {
                        taken.set(place);
                        chosen[n].set(i);
                    }
                }
            }
            if (taken.cardinality() <= most) {
                return List.of(chosen);
            }
        }
    }

    /** Returns the markers of a node that lie furthest left, right, up and down. */
    static BitSet outermost(MarkersNode markers, int[] showing) {
        BitSet chosen = new BitSet();
        Extremes across = new Extremes();
        Extremes down = new Extremes();
        for (int i : showing) {
            across.offer(i, markers.x(i));
            down.offer(i, markers.y(i));
        }
        if (showing.length > 0) {
            across.addTo(chosen);
            down.addTo(chosen);
        }
        return chosen;
    }

    /** The first of the least and the first of the greatest values offered. */
    private static final class Extremes {
        private int lowest = -1;
        private int highest = -1;
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;

        void offer(int index, double value) {
            if (value < low) {
                low = value;
                lowest = index;
            }
            if (value > high) {
                high = value;
                highest = index;
            }
        }

        void addTo(BitSet chosen) {
            chosen.set(lowest);
            chosen.set(highest);
        }
    }
}
