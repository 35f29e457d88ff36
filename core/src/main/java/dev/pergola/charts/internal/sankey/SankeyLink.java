package dev.pergola.charts.internal.sankey;

import dev.pergola.plot.internal.graph.Edge;

/**
 * A flow from one node to another, by their indexes. An end that is blank in the data is -1.
 *
 * @param pair which pair of stages has the tally of its mark
 * @param skips whether it passes blank stages, so that its rows are also in flows with a blank end
 */
public record SankeyLink(int from, int to, double value, int pair, int mark, boolean skips) implements Edge {
    boolean isRibbon() {
        return from >= 0 && to >= 0;
    }
}
