package dev.pergola.charts.internal.heat;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.label.internal.Search;
import dev.pergola.mark.Frame;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.stats.internal.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Lays out a square for each row, in a band of the y axis for each group, wrapped as text is.
 *
 * @param fixedColumns the squares in a line, or 0 for the number that makes them largest
 */
public record HeatSquares(Channels channels, List<Band> groups, int fixedColumns) {
    private static final double USUAL_SHAPE = 1.7;
    /** Squares widen to use the width, to at most this many times their height. */
    private static final double WIDEST = 2.5;

    private static final int MOST_COLUMNS = 4000;
    /** The gap between two groups that wrap, in squares. */
    private static final double GROUP_GAP = 0.35;

    /** The rows of one group, as marks of a tally of rows. */
    public record Band(String name, int size, IntUnaryOperator rows) {}

    /** Takes a tally of rows, whose key is the group. */
    public static HeatSquares of(Channels channels, int fixedColumns) {
        Tally tally = channels.tally();
        Partition groups = tally.cells(0);
        return new HeatSquares(
                channels,
                IntStream.range(0, groups.cells())
                        .mapToObj(groups::members)
                        .map(rows -> new Band(tally.name(0, rows[0]), rows.length, member -> rows[member]))
                        .toList(),
                fixedColumns);
    }

    /** Returns a row for each square that has a finite value: its place in its group, the group, and the value. */
    public Dataset statistics() {
        Tally tally = channels.tally();
        int[] places = new int[tally.size()];
        groups.forEach(group -> IntStream.range(0, group.size).forEach(i -> places[group.rows.applyAsInt(i)] = i + 1));
        return Statistics.of(Arrays.stream(tally.cells(0).sorted())
                        .filter(row -> Double.isFinite(tally.value(row)))
                        .toArray())
                .text("X", row -> Integer.toString(places[row]))
                .text("Y", row -> tally.name(0, row))
                .numbers("Value", tally::value)
                .build();
    }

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
        return Domain.categories(groups.stream().map(Band::name).toList())
                .weights(groups.stream()
                        .mapToDouble(group -> height(group, columns, wraps))
                        .toArray());
    }

    /** Offers each group whole, since the place of a square in its band depends on the size and means nothing. */
    public void offerTo(Brush brush) {
        for (int i = 0; i < groups.size(); i++) {
            if (brush.coversSlot(0, 1) && brush.coversAlongY(i)) {
                IntStream.range(0, groups.get(i).size).map(groups.get(i).rows).forEach(brush::add);
            }
        }
    }

    /** Returns a grid for each group. */
    public List<HeatGrid> grids(Frame frame) {
        int columns = fixedColumns > 0 ? Math.min(fixedColumns, MOST_COLUMNS + longest()) : bestColumns(frame);
        double side = side(frame, columns);
        double room = Math.abs(frame.x(1) - frame.x(0)) / columns;
        double width = Math.min(room, WIDEST * side);
        double[] xs = new double[columns];
        Arrays.setAll(xs, column -> Math.min(frame.x(0), frame.x(1)) + (column + 0.5) * width);
        List<HeatGrid> grids = new ArrayList<>();
        for (Band group : groups) {
            double[] ys = new double[lines(group, columns)];
            double top = frame.y(grids.size()) - side * ys.length / 2;
            Arrays.setAll(ys, line -> top + (line + 0.5) * side);
            grids.add(new HeatGrid(
                    new HeatGrid.Lanes(xs, width),
                    new HeatGrid.Lanes(ys, side),
                    new Squares(channels, group, columns)));
        }
        return grids;
    }

    private record Squares(Channels channels, Band group, int columns) implements HeatGrid.Cells {
        @Override
        public int count() {
            return group.size();
        }

        @Override
        public int mark(int cell) {
            return group.rows.applyAsInt(cell);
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
            return channels.tally().value(mark(cell));
        }

        @Override
        public Datum datum(int cell) {
            Encoding encoding = channels.tally().encoding();
            return channels.datum(mark(cell), List.of(encoding.group(), encoding.value()))
                    .series(group.name());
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

    private static double height(Band group, int columns, boolean wraps) {
        return lines(group, columns) + (wraps ? GROUP_GAP : 0);
    }

    private int longest() {
        int longest = 1;
        for (Band group : groups) {
            longest = Math.max(longest, group.size());
        }
        return longest;
    }

    private static int lines(Band group, int columns) {
        return (group.size() - 1) / columns + 1;
    }
}
