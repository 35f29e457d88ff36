package dev.pergola.charts.internal.network;

import dev.pergola.plot.internal.graph.Edge;

/** A link between two nodes, by their indexes, and its mark in the tally. */
public record Link(int from, int to, double value, int mark) implements Edge {
    boolean isLoop() {
        return from == to;
    }

    /** Returns a number that all the links between the same two nodes have, whichever way they run. */
    long pair() {
        // Not a shift, whose halves would cancel in the hash code.
        return (long) Math.min(from, to) * Integer.MAX_VALUE + Math.max(from, to);
    }
}
