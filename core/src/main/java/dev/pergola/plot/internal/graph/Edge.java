package dev.pergola.plot.internal.graph;

/** A weighted link from one node to another, by their indexes. */
public interface Edge {
    int from();

    int to();

    double value();
}
