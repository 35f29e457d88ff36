package dev.pergola.report.internal;

import dev.pergola.data.Dataset;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.Label;
import dev.pergola.label.internal.Placement;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.internal.Roles;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.Structure;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Draws the header and the lines of a table, each in a strip as wide as its room. */
final class TablePainter {

    private static final double BAR_GAP = 6;
    private static final GroupNode COVERED = GroupNode.of("", List.of()).role(Role.CELL);

    private final ColumnLayout columns;
    private final Typesetter type;
    private final TableContent content;
    private final Theme theme;
    private final int count;

    /** The space above and below the text of a line. */
    private final double leading;

    TablePainter(ColumnLayout columns, double leading) {
        this.columns = columns;
        this.type = columns.type;
        this.content = type.content;
        this.theme = type.context.theme();
        this.count = columns.fields.size();
        this.leading = leading;
    }

    static double usualLeading(ColumnLayout columns) {
        return Math.rint(0.42 * columns.type.font.size());
    }

    double headerHeight() {
        return groupsHeight() + columns.namesHeight() + 2 * leading;
    }

    private double groupsHeight() {
        double text = columns.groupsHeight();
        return text == 0 ? 0 : text + 2 * leading;
    }

    double height(TableRow line) {
        return columns.height(line) + 2 * leading;
    }

    private double[] heights(List<TableRow> lines) {
        return stretched(lines, lines.stream().mapToDouble(this::height).toArray());
    }

    /** Raises the heights of lines that are shown together, where a merged cell's text needs more than its lines have. */
    double[] stretched(List<TableRow> lines, double[] heights) {
        for (int column = count - 1; column >= 0; column--) {
            FormattedColumn field = columns.fields.get(column);
            for (int i = 0; field.level >= 0 && i < lines.size(); i++) {
                int rows = field.merged(lines.get(i)) == null ? 0 : TableContent.rowSpan(field, lines, i);
                if (rows > 0) {
                    TableRow line = lines.get(i);
                    double needed = columns.height(column, line, columns.ascent(line)) + 2 * leading;
                    heights[i + rows - 1] += Math.max(
                            0, needed - Arrays.stream(heights, i, i + rows).sum());
                }
            }
        }
        return heights;
    }

    double height(List<TableRow> lines) {
        return Arrays.stream(heights(lines)).sum();
    }

    /** Draws the header at the top of a room, and returns what is left of it. */
    Rect header(Drawing drawing, Rect room, Structure ofRows) {
        double height = Math.min(room.height(), headerHeight());
        drawing.group("header", group -> names(group, room.strip(Side.TOP, height), ofRows));
        return room.without(Side.TOP, height);
    }

    private void names(Drawing drawing, Rect strip, Structure ofRows) {
        Rect groups = strip.strip(Side.TOP, groupsHeight());
        Rect names = text(strip.without(Side.TOP, groups.height()));
        if (columns.fields.stream().anyMatch(field -> !field.group.isBlank())) {
            Roles.group(drawing, "", Role.ROW, ofRows, row -> groupNames(row, groups));
        }
        Roles.group(drawing, "", Role.ROW, ofRows, row -> {
            for (int i = 0; i < count; i++) {
                int column = i;
                addCell(row, Role.HEADER_CELL, 1, cell -> columnName(cell, column, names));
            }
        });
        ruleUnder(drawing, columns.cells(0, count, strip), content.rule(theme.textColor()));
    }

    private void groupNames(Drawing row, Rect strip) {
        for (int i = 0; i < count; i = columns.groupEnd(i)) {
            String group = columns.fields.get(i).group;
            Rect room = columns.inside(i, columns.groupEnd(i), 0, strip);
            addCell(row, group.isBlank() ? Role.CELL : Role.HEADER_CELL, columns.groupEnd(i) - i, cell -> {
                if (!group.isBlank()) {
                    put(cell, type.strong(group), text(room), Align.CENTER, Align.END);
                    ruleUnder(cell, room, content.rule(theme.axisColor()));
                }
            });
        }
    }

    private void columnName(Drawing drawing, int column, Rect strip) {
        FormattedColumn field = columns.fields.get(column);
        Rect room = columns.inside(column, column + 1, 0, strip);
        Label name = type.heading(field);
        // A name stands over the numbers that have bars beside them, if it is no wider than they are.
        boolean over = field.bars != null
                && name.fit(type.context, Typesetter.ANY_ROOM).size().width()
                        <= columns.needs.get(column).cells();
        room = over
                ? numbers(column, room)
                : room.without(Side.RIGHT, columns.needs.get(column).marks());
        put(drawing, name, room, field.bars != null && !over ? Align.START : field.align(), Align.END);
    }

    /** Adds a cell even if it is blank, and an empty one for each further column that it spans, so that rows line up. */
    private static void addCell(Drawing row, Role role, int span, Consumer<Drawing> content) {
        row.add(SceneAccess.structured(row.collect("", content).role(role), Structure.cell(span, 1)));
        for (int i = 1; i < span; i++) {
            row.add(COVERED);
        }
    }

    /**
     * Draws lines one under the other from the top of a room, and returns what is left of it.
     *
     * @param repeated how many of the first are headings that the page before had too
     */
    Rect lines(Drawing drawing, List<TableRow> lines, int repeated, Rect room) {
        List<Rect> strips = new ArrayList<>();
        Rect rest = room;
        for (double height : heights(lines)) {
            strips.add(rest.strip(Side.TOP, Math.min(height, rest.height())));
            rest = rest.without(Side.TOP, Math.min(height, rest.height()));
        }
        for (int i = 0; i < lines.size(); i++) {
            int index = i;
            Roles.group(
                    drawing,
                    lines.get(i).kind().name().toLowerCase(Locale.ROOT),
                    Role.ROW,
                    i < repeated ? Structure.CONTINUED : Structure.PLAIN,
                    row -> {
                        mergedCells(row, lines, strips, index);
                        line(row, lines.get(index), strips.get(index));
                    });
        }
        // Rules go last, so that no fill covers half of one.
        for (int i = 0; i < lines.size(); i++) {
            int first = 0;
            while (first < count
                    && i + 1 < lines.size()
                    && TableContent.rowSpan(columns.fields.get(first), lines, i + 1) == 0) {
                first++;
            }
            ruleUnder(drawing, columns.cells(first, count, strips.get(i)), content.ruleUnder(lines, i));
        }
        return rest;
    }

    private void mergedCells(Drawing row, List<TableRow> lines, List<Rect> strips, int index) {
        TableRow line = lines.get(index);
        for (int i = 0; i < Typesetter.covered(columns.fields, line); i++) {
            int column = i;
            int rows = TableContent.rowSpan(columns.fields.get(i), lines, index);
            if (rows == 0) {
                row.add(COVERED);
            } else {
                Rect strip = strips.get(index).union(strips.get(index + rows - 1));
                GroupNode name = row.collect("", cell -> cell(cell, column, line, strip, columns.ascent(line)));
                row.add(SceneAccess.structured(name.role(Role.HEADER_CELL), Structure.cell(1, rows)));
            }
        }
    }

    private void line(Drawing drawing, TableRow line, Rect strip) {
        int first = Typesetter.covered(columns.fields, line);
        int span = Typesetter.labelSpan(columns.fields, line);
        Color band = content.band(line);
        if (band.isVisible()) {
            Roles.decorate(
                    drawing, ShapeNode.of(columns.cells(first, count, strip)).fill(band));
        }
        if (span > 0) {
            Align start = type.context.isRightToLeft() ? Align.END : Align.START;
            Rect room = text(columns.inside(first, first + span, type.indent(line), strip));
            addCell(
                    drawing,
                    Role.HEADER_CELL,
                    span,
                    cell -> put(cell, type.strong(line.label()), room, start, Align.START));
        } else if (line.sumsUp() && first < count) {
            drawing.warn(
                    "text-dropped",
                    "There is no room for the names of the totals beside this column; give the table more width",
                    "column \"" + columns.fields.get(first).name + "\"");
        }
        double ascent = columns.ascent(line);
        for (int i = first + span; i < count; i++) {
            int column = i;
            addCell(drawing, Role.CELL, 1, cell -> cell(cell, column, line, strip, ascent));
        }
    }

    private void cell(Drawing drawing, int column, TableRow line, Rect strip, double ascent) {
        FormattedColumn field = columns.fields.get(column);
        Color fill = content.fill(field, line);
        if (fill.isVisible()) {
            ShapeNode ground =
                    ShapeNode.of(columns.cells(column, column + 1, strip)).fill(fill);
            drawing.add(field.level < 0 ? ground.datum(datum(field, line)) : ground);
        }
        Color ink = content.ink(field, line);
        Rect room = text(columns.inside(column, column + 1, column == 0 ? type.indent(line) : 0, strip))
                .without(Side.TOP, ColumnLayout.drop(ascent, type.font(field, line)));
        if (field.kind == FormattedColumn.Kind.NUMBER) {
            number(drawing, column, line, room, ink);
        } else if (field.kind != FormattedColumn.Kind.FIGURE) {
            put(drawing, type.cell(field, line, ink), room, field.align(), Align.START);
        } else if (line.kind() == TableRow.Kind.ROW) {
            double more = Math.max(0, leading - 3);
            Rect box = new Rect(
                    room.x(), room.y() - more, room.width(), Math.min(room.height(), type.lineHeight()) + 2 * more);
            figure(drawing, field, line, box);
        }
    }

    /** A figure in a cell neither describes the page nor can be zoomed, but its warnings count. */
    private void figure(Drawing drawing, FormattedColumn field, TableRow line, Rect box) {
        Figure figure = content.figure(field, line);
        Scene scene = drawing.context().child(0).layOut((cell, page) -> figure.draw(cell, box), Size.ZERO);
        drawing.add(GroupNode.of("figure", scene.root().children()).description(scene.description()));
        scene.warnings()
                .forEach(warning -> drawing.warn(warning.code(), warning.message(), "column \"" + field.name + "\""));
    }

    private Rect numbers(int column, Rect room) {
        ColumnWidths needs = columns.needs.get(column);
        return columns.fields.get(column).bars == null
                ? room.without(Side.RIGHT, needs.marks())
                : room.strip(Side.LEFT, Math.min(room.width(), needs.cells()));
    }

    private void number(Drawing drawing, int column, TableRow line, Rect room, Color ink) {
        FormattedColumn field = columns.fields.get(column);
        Rect place = numbers(column, room);
        TextNode node =
                type.context.text(field.text(line), type.font(field, line)).color(ink);
        if (node.size().width() > place.width() + 1 || node.size().height() > place.height()) {
            // Part of a number would be another number.
            drawing.warn(
                    "text-dropped",
                    "There is no room for these numbers; give the table more room",
                    "column \"" + field.name + "\"");
            return;
        }
        Anchor anchor = Anchor.of(field.align(), Align.START);
        node = node.at(anchor.on(place), anchor);
        if (content.link(field, line).isEmpty()) {
            drawing.add(node);
        } else {
            type.unmarked(field, line, ink)
                    .fit(type.context, Typesetter.ANY_ROOM)
                    .drawAt(drawing, Anchor.TOP_LEFT.on(node.bounds()));
        }
        String marks = content.footnotes.marks(field, line);
        if (!marks.isEmpty()) {
            drawing.add(type.context
                    .text(marks, type.markFont())
                    .color(ink)
                    .at(new Point(node.bounds().right() + 1, place.y() - 1), Anchor.TOP_LEFT));
        }
        Grid.Bar bar = content.bar(field, line);
        if (bar != null) {
            Rect track = room.without(
                    Side.LEFT, place.width() + columns.needs.get(column).marks() + BAR_GAP);
            bar(
                    drawing,
                    bar,
                    datum(field, line),
                    new Rect(track.x(), track.y() + 1, track.width(), type.lineHeight() - 2));
        }
    }

    private void bar(Drawing drawing, Grid.Bar bar, Datum datum, Rect track) {
        double zero = track.x() + track.width() * bar.zero();
        double length = track.width() * (bar.end() - bar.zero());
        // A bar that is not zero keeps a pixel, as in a chart.
        double end = zero + Math.signum(length) * Math.max(1, Math.abs(length));
        drawing.add(ShapeNode.of(Rect.between(new Point(zero, track.y()), new Point(end, track.bottom())))
                .fill(bar.color())
                .datum(datum));
        if (bar.zero() > 0) {
            drawing.add(ShapeNode.rule(
                    new Point(zero, track.y() - leading - 1),
                    new Point(zero, track.bottom() + leading + 1),
                    Pen.of(theme.axisColor(), 1)));
        }
    }

    private Datum datum(FormattedColumn field, TableRow line) {
        Datum datum = Datum.of(line.row(), TextDirection.join(field.name, ": ", field.tooltip(line)));
        return SceneAccess.from(
                SceneAccess.described(datum, () -> fields(field, line).worded(datum.text()), null),
                List.of(content.spec.data()));
    }

    /** The first column of text or dates names the row. */
    private Fields fields(FormattedColumn field, TableRow line) {
        Fields fields = Fields.listed();
        content.fields.stream()
                .filter(each -> !each.name.isEmpty()
                        && each.level < 0
                        && (each.kind == FormattedColumn.Kind.TEXT || each.kind == FormattedColumn.Kind.DATE))
                .findFirst()
                .ifPresent(naming -> fields.add(entry(naming, line, true)));
        return fields.has(field.name) ? fields : fields.add(entry(field, line, false));
    }

    private Fields.Entry entry(FormattedColumn field, TableRow line, boolean key) {
        Dataset data = content.spec.data();
        double value = switch (field.kind) {
            case NUMBER -> data.continuous(field.name).get(line.row());
            case DATE -> data.dates(field.name).values().get(line.row());
            default -> Double.NaN;
        };
        return new Fields.Entry(field.name, field.tooltip(line), value, key);
    }

    private Rect text(Rect strip) {
        return strip.inset(new Insets(leading, 0, leading, 0));
    }

    /** Draws text at a side of the page, which a label would mirror in a right-to-left locale. */
    private void put(Drawing drawing, Label label, Rect room, Align across, Align down) {
        label.anchor(Placement.mirrored(Anchor.of(across, down), type.context))
                .fit(type.context, room.size())
                .draw(drawing, room);
    }

    private static void ruleUnder(Drawing drawing, Rect box, Color color) {
        double y = box.bottom() - 0.5;
        if (color.isVisible()) {
            Roles.decorate(drawing, ShapeNode.rule(new Point(box.x(), y), new Point(box.right(), y), Pen.of(color, 1)));
        }
    }
}
