package dev.pergola.report.internal;

import dev.pergola.Warning;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.scene.Color;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** All of a table that does not depend on its size. */
public final class TableContent {
    private static final double TINT = 0.16;

    final TableSpec spec;
    final List<FormattedColumn> fields = new ArrayList<>();
    final List<TableRow> lines;
    final Footnotes footnotes;

    private final Theme theme;
    private final List<Warning> warnings;
    private final Map<String, IntFunction<Color>> colors = new HashMap<>();
    private final List<DataRow> rows;

    /** Works out the lines, the totals and how each column is written. */
    public TableContent(TableSpec spec, LayoutContext context) {
        this.spec = spec;
        this.theme = context.theme();
        SummaryRows totals = new SummaryRows(spec, context);
        lines = TableRows.of(spec, totals, context);
        warnings = new ArrayList<>(totals.advice());
        spec.columns().forEach(name -> fields.add(new FormattedColumn(name, spec, context)));
        if (fields.isEmpty() || isSummedUp(fields.get(0))) {
            // The names of the totals need a column to stand in.
            fields.add(0, new FormattedColumn("", spec, context));
        }
        footnotes = new Footnotes(spec.words().footnotes(), fields, lines);
        rows = spec.figures().isEmpty() ? List.of() : rows(spec.data());
        spec.accents().colorings().forEach(coloring -> addColors(coloring, context));
    }

    /** Returns each row of a dataset. */
    public static List<DataRow> rows(Dataset data) {
        List<DataRow> rows = new ArrayList<>();
        data.filter(row -> !rows.add(row));
        return rows;
    }

    private void addColors(TableSpec.Coloring coloring, LayoutContext context) {
        List<ContinuousColumn> columns =
                coloring.columns().stream().map(spec.data()::continuous).toList();
        double[] values = columns.stream()
                .flatMapToDouble(column -> Arrays.stream(column.values().toArray()))
                .toArray();
        String name = TextDirection.join(", ", coloring.columns());
        // A colour scale reverses built-in gradients but not copies. A copy keeps losses in the colour of their bars.
        Theme turned = theme.diverging(theme.diverging().reversed().reversed());
        ColorKey key = coloring.edit()
                .apply(spec.accents().scale())
                .fit(name, values, Measure.formatOf(columns.get(0)), context.theme(turned));
        key.report((code, message) -> warnings.add(new Warning(code, message, "column \"" + name + "\"")));
        for (ContinuousColumn column : columns) {
            colors.put(column.name(), row -> column.isMissing(row) ? Color.TRANSPARENT : key.color(column.get(row)));
        }
    }

    boolean isSummedUp(FormattedColumn field) {
        return lines.stream().anyMatch(line -> line.figures().containsKey(field.name));
    }

    /** Returns the colour that a cell has by its value; transparent if it has none. */
    Color color(FormattedColumn field, TableRow line) {
        IntFunction<Color> byRow = colors.get(field.name);
        return byRow == null || line.kind() != TableRow.Kind.ROW ? Color.TRANSPARENT : byRow.apply(line.row());
    }

    /** Returns the fill of a highlighted cell; null for any other. */
    @Nullable
    Color highlight(FormattedColumn field, TableRow line) {
        Color fill = null;
        for (TableSpec.Highlight highlight : spec.accents().highlights()) {
            if (line.kind() == TableRow.Kind.ROW
                    && highlight.rows().get(line.row())
                    && (highlight.columns().isEmpty() || highlight.columns().contains(field.name))) {
                fill = highlight.color() != null
                        ? highlight.color()
                        : theme.background().mix(theme.palette().color(0), TINT);
            }
        }
        return fill;
    }

    Figure figure(FormattedColumn field, TableRow line) {
        Figure figure = Objects.requireNonNull(spec.figures().get(field.name)).apply(rows.get(line.row()));
        return Objects.requireNonNull(
                figure, () -> "The figure of \"" + field.name + "\" in row " + (line.row() + 1) + " is null");
    }

    /** Gives the table's name, its description and its advice. */
    void report(Drawing drawing) {
        if (!spec.words().title().isEmpty()) {
            drawing.name(Printable.line(spec.words().title().text()));
        }
        drawing.describe(drawing.context()
                .word(
                        "table.description",
                        spec.data().rowCount(),
                        TextDirection.join(", ", spec.columns()),
                        spec.columns().size()));
        warnings.forEach(warning -> drawing.warn(warning.code(), warning.message(), warning.place()));
    }

    /** Returns how warnings name the table. */
    String place() {
        return spec.words().title().isEmpty()
                ? "table"
                : "table \"" + Printable.line(spec.words().title().text()) + "\"";
    }
}
