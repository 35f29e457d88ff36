package dev.pergola.examples.gallery.reports;

import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;

/** A table with no options but its titles: units, decimals and dates come from the columns. */
public final class TablePlain implements Example {
    @Override
    public Figure figure() {
        Dataset orders = InlineCsv.read("""
                Order no,Placed,Customer,Crates,Value,Discount,Note
                10412,2025-03-03,Corner Grocer,12,$318.00,0%,
                10413,2025-03-04,Harbour Hotel,140,"$3,524.50",5%,Deliver to the kitchen door before seven; the lift is out of order until April
                10414,2025-03-04,Juice Works,1250,"$21,875.00",12.5%,Second grade is fine
                10415,2025-03-07,Village School,8,$190.80,10%,
                10416,2025-03-12,Corner Grocer,-3,-$79.50,,Returned bruised
                """);
        return DataTable.of(orders).title("Orders in March").caption("Made-up data");
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.ofWidth(800);
    }
}
