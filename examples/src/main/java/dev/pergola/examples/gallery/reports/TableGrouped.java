package dev.pergola.examples.gallery.reports;

import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.style.ValueFormat;

/** Groups of rows and columns, totals, bars, colours, sparklines, a highlight and footnotes. */
public final class TableGrouped implements Example {
    @Override
    public Figure figure() {
        Dataset shops = InlineCsv.read("""
                        Region,Shop,Q1,Q2,Q3,Q4,Profit,Growth
                        North,Harbour,$182400,$201300,$244900,$230100,$120200,8.4%
                        North,Old Town,$96100,$91800,$88400,$79300,$14900,-6.1%
                        North,Station,$140700,$152200,$149800,$171600,$79900,4.9%
                        South,Airport,$210500,$268000,$301200,$254400,$175700,14.2%
                        South,Campus,$64300,$58900,$31200,$72800,-$9100,-2.3%
                        South,Riverside,$118000,$124600,$131900,$140300,$56600,6.0%
                        """)
                .derive("Sales", row -> row.number("Q1") + row.number("Q2") + row.number("Q3") + row.number("Q4"))
                .derive("Margin", row -> row.number("Profit") / row.number("Sales"));
        return DataTable.of(shops)
                .sparklines("By quarter", "Q1", "Q2", "Q3", "Q4")
                .columns("Shop", "Sales", "By quarter", "Growth", "Profit", "Margin")
                .columnGroup("Turnover", "Sales", "By quarter", "Growth")
                .columnGroup("Earnings", "Profit", "Margin")
                .column("Sales", c -> c.format(ValueFormat.currency("$")))
                .column(
                        "Margin",
                        c -> c.format(ValueFormat.percent()).total(t -> t.number("Profit") / t.number("Sales")))
                .rowGroups("Region")
                .subtotals()
                .totals("Sales", "Profit")
                .bars("Profit")
                .color("Growth")
                .highlight(row -> row.number("Margin") > 0.15, "Margin")
                .footnote("Against the year before.", "Growth")
                .footnote(
                        "Closed for six weeks in the summer.",
                        "Sales",
                        row -> row.text("Shop").equals("Campus"))
                .title("The airport shop earned the most")
                .subtitle("Sales and profit in 2025")
                .caption("Made-up data");
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.ofWidth(800);
    }
}
