package dev.pergola.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import dev.pergola.label.Layouts;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Role;
import dev.pergola.scene.TextNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReportRolesTest {
    @Test
    void everyRowHasACellForEachColumn() throws IOException {
        GroupNode root = Layouts.draw(DataTable.of(stock()).totals(), 600, 300).root();

        assertEquals(
                List.of(
                        "header-cell Item, header-cell Shelf, header-cell Count",
                        "cell Nails, cell Top, cell 40",
                        "cell Glue, cell Low, cell 2",
                        "header-cell Total, cell, cell 42"),
                root.find(GroupNode.class).stream()
                        .filter(group -> group.role() == Role.ROW)
                        .map(row -> String.join(", ", parts(row)))
                        .toList());
    }

    @Test
    void aPageTellsItsContentFromItsFurniture() throws IOException {
        Report report = Report.create()
                .title("Stock")
                .header("Draft")
                .footer("Page {page}")
                .heading("Shed")
                .paragraph("Counted.");
        ReportPage page = report.pages(Layouts.CONTEXT, PaperSize.A4.size()).get(0);
        GroupNode root =
                Layouts.draw(page, page.size().width(), page.size().height()).root();

        assertEquals(
                List.of(
                        "decoration Draft",
                        "heading Stock",
                        "decoration",
                        "heading Shed",
                        "paragraph Counted.",
                        "decoration Page 1"),
                parts(root));
    }

    private static Dataset stock() throws IOException {
        return Csv.read(new StringReader("Item,Shelf,Count\nNails,Top,40\nGlue,Low,2\n"));
    }

    private static List<String> parts(GroupNode root) {
        return root.find(GroupNode.class).stream()
                .filter(group -> group.role() != Role.NONE)
                .map(group -> group.role()
                        + group.find(TextNode.class).stream()
                                .map(text -> " " + text.text())
                                .collect(Collectors.joining()))
                .toList();
    }
}
