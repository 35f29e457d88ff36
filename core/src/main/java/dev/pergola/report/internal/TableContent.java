package dev.pergola.report.internal;

import dev.pergola.Warning;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.internal.Placement;
import dev.pergola.label.internal.Shades;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.report.TableRules;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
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
    private static final double STRIPE = 0.4;

    final TableSpec spec;
    final List<FormattedColumn> fields = new ArrayList<>();
    final List<TableRow> lines;
    final Footnotes footnotes;

    private final Theme theme;
    private final Color linkColor;
    private final List<Warning> warnings;
    private final Map<String, IntFunction<Color>> colors = new HashMap<>();
    private final List<DataRow> rows;

    /** Works out the lines, the totals and how each column is written. */
    public TableContent(TableSpec given, LayoutContext context) {
        this.spec = context.zone().isPresent() ? given.shownIn(context.zone().get()) : given;
        this.theme = context.theme();
        this.linkColor = Shades.accent(theme);
        SummaryRows totals = new SummaryRows(spec, context);
        lines = TableRows.of(spec, totals, context);
        warnings = new ArrayList<>(totals.advice());
        if (spec.look().merged()) {
            spec.rowGroups().forEach(name -> fields.add(new FormattedColumn(name, spec, context)));
        }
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
        return lines.stream().anyMatch(field::isSummedIn);
    }

    /** Returns the styles of a cell, from the first that was set. That of a whole row leaves merged cells alone. */
    private List<TableSpec.Styled> styles(FormattedColumn field, TableRow line) {
        int row = field.row(line);
        return row < 0 || spec.accents().styled().isEmpty()
                ? List.of()
                : spec.accents().styled().stream()
                        .filter(style -> style.rows().get(row)
                                && (style.columns().isEmpty()
                                        ? field.level < 0
                                        : style.columns().contains(field.name)))
                        .toList();
    }

    /** Returns a cell's font, from that of its kind of line. */
    Font font(FormattedColumn field, TableRow line, Font usual) {
        Font font = usual;
        for (TableSpec.Styled style : styles(field, line)) {
            font = style.font().apply(font);
        }
        return font;
    }

    /** Returns the colour that a cell has by its value, or else by its style; transparent if it has none. */
    Color fill(FormattedColumn field, TableRow line) {
        IntFunction<Color> byRow = colors.get(field.name);
        int row = field.row(line);
        Color fill = byRow == null || row < 0 ? Color.TRANSPARENT : byRow.apply(row);
        if (fill.isVisible()) {
            return fill;
        }
        for (TableSpec.Styled style : styles(field, line)) {
            fill = style.fill() != null
                    ? style.fill()
                    : style.tinted() ? theme.background().mix(theme.palette().color(0), TINT) : fill;
        }
        return fill;
    }

    /** Returns the colour of a cell's text. */
    Color ink(FormattedColumn field, TableRow line) {
        Color usual = field.isMissing(line)
                ? theme.mutedColor()
                : link(field, line).isEmpty() ? theme.textColor() : linkColor;
        Color ink = Placement.readable(usual, fill(field, line), theme);
        for (TableSpec.Styled style : styles(field, line)) {
            ink = Objects.requireNonNullElse(style.color(), ink);
        }
        return ink;
    }

    /** Returns the address that a cell links to; empty if it has none, or no value. */
    String link(FormattedColumn field, TableRow line) {
        List<String> links = spec.look().links().get(field.name);
        return links == null || field.row(line) < 0 || field.isMissing(line) ? "" : links.get(field.row(line));
    }

    /** Returns the colour behind a group's heading or a striped row, but for its merged cells; else transparent. */
    Color band(TableRow line) {
        boolean striped = spec.look().striped();
        if (line.kind() == TableRow.Kind.HEADING) {
            // Headings stay darker than stripes.
            return theme.background()
                    .mix(theme.gridColor(), (line.depth() == 0 ? BAND : BAND / 2) + (striped ? STRIPE : 0));
        }
        return striped && line.place() % 2 == 1 ? theme.background().mix(theme.gridColor(), STRIPE) : Color.TRANSPARENT;
    }

    /** Returns how many of the lines that are shown together a cell spans; 0 if a merged cell above it covers it. */
    @SuppressWarnings("ReferenceEquality") // Each group has one heading.
    static int rowSpan(FormattedColumn field, List<TableRow> shown, int index) {
        TableRow heading = field.merged(shown.get(index));
        if (heading == null) {
            return 1;
        }
        if (index > 0 && field.merged(shown.get(index - 1)) == heading) {
            return 0;
        }
        int end = index + 1;
        while (end < shown.size() && field.merged(shown.get(end)) == heading) {
            end++;
        }
        return end - index;
    }

    /** Returns the colour of a rule, or transparent if the table has none. */
    Color rule(Color color) {
        return spec.look().rules() == TableRules.NONE ? Color.TRANSPARENT : color;
    }

    /** Returns the colour of the rule under one of the lines that are shown together. */
    Color ruleUnder(List<TableRow> shown, int index) {
        if (index + 1 == shown.size()) {
            return rule(theme.axisColor());
        }
        TableRow.Kind kind = shown.get(index).kind();
        TableRow next = shown.get(index + 1);
        boolean startsGroup = next.kind() == TableRow.Kind.HEADING
                || (spec.look().merged() && next.kind() == TableRow.Kind.ROW && next.place() == 0);
        if (next.kind() == TableRow.Kind.TOTAL && kind != next.kind()) {
            return rule(theme.textColor());
        }
        if ((next.kind() == TableRow.Kind.SUBTOTAL && kind == TableRow.Kind.ROW)
                || (spec.look().merged() && startsGroup && rowSpan(fields.get(0), shown, index + 1) > 0)) {
            return rule(theme.axisColor());
        }
        return startsGroup || spec.look().rules() == TableRules.ROWS ? rule(theme.gridColor()) : Color.TRANSPARENT;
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
