package dev.pergola.report.internal;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.DataTable;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Document;
import dev.pergola.scene.Point;
import dev.pergola.scene.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A document divided into pages. */
public final class Pagination {
    private final Map<Size, PageTemplate> templates = new HashMap<>();
    private final List<Page> pages;

    /** Divides a document, whose pages have some size unless it names a paper. */
    public Pagination(Document document, LayoutContext context, Size usual, Function<DataTable, TableSpec> specs) {
        Flow flow = new Flow(
                sheet -> templates.computeIfAbsent(sheet, size -> new PageTemplate(document, context, size)),
                document.paper() == null ? usual : document.paper().size(),
                context);
        if (document.cover()) {
            flow.turn();
        }
        document.blocks().forEach(block -> pour(block, flow, specs));
        pages = flow.finish();
    }

    private static void pour(Block block, Flow flow, Function<DataTable, TableSpec> specs) {
        if (block instanceof Block.Heading heading) {
            flow.heading(heading);
        } else if (block instanceof Block.Text text) {
            Paragraph.add(text.text(), flow);
        } else if (block instanceof Block.Items items) {
            FlowingList.add(items, flow);
        } else if (block instanceof Block.Contents contents) {
            FlowingList.add(contents, flow);
        } else if (block instanceof Block.Figures figures) {
            FigureRow.add(figures.row(), flow);
        } else if (block instanceof Block.Table table) {
            FlowingTable.add(specs.apply(table.table()), table.caption(), flow);
        } else if (block instanceof Block.Break next) {
            flow.pageBreak();
            if (next.paper() != null) {
                flow.changeSheet(next.paper().size());
            }
        }
    }

    public List<Page> pages() {
        return pages;
    }

    /** Draws a whole page, with the corner of its sheet at a point. */
    public void draw(Drawing drawing, Page page, Point corner) {
        Objects.requireNonNull(templates.get(page.sheet())).draw(drawing, page, pages.size(), corner);
    }
}
