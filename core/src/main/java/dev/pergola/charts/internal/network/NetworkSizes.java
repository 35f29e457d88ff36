package dev.pergola.charts.internal.network;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.Counts;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.BubbleScale;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The radius of each node and the width of each link, on scales that all the facets share, and the keys to them. */
final class NetworkSizes {
    private static final double THINNEST = 0.5;

    private final Network network;
    private final double[] sizes;
    private final ValueFormat format;
    private final @Nullable BubbleScale bubbles;
    private final DoubleSummaryStatistics weights;
    private final double widest;

    NetworkSizes(Network network) {
        this.network = network;
        Tally all = network.tally.allFacets();
        List<Link> links = network.links(all);
        Size page = all.context().pageSize();
        weights = links.stream().mapToDouble(Link::value).summaryStatistics();
        double room = Math.sqrt(Math.min(800 * 500, page.width() * page.height()) / Math.max(1, links.size()));
        double plain = Math.max(0.8, Math.min(1.5, room / 30));
        widest =
                Math.min(plain * (weights.getMax() / weights.getMin()), Math.max(3, Math.min(8, Math.rint(room / 10))));

        NetworkOptions options = network.options;
        String summed = options.ofLinks(options.size, all.data());
        sizes = new double[network.size()];
        ContinuousColumn scale = null;
        if (network.table != null && options.isOfNodes(options.size)) {
            ContinuousColumn column = network.table.data().continuous(options.size);
            Arrays.setAll(sizes, node -> network.number(node, column));
            scale = ContinuousColumn.of(column.name(), Values.of(sizes));
            format = Measure.formatOf(column);
        } else if (!summed.isEmpty() || options.sizeByLinks) {
            sums(network.tally, summed).forEach((node, sum) -> sizes[node.intValue()] = sum);
            scale = ContinuousColumn.of(
                    summed.isEmpty() ? all.measure().title() : summed,
                    Values.of(sums(all, summed).values().stream()
                            .mapToDouble(sum -> sum)
                            .toArray()));
            format = summed.isEmpty()
                    ? all.format()
                    : Measure.formatOf(all.data().continuous(summed));
        } else {
            format = all.format();
        }
        for (int node = 0; node < sizes.length; node++) {
            if (sizes[node] < 0) {
                throw new IllegalArgumentException("A node's size cannot be negative, but \"" + options.size + "\" is "
                        + Unit.NONE.format(sizes[node]) + " for \"" + network.name(node) + "\"");
            }
        }
        bubbles = scale == null || options.arrangement == NetworkOptions.Arrangement.CHORD
                ? null
                : BubbleScale.of(scale, new Size(page.width() / 2, page.height() * 0.7));
    }

    /** Returns the sum of a column, or else of the links' values, at each node of each facet in turn. */
    private Map<Long, Double> sums(Tally tally, String column) {
        Values numbers = column.isEmpty()
                ? tally.values()
                : tally.data().continuous(column).values();
        Map<Long, Double> sums = new HashMap<>();
        for (Link link : network.links(tally)) {
            double sum = column.isEmpty()
                    ? link.value()
                    : Arrays.stream(tally.rows(link.mark()))
                            .mapToDouble(numbers::get)
                            .filter(Double::isFinite)
                            .sum();
            long facet = (long) tally.panel(link.mark()) * network.size();
            sums.merge(facet + link.from(), sum, Double::sum);
            sums.merge(facet + link.to(), link.isLoop() ? 0 : sum, Double::sum);
        }
        return sums;
    }

    /** Returns the number that decides whose name comes first: a node's size, or else the sum of its links. */
    double importance(int node) {
        return (float) (bubbles == null ? network.value(node) : lacksSize(node) ? -1 : sizes[node]);
    }

    boolean lacksSize(int node) {
        return bubbles != null && !Double.isFinite(sizes[node]);
    }

    double radius(int node, SeriesLook look, double usual) {
        return bubbles == null ? look.radius(usual) : bubbles.radius(lacksSize(node) ? 0 : sizes[node]);
    }

    double width(double weight) {
        return Math.max(THINNEST, widest * (weight / weights.getMax()));
    }

    /** Adds a node's size to its fields, unless they have it. */
    void addSize(Fields fields, int node) {
        if (bubbles != null && !lacksSize(node) && !fields.has(bubbles.column().name())) {
            fields.add(
                    bubbles.column().name(),
                    format.format(
                            CellText.shortened(sizes[node], 0),
                            network.tally.context().locale()),
                    sizes[node]);
        }
    }

    Legend legend(Color ofLinks) {
        Tally tally = network.tally;
        Legend legend = bubbles == null ? Legend.create() : bubbles.legend(format, tally.context());
        if (!(weights.getMin() < weights.getMax())) {
            return legend;
        }
        Values values = Values.of(network.links(tally.allFacets()).stream()
                .mapToDouble(Link::value)
                .toArray());
        return legend.append(BubbleScale.key(
                ContinuousColumn.of(tally.measure().title(), values),
                tally.format(),
                tally.context(),
                (key, weight, text) -> key.entry(Icon.line(Pen.of(ofLinks, width(weight))), text)));
    }

    void report(BiConsumer<String, String> warn) {
        int[] unsized = IntStream.range(0, sizes.length)
                .filter(node -> lacksSize(node) && network.tableRow(node) >= 0)
                .toArray();
        if (unsized.length > 0) {
            warn.accept(
                    "sizes-missing",
                    Counts.of(
                                    unsized.length,
                                    "node has no size, and is a small ring",
                                    "nodes have no size, and are small rings")
                            + ", such as \"" + network.name(unsized[0]) + "\"");
        }
    }
}
