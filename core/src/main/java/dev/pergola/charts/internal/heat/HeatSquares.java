package dev.pergola.charts.internal.heat;

import dev.pergola.axis.Domain;
import dev.pergola.label.internal.Search;
import dev.pergola.mark.Frame;
import dev.pergola.plot.Group;
import dev.pergola.scene.Rect;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lays out a square for each row, in a band of the y axis for each group, wrapped as text is.
 *
 * @param fixedColumns the squares in a line, or 0 for the number that makes them largest
 */
public record HeatSquares(List<Group> groups, int fixedColumns) {
    private static final double USUAL_SHAPE = 1.7;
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
        return Domain.categories(groups.stream().map(Group::name).toList())
                .weights(groups.stream()
                        .mapToDouble(group -> height(group, columns))
                        .toArray());
    }

    /** Returns the square of each row, by the row. */
    public Rect[] squares(Frame frame) {
        int columns = fixedColumns > 0 ? fixedColumns : bestColumns(frame);
        double side = side(frame, columns);
        Rect[] squares = new Rect[groups.stream().mapToInt(Group::size).sum()];
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            double top = frame.y(i) - side * lines(group, columns) / 2;
            for (int member = 0; member < group.size(); member++) {
                int line = member / columns;
                squares[group.row(member)] =
                        new Rect(frame.x(0) + side * (member % columns), top + side * line, side, side);
            }
        }
        return squares;
    }

    /** Groups stay on one line each unless wrapping makes the squares much larger. */
    private int bestColumns(Frame frame) {
        return IntStream.rangeClosed(1, Math.min(MOST_COLUMNS, longest()))
                .boxed()
                .max(Comparator.comparingDouble(count -> side(frame, count) * (count == longest() ? 1.3 : 1)))
                .orElse(1);
    }

    private double side(Frame frame, int columns) {
        double side = Math.abs(frame.x(1) - frame.x(0)) / columns;
        for (int i = 0; i < groups.size(); i++) {
            side = Math.min(
                    side, Math.abs(frame.y(i + 0.49999) - frame.y(i - 0.49999)) / height(groups.get(i), columns));
        }
        return side;
    }

    private double height(Group group, int columns) {
        return lines(group, columns) + (columns < longest() ? GROUP_GAP : 0);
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
