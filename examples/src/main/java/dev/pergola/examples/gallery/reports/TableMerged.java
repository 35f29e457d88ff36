package dev.pergola.examples.gallery.reports;

import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;

/** A statement of made-up invoices, with merged group cells, stripes, links and styled cells. */
public final class TableMerged implements Example {
    @Override
    public Figure figure() {
        Dataset invoices = InlineCsv.read("""
        Site,Invoice,Due,Work,Amount,Days late
        Mill Lane,A-1041,2025-08-14,Pruning,$1240.00,47
        Mill Lane,A-1077,2025-09-30,Hedges and verges,$385.50,0
        Mill Lane,A-1102,2025-10-21,Replanting,$2910.00,0
        Old Quay,A-1058,2025-09-02,Drainage,$760.00,28
        Old Quay,A-1090,2025-10-09,Pruning,$1115.25,0
        Old Quay,A-1096,2025-10-15,Fencing,$540.00,0
        Old Quay,A-1110,2025-10-28,Mulching,$298.75,0
        """);
        return DataTable.of(invoices)
                .title("Open invoices")
                .caption("Made-up data")
                .rowGroups("Site")
                .mergeGroups()
                .striped()
                .subtotals()
                .totals("Amount")
                .link("Invoice", row -> "https://example.com/invoices/" + row.text("Invoice"))
                .style(
                        row -> row.number("Days late") > 0,
                        s -> s.color(Color.hex("#b3261e")).font(Font::bold),
                        "Due",
                        "Days late");
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.ofWidth(800);
    }
}
