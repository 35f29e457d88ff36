package dev.pergola.charts.internal.heat;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.label.internal.Search;
import dev.pergola.mark.Frame;
import dev.pergola.plot.Group;
import dev.pergola.scene.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Lays out a square for each row, in a band of the y axis for each group, wrapped as text is.
 *
 * @param fixedColumns the squares in a line, or 0 for the number that makes them largest
 */
public record HeatSquares(List<Group> groups, int fixedColumns) {
    private static final double USUAL_SHAPE = 1.7;
    /** Squares widen to use the width, to at most this many times their height. */
    private static final double WIDEST = 2.5;

    private static final int MOST_COLUMNS = 4000;
    /** The gap between two groups that wrap, in squares. */
    private static final double GROUP_GAP = 0.35;

    /** Returns the axis of groups, each as tall as its lines would be in a plot of the usual shape. */
    public Domain domain() {
        int columns = fixedColumns > 0
                ? fixedColumns
                : 1
                        + Search.largest(
                                1,
                                longest() - 1,
                                count -> count
                                        < USUAL_SHAPE
                                                * groups.stream()
                                                        .mapToInt(group -> lines(group, count))
                                                        .sum());
        boolean wraps = columns < longest();
        return Domain.categories(groups.stream().map(Group::name).toList())
                .weights(groups.stream()
                        .mapToDouble(group -> height(group, columns, wraps))
                        .toArray());
    }

    /** Returns a grid for each group. */
    public List<HeatGrid> grids(Frame frame, Values values, IntFunction<Datum> datums) {
        int columns = fixedColumns > 0 ? Math.min(fixedColumns, MOST_COLUMNS + longest()) : bestColumns(frame);
        double side = side(frame, columns);
        double room = Math.abs(frame.x(1) - frame.x(0)) / columns;
        double width = Math.min(room, WIDEST * side);
        double[] xs = new double[columns];
        Arrays.setAll(xs, column -> Math.min(frame.x(0), frame.x(1)) + (column + 0.5) * width);
        List<HeatGrid> grids = new ArrayList<>();
        for (Group group : groups) {
            double[] ys = new double[lines(group, columns)];
            double top = frame.y(grids.size()) - side * ys.length / 2;
            Arrays.setAll(ys, line -> top + (line + 0.5) * side);
            grids.add(new HeatGrid(
                    new HeatGrid.Lanes(xs, width),
                    new HeatGrid.Lanes(ys, side),
                    new Band(group, columns, values, datums)));
        }
        return grids;
    }

    private record Band(Group group, int columns, Values values, IntFunction<Datum> datums) implements HeatGrid.Cells {
        @Override
        public int count() {
            return group.size();
        }

        @Override
        public boolean hasRows(int cell) {
            return true;
        }

        @Override
        public int column(int cell) {
            return cell % columns;
        }

        @Override
        public int row(int cell) {
            return cell / columns;
        }

        @Override
        public double value(int cell) {
            return values.get(group.row(cell));
        }

        @Override
        public Datum datum(int cell) {
            return datums.apply(group.row(cell)).series(group.name());
        }
    }

    /** Groups stay on one line each unless wrapping makes the squares much larger. */
    private int bestColumns(Frame frame) {
        int longest = longest();
        double width = Math.abs(frame.x(1) - frame.x(0));
        int best = longest;
        double largest = 1.3 * side(frame, longest);
        for (int count = 1; count < Math.min(MOST_COLUMNS, longest) && width / count > largest; count++) {
            double side = side(frame, count);
            if (side > largest) {
                best = count;
                largest = side;
            }
        }
        return best;
    }

    private double side(Frame frame, int columns) {
        double side = Math.abs(frame.x(1) - frame.x(0)) / columns;
        boolean wraps = columns < longest();
        for (int i = 0; i < groups.size(); i++) {
            double band = Math.abs(frame.y(i + 0.49999) - frame.y(i - 0.49999));
            side = Math.min(side, band / height(groups.get(i), columns, wraps));
        }
        return side;
    }

    private static double height(Group group, int columns, boolean wraps) {
        return lines(group, columns) + (wraps ? GROUP_GAP : 0);
    }

    private int longest() {
        int longest = 1;
        for (Group group : groups) {
            longest = Math.max(longest, group.size());
        }
        return longest;
    }

    private static int lines(Group group, int columns) {
        return (group.size() - 1) / columns + 1;
    }
}
