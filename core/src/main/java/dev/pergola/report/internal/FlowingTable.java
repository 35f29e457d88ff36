package dev.pergola.report.internal;

import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table over as many pages as it needs. Each has the header, the headings of the groups that go on, and the footnotes
 * of its own cells. Columns that do not fit across follow as further tables, beside the first column again.
 */
final class FlowingTable {
    /** The fewest lines worth starting a table with, or carrying over. */
    private static final int FEWEST_LINES = 3;

    /** A table up to this share of a page's height is not divided. */
    private static final double SHORT = 0.3;

    private static final double MOST_FOR_TEXT = 0.25;

    private final TableContent content;
    private final Flow flow;
    private final ColumnLayout columns;
    private final TablePainter painter;
    private final List<TableRow> lines;
    private final double header;
    private final double[] heights;
    private final Size textRoom;

    private FlowingTable(TableContent content, ColumnLayout columns, Flow flow) {
        this.content = content;
        this.flow = flow;
        this.columns = columns;
        painter = new TablePainter(columns, TablePainter.usualLeading(columns));
        lines = content.lines;
        header = painter.headerHeight();
        heights = lines.stream().mapToDouble(painter::height).toArray();
        textRoom = new Size(flow.width(), MOST_FOR_TEXT * flow.pageHeight());
    }

    /** Adds a table to the pages, under a numbered caption that may be empty. */
    static void add(TableSpec spec, Label numbered, Flow flow) {
        TableContent content = new TableContent(spec, flow.context);
        List<List<FormattedColumn>> bands = ColumnLayout.bands(content, flow.width(), flow.context);
        for (int i = 0; i < bands.size(); i++) {
            ColumnLayout columns = ColumnLayout.fit(content, bands.get(i), content.lines, flow.width(), flow.context);
            new FlowingTable(content, columns, flow)
                    .pour(i == 0 ? numbered : Label.of(""), i == 0, i == bands.size() - 1);
        }
    }

    private void pour(Label numbered, boolean first, boolean last) {
        TableSpec.Words words = content.spec.words();
        Label title = first || words.title().isEmpty()
                ? words.title()
                : Label.of(flow.context.word("table.continued", words.title().text()));
        TextStack titles = TextStack.titles(title, first ? words.subtitle() : Label.of(""), flow.context, textRoom);
        Label caption = last ? words.caption() : Label.of("");
        TextStack over = new TextStack(
                flow.context,
                textRoom,
                0,
                Math.rint(0.5 * flow.context.theme().font().size()),
                numbered.fillLines().shrinkToFit());
        double above = over.height() + titles.height();
        double whole = above + height(0, lines.size(), caption);
        flow.start(whole <= SHORT * flow.pageHeight() ? whole : above + height(0, firstBreak(), caption));
        if (!numbered.isEmpty()) {
            flow.place(over::drawCaption, over.height(), 0);
        }
        int from = 0;
        do {
            if (from > 0) {
                flow.turn();
                titles = new TextStack(flow.context, textRoom, 0, 0);
            }
            int to = end(from, flow.room() - titles.height(), caption);
            double height = titles.height() + height(from, to, caption);
            flow.place(
                    part(titles, from, to, caption),
                    height,
                    1.75 * flow.context.theme().font().size());
            from = to;
        } while (from < lines.size());
    }

    private int firstBreak() {
        int end = Math.min(lines.size(), FEWEST_LINES);
        while (!mayBreakAt(end)) {
            end++;
        }
        return end;
    }

    /** A heading stays with its first row, a total with the row above it, and the last lines with each other. */
    private boolean mayBreakAt(int line) {
        return line == lines.size()
                || (lines.get(line - 1).kind() != TableRow.Kind.HEADING
                        && !lines.get(line).sumsUp()
                        && lines.size() - line > 1);
    }

    /** Returns the line after the last that goes in a room. There is at least one, even if it has to be cut. */
    private int end(int from, double room, Label caption) {
        int most = from;
        for (double used = header; most < lines.size() && used + heights[most] <= room; most++) {
            used += heights[most];
        }
        while (most > from && height(from, most, caption) > room) {
            most--;
        }
        for (int end = most; end > from; end--) {
            if (mayBreakAt(end)) {
                return end;
            }
        }
        int end = Math.min(lines.size(), Math.max(most, from + 1));
        while (end < lines.size() && lines.get(end - 1).kind() == TableRow.Kind.HEADING) {
            end++;
        }
        return end;
    }

    private double height(int from, int to, Label caption) {
        return header
                + painter.height(continued(from))
                + Arrays.stream(painter.stretched(lines.subList(from, to), Arrays.copyOfRange(heights, from, to)))
                        .sum()
                + notes(from, to, caption, textRoom).height();
    }

    /** Returns the headings of the groups that began before a line and go on in it. Merged cells need none. */
    private List<TableRow> continued(int line) {
        List<TableRow> headings = new ArrayList<>();
        for (TableRow group = line < lines.size() && !content.spec.look().merged()
                        ? lines.get(line).group()
                        : null;
                group != null;
                group = group.group()) {
            headings.add(
                    0,
                    new TableRow(
                            TableRow.Kind.HEADING,
                            group.group(),
                            group.row(),
                            flow.context.word("table.continued", group.label()),
                            Map.of()));
        }
        return headings;
    }

    private TextStack notes(int from, int to, Label caption, Size room) {
        return TextStack.notes(
                flow.context,
                room,
                Label.of(lines.isEmpty() ? flow.context.word("no-data") : ""),
                content.footnotes.label(columns.fields, lines.subList(from, to)),
                to == lines.size() ? caption : Label.of(""));
    }

    private Figure part(TextStack titles, int from, int to, Label caption) {
        List<TableRow> shown = Stream.concat(continued(from).stream(), lines.subList(from, to).stream())
                .toList();
        Structure structure = from > 0 ? Structure.CONTINUED : Structure.PLAIN;

        return (drawing, box) -> Roles.group(drawing, "table", Role.TABLE, structure, table -> {
            if (from == 0) {
                content.report(table);
            }
            Rect rest = painter.header(table, titles.drawTitles(table, box), structure);
            // On a very low page the titles and the header leave less than the notes were promised.
            TextStack notes =
                    notes(from, to, caption, new Size(textRoom.width(), Math.min(textRoom.height(), rest.height())));
            rest = painter.lines(table, shown, shown.size() - (to - from), rest.without(Side.BOTTOM, notes.height()));
            notes.drawNotes(table, rest);
        });
    }
}
