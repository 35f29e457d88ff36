package dev.pergola.plot.internal.graph;

import dev.pergola.internal.Deadline;
import dev.pergola.internal.Memory;
import dev.pergola.mark.internal.LabelPlacer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the nodes and links of a graph lie within their columns: Sugiyama's method, with barycentres. A link is a ribbon
 * as thick as its value.
 */
public final class LayeredLayout {
    private static final int SWEEPS = 8;
    private static final int MOST_HOPS_COMPARED = 600;

    /** With its slot, and its part of an outline. */
    private static final int BYTES_PER_HOP = 600;

    private final List<List<Slot>> columns = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final List<List<Hop>> routes = new ArrayList<>();
    private double scale;

    /** A node, or the place that a long ribbon keeps in a column that it passes. */
    private static final class Slot {
        final double value;
        final List<Hop> in = new ArrayList<>();
        final List<Hop> out = new ArrayList<>();
        double middle;
        double wish;

        Slot(double value) {
            this.value = value;
        }
    }

    /** A ribbon's way from one column to the next. */
    private static final class Hop {
        final Slot from;
        final Slot to;
        final double value;
        double leaves;
        double enters;

        Hop(Slot from, Slot to, double value) {
            this.from = from;
            this.to = to;
            this.value = value;
        }
    }

    /** Takes the column and the size of each node. A link that does not run forwards has no part in the layout. */
    public LayeredLayout(int[] depths, double[] sizes, List<? extends Edge> links) {
        long hops = links.stream()
                .mapToLong(link -> Math.max(0, depths[link.to()] - depths[link.from()]))
                .sum();
        Memory.require(
                (double) hops * BYTES_PER_HOP, () -> "Links that pass " + hops + " columns in all", "keep fewer nodes");
        IntStream.rangeClosed(0, Arrays.stream(depths).max().orElse(0))
                .forEach(column -> columns.add(new ArrayList<>()));
        IntStream.range(0, depths.length).forEach(node -> slots.add(slot(depths[node], sizes[node])));
        links.forEach(link -> routes.add(route(link, depths)));
    }

    /** Returns the sizes of the nodes, and of the links that pass, in each column that has any. */
    public List<double[]> sizes() {
        return columns.stream()
                .filter(column -> !column.isEmpty())
                .map(column -> column.stream().mapToDouble(slot -> slot.value).toArray())
                .toList();
    }

    /** Orders and places everything within a height, at some pixels for each unit of size. */
    public void arrange(double pixelsPerUnit, double height, double gap) {
        scale = pixelsPerUnit;
        columns.forEach(column -> stack(column, height, gap));
        untangle(height, gap);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Deadline.check();
            columns.forEach(column -> straighten(column, height, gap));
        }
        columns.forEach(column -> column.forEach(this::dock));
    }

    public double top(int node) {
        return slots.get(node).middle - scale * slots.get(node).value / 2;
    }

    /** Returns the foot of the lowest node or ribbon that runs forwards. */
    public double floor() {
        return columns.stream()
                .flatMap(List::stream)
                .mapToDouble(slot -> slot.middle + scale * slot.value / 2)
                .max()
                .orElse(0);
    }

    /** Returns the top of a link's ribbon in each column from its source to its target. */
    public double[] tops(int link) {
        List<Hop> route = routes.get(link);
        return DoubleStream.concat(
                        DoubleStream.of(route.get(0).leaves), route.stream().mapToDouble(hop -> hop.enters))
                .toArray();
    }

    private Slot slot(int column, double value) {
        Slot slot = new Slot(value);
        columns.get(column).add(slot);
        return slot;
    }

    private List<Hop> route(Edge link, int[] depths) {
        List<Hop> route = new ArrayList<>();
        Slot from = slots.get(link.from());
        int last = depths[link.to()];
        for (int column = depths[link.from()] + 1; column <= last; column++) {
            Hop hop = new Hop(from, column == last ? slots.get(link.to()) : slot(column, link.value()), link.value());
            from.out.add(hop);
            hop.to.in.add(hop);
            route.add(hop);
            from = hop.to;
        }
        return route;
    }

    private void stack(List<Slot> column, double height, double gap) {
        double at = (height
                        + gap
                        - column.stream()
                                .mapToDouble(slot -> scale * slot.value + gap)
                                .sum())
                / 2;
        for (Slot slot : column) {
            slot.middle = at + scale * slot.value / 2;
            at += scale * slot.value + gap;
        }
    }

    /** Sorts each column by where its neighbours are, forwards and backwards in turn, and keeps the best order met. */
    private void untangle(double height, double gap) {
        List<List<Slot>> best = columns.stream().map(List::copyOf).toList();
        double least = crossings();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Deadline.check();
            boolean forwards = sweep % 2 == 0;
            for (int i = 1; i < columns.size(); i++) {
                List<Slot> column = columns.get(forwards ? i : columns.size() - 1 - i);
                column.forEach(slot -> slot.wish = pull(slot, forwards ? slot.in : slot.out));
                column.sort(Comparator.comparingDouble(slot -> slot.wish));
                stack(column, height, gap);
            }
            double crossings = crossings();
            if (crossings < least || Double.isNaN(crossings)) {
                least = crossings;
                best = columns.stream().map(List::copyOf).toList();
            }
        }
        Collections.copy(columns, best);
        columns.forEach(column -> stack(column, height, gap));
    }

    /** Returns the area in which ribbons cross; NaN if there are too many to compare. */
    public double crossings() {
        double area = 0;
        for (List<Slot> column : columns) {
            List<Hop> hops = column.stream().flatMap(slot -> slot.out.stream()).toList();
            if (hops.size() > MOST_HOPS_COMPARED) {
                return Double.NaN;
            }
            for (Hop a : hops) {
                for (Hop b : hops) {
                    if (a.from.middle < b.from.middle && a.to.middle > b.to.middle) {
                        area += scale * a.value * scale * b.value;
                    }
                }
            }
        }
        return area;
    }

    /** Moves slots towards their neighbours as far as their order allows. */
    private void straighten(List<Slot> column, double height, double gap) {
        double[] wishes = column.stream()
                .mapToDouble(slot -> pull(
                        slot, Stream.concat(slot.in.stream(), slot.out.stream()).toList()))
                .sorted()
                .toArray();
        double[] lengths =
                column.stream().mapToDouble(slot -> scale * slot.value + gap).toArray();
        double[] middles = LabelPlacer.spread(wishes, lengths, -gap / 2, height + gap / 2);
        IntStream.range(0, middles.length).forEach(i -> column.get(i).middle = middles[i]);
    }

    @SuppressWarnings("ReferenceEquality") // A slot is itself alone.
    private static double pull(Slot slot, List<Hop> hops) {
        double weight = 0;
        double sum = 0;
        for (Hop hop : hops) {
            weight += hop.value / slot.value;
            sum += hop.value / slot.value * (hop.from == slot ? hop.to : hop.from).middle;
        }
        return weight > 0 ? sum / weight : slot.middle;
    }

    /** Ribbons meet a node in the order of their other ends, so that they do not cross there. */
    private void dock(Slot slot) {
        slot.out.sort(Comparator.comparingDouble(hop -> hop.to.middle));
        slot.in.sort(Comparator.comparingDouble(hop -> hop.from.middle));
        double leaves = slot.middle - scale * slot.value / 2;
        double enters = leaves;
        for (Hop hop : slot.out) {
            hop.leaves = leaves;
            leaves += scale * hop.value;
        }
        for (Hop hop : slot.in) {
            hop.enters = enters;
            enters += scale * hop.value;
        }
    }
}
