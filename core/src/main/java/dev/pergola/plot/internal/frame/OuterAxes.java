package dev.pergola.plot.internal.frame;

import dev.pergola.axis.internal.AxisLayout;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.label.internal.FairShares;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The third and fourth value axes, which stand beyond the labels and titles of the axes at the plot's edges. */
record OuterAxes(List<AxisLayout> all) {

    /** Wider than the gap between an axis's labels and its title, so that the title reads as that axis's. */
    private static final double GAP = 10;

    /** Lays out those axes of a pair that are on some sides, dividing the room's depth fairly. They are keyed by number. */
    static Map<Integer, AxisLayout> share(AxisPair pair, List<Ticks> ticks, Predicate<Side> sides, AxisRoom room) {
        List<Integer> numbers = IntStream.range(0, pair.size())
                .filter(number -> sides.test(pair.get(number).side()))
                .boxed()
                .toList();
        Map<Integer, AxisLayout> layouts = new TreeMap<>();
        numbers.forEach(number -> layouts.put(number, new AxisLayout(pair.get(number), ticks.get(number), room)));
        // Labels come first, since colours tie the axes to their series without titles.
        double[] labels = layouts.values().stream()
                .mapToDouble(each -> Math.ceil(gap(each.axis()) + each.labelDepth()))
                .toArray();
        double[] shares =
                pair.first().side().isVertical() ? FairShares.fair(labels, room.depth()) : inTurn(labels, room.depth());
        double left = room.depth() - Arrays.stream(labels).sum();
        for (int i = 0; i < labels.length; i++) {
            int number = numbers.get(i);
            double title = depth(Objects.requireNonNull(layouts.get(number))) - labels[i];
            if (title <= left) {
                left -= title;
            } else {
                AxisModel axis = pair.get(number);
                layouts.put(number, new AxisLayout(axis, ticks.get(number), room.depth(shares[i] - gap(axis))));
            }
        }
        return layouts;
    }

    /** A row of labels shows whole or not at all, so equal shares might leave every axis without. */
    private static double[] inTurn(double[] claims, double total) {
        double[] shares = new double[claims.length];
        double left = total;
        for (int i = 0; i < claims.length; i++) {
            shares[i] = Math.min(claims[i], Math.max(0, left - GAP * (claims.length - 1 - i)));
            left -= shares[i];
        }
        return shares;
    }

    private static double gap(AxisModel axis) {
        return axis.spec().outer.isEmpty() || axis.spec().hidden
                ? 0
                : axis.side().isVertical() ? GAP : GAP / 2;
    }

    private static double depth(AxisLayout axis) {
        return Math.ceil(gap(axis.axis()) + axis.labelDepth() + axis.outerDepth());
    }

    double depth(Side side) {
        double sum = 0;
        for (AxisLayout axis : all) {
            sum += axis.axis().side() == side ? depth(axis) : 0;
        }
        return sum;
    }

    /** Takes how far the axes at the plot's edges reach out. */
    void draw(Drawing drawing, Rect plot, Insets inner) {
        Insets used = inner;
        for (AxisLayout axis : all) {
            Side side = axis.axis().side();
            // With nothing between, an axis stands at the plot's edge.
            double out = used.get(side) == 0 ? 0 : Math.floor(used.get(side) + gap(axis.axis()));
            axis.draw(drawing, plot.inset(Insets.on(side, -out)), axis.labelDepth());
            axis.drawBreaks(drawing, plot);
            used = used.plus(Insets.on(side, depth(axis)));
        }
    }
}
