package dev.pergola.examples.report;

import static dev.pergola.data.Aggregate.sum;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.Gauge;
import dev.pergola.charts.Sparkline;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.pictures.Artwork;
import dev.pergola.io.Csv;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.label.Label;
import dev.pergola.report.DataTable;
import dev.pergola.report.PaperSize;
import dev.pergola.report.Report;
import dev.pergola.time.CalendarPeriod;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Reports on September from a CSV file of made-up orders. The argument names the PDF; three more formats join it. */
public final class MonthlyReport {
    private MonthlyReport() {}

    public static void main(String[] args) throws IOException {
        String pdf = args.length > 0 ? args[0] : "report.pdf";
        for (String extension : new String[] {".pdf", ".html", ".pptx", ".docx"}) {
            ChartRenderer.of(800, 600).strict().save(report(), Path.of(pdf.replaceFirst("(\\.pdf)?$", extension)));
        }
    }

    public static Report report() throws IOException {
        Dataset orders;
        try (InputStream csv = MonthlyReport.class.getResourceAsStream("made-up-orders.csv")) {
            orders = Csv.read(csv);
        }
        Dataset now = orders.filter(row -> row.text("Date").startsWith("2025-09"));
        BarChart months = BarChart.of(byMonth(orders, "Sales")).category("Date").value("Sales");
        BarChart kinds = BarChart.of(now).category("Variety").sorted().horizontal();
        Dataset customers = now.groupBy("Customer").aggregate(sum("Crates"), sum("Profit"), sum("Sales"));
        DataTable ranking = DataTable.of(customers.sortByDescending("Sales"))
                .figures("Sales since April", row -> trend(orders, row.text("Customer")));
        DataTable all = DataTable.of(now).rowGroups("Region").mergeGroups().striped();
        Label ask = Label.of("Questions go to ").append("the sales desk", r -> r.link("mailto:sales@example.com"));
        return Report.create()
                .paper(PaperSize.A4)
                .title("Sales in September 2025")
                .subtitle("Monthly report to the growers")
                .author("The sales desk")
                .logo(Artwork.logo())
                .cover()
                .footer("{title} · Made-up data", "Page {page} of {pages}")
                .contents()
                .heading("The month in brief")
                .paragraph(ask.append(". The figures below are compared with August."))
                .bullets("The new harvest made it the best month of the half year.", "Gala made a third of sales.")
                .sideBySide(100, headline(orders, "Sales"), headline(orders, "Profit"), headline(orders, "Crates"))
                .add(months.valueLabels().bottomAxis(a -> a.title("")), 250)
                .caption("Sales have more than doubled since April")
                .sideBySide(220, kinds.value("Sales"), kinds.value("Profit"))
                .caption("Sales of each variety", "Profit on each variety")
                .heading("Customers")
                .add(ranking.bars("Sales").totals())
                .caption("Customers, by their sales in September")
                .heading("All orders")
                .add(all.subtotals().totals())
                .caption("Orders in September, by region");
    }

    private static Dataset byMonth(Dataset orders, String column) {
        return orders.groupBy("Date", CalendarPeriod.MONTH).aggregate(sum(column));
    }

    private static Gauge headline(Dataset orders, String column) {
        Dataset latest = byMonth(orders, column).sortByDescending("Date");
        double before = latest.continuous(column).get(1);
        return Gauge.of(latest.head(1)).value(column).previous(before).valueOnly();
    }

    private static Sparkline trend(Dataset orders, String customer) {
        Dataset own = orders.filter(row -> row.text("Customer").equals(customer));
        return Sparkline.of(byMonth(own, "Sales")).x("Date").value("Sales");
    }
}
