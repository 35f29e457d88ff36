package dev.pergola.report.internal;

import dev.pergola.data.Aggregate;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.legend.ColorScale;
import dev.pergola.scene.Color;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the user set for a table.
 *
 * @param columns the names of those that are shown, in order
 */
public record TableSpec(
        Dataset data,
        Words words,
        List<String> columns,
        Function<String, ColumnSpec> styles,
        Map<String, String> columnGroups,
        Map<String, Function<DataRow, ? extends Figure>> figures,
        List<String> rowGroups,
        Sums sums,
        Accents accents) {

    /** The text round the table. */
    public record Words(Label title, Label subtitle, Label caption, List<Footnote> footnotes) {}

    /** Which rows sum up others. With no columns named, those are summed that can be. */
    public record Sums(boolean totals, boolean subtotals, List<String> columns, List<Summary> summaries) {}

    /** What draws the eye to cells. */
    public record Accents(Set<String> bars, List<Coloring> colorings, ColorScale scale, List<Highlight> highlights) {}

    /** A note on some cells of a column, or on its name if there are no rows. */
    public record Footnote(
            String text, String column, @Nullable BitSet rows) {}

    /** A row of figures, each under the column of its name. */
    public record Summary(String label, List<Aggregate> figures) {}

    /** Columns that share one colour scale. */
    public record Coloring(List<String> columns, UnaryOperator<ColorScale> edit) {}

    /** Marked cells: whole rows if no column is named, and in the theme's colour if none is given. */
    public record Highlight(
            BitSet rows, List<String> columns, @Nullable Color color) {}
}
