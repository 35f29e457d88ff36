package dev.pergola.web.internal.html;

import dev.pergola.label.Label;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Prose;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.scene.Align;
import dev.pergola.scene.Color;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.svg.Markup;
import java.util.BitSet;
import java.util.stream.Stream;

/** Writes a table with header cells, and with what the script needs to sort it. */
final class TableHtml {
    private static final double BAR_WIDTH = 72;
    private static final double FIGURE_WIDTH = 100;

    private final Html html;
    private final Grid grid;
    private final Theme theme;
    private final BitSet withBars = new BitSet();
    private final BitSet sortable = new BitSet();

    TableHtml(Html html, Grid grid) {
        this.html = html;
        this.grid = grid;
        theme = html.theme;
        for (Grid.Row row : grid.rows()) {
            for (Grid.Cell cell : row.cells()) {
                withBars.set(cell.column(), withBars.get(cell.column()) || cell.bar() != null);
                sortable.set(
                        cell.column(), sortable.get(cell.column()) || (!cell.header() && !Double.isNaN(cell.order())));
            }
        }
    }

    void write(Label caption) {
        html.warnings.addAll(grid.warnings());
        // A table that is too wide scrolls within the page, which the keyboard must be able to do too.
        html.open(
                "div",
                html.forEmail ? "" : " class=\"pergola-table\" tabindex=\"0\"",
                html.inEmail("margin:12px 0 20px;"));
        double width = grid.widths().stream().mapToDouble(each -> each).sum();
        html.open(
                "table",
                html.forEmail ? " cellpadding=\"0\" cellspacing=\"0\"" : "",
                "width:100%;max-width:" + Markup.number(1.25 * width, 0) + "px;"
                        + html.inEmail("border-collapse:collapse;" + html.base()));
        if (!caption.isEmpty() || !grid.title().isEmpty() || !grid.subtitle().isEmpty()) {
            html.open(
                    "caption",
                    "",
                    html.inEmail(
                            "padding-bottom:6px;text-align:" + (html.context.isRightToLeft() ? "right;" : "left;")));
            Stream.of(caption, grid.title(), grid.subtitle()).forEach(line -> html.label("div", "", line, ""));
            html.close("caption");
        }
        int body = (int) grid.rows().stream()
                .takeWhile(row -> row.kind() == Grid.Kind.HEADER)
                .count();
        int foot = grid.rows().size();
        while (grid.rows().get(foot - 1).kind() == Grid.Kind.TOTAL) {
            foot--;
        }
        rows("thead", 0, body);
        rows("tbody", body, foot);
        rows("tfoot", foot, grid.rows().size());
        html.close("table");
        grid.notes().forEach(note -> html.label("p", "", note, html.inEmail("margin:6px 0 0;")));
        html.close("div");
    }

    private void rows(String section, int from, int to) {
        if (from == to) {
            return;
        }
        html.open(section, "", "");
        for (int i = from; i < to; i++) {
            Grid.Row row = grid.rows().get(i);
            // Rules and stripes are the row's, and so stay in place when the script moves the cells.
            String style = html.forEmail
                    ? ""
                    : rule(row) + (row.ground().isVisible() ? "background:" + html.colors.paint(row.ground()) : "");
            html.open(
                    "tr",
                    row.kind() == Grid.Kind.DATA || row.kind() == Grid.Kind.HEADER || html.forEmail
                            ? ""
                            : " data-fixed",
                    style);
            for (Grid.Cell cell : row.cells()) {
                cell(cell, row, grid.rows().get(i + cell.rowSpan() - 1), i == to - 1);
            }
            html.close("tr");
        }
        html.close(section);
    }

    private String rule(Grid.Row row) {
        return row.rule().isVisible() ? "border-bottom:1px solid " + html.colors.paint(row.rule()) + ";" : "";
    }

    private void cell(Grid.Cell cell, Grid.Row row, Grid.Row lastCovered, boolean endsSection) {
        boolean inHeader = row.kind() == Grid.Kind.HEADER;
        StringBuilder attributes = new StringBuilder();
        if (cell.header()) {
            String scope = inHeader
                    ? (cell.columnSpan() > 1 ? "colgroup" : "col")
                    : cell.rowSpan() > 1 || row.kind() == Grid.Kind.HEADING ? "rowgroup" : "row";
            attributes.append(" scope=\"").append(scope).append('"');
        }
        attributes.append(cell.columnSpan() > 1 ? " colspan=\"" + cell.columnSpan() + "\"" : "");
        attributes.append(cell.rowSpan() > 1 ? " rowspan=\"" + cell.rowSpan() + "\"" : "");
        if (!html.forEmail) {
            attributes.append(
                    cell.align() == Align.START
                            ? ""
                            : cell.align() == Align.END ? " class=\"pergola-right\"" : " class=\"pergola-center\"");
            attributes.append(
                    inHeader && endsSection && sortable.get(cell.column())
                            ? " data-sorts=\"" + cell.column() + "\""
                            : "");
            if (row.kind() == Grid.Kind.DATA && !cell.header()) {
                attributes.append(" data-column=\"").append(cell.column()).append('"');
                attributes.append(
                        Double.isNaN(cell.order())
                                ? ""
                                : " data-order=\""
                                        + (cell.order() == (long) cell.order()
                                                ? Long.toString((long) cell.order())
                                                : Double.toString(cell.order()))
                                        + "\"");
            }
        }
        Prose prose = LabelAccess.prose(cell.text(), theme);
        boolean filled =
                cell.fill().isVisible() && (html.forEmail || !cell.fill().equals(row.ground()));
        String style = html.inEmail("padding:5px 8px;vertical-align:" + (inHeader ? "bottom" : "top") + ";text-align:"
                        + side(cell.align()) + ";" + rule(lastCovered))
                + (filled ? "background:" + html.colors.paint(cell.fill()) + ";" : "")
                + (cell.indent() > 0
                        ? "padding-" + (html.context.isRightToLeft() ? "right:" : "left:")
                                + Markup.number(8 + cell.indent()) + "px;"
                        : "")
                // Names and totals stand over the numbers of a column, and not over its bars.
                + (withBars.get(cell.column()) && cell.bar() == null && cell.columnSpan() == 1
                        ? "padding-right:" + Markup.number(16 + BAR_WIDTH) + "px;"
                        : "")
                // On a fill the colour is always given, so that both themes have the same markup.
                + (prose.runs().isEmpty()
                        ? ""
                        : html.changes(
                                Html.usual(prose),
                                cell.header() ? theme.font().bold() : theme.font(),
                                filled ? Color.TRANSPARENT : theme.textColor()));
        html.open(cell.header() ? "th" : "td", attributes.toString(), style);
        content(cell, prose);
        html.out.append(cell.header() ? "</th>" : "</td>");
    }

    private static String side(Align align) {
        return align == Align.START ? "left" : align == Align.END ? "right" : "center";
    }

    private void content(Grid.Cell cell, Prose prose) {
        if (cell.figure() != null) {
            html.figure(
                    cell.figure(),
                    new Size(FIGURE_WIDTH, Math.ceil(1.6 * theme.font().exactSize())),
                    true);
        } else if (!prose.runs().isEmpty()) {
            html.runs(prose);
        }
        Grid.Bar bar = cell.bar();
        if (bar != null) {
            double start = BAR_WIDTH * Math.min(bar.zero(), bar.end());
            // A bar that is not zero keeps a pixel, as in a chart.
            double length = bar.end() == bar.zero() ? 0 : Math.max(1, BAR_WIDTH * Math.abs(bar.end() - bar.zero()));
            String color = html.colors.paint(bar.color());
            if (html.forEmail) {
                html.open(
                        "span",
                        "",
                        "display:inline-block;height:11px;width:" + Markup.number(length) + "px;margin:0 "
                                + Markup.number(BAR_WIDTH - start - length) + "px 0 " + Markup.number(8 + start)
                                + "px;background:" + color);
                html.out.append("</span>");
            } else {
                html.out.append("<svg class=\"pergola-bar\" width=\"" + Markup.number(BAR_WIDTH)
                        + "\" height=\"12\" aria-hidden=\"true\"><rect x=\"" + Markup.number(start) + "\" width=\""
                        + Markup.number(length) + "\" height=\"12\" fill=\"" + color + "\"/></svg>");
            }
        }
    }
}
