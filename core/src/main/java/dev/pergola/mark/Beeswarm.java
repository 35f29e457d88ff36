package dev.pergola.mark;

import dev.pergola.data.Values;
import dev.pergola.scene.Rect;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Spreads the points of a band sideways, row by row, so that equal values show side by side. */
final class Beeswarm {
    private static final double PITCH = 6.5;
    private static final int MOST_SORTED = 20_000;
    private static final int STRIDE = 7919;

    private Beeswarm() {}

    static IntToDoubleFunction xPixels(Frame frame, Band band, Values y) {
        Optional<Rect> room = band.rect(frame, frame.floor(), frame.floor());
        if (room.isEmpty()) {
            return index -> Double.NaN;
        }
        double center = frame.isHorizontal() ? room.get().centerY() : room.get().centerX();
        double usable = Math.max(
                0, (frame.isHorizontal() ? room.get().height() : room.get().width()) - PITCH);
        ClipWindow window = ClipWindow.of(frame);
        int[] crowds = new int[row(window, window.maxY()) + 1];
        int[] ranks = new int[y.size()];
        for (int index : inOrder(y)) {
            ranks[index] = crowds[row(window, frame.y(y.get(index)))]++;
        }
        return index -> {
            int crowd = crowds[row(window, frame.y(y.get(index)))];
            return center
                    + (scattered(ranks[index], crowd) - (crowd - 1) / 2.0)
                            * Math.min(PITCH, usable / Math.max(1, crowd - 1));
        };
    }

    /** Shuffles the ranks within a row, since points in rising order would form slanting stripes. */
    private static int scattered(int rank, int crowd) {
        // The stride is prime, so each rank still gets a place of its own.
        return crowd == 0 || crowd % STRIDE == 0 ? rank : (int) ((long) rank * STRIDE % crowd);
    }

    /** Sorts by value, so that the order of the rows does not show. Very many points are left unsorted. */
    private static int[] inOrder(Values y) {
        IntStream indexes = IntStream.range(0, y.size()).filter(index -> !Double.isNaN(y.get(index)));
        return y.finiteCount() > MOST_SORTED
                ? indexes.toArray()
                : indexes.boxed()
                        .sorted(Comparator.comparingDouble(y::get))
                        .mapToInt(index -> index)
                        .toArray();
    }

    private static int row(ClipWindow window, double pixel) {
        return (int) ((Math.max(window.minY(), Math.min(window.maxY(), pixel)) - window.minY()) / PITCH);
    }
}
