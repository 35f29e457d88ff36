package dev.pergola.charts.internal.sankey;

/** A sum from one node to another in a later column, by their indexes, and the mean that colours it. */
public record SankeyLink(int from, int to, double value, int row, double rating) {}
