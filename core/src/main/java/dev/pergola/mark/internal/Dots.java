package dev.pergola.mark.internal;

import dev.pergola.internal.Deadline;
import dev.pergola.mark.Frame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/**
 * Sorts points into nodes of one look each, the smaller on top. In a crowd no colour may lie on top of the others, so
 * the points are dealt into rounds by a hash of their places, and each round has the looks in another order.
 */
public final class Dots {
    /** Fewer points than this overlap little, so their looks are not interleaved. */
    private static final int CROWD = 300;

    private static final int POINTS_IN_TOP_NODES = 2;

    private final int count;
    private final IntToDoubleFunction xPixel;
    private final IntToDoubleFunction yPixel;
    private final boolean horizontal;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;

    /** How a point is drawn. Among few points of one size, those of a higher layer are on top. */
    public record Look(Marker marker, double radius, Color fill, Pen pen, int layer) {
        MarkersNode on(MarkersNode node) {
            return node.marker(marker).radius(radius).fill(fill).pen(pen);
        }
    }

    /** The points of one look, by round; round 0 is on top. */
    private static final class Pile {
        final Look look;
        final int order;
        int count;
        int[] sizes = new int[0];
        MarkersNode.Builder[] rounds = new MarkersNode.Builder[0];

        Pile(Look look, int order) {
            this.look = look;
            this.order = order;
        }
    }

    private record Batch(Look look, int round, long order, MarkersNode node) {}

    /** Takes the pixel coordinates along x and y of each point. Those beyond the plot area are left out. */
    public Dots(Frame frame, int count, IntToDoubleFunction xPixel, IntToDoubleFunction yPixel) {
        this.count = count;
        this.xPixel = xPixel;
        this.yPixel = yPixel;
        horizontal = frame.isHorizontal();
        Rect area = frame.area().grow(0.01);
        left = area.x();
        right = area.right();
        top = area.y();
        bottom = area.bottom();
    }

    /** Returns all the points in one look, with their indexes as keys. */
    public MarkersNode alike(Look look) {
        MarkersNode.Builder centers = MarkersNode.builder(count);
        for (int i = 0; i < count; i++) {
            double along = xPixel.applyAsDouble(i);
            double across = yPixel.applyAsDouble(i);
            double x = horizontal ? across : along;
            double y = horizontal ? along : across;
            if (shows(x, y)) {
                centers.add(x, y, i);
            }
        }
        return look.on(centers.build());
    }

    /**
     * Returns the points in painting order, with their indexes as keys.
     *
     * @param kinds a number for each point that is the same for those that look alike; negative leaves it out
     * @param looks the look of a point, which is asked of the first of each kind
     */
    public List<MarkersNode> varied(IntToLongFunction kinds, IntFunction<Look> looks) {
        float[] centers = new float[2 * count];
        int[] pileOf = new int[count];
        Map<Long, Pile> byKind = new HashMap<>();
        List<Pile> piles = new ArrayList<>();
        int shown = 0;
        for (int i = 0; i < count; i++) {
            Deadline.check(i);
            double along = xPixel.applyAsDouble(i);
            double across = yPixel.applyAsDouble(i);
            double x = horizontal ? across : along;
            double y = horizontal ? along : across;
            long kind = shows(x, y) ? kinds.applyAsLong(i) : -1;
            pileOf[i] = -1;
            if (kind >= 0) {
                // Kinds are often bit fields, which a long's own hash would fold onto each other.
                Pile pile = byKind.get(scramble(kind));
                if (pile == null) {
                    pile = new Pile(looks.apply(i), piles.size());
                    byKind.put(scramble(kind), pile);
                    piles.add(pile);
                }
                pile.count++;
                pileOf[i] = pile.order;
                centers[2 * i] = (float) x;
                centers[2 * i + 1] = (float) y;
                shown++;
            }
        }
        boolean crowd = shown >= CROWD;
        deal(piles, pileOf, centers, crowd);
        return inOrder(piles, crowd);
    }

    /** Returns a radius in the steps in which so many points can be told apart. */
    public static double stepped(double radius, int points) {
        double stepsPerPixel = points <= 2000 ? 20 : 4;
        return Math.rint(radius * stepsPerPixel) / stepsPerPixel;
    }

    /** Returns a number that looks random, and is different for each argument (SplitMix64's last step). */
    public static long scramble(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    private boolean shows(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    private void deal(List<Pile> piles, int[] pileOf, float[] centers, boolean crowd) {
        // Looks of one radius are interleaved with each other, so they need the same number of rounds.
        Map<Double, int[]> looksAndPoints = new HashMap<>();
        for (Pile pile : piles) {
            int[] tally = looksAndPoints.computeIfAbsent(pile.look.radius, radius -> new int[2]);
            tally[0]++;
            tally[1] += pile.count;
        }
        looksAndPoints.forEach((radius, tally) -> tally[1] = crowd && tally[0] > 1 ? tally[1] : 0);
        double[] depths = new double[piles.size()];
        for (Pile pile : piles) {
            int[] tally = looksAndPoints.getOrDefault(pile.look.radius, new int[] {1, 0});
            depths[pile.order] = (double) tally[1] / (POINTS_IN_TOP_NODES * tally[0]);
            pile.sizes = new int[round(depths[pile.order]) + 1];
            pile.rounds = new MarkersNode.Builder[pile.sizes.length];
        }
        byte[] roundOf = new byte[count];
        for (int i = 0; i < count; i++) {
            Deadline.check(i);
            if (pileOf[i] >= 0) {
                long place =
                        ((long) Float.floatToIntBits(centers[2 * i]) << 32) + Float.floatToIntBits(centers[2 * i + 1]);
                roundOf[i] = (byte) round(depths[pileOf[i]] * (scramble(place) >>> 11) * 0x1p-53);
                piles.get(pileOf[i]).sizes[roundOf[i]]++;
            }
        }
        for (int i = 0; i < count; i++) {
            if (pileOf[i] >= 0) {
                Pile pile = piles.get(pileOf[i]);
                if (pile.rounds[roundOf[i]] == null) {
                    pile.rounds[roundOf[i]] = MarkersNode.builder(pile.sizes[roundOf[i]]);
                }
                pile.rounds[roundOf[i]].add(centers[2 * i], centers[2 * i + 1], i);
            }
        }
    }

    /**
     * Only the top of a crowd shows, so rounds grow with their depth. The exponent and first two bits of a float count
     * four of them to each doubling.
     */
    private static int round(double depth) {
        return (Float.floatToIntBits((float) depth + 4) - Float.floatToIntBits(4)) >> 21;
    }

    private static List<MarkersNode> inOrder(List<Pile> piles, boolean crowd) {
        List<Batch> batches = new ArrayList<>();
        for (Pile pile : piles) {
            Look look = pile.look;
            long name = scramble(look.fill.argb()
                    + 31L * look.pen.color().argb()
                    + look.marker.name().hashCode());
            for (int round = 0; round < pile.sizes.length; round++) {
                if (pile.sizes[round] > 0) {
                    long order = crowd ? scramble(name + round) : ((long) look.layer << 32) | (name >>> 32);
                    batches.add(new Batch(look, round, order, pile.rounds[round].build()));
                }
            }
        }
        batches.sort(Comparator.<Batch>comparingDouble(batch -> -batch.look.radius)
                .thenComparingInt(batch -> -batch.round)
                .thenComparingLong(Batch::order));
        return batches.stream().map(batch -> batch.look.on(batch.node)).toList();
    }
}
