package dev.pergola.examples.report;

import static dev.pergola.data.Aggregate.sum;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.Gauge;
import dev.pergola.charts.Sparkline;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.pictures.Artwork;
import dev.pergola.io.Csv;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.report.DataTable;
import dev.pergola.report.PaperSize;
import dev.pergola.report.Report;
import dev.pergola.time.CalendarPeriod;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Turns a CSV file of made-up orders into a report on September. The argument names the PDF. */
public final class MonthlyReport {
    private MonthlyReport() {}

    public static void main(String[] args) throws IOException {
        ChartRenderer.of(800, 600).strict().save(report(), Path.of(args.length > 0 ? args[0] : "report.pdf"));
    }

    public static Report report() throws IOException {
        Dataset orders;
        try (InputStream csv = MonthlyReport.class.getResourceAsStream("made-up-orders.csv")) {
            orders = Csv.read(csv);
        }
        Dataset now = orders.filter(row -> row.text("Date").startsWith("2025-09"));
        Canvas headlines = Canvas.grid(1, 3)
                .put(0, 0, headline(orders, now, "Sales"))
                .put(0, 1, headline(orders, now, "Profit"))
                .put(0, 2, headline(orders, now, "Crates"));
        BarChart months = BarChart.of(byMonth(orders, "Sales")).category("Date").value("Sales");
        BarChart kinds = BarChart.of(now).category("Variety").value("Sales").group("Region");
        Dataset customers = now.groupBy("Customer").aggregate(sum("Crates"), sum("Profit"), sum("Sales"));
        DataTable ranking = DataTable.of(customers.sortByDescending("Sales"))
                .figures("Sales since April", row -> trend(orders, row.text("Customer")));
        return Report.create()
                .paper(PaperSize.A4)
                .title("Sales in September 2025")
                .subtitle("Monthly report to the growers")
                .logo(Artwork.logo())
                .footer("{title} · Made-up data", "Page {page} of {pages}")
                .heading("The month in brief")
                .paragraph("The new harvest made September the best month of the half year. The figures below"
                        + " are compared with August, and every order is listed at the end.")
                .add(headlines, 100)
                .add(months.valueLabels().title("Sales have more than doubled since April"), 330)
                .heading("Customers")
                .add(ranking.bars("Sales").totals())
                .heading("Varieties")
                .add(kinds.stacked().sorted().horizontal().title("Gala brought in a third of sales"), 260)
                .heading("All orders")
                .add(DataTable.of(now).rowGroups("Region").subtotals().totals());
    }

    private static Dataset byMonth(Dataset orders, String column) {
        return orders.groupBy("Date", CalendarPeriod.MONTH).aggregate(sum(column));
    }

    private static Gauge headline(Dataset orders, Dataset now, String column) {
        Dataset months = byMonth(orders, column);
        double before = months.continuous(column).get(months.rowCount() - 2);
        return Gauge.of(now).value(column).previous(before).valueOnly();
    }

    private static Sparkline trend(Dataset orders, String customer) {
        Dataset own = orders.filter(row -> row.text("Customer").equals(customer));
        return Sparkline.of(byMonth(own, "Sales")).x("Date").value("Sales");
    }
}
