package dev.pergola.java2d.internal.office;

import dev.pergola.report.internal.document.Grid;
import dev.pergola.scene.Align;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table with a cell at every place, as Office has them, and its sizes in the pixels of its own fonts. */
final class TableCells {
    final Grid grid;
    final int columns;
    final int headerRows;
    final double[] heights;

    /** The room at the sides of a cell. It is less than layout allowed for, so that no text is wrapped by a hair. */
    final double padding;

    final double above;

    private final Job job;
    private final double[] edges;
    private final double[] tracks;
    private final double[] leads;
    private final Place[][] places;

    /** The cell that covers a place, and the row that it starts in. */
    record Place(Grid.Cell cell, int row) {
        int lastRow() {
            return row + cell.rowSpan() - 1;
        }
    }

    TableCells(Grid grid, Job job) {
        this.grid = grid;
        this.job = job;
        double em = job.theme.font().exactSize();
        padding = 0.4 * em;
        above = 0.28 * em;
        columns = grid.widths().size();
        headerRows = (int) grid.rows().stream()
                .takeWhile(row -> row.kind() == Grid.Kind.HEADER)
                .count();
        edges = new double[columns + 1];
        for (int column = 0; column < columns; column++) {
            edges[column + 1] = edges[column] + grid.widths().get(column);
        }
        places = new Place[grid.rows().size()][columns];
        for (int row = 0; row < places.length; row++) {
            for (Grid.Cell cell : grid.rows().get(row).cells()) {
                for (int down = 0; down < cell.rowSpan(); down++) {
                    Arrays.fill(
                            places[row + down], cell.column(), cell.column() + cell.columnSpan(), new Place(cell, row));
                }
            }
        }
        tracks = IntStream.range(0, columns).mapToDouble(this::measureTrack).toArray();
        leads = IntStream.range(0, columns).mapToDouble(this::measureLead).toArray();
        heights = new double[places.length];
        for (int row = 0; row < places.length; row++) {
            heights[row] = TextLines.LEADING * em + 2 * above;
            for (Grid.Cell cell : grid.rows().get(row).cells()) {
                double room = width(cell) - 2 * padding - indent(cell) - reserved(cell);
                heights[row] = Math.max(
                        heights[row], new TextLines(job.prose(cell.text()), room, job.context).height() + 2 * above);
            }
        }
    }

    Place at(int row, int column) {
        return places[row][column];
    }

    /** A header or a group's heading stays with the row after it, and a total with the one before. */
    boolean staysWithNext(int row) {
        List<Grid.Row> rows = grid.rows();
        return row + 1 < rows.size()
                && (row < headerRows
                        || rows.get(row).kind() == Grid.Kind.HEADING
                        || rows.get(row + 1).kind() == Grid.Kind.SUBTOTAL
                        || rows.get(row + 1).kind() == Grid.Kind.TOTAL);
    }

    double width() {
        return edges[columns];
    }

    double start(Grid.Cell cell) {
        return edges[cell.column()];
    }

    double width(Grid.Cell cell) {
        return edges[cell.column() + cell.columnSpan()] - start(cell);
    }

    double height(int from, int to) {
        return Arrays.stream(heights, from, to).sum();
    }

    /** Returns the width of the track for bars at the end of a cell; 0 if its column has none. */
    double track(Grid.Cell cell) {
        return tracks[cell.column()];
    }

    /** Returns what a cell's text leaves free for the bars of its column, unless it is a name that needs the room. */
    double reserved(Grid.Cell cell) {
        return track(cell) == 0 || cell.columnSpan() > 1 || needed(cell) > width(cell) - track(cell) - 3 * padding
                ? 0
                : track(cell) + padding;
    }

    double indent(Grid.Cell cell) {
        return cell.indent() + (cell.columnSpan() == 1 ? leads[cell.column()] : 0);
    }

    /** Returns where a bar lies in a track that is one font size high. */
    Rect bar(Grid.Cell cell, Grid.Bar bar) {
        double em = job.theme.font().exactSize();
        return new Rect(
                track(cell) * Math.min(bar.zero(), bar.end()),
                0.1 * em,
                track(cell) * Math.abs(bar.end() - bar.zero()),
                0.8 * em);
    }

    /** Returns the size of a figure in a cell. */
    Size figure(Grid.Cell cell) {
        return new Size(
                Math.max(1, width(cell) - indent(cell) - 2 * padding - 2),
                TextLines.LEADING * job.theme.font().exactSize());
    }

    private double needed(Grid.Cell cell) {
        return cell.indent() + TextLines.width(job.prose(cell.text()), job.context);
    }

    /** Text that follows a column of numbers stands off from it, as far as its own column has room. */
    private double measureLead(int column) {
        Align start = job.context.isRightToLeft() ? Align.END : Align.START;
        Place[] names = places[Math.max(0, headerRows - 1)];
        if (column == 0
                || names[column].cell().align() != start
                || names[column - 1].cell().align() == start) {
            return 0;
        }
        double widest = Arrays.stream(places)
                .map(row -> row[column].cell())
                .filter(cell -> cell.columnSpan() == 1)
                .mapToDouble(this::needed)
                .max()
                .orElse(0);
        return Math.max(0, Math.min(2 * padding, grid.widths().get(column) - widest - 3 * padding));
    }

    private double measureTrack(int column) {
        List<Grid.Cell> cells = Arrays.stream(places)
                .skip(headerRows)
                .map(row -> row[column].cell())
                .filter(cell -> cell.columnSpan() == 1)
                .toList();
        if (cells.stream().allMatch(cell -> cell.bar() == null)) {
            return 0;
        }
        double numbers = cells.stream().mapToDouble(this::needed).max().orElse(0);
        return Math.max(1, grid.widths().get(column) - numbers - 4 * padding);
    }
}
