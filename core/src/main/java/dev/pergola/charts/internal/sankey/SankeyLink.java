package dev.pergola.charts.internal.sankey;

/**
 * A ribbon from one node to another in a later column, by their indexes.
 *
 * @param pair which pair of stages has the tally of its mark
 */
public record SankeyLink(int from, int to, double value, int pair, int mark) {}
