package dev.pergola.plot;

import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows and columns of a faceted chart.
 *
 * @param numbers the panels that have room, in reading order
 * @param thin whether the rows are so low that they are named at their side, and only the first has a scale
 */
record FacetShape(int rows, int columns, List<Integer> numbers, boolean thin) {
    /** In multiples of the font size, as are the other sizes here. */
    private static final Size SMALLEST_PANEL = new Size(7.5, 5);

    private static final Size SMALLEST_IN_GRID = new Size(5, 3);
    private static final double USUAL_WIDTH = 17;
    private static final double NARROW_WIDTH = 11;
    private static final double AROUND_PLOT = 2.5;
    static final double BEST_SHAPE = 1.35;
    private static final double THINNEST_ROW = 1.75;

    /** Chooses the grid whose panels are largest at a pleasing shape, or the fullest one if not all panels fit. */
    static FacetShape fitting(Panels panels, int fixedColumns, Size room, int fontSize) {
        Size smallest = panels.isGrid() ? SMALLEST_IN_GRID : SMALLEST_PANEL;
        int mostColumns = (int) Math.max(1, room.width() / (smallest.width() * fontSize));
        int mostRows = (int) Math.max(1, room.height() / (smallest.height() * fontSize));
        int count = panels.names().size();
        if (panels.isGrid()) {
            int rows = Math.min(mostRows, panels.rowNames().size());
            int columns = Math.min(mostColumns, count);
            return new FacetShape(
                    rows,
                    columns,
                    IntStream.range(0, rows * columns)
                            .mapToObj(i -> i / columns * count + i % columns)
                            .toList(),
                    false);
        }
        return (fixedColumns > 0
                        ? IntStream.of(Math.min(fixedColumns, count))
                        : IntStream.rangeClosed(1, Math.min(count, mostColumns)))
                .mapToObj(columns -> wrapped(Math.min(mostRows, (count + columns - 1) / columns), columns, count))
                .max(Comparator.<FacetShape>comparingInt(shape -> shape.numbers.size())
                        .thenComparingDouble(shape -> Math.min(
                                        room.width() / shape.columns / BEST_SHAPE,
                                        room.height() / shape.rows - AROUND_PLOT * fontSize)
                                * (shape.rows * shape.columns == count ? 1.35 : 1)))
                .orElseThrow();
    }

    /** Returns as many rows as fit if each is hardly higher than a line of text. */
    static FacetShape thin(int count, int fixedColumns, double height, int fontSize) {
        int columns = Math.min(fixedColumns, count);
        int mostRows = (int) Math.max(1, (height / fontSize - AROUND_PLOT) / THINNEST_ROW);
        FacetShape shape = wrapped(Math.min(mostRows, (count + columns - 1) / columns), columns, count);
        return new FacetShape(shape.rows, columns, shape.numbers, true);
    }

    /** Returns the shape for a width alone, with panels of the usual width, or narrower if they are many. */
    static FacetShape forWidth(Panels panels, int fixedColumns, double width, int fontSize) {
        double most = Math.min(Math.ceil(Math.sqrt(panels.names().size())), width / (NARROW_WIDTH * fontSize));
        int usual = (int) Math.max(1, Math.max(most, width / (USUAL_WIDTH * fontSize)));
        return fitting(panels, fixedColumns > 0 ? fixedColumns : usual, new Size(width, 1000.0 * fontSize), fontSize);
    }

    /** If some panels are left out, the last cell says how many. */
    private static FacetShape wrapped(int rows, int columns, int count) {
        int shown = rows * columns >= count ? count : Math.max(1, rows * columns - 1);
        return new FacetShape(rows, columns, IntStream.range(0, shown).boxed().toList(), false);
    }

    /** Returns whether a panel is the outermost on a side of its row or column. */
    boolean isOutermost(int place, Side side) {
        return switch (side) {
            case LEFT -> thin ? place == 0 : place % columns == 0;
            case RIGHT -> place % columns == columns - 1 || (!thin && place == numbers.size() - 1);
            case TOP -> place < columns;
            case BOTTOM -> place + columns >= numbers.size();
        };
    }
}
