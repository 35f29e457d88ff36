package dev.pergola.charts.internal.sankey;

import dev.pergola.plot.internal.tally.Levels;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A node, which is a level of a key, with the flows that enter and leave it. */
public record SankeyNode(Levels levels, int level, int column, List<SankeyLink> in, List<SankeyLink> out) {
    public String name() {
        return levels.name(level);
    }

    /** Returns the larger of what enters and what leaves, with the flows that start or end here. */
    double value() {
        return Math.max(flow(in), flow(out));
    }

    Stream<SankeyLink> links() {
        return Stream.concat(in.stream(), out.stream());
    }

    static double sum(List<SankeyLink> links, Predicate<SankeyLink> counted) {
        return links.stream().filter(counted).mapToDouble(SankeyLink::value).reduce(0, Double::sum);
    }

    /** The ribbons may make more than the rows do, if they show maxima or the like. */
    private static double flow(List<SankeyLink> links) {
        return Math.max(sum(links, link -> !link.skips()), sum(links, SankeyLink::isRibbon));
    }
}
