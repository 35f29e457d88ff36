package dev.pergola.report.internal;

import dev.pergola.data.Aggregate;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Rezoning;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.legend.ColorScale;
import dev.pergola.report.TableRules;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import java.time.ZoneId;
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
        Accents accents,
        Look look) {

    /** Returns the table with its instants in a zone. Text stays as it was written, unless it has a pattern for dates. */
    TableSpec shownIn(ZoneId zone) {
        Dataset shown = Rezoning.shown(data, zone, name -> styles.apply(name).dates() != null);
        return new TableSpec(shown, words, columns, styles, columnGroups, figures, rowGroups, sums, accents, look);
    }

    /** The text round the table. */
    public record Words(Label title, Label subtitle, Label caption, List<Footnote> footnotes) {}

    /** Which rows sum up others. With no columns named, those are summed that can be. */
    public record Sums(boolean totals, boolean subtotals, List<String> columns, List<Summary> summaries) {}

    /** What draws the eye to cells. */
    public record Accents(Set<String> bars, List<Coloring> colorings, ColorScale scale, List<Styled> styled) {}

    /**
     * How rows are told apart.
     *
     * @param merged whether groups are named in cells that span their rows, in place of headings
     * @param links by column, an address for each row; empty where it has none
     */
    public record Look(boolean merged, boolean striped, TableRules rules, Map<String, List<String>> links) {}

    /** A note on some cells of a column, or on its name if there are no rows. */
    public record Footnote(
            String text, String column, @Nullable BitSet rows) {}

    /** A row of figures, each under the column of its name. */
    public record Summary(String label, List<Aggregate> figures) {}

    /** Columns that share one colour scale. */
    public record Coloring(List<String> columns, UnaryOperator<ColorScale> edit) {}

    /** Cells with a style: whole rows if no column is named. Tinted ones have the theme's colour if no fill is given. */
    public record Styled(
            BitSet rows,
            List<String> columns,
            Function<Font, Font> font,
            @Nullable Color color,
            @Nullable Color fill,
            boolean tinted) {}
}
