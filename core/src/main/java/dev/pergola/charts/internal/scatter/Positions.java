package dev.pergola.charts.internal.scatter;

import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Dots;
import dev.pergola.scene.Point;
import java.util.Arrays;

/** Where the points of a scatter plot are. */
public record Positions(Dimension x, Dimension y) {
    private static final int MOST_SAMPLED = 2000;

    /** Once this many translucent markers overlap, further ones make no visible difference. */
    private static final int DEEP = 8;

    int size() {
        return x.values().size();
    }

    Point point(Frame frame, int row) {
        return frame.point(x.drawn().get(row), y.drawn().get(row));
    }

    /** Moves the points at random across categories, or if there are none, within the steps that the numbers have. */
    public Positions jittered(long seed) {
        boolean both = x.isCategorical() == y.isCategorical();
        return new Positions(
                both || x.isCategorical() ? x.jittered(2 * seed) : x,
                both || y.isCategorical() ? y.jittered(2 * seed + 1) : y);
    }

    /** Returns whether x has the values, and y only names them. */
    public boolean liesFlat() {
        return y.isCategorical() && !x.isCategorical();
    }

    /** Returns whether most points lie exactly on others, some of them deeply. A crowd is judged by a sample. */
    boolean isPiledUp() {
        int sampled = Math.min(size(), MOST_SAMPLED);
        long[] places = new long[sampled];
        int count = 0;
        for (int i = 0; i < sampled; i++) {
            int row = (int) ((long) i * size() / sampled);
            if (isPlaced(row)) {
                places[count++] =
                        Dots.scramble(Double.doubleToLongBits(x.drawn().get(row)))
                                + Double.doubleToLongBits(y.drawn().get(row));
            }
        }
        Arrays.sort(places, 0, count);
        int covered = 0;
        boolean deep = false;
        for (int i = 1; i < count; i++) {
            covered += places[i] == places[i - 1] ? 1 : 0;
            deep |= i >= DEEP - 1 && places[i] == places[i - DEEP + 1];
        }
        return deep && 2 * covered > count;
    }

    boolean isWhole() {
        return x.values().finiteCount() == size() && y.values().finiteCount() == size();
    }

    boolean isPlaced(int row) {
        return Double.isFinite(x.values().get(row))
                && Double.isFinite(y.values().get(row));
    }
}
