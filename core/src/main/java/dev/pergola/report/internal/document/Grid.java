package dev.pergola.report.internal.document;

import dev.pergola.Warning;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Align;
import dev.pergola.scene.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole table as rows of finished cells.
 *
 * @param notes the footnotes and the caption, each a paragraph
 * @param widths the pixels that the columns would take in the width that was offered
 */
public record Grid(
        Label title, Label subtitle, List<Row> rows, List<Label> notes, List<Double> widths, List<Warning> warnings) {

    /** What a row is for. */
    public enum Kind {
        HEADER,
        DATA,
        HEADING,
        SUBTOTAL,
        TOTAL
    }

    /**
     * The cells that start in one row, in reading order.
     *
     * @param rule the line under the cells that end in the row; transparent if there is none
     * @param ground its stripe or band, which is also the fill of each cell that has none of its own
     */
    public record Row(Kind kind, List<Cell> cells, Color rule, Color ground) {}

    /**
     * One cell.
     *
     * @param column the first that it covers
     * @param header whether it names columns, a group or a total
     * @param align from the left of the page, in every locale
     * @param indent in pixels, at the start of the line
     * @param order what sorts the rows by this column: a number, a date or a category's rank; NaN if it is missing
     * @param figure what the cell shows in place of text, at the height of a line
     */
    public record Cell(
            int column,
            int columnSpan,
            int rowSpan,
            boolean header,
            Label text,
            Align align,
            double indent,
            Color fill,
            double order,
            @Nullable Bar bar,
            @Nullable Figure figure) {}

    /** A bar beside a number, from zero to its value, both as shares of the track from its left end. */
    public record Bar(double zero, double end, Color color) {}
}
