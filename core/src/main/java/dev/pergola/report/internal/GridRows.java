package dev.pergola.report.internal;

import dev.pergola.label.Label;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.scene.Align;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a table out as a {@link Grid}. */
public final class GridRows {
    private final TableContent content;
    private final Typesetter type;
    private final Theme theme;
    private final List<FormattedColumn> fields;
    private final List<IntToDoubleFunction> orders;

    private GridRows(TableContent content, LayoutContext context) {
        this.content = content;
        theme = context.theme();
        type = new Typesetter(content, context, theme.font().size());
        fields = content.fields;
        orders = fields.stream().map(FormattedColumn::order).toList();
    }

    public static Grid of(TableSpec spec, double width, LayoutContext context) {
        return new GridRows(new TableContent(spec, context), context).grid(width);
    }

    private Grid grid(double width) {
        List<Grid.Row> rows = new ArrayList<>(header());
        for (int i = 0; i < content.lines.size(); i++) {
            rows.add(row(i));
        }
        TableSpec.Words words = content.spec.words();
        List<Label> notes = Stream.of(
                        Label.of(content.lines.isEmpty() ? type.context.word("no-data") : ""),
                        content.footnotes.label(fields, content.lines),
                        words.caption())
                .filter(note -> !note.isEmpty())
                .map(note -> note.orElse(theme.smallFont(), theme.mutedColor()))
                .toList();
        return new Grid(
                words.title().orElse(TextStack.titleFont(theme), theme.textColor()),
                words.subtitle().orElse(theme.subtitleFont(), theme.mutedColor()),
                rows,
                notes,
                widths(width),
                content.warnings());
    }

    /** A table that is too wide keeps all its columns, as a page can be scrolled and a document can wrap them. */
    private List<Double> widths(double width) {
        double least = fields.stream()
                .mapToDouble(field ->
                        ColumnWidths.of(field, fields, content.lines, type).least() + 2 * type.padding)
                .sum();
        ColumnLayout columns =
                ColumnLayout.fit(content, fields, content.lines, Math.max(width, least + 1), type.context);
        return IntStream.range(0, fields.size())
                .mapToObj(i -> columns.cells(i, i + 1, Rect.of(Size.ZERO)).width())
                .toList();
    }

    private List<Grid.Row> header() {
        List<Grid.Cell> groups = new ArrayList<>();
        List<Grid.Cell> names = new ArrayList<>();
        for (int i = 0, start = 0; i < fields.size(); i++) {
            FormattedColumn field = fields.get(i);
            names.add(name(i, 1, type.heading(field), field.align(), 0, Color.TRANSPARENT));
            if (i + 1 == fields.size() || !fields.get(i + 1).group.equals(field.group)) {
                groups.add(name(start, i + 1 - start, type.strong(field.group), Align.CENTER, 0, Color.TRANSPARENT));
                start = i + 1;
            }
        }
        Grid.Row last = new Grid.Row(Grid.Kind.HEADER, names, content.rule(theme.textColor()), Color.TRANSPARENT);
        return groups.stream().anyMatch(Grid.Cell::header)
                ? List.of(new Grid.Row(Grid.Kind.HEADER, groups, Color.TRANSPARENT, Color.TRANSPARENT), last)
                : List.of(last);
    }

    private Grid.Row row(int index) {
        TableRow line = content.lines.get(index);
        List<Grid.Cell> cells = new ArrayList<>();
        int covered = Typesetter.covered(fields, line);
        for (int i = 0; i < covered; i++) {
            int rows = TableContent.rowSpan(fields.get(i), content.lines, index);
            if (rows > 0) {
                cells.add(cell(i, line, rows, Color.TRANSPARENT));
            }
        }
        int span = Typesetter.labelSpan(fields, line);
        if (span > 0) {
            Align start = type.context.isRightToLeft() ? Align.END : Align.START;
            cells.add(name(covered, span, type.strong(line.label()), start, type.indent(line), content.band(line)));
        }
        for (int i = covered + span; i < fields.size(); i++) {
            cells.add(cell(i, line, 1, content.band(line)));
        }
        Grid.Kind kind = switch (line.kind()) {
            case ROW -> Grid.Kind.DATA;
            case HEADING -> Grid.Kind.HEADING;
            case SUBTOTAL -> Grid.Kind.SUBTOTAL;
            case TOTAL -> Grid.Kind.TOTAL;
        };
        return new Grid.Row(kind, cells, content.ruleUnder(content.lines, index), content.band(line));
    }

    private Grid.Cell cell(int column, TableRow line, int rows, Color ground) {
        FormattedColumn field = fields.get(column);
        boolean isData = line.kind() == TableRow.Kind.ROW;
        Color fill = content.fill(field, line);
        return new Grid.Cell(
                column,
                1,
                rows,
                field.level >= 0,
                type.cell(field, line, content.ink(field, line)),
                field.align(),
                column == 0 ? type.indent(line) : 0,
                fill.isVisible() ? fill : ground,
                isData ? orders.get(column).applyAsDouble(line.row()) : Double.NaN,
                content.bar(field, line),
                isData && field.kind == FormattedColumn.Kind.FIGURE ? content.figure(field, line) : null);
    }

    private static Grid.Cell name(int column, int span, Label text, Align align, double indent, Color fill) {
        return new Grid.Cell(column, span, 1, !text.isEmpty(), text, align, indent, fill, Double.NaN, null, null);
    }
}
