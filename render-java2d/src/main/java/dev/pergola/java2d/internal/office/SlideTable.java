package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.SCHEMAS;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.emu;
import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.Warning;
import dev.pergola.label.Label;
import dev.pergola.label.internal.Prose;
import dev.pergola.report.DataTable;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes rows of a table on a slide, under its header. A cell holds only text, so bars and sparklines lie on top. */
record SlideTable(TableCells cells, double zoom, Locale language) {
    /** PowerPoint's "No Style, No Grid". */
    private static final String PLAIN = "{2D5ABB26-0587-4C30-8999-92F81FD0307C}";

    /**
     * Returns a table that is no wider than some room, nor has a row that is higher, at up to a zoom.
     *
     * @param squeeze a table of up to this many times the room's height is made small enough to fit whole
     */
    static SlideTable fitted(DataTable table, Size room, double zoom, double squeeze, Locale language, Job job) {
        double tried = zoom;
        while (true) {
            Grid grid = ReportAccess.grid(table, room.width() / tried, job.context);
            TableCells cells = new TableCells(grid, job);
            double all = cells.height(0, cells.heights.length);
            double rows = tried * all <= squeeze * room.height()
                    ? all
                    : cells.height(0, cells.headerRows)
                            + Arrays.stream(cells.heights).max().orElse(0);
            double over = Math.max(tried * cells.width() / (room.width() + 1), tried * rows / room.height());
            if (over <= 1) {
                grid.warnings().forEach(job::warn);
                if (tried * job.theme.font().exactSize() < Theme.SMALLEST_FONT_SIZE) {
                    job.warn(new Warning(
                            "table-shrunk",
                            "The table fits on a slide only in text that is hard to read; show less of it",
                            grid.title().text()));
                }
                return new SlideTable(cells, tried, language);
            }
            tried /= Math.max(1.03, Math.sqrt(over));
        }
    }

    double height(int from, int to) {
        return zoom * (cells.height(0, cells.headerRows) + cells.height(from, to));
    }

    void write(Slide slide, Point corner, int from, int to, String alternative) {
        boolean fromRight = slide.job.context.isRightToLeft();
        StringBuilder rows = new StringBuilder();
        IntStream.range(0, cells.headerRows).forEach(row -> rows.append(row(slide, row, 0, cells.headerRows)));
        IntStream.range(from, to).forEach(row -> rows.append(row(slide, row, from, to)));
        String table = tag(
                "a:tbl",
                "<a:tblPr" + when(cells.headerRows > 0, " firstRow='1'") + when(fromRight, " rtl='1'") + ">"
                        + tag("a:tableStyleId", PLAIN) + "</a:tblPr>",
                tag("a:tblGrid", each(cells.grid.widths(), width -> "<a:gridCol w='" + emu(zoom * width) + "'/>")),
                rows.toString());
        slide.frame(
                "Table",
                escaped(alternative),
                new Rect(corner.x(), corner.y(), zoom * cells.width(), height(from, to)),
                "<a:graphic><a:graphicData uri='" + SCHEMAS + "drawingml/2006/table'>" + table
                        + "</a:graphicData></a:graphic>");
        for (int row = from; row < to; row++) {
            for (Grid.Cell cell : cells.grid.rows().get(row).cells()) {
                double left = fromRight ? cells.width() - cells.start(cell) - cells.width(cell) : cells.start(cell);
                Point inside = corner.plus(zoom * (left + cells.padding), height(from, row) + zoom * cells.above);
                if (cell.bar() != null) {
                    double track = fromRight ? 0 : cells.width(cell) - 2 * cells.padding - cells.track(cell);
                    Rect bar = cells.bar(cell, cell.bar()).plus(track, cells.above / 2);
                    slide.rectangle(
                            "Bar",
                            escaped(cell.text().text()),
                            placed(bar, inside),
                            cell.bar().color());
                }
                if (cell.figure() != null) {
                    SceneShapes.figure(
                            slide,
                            slide.job.small(cell.figure(), cells.figure(cell)),
                            placed(Rect.of(cells.figure(cell)).plus(fromRight ? 0 : cells.indent(cell), 0), inside));
                }
            }
        }
    }

    private Rect placed(Rect box, Point corner) {
        return new Rect(
                corner.x() + zoom * box.x(), corner.y() + zoom * box.y(), zoom * box.width(), zoom * box.height());
    }

    private String row(Slide slide, int row, int from, int to) {
        return "<a:tr h='" + emu(zoom * cells.heights[row]) + "'>"
                + IntStream.range(0, cells.columns)
                        .mapToObj(column -> cell(slide, row, column, from, to))
                        .collect(Collectors.joining())
                + "</a:tr>";
    }

    /** A cell that spans rows is cut to those on this slide, and has its text again. */
    private String cell(Slide slide, int row, int column, int from, int to) {
        TableCells.Place place = cells.at(row, column);
        Grid.Cell cell = place.cell();
        int top = Math.max(from, place.row());
        int bottom = Math.min(to - 1, place.lastRow());
        String spans = (column > cell.column()
                        ? " hMerge='1'"
                        : when(cell.columnSpan() > 1, " gridSpan='" + cell.columnSpan() + "'"))
                + (row > top ? " vMerge='1'" : when(bottom > top, " rowSpan='" + (bottom - top + 1) + "'"));
        Prose text = slide.job.prose(row == top && column == cell.column() ? cell.text() : Label.of(""));
        boolean fromRight = slide.job.context.isRightToLeft();
        long start = emu(zoom * (cells.padding + cells.indent(cell)));
        long end = emu(zoom * (cells.padding + cells.reserved(cell)));
        Color rule = cells.grid.rows().get(bottom).rule();
        Color over = top > from
                ? cells.grid.rows().get(top - 1).rule()
                : top > 0 && cells.headerRows > 0
                        ? cells.grid.rows().get(cells.headerRows - 1).rule()
                        : Color.TRANSPARENT;
        return "<a:tc" + spans + ">"
                + tag(
                        "a:txBody",
                        "<a:bodyPr/>",
                        SlideText.loose(slide, language, zoom)
                                .paragraph(text, "algn='" + Paints.align(cell.align()) + "'", ""))
                + "<a:tcPr marL='%1$s' marR='%2$s' marT='%3$s' marB='%3$s' anchor='%4$s'>"
                        .formatted(
                                fromRight ? end : start,
                                fromRight ? start : end,
                                emu(zoom * cells.above),
                                row < cells.headerRows ? "b" : "t")
                + border("a:lnL", Color.TRANSPARENT) + border("a:lnR", Color.TRANSPARENT) + border("a:lnT", over)
                + border("a:lnB", rule)
                + Paints.fill(cell.fill()) + "</a:tcPr></a:tc>";
    }

    private static String border(String name, Color color) {
        return "<" + name + " w='" + emu(1) + "'>" + Paints.fill(color) + "</" + name + ">";
    }
}
