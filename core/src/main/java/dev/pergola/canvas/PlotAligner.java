package dev.pergola.canvas;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the margins at which the plot areas of a canvas line up with each other and with the canvas's neighbours. */
final class PlotAligner {
    /** A wider margin can tilt or wrap labels, and so widen another. That settles within a few rounds. */
    private static final int ROUNDS = 3;
    /** A plot is left out of line rather than squeezed into less than this share of its cell. */
    private static final double LEAST_PLOT = 0.25;

    private final LayoutContext context;
    private final List<Child> children;
    private final List<Rect> boxes;
    private final Insets[] minimums;
    private final Map<Integer, Insets> margins = new LinkedHashMap<>();

    /** Lines the children up, keeping the outermost plots inside {@code limit}. */
    PlotAligner(LayoutContext context, List<Child> children, List<Rect> boxes, Rect limit) {
        this.context = context;
        this.children = children;
        this.boxes = boxes;
        this.minimums = new Insets[children.size()];
        Arrays.fill(minimums, Insets.NONE);
        IntStream.range(0, children.size()).forEach(this::measure);
        for (int round = 1; round <= ROUNDS; round++) {
            List<Integer> moved = raiseMinimums(limit);
            if (moved.isEmpty()) {
                break;
            }
            if (round < ROUNDS) {
                moved.forEach(this::measure);
            }
        }
    }

    /** Returns the context in which a child is in line. */
    LayoutContext context(int child) {
        return context.child(child).minimumMargins(minimums[child]);
    }

    /** Returns the rectangle round all plot areas, if there are any. */
    Optional<Rect> plotArea() {
        return margins.entrySet().stream()
                .map(entry -> boxes.get(entry.getKey()).inset(entry.getValue().max(minimums[entry.getKey()])))
                .reduce(Rect::union);
    }

    private void measure(int child) {
        children.get(child)
                .figure()
                .margins(context(child), boxes.get(child).size())
                .ifPresent(found -> margins.put(child, found.max(minimums[child])));
    }

    /** Returns the children whose plot areas have to move. */
    private List<Integer> raiseMinimums(Rect limit) {
        Map<Edge, Double> widest = new HashMap<>();
        margins.forEach((child, own) -> {
            Insets toLimit = Insets.between(boxes.get(child), limit);
            for (Side side : Side.values()) {
                widest.merge(edge(child, side), Math.max(own.get(side), toLimit.get(side)), Math::max);
            }
        });
        List<Integer> moved = new ArrayList<>();
        margins.forEach((child, own) -> {
            Insets raised = own;
            for (Side side : Side.values()) {
                Insets wider = raised.max(Insets.on(side, widest.getOrDefault(edge(child, side), 0.0)));
                raised = leavesRoom(boxes.get(child), wider, side) ? wider : raised;
            }
            if (!raised.equals(own)) {
                minimums[child] = raised;
                moved.add(child);
            }
        });
        return moved;
    }

    private static boolean leavesRoom(Rect box, Insets margins, Side side) {
        double length = side.isVertical() ? box.width() : box.height();
        return length - margins.get(side) - margins.get(side.opposite()) >= LEAST_PLOT * length;
    }

    private Edge edge(int child, Side side) {
        return new Edge(side, children.get(child).cell().track(side));
    }

    /** One side of a row or column. */
    private record Edge(Side side, int track) {}
}
