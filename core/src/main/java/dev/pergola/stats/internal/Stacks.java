package dev.pergola.stats.internal;

/** Piles values up at a number of positions, each sign from zero in its own direction. */
public final class Stacks {
    private final double[] above;
    private final double[] below;

    public Stacks(int positions) {
        above = new double[positions];
        below = new double[positions];
    }

    /** Adds a value to a pile and returns where it starts; it ends that value further on. */
    public double add(int position, double value) {
        double[] pile = value < 0 ? below : above;
        double start = pile[position];
        pile[position] += value;
        return start;
    }

    public double top(int position) {
        return above[position];
    }

    public double bottom(int position) {
        return below[position];
    }

    /** Returns a value's signed percentage of all that is piled at a position, or 0 if nothing is. */
    public double percent(int position, double value) {
        double half = above[position] / 2 - below[position] / 2;
        return half == 0 ? 0 : value / 2 / half * 100;
    }
}
