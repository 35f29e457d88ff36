package dev.pergola.charts.internal.roadmap;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.SideLabels;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Shares out the width of a roadmap: the road in the middle, and on each side a column of markers and one of labels.
 * The labels keep their letters before the road gets its full swing.
 */
final class RoadColumns {
    private static final double GAP = 7;

    private final Rect room;
    private final RoadRows rows;
    private final double radius;
    private final double swing;
    private final double center;
    private final Map<Side, Column> columns = new EnumMap<>(Side.class);

    /** The stops on one side, by their places on the road, and their labels. */
    private record Column(List<Integer> stops, SideLabels labels) {}

    RoadColumns(
            RoadRows rows, List<RoadStop> stops, Function<RoadStop, String> writer, Font font, LayoutContext context) {
        this.rows = rows;
        this.room = rows.room();
        Map<Side, List<Integer>> sides = IntStream.range(0, stops.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> stops.get(i).side(), () -> new EnumMap<>(Side.class), Collectors.toList()));
        double closest =
                sides.values().stream().mapToDouble(this::closest).min().orElseThrow();
        radius =
                Math.min(Math.min(0.47 * closest, 0.8 * rows.pitch()), Math.min(room.width() / 34, room.height() / 15));

        Function<List<Integer>, List<String>> names =
                own -> own.stream().map(i -> stops.get(i).name()).toList();
        Function<List<Integer>, List<String>> values =
                own -> own.stream().map(i -> writer.apply(stops.get(i))).toList();
        Map<Side, Double> wishes = new EnumMap<>(Side.class);
        sides.forEach((side, own) ->
                wishes.put(side, SideLabels.naturalWidth(names.apply(own), values.apply(own), font, context)));
        double wished = wishes.values().stream().mapToDouble(wish -> wish).sum();
        double free = room.width() - rows.roadWidth(room.bottom()) - sides.size() * markerWidth();
        double full =
                Math.min(0.17 * room.width(), 2.1 * rows.pitch() + 0.03 * room.width()) * (sides.size() == 1 ? 1.6 : 1);
        double least = Math.min(full, room.width() * (room.width() < 45 * font.size() ? 0.055 : 0.11));
        swing = Math.max(least, Math.min(full, (free - wished) / sides.size()));

        double forLabels = Math.max(0, free - sides.size() * swing);
        sides.forEach((side, own) -> {
            double width = Math.max(forLabels / sides.size(), forLabels - wishes.getOrDefault(side.opposite(), 0.0));
            // A label needs air above and below if its value is not to be read with the next name.
            IntToDoubleFunction heights = i -> space(own, i) - Math.min(0.7 * font.size(), space(own, i) / 5);
            columns.put(
                    side,
                    new Column(
                            own, new SideLabels(names.apply(own), values.apply(own), font, width, heights, context)));
        });
        if (!columns.values().stream().allMatch(column -> column.labels.isStacked())) {
            columns.replaceAll((side, column) -> new Column(column.stops, column.labels.unstacked()));
        }
        double left = extent(Side.LEFT);
        double right = extent(Side.RIGHT);
        double wanted = room.centerX() + (sides.size() == 1 ? (left - right) / 2 : 0);
        center = Math.max(room.x() + left, Math.min(room.right() - right, wanted));
    }

    /** Returns the x of the line that the road swings about. */
    double center() {
        return center;
    }

    /** Returns how far from the centre the largest stop bends the road. */
    double swing() {
        return swing;
    }

    /** Returns the radius of the largest stop's marker. */
    double radius() {
        return radius;
    }

    Set<Side> sides() {
        return columns.keySet();
    }

    /** Returns the x of the middles of a side's markers. */
    double markers(Side side) {
        return outward(side, roadEdge() + markerWidth() - GAP - radius);
    }

    /** Returns the x at which a side's labels start. */
    double labels(Side side) {
        return outward(side, roadEdge() + markerWidth());
    }

    /** Returns the x of a side's far end. */
    double end(Side side) {
        return outward(side, extent(side));
    }

    int cutCount() {
        return columns.values().stream()
                .mapToInt(column -> column.labels.cutCount())
                .sum();
    }

    void drawLabel(Drawing drawing, int stop, Side side, Color valueColor) {
        Column column = Objects.requireNonNull(columns.get(side));
        column.labels.draw(
                drawing, column.stops.indexOf(stop), new Point(labels(side), rows.y(stop)), side, valueColor);
    }

    private double closest(List<Integer> stops) {
        return IntStream.range(0, stops.size())
                .mapToDouble(i -> space(stops, i))
                .min()
                .orElseThrow();
    }

    /** Returns the height that one of a side's stops has to itself, up to halfway to its nearer neighbour. */
    private double space(List<Integer> stops, int index) {
        double y = rows.y(stops.get(index));
        double below = index == 0 ? 2 * (room.bottom() - y) : rows.y(stops.get(index - 1)) - y;
        double above = index == stops.size() - 1 ? 2 * (y - room.y()) : y - rows.y(stops.get(index + 1));
        return Math.min(below, above);
    }

    private double extent(Side side) {
        Column column = columns.get(side);
        return column == null ? rows.roadWidth(room.bottom()) / 2 : roadEdge() + markerWidth() + column.labels.width();
    }

    private double roadEdge() {
        return swing + rows.roadWidth(room.bottom()) / 2;
    }

    private double markerWidth() {
        return 2.9 * radius + 2 + GAP;
    }

    private double outward(Side side, double distance) {
        return side == Side.RIGHT ? center + distance : center - distance;
    }
}
