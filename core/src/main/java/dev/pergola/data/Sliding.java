package dev.pergola.data;

import dev.pergola.data.internal.Quantiles;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** An aggregate that is kept up to date as rows enter a window and leave it, in the order that they entered. */
interface Sliding {
    void enter(int row);

    void leave(int row);

    double result();

    /** Counts the different ranks, as {@link RowOrder} gives them. */
    final class Distinct implements Sliding {
        private final int[] ranks;
        private final int[] counts;
        private int distinct;

        Distinct(int[] ranks) {
            this.ranks = ranks;
            this.counts = new int[ranks.length + 1];
        }

        @Override
        public void enter(int row) {
            distinct += counts[ranks[row]]++ == 0 ? 1 : 0;
        }

        @Override
        public void leave(int row) {
            distinct -= --counts[ranks[row]] == 0 ? 1 : 0;
        }

        @Override
        public double result() {
            return distinct - Math.min(1, counts[ranks.length]);
        }
    }

    /** Finds a quantile in logarithmic time, with a Fenwick tree that counts the window's numbers by their rank. */
    final class Quantile implements Sliding {
        private final Values values;
        private final double share;
        private final boolean median;
        private final double[] rising;
        private final int[] tree;
        private int count;

        Quantile(Values values, double share, boolean median) {
            this.values = values;
            this.share = share;
            this.median = median;
            this.rising = values.toArray();
            this.tree = new int[rising.length + 1];
            Arrays.sort(rising);
        }

        @Override
        public void enter(int row) {
            change(row, 1);
        }

        @Override
        public void leave(int row) {
            change(row, -1);
        }

        private void change(int row, int by) {
            if (!Double.isNaN(values.get(row))) {
                count += by;
                for (int at = Arrays.binarySearch(rising, values.get(row)) + 1; at < tree.length; at += at & -at) {
                    tree[at] += by;
                }
            }
        }

        @Override
        public double result() {
            if (count == 0) {
                return Double.NaN;
            }
            double place = share * (count - 1);
            double[] around = {above((int) place), above((int) Math.ceil(place))};
            return median ? Quantiles.median(around, 0, 2) : Quantiles.at(around, place - Math.floor(place));
        }

        /** Returns the window's number that so many others come before. */
        private double above(int others) {
            int at = 0;
            int left = others;
            for (int step = Integer.highestOneBit(rising.length); step > 0; step /= 2) {
                if (at + step < tree.length && tree[at + step] <= left) {
                    at += step;
                    left -= tree[at];
                }
            }
            return rising[at];
        }
    }

    /** A figure that follows from the count, mean and standard deviation of some numbers. */
    @FunctionalInterface
    interface OfSpread {
        double of(int count, double mean, double deviation);
    }

    /** Keeps a spread by the two-stacks method of {@link Windows.Slices#fold}, so nothing is ever subtracted. */
    final class Spread implements Sliding {
        private final Values values;
        private final OfSpread figure;
        // Each covers one of the older numbers and those after it. The oldest is on top.
        private final Deque<Moments> older = new ArrayDeque<>();
        private final Deque<Moments> newer = new ArrayDeque<>();
        private Moments allNewer = Moments.NONE;

        Spread(Values values, OfSpread figure) {
            this.values = values;
            this.figure = figure;
        }

        @Override
        public void enter(int row) {
            double value = values.get(row);
            if (!Double.isNaN(value)) {
                Moments one = new Moments(1, value, 0, Double.isFinite(value) ? 0 : Double.NaN);
                newer.push(one);
                allNewer = allNewer.plus(one);
            }
        }

        @Override
        public void leave(int row) {
            if (Double.isNaN(values.get(row))) {
                return;
            }
            if (older.isEmpty()) {
                while (!newer.isEmpty()) {
                    older.push(allOlder().plus(newer.pop()));
                }
                allNewer = Moments.NONE;
            }
            older.pop();
        }

        private Moments allOlder() {
            return older.isEmpty() ? Moments.NONE : older.getFirst();
        }

        @Override
        public double result() {
            Moments all = allOlder().plus(allNewer);
            return all.count < 2
                    ? Double.NaN
                    : figure.of(all.count, all.origin + all.mean, Math.sqrt(all.squares / (all.count - 1)));
        }

        /** The mean is measured from one of the numbers, so that it keeps its digits where they are large and close. */
        private record Moments(int count, double origin, double mean, double squares) {
            static final Moments NONE = new Moments(0, 0, 0, 0);

            /** Combines by the formula of Chan, Golub and LeVeque. */
            Moments plus(Moments other) {
                if (count == 0 || other.count == 0) {
                    return count == 0 ? other : this;
                }
                double gap = (other.origin - origin) + (other.mean - mean);
                double shift = gap * other.count / (count + other.count);
                return new Moments(
                        count + other.count, origin, mean + shift, squares + other.squares + gap * shift * count);
            }
        }
    }
}
