package dev.pergola.report.internal;

import dev.pergola.internal.Counts;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Structure;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table in one rectangle. Its rows close up to fit; then the last give way, but not the totals. */
public final class BoxedTable {
    private static final double LEAST_LEADING = 2;

    /** The share of the height that the titles may take, and the notes too, while rows are left out. */
    private static final double MOST_FOR_TEXT = 0.3;

    private final TableContent content;
    private final List<TableRow> body;
    private final List<TableRow> totals;

    /** Parts the totals from the other lines. */
    public BoxedTable(TableContent content) {
        this.content = content;
        int end = content.lines.size();
        while (end > 0 && content.lines.get(end - 1).kind() == TableRow.Kind.TOTAL) {
            end--;
        }
        body = content.lines.subList(0, end);
        totals = content.lines.subList(end, content.lines.size());
    }

    /** Returns the height that the table needs in a room, or the room's if that is less. */
    public double height(LayoutContext context, Size room) {
        ColumnLayout columns = columns(context, room);
        return reach(room) < body.size()
                ? room.height()
                : Math.min(room.height(), wholeHeight(columns, TablePainter.usualLeading(columns), room.width()));
    }

    /** Draws as much as fits, and warns of the rest. */
    public void draw(Drawing drawing, Rect bounds) {
        ColumnLayout columns = columns(drawing.context(), bounds.size());
        content.report(drawing);
        warnOfColumns(drawing, columns);
        Roles.group(drawing, "table", Role.TABLE, table -> draw(table, columns, bounds));
    }

    private void draw(Drawing drawing, ColumnLayout columns, Rect bounds) {
        LayoutContext context = drawing.context();
        double usual = TablePainter.usualLeading(columns);
        double leading = usual;
        boolean whole = reach(bounds.size()) == body.size();
        while (whole && wholeHeight(columns, leading, bounds.width()) > bounds.height()) {
            whole = --leading >= LEAST_LEADING;
        }
        TablePainter painter = new TablePainter(columns, whole ? leading : Math.max(LEAST_LEADING, usual - 2));
        Size textRoom = new Size(bounds.width(), whole ? bounds.height() : MOST_FOR_TEXT * bounds.height());
        Rect rest = titles(context, textRoom).drawTitles(drawing, bounds);
        List<TableRow> lines = List.of();
        if (painter.headerHeight() <= rest.height()) {
            rest = painter.header(drawing, rest, Structure.PLAIN);
            double notes = notes(columns, candidates(bounds.size()), body.size(), textRoom)
                    .height();
            lines = whole ? content.lines : fitting(painter, rest.height() - notes);
            rest = painter.lines(drawing, lines, 0, rest);
        }
        int rows = content.spec.data().rowCount();
        long left = rows
                - lines.stream()
                        .filter(line -> line.kind() == TableRow.Kind.ROW)
                        .count();
        if (lines.size() < content.lines.size()) {
            drawing.warn(
                    "table-rows-dropped",
                    (left == 0 ? "Totals" : left + " of " + Counts.of(rows, "row"))
                            + Counts.agreeing(left, " is", " are")
                            + " left out; give the table more height, or add it to a Report",
                    content.place());
        }
        notes(columns, lines, left, rest.size()).drawNotes(drawing, rest);
    }

    private void warnOfColumns(Drawing drawing, ColumnLayout columns) {
        List<FormattedColumn> dropped = content.fields.subList(columns.fields.size(), content.fields.size());
        if (!dropped.isEmpty()) {
            String names = dropped.stream().map(field -> field.name).collect(Collectors.joining(", "));
            drawing.warn(
                    "table-columns-dropped",
                    "There is no room for " + names
                            + "; give the table more width, choose its columns, or add it to a Report",
                    content.place());
        }
    }

    private List<TableRow> fitting(TablePainter painter, double room) {
        double forTotals = painter.height(totals);
        double free = forTotals <= room ? room - forTotals : room;
        int end = 0;
        for (double left = free; end < body.size() && painter.height(body.get(end)) <= left; end++) {
            left -= painter.height(body.get(end));
        }
        while (end > 0
                && (body.get(end - 1).kind() == TableRow.Kind.HEADING || painter.height(body.subList(0, end)) > free)) {
            end--;
        }
        List<TableRow> lines = new ArrayList<>(body.subList(0, end));
        if (forTotals <= room) {
            lines.addAll(totals);
        }
        return lines;
    }

    private double wholeHeight(ColumnLayout columns, double leading, double width) {
        TablePainter painter = new TablePainter(columns, leading);
        Size room = new Size(width, Typesetter.ANY_ROOM.height());
        return titles(columns.type.context, room).height()
                + painter.headerHeight()
                + painter.height(content.lines)
                + notes(columns, content.lines, 0, room).height();
    }

    private TextStack titles(LayoutContext context, Size room) {
        return TextStack.titles(
                content.spec.words().title(), content.spec.words().subtitle(), context, room);
    }

    private TextStack notes(ColumnLayout columns, List<TableRow> lines, long rowsLeft, Size room) {
        LayoutContext context = columns.type.context;
        int columnsLeft = content.fields.size() - columns.fields.size();
        String gaps = Stream.of(
                        content.lines.isEmpty() ? context.word("no-data") : "",
                        rowsLeft > 0
                                ? context.word(
                                        totals.isEmpty() ? "table.more-rows" : "table.more-rows-counted", rowsLeft)
                                : "",
                        columnsLeft > 0 ? context.word("table.more-columns", columnsLeft) : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));

        return TextStack.notes(
                context,
                room,
                Label.of(gaps),
                content.footnotes.label(columns.fields, lines),
                content.spec.words().caption());
    }

    private ColumnLayout columns(LayoutContext context, Size room) {
        return ColumnLayout.fit(content, content.fields, candidates(room), room.width(), context);
    }

    /** Only lines that could show are measured, so that a million rows cost little more than a hundred. */
    private List<TableRow> candidates(Size room) {
        return Stream.concat(body.stream().limit(reach(room)), totals.stream()).toList();
    }

    private int reach(Size room) {
        return (int) Math.min(body.size(), room.height() / (Theme.SMALLEST_FONT_SIZE + 2 * LEAST_LEADING));
    }
}
