package dev.pergola.report.internal;

import dev.pergola.Warning;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.internal.Placement;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.report.internal.document.Grid;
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
    private static final double BAND = 0.5;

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

    /** Returns the colour that a cell has by its value, or else by a highlight; transparent if it has none. */
    Color fill(FormattedColumn field, TableRow line) {
        IntFunction<Color> byRow = colors.get(field.name);
        Color fill = byRow == null || line.kind() != TableRow.Kind.ROW ? Color.TRANSPARENT : byRow.apply(line.row());
        return fill.isVisible() ? fill : Objects.requireNonNullElse(highlight(field, line), fill);
    }

    /** Returns the colour of a cell's text. */
    Color ink(FormattedColumn field, TableRow line) {
        return Placement.readable(
                field.isMissing(line) ? theme.mutedColor() : theme.textColor(), fill(field, line), theme);
    }

    /** Returns the colour behind a group's heading; transparent for any other line. */
    Color band(TableRow line) {
        return line.kind() == TableRow.Kind.HEADING
                ? theme.background().mix(theme.gridColor(), line.depth() == 0 ? BAND : BAND / 2)
                : Color.TRANSPARENT;
    }

    /** Returns the colour of the rule under one of the lines that are shown together. */
    Color ruleUnder(List<TableRow> shown, int index) {
        TableRow.Kind kind = shown.get(index).kind();
        TableRow.Kind next = index + 1 < shown.size() ? shown.get(index + 1).kind() : null;
        return next == null || (next == TableRow.Kind.SUBTOTAL && kind == TableRow.Kind.ROW)
                ? theme.axisColor()
                : next == TableRow.Kind.TOTAL && kind != next ? theme.textColor() : theme.gridColor();
    }

    /** Returns the bar beside a cell's number; null if it has none. */
    Grid.@Nullable Bar bar(FormattedColumn field, TableRow line) {
        Values values = field.bars;
        if (values == null || line.kind() != TableRow.Kind.ROW) {
            return null;
        }
        double value = values.get(line.row());
        double low = Math.min(0, values.min());
        double range = Math.max(0, values.max()) - low;
        Color color = value < 0
                ? SignColors.orDefault(null, theme).negative()
                : theme.palette().color(0);
        return Double.isFinite(value) && range > 0 && Double.isFinite(range)
                ? new Grid.Bar(-low / range, (value - low) / range, color)
                : null;
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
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
