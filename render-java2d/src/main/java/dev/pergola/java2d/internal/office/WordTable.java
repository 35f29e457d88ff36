package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.POINTS_PER_PIXEL;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.twips;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.Warning;
import dev.pergola.java2d.internal.office.WordStyles.Style;
import dev.pergola.label.internal.Prose;
import dev.pergola.report.DataTable;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.scene.Align;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.List;

/** Writes a table for Word. Its header is repeated on each page, and its bars and sparklines are pictures in their cells. */
record WordTable(TableCells cells, WordText text, double zoom) {
    private static final String TIGHT = "<w:spacing w:before='0' w:after='0' w:line='240' w:lineRule='auto'/>";

    /** A table that is too wide for the page keeps all its columns, in smaller text. */
    static WordTable fitted(DataTable table, double width, WordText text) {
        Job job = text.job;
        TableCells cells = new TableCells(job.grid(table, width), job);
        double zoom = Math.min(1, (width + 1) / cells.width());
        if (zoom < 1 && zoom * job.theme.font().exactSize() < Theme.SMALLEST_FONT_SIZE) {
            job.warn(new Warning(
                    "table-shrunk",
                    "The table fits on the page only in text that is hard to read; show less of it",
                    cells.grid.title().text()));
        }
        return new WordTable(cells, text, zoom);
    }

    /** Returns the start of a table with columns of fixed widths. */
    static String start(List<Double> widths, double padding, double above, boolean fromRight, String more) {
        return "<w:tbl>"
                + tag(
                        "w:tblPr",
                        when(fromRight, "<w:bidiVisual/>"),
                        width(
                                "w:tblW",
                                widths.stream().mapToDouble(width -> width).sum()),
                        "<w:tblLayout w:type='fixed'/>",
                        tag(
                                "w:tblCellMar",
                                width("w:top", above),
                                width("w:left", padding),
                                width("w:bottom", above),
                                width("w:right", padding)),
                        more)
                + tag("w:tblGrid", each(widths, width -> "<w:gridCol w:w='" + twips(width) + "'/>"));
    }

    static String width(String name, double pixels) {
        return "<" + name + " w:w='" + twips(pixels) + "' w:type='dxa'/>";
    }

    String markup() {
        StringBuilder table = new StringBuilder(start(
                cells.grid.widths().stream().map(width -> zoom * width).toList(),
                zoom * cells.padding,
                zoom * cells.above,
                text.job.context.isRightToLeft(),
                val("w:tblLook", "0620")));
        for (int row = 0; row < cells.heights.length; row++) {
            // A row that may be higher than a page must be free to break.
            table.append("<w:tr>")
                    .append(tag(
                            "w:trPr",
                            when(cells.heights[row] < 200, "<w:cantSplit/>"),
                            when(row < cells.headerRows, "<w:tblHeader/>")));
            for (int column = 0;
                    column < cells.columns;
                    column += cells.at(row, column).cell().columnSpan()) {
                table.append(cell(row, cells.at(row, column)));
            }
            table.append("</w:tr>");
        }
        return table + "</w:tbl>";
    }

    private String cell(int row, TableCells.Place place) {
        Grid.Cell cell = place.cell();
        boolean fromRight = text.job.context.isRightToLeft();
        Color over =
                row == place.row() && row > 0 ? cells.grid.rows().get(row - 1).rule() : Color.TRANSPARENT;
        Color under = row == place.lastRow() ? cells.grid.rows().get(row).rule() : Color.TRANSPARENT;
        String properties = width("w:tcW", zoom * cells.width(cell))
                + when(cell.columnSpan() > 1, val("w:gridSpan", cell.columnSpan()))
                + when(cell.rowSpan() > 1, val("w:vMerge", row == place.row() ? "restart" : "continue"))
                + when(
                        over.isVisible() || under.isVisible(),
                        tag("w:tcBorders", rule("top", over), rule("bottom", under)))
                + text.shading(cell.fill())
                + when(row < cells.headerRows, val("w:vAlign", "bottom"));
        // In a paragraph that reads from the right, Word's "left" is its start.
        String align =
                cell.align() == Align.CENTER ? "center" : (cell.align() == Align.END) != fromRight ? "right" : "left";
        double free = cell.bar() == null ? cells.reserved(cell) : 0;
        String paragraph = when(cells.staysWithNext(row), "<w:keepNext/>")
                + when(fromRight, "<w:bidi/>")
                + TIGHT
                + when(
                        cells.indent(cell) + free > 0,
                        "<w:ind w:left='" + twips(zoom * cells.indent(cell)) + "' w:right='" + twips(zoom * free)
                                + "'/>")
                + val("w:jc", align)
                + tag(
                        "w:rPr",
                        val(
                                "w:sz",
                                Math.max(
                                        2,
                                        Math.round(2
                                                * POINTS_PER_PIXEL
                                                * zoom
                                                * text.job.theme.font().exactSize()))));
        return tag(
                "w:tc",
                tag("w:tcPr", properties),
                text.paragraph(Style.TABLETEXT, paragraph, row == place.row() ? content(cell) : ""));
    }

    private String rule(String side, Color color) {
        return when(color.isVisible(), text.border(side, Pen.of(color, 0.7), 0));
    }

    private String content(Grid.Cell cell) {
        Job job = text.job;
        if (cell.figure() != null) {
            return text.figure(
                    job.small(
                            cell.figure(),
                            new Size(
                                    zoom * cells.figure(cell).width(),
                                    zoom * job.theme.font().exactSize())),
                    1);
        }
        String runs = text.runs(
                job.prose(cell.text()).runs().stream()
                        .map(run -> new Prose.Run(
                                run.text(),
                                run.font().size(Math.max(1, zoom * run.font().exactSize())),
                                run.color(),
                                run.level(),
                                run.link()))
                        .toList(),
                Style.TABLETEXT);
        if (cell.bar() == null) {
            return runs;
        }
        // The picture stands on the baseline, and is as high as a digit.
        Rect bar = cells.bar(cell, cell.bar());
        Size size = new Size(zoom * (cells.track(cell) + cells.padding), zoom * bar.height());
        Rect filled = new Rect(
                zoom * (bar.x() + (job.context.isRightToLeft() ? 0 : cells.padding)),
                0,
                Math.rint(3 * zoom * bar.width()) / 3,
                size.height());
        return runs
                + text.figure(
                        new Job.Drawn(
                                Scene.of(
                                                size,
                                                Color.TRANSPARENT,
                                                List.of(ShapeNode.of(filled)
                                                        .fill(cell.bar().color())))
                                        .description(cell.text().text()),
                                null),
                        1);
    }
}
