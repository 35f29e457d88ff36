package dev.pergola.examples.server;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.label.Label;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.style.Theme;
import dev.pergola.web.WebRenderer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A page of made-up sales, on which a click on a region's bar leads to the same page for that region. */
final class Dashboard {

    private static final Dataset SALES = Samples.sales();
    private static final List<String> REGIONS = SALES.categorical("Region").categories();

    /** A region keeps its colour on its own page. */
    private static final WebRenderer WEB = WebRenderer.of(1000, 500)
            .theme(Theme.LIGHT.palette(Theme.LIGHT.palette().assign(REGIONS)))
            .darkTheme(Theme.DARK.palette(Theme.DARK.palette().assign(REGIONS)))
            .assets("/static");

    private Dashboard() {}

    /** Returns the page of a region, or of all if the name is empty. */
    static String page(String region) {
        if (!region.isEmpty() && !REGIONS.contains(region)) {
            throw new IllegalArgumentException("region must be one of " + REGIONS);
        }
        Dataset shown = region.isEmpty()
                ? SALES
                : SALES.filter(row -> row.text("Region").equals(region));
        LinePlot months =
                LinePlot.of(shown).x("Month").y("Revenue").group("Region").title("Revenue by month");
        BarChart regions = BarChart.of(SALES)
                .category("Region")
                .value("Revenue")
                .title("Revenue by region")
                .subtitle("Choose a bar to see its region alone")
                .link(bar -> "?region=" + URLEncoder.encode(bar.xText(), StandardCharsets.UTF_8));
        Histogram spread = Histogram.of(shown).value("Revenue").title("Months by their revenue");
        Dataset summary = shown.groupBy("Region")
                .aggregate(
                        Aggregate.sum("Revenue").named("Revenue"),
                        Aggregate.max("Revenue").named("Peak"));
        Report report = Report.create()
                .title(region.isEmpty() ? "Sales" : "Sales in the " + region)
                .subtitle(Label.of(MadeUp.CAPTION + " ")
                        .append(region.isEmpty() ? "" : "All regions", run -> run.link("/")))
                .add(months, 340)
                .sideBySide(regions, spread)
                .add(DataTable.of(summary).bars("Revenue").totals("Revenue"));
        return WEB.html(report);
    }
}
