package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import java.util.Arrays;

/** Sorts positions by their numbers in linear time. */
public final class Rising {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;
    private static final int FEW = 64;

    private Rising() {}

    /** Returns all positions in the order of their values, with NaN last. Equal ones keep their order. */
    public static int[] order(Values values) {
        int[] positions = new int[values.size()];
        Arrays.setAll(positions, i -> i);
        return order(values, positions);
    }

    /** Does as {@link #order(Values)}, for some positions. */
    public static int[] order(Values values, int[] positions) {
        int[] order = positions.clone();
        long[] keys = new long[order.length];
        long varying = 0;
        for (int i = 0; i < order.length; i++) {
            long bits = Double.doubleToLongBits(values.get(order[i]) + 0.0);
            keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
            varying |= keys[i] ^ keys[0];
        }
        return order.length < FEW ? byInsertion(keys, order) : byDigits(keys, order, varying);
    }

    private static int[] byInsertion(long[] keys, int[] order) {
        for (int i = 1; i < order.length; i++) {
            long key = keys[i];
            int position = order[i];
            int at = i;
            for (; at > 0 && Long.compareUnsigned(keys[at - 1], key) > 0; at--) {
                keys[at] = keys[at - 1];
                order[at] = order[at - 1];
            }
            keys[at] = key;
            order[at] = position;
        }
        return order;
    }

    private static int[] byDigits(long[] firstKeys, int[] firstOrder, long varying) {
        long[][] keys = {firstKeys, new long[firstKeys.length]};
        int[][] orders = {firstOrder, new int[firstOrder.length]};
        int from = 0;
        for (int shift = Long.numberOfTrailingZeros(varying);
                shift < Long.SIZE - Long.numberOfLeadingZeros(varying);
                shift += DIGIT_BITS, from = 1 - from) {
            int[] starts = new int[DIGITS + 1];
            for (long key : keys[from]) {
                starts[((int) (key >>> shift) & (DIGITS - 1)) + 1]++;
            }
            for (int digit = 1; digit < DIGITS; digit++) {
                starts[digit] += starts[digit - 1];
            }
            for (int i = 0; i < firstKeys.length; i++) {
                int to = starts[(int) (keys[from][i] >>> shift) & (DIGITS - 1)]++;
                keys[1 - from][to] = keys[from][i];
                orders[1 - from][to] = orders[from][i];
            }
        }
        return orders[from];
    }
}
