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

/** Turns a CSV file of made-up orders into a report on its last month. The argument names the PDF. */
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
        Dataset now = month(orders, 9);
        Dataset before = month(orders, 8);
        Canvas headlines = Canvas.grid(1, 3);
        String[] figures = {"Sales", "Profit", "Crates"};
        for (int i = 0; i < figures.length; i++) {
            double august = before.groupBy()
                    .aggregate(sum(figures[i]))
                    .continuous(figures[i])
                    .get(0);
            headlines = headlines.put(
                    0, i, Gauge.of(now).value(figures[i]).previous(august).figureOnly());
        }
        Dataset months = orders.groupBy("Date", CalendarPeriod.MONTH).aggregate(sum("Sales"));
        Dataset customers = now.groupBy("Customer").aggregate(sum("Crates"), sum("Sales"), sum("Profit"));
        DataTable ranking = DataTable.of(customers.sortByDescending("Sales"))
                .figures("Since April", row -> trend(orders, row.text("Customer")));
        BarChart varieties = BarChart.of(now)
                .category("Variety")
                .value("Sales")
                .group("Region")
                .stacked();
        return Report.create()
                .paper(PaperSize.A4)
                .title("Sales in September 2025")
                .subtitle("Monthly report to the growers")
                .logo(Artwork.logo())
                .footer("{title} · Made-up data", "Page {page} of {pages}")
                .heading("The month in brief")
                .paragraph("The new harvest made September the best month of the half year. The figures below"
                        + " are compared with August, and every order is listed at the end.")
                .add(headlines, 110)
                .add(
                        BarChart.of(months)
                                .category("Date")
                                .value("Sales")
                                .valueLabels()
                                .title("Sales by month"),
                        260)
                .heading("Customers")
                .add(ranking.bars("Sales").totals())
                .heading("Varieties")
                .add(varieties.horizontal().title("Sales by variety and region"), 260)
                .heading("All orders")
                .add(DataTable.of(now).rowGroups("Region").subtotals().totals());
    }

    private static Dataset month(Dataset orders, int month) {
        return orders.filter(row -> row.dateTime("Date").orElseThrow().getMonthValue() == month);
    }

    private static Sparkline trend(Dataset orders, String customer) {
        Dataset own = orders.filter(row -> row.text("Customer").equals(customer));
        return Sparkline.of(own.groupBy("Date", CalendarPeriod.MONTH).aggregate(sum("Sales")))
                .x("Date")
                .value("Sales");
    }
}
