package dev.pergola.charts.internal.sankey;

/** A sum from one stop to another in a later column, by their indexes, and the mean that colours it. */
public record Flow(int from, int to, double value, int row, double rating) {}
