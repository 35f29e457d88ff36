package dev.pergola.examples.gallery.shaping;

import dev.pergola.data.Dataset;
import dev.pergola.data.Running;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import java.time.LocalDate;

/** Two years' files appended, a month without sales filled in, and four figures worked out along the months. */
public final class YearOnYear implements Example {
    @Override
    public Figure figure() {
        Dataset months = year(2024, 410, 380, 520, 640, 790, 930, 1010, 960, 720, 560, 430, 610)
                .append(year(2025, 450, 0, 470, 700, 910, 1120, 1260, 1150, 800, 590, 420, 680))
                .along("Month")
                .fillAbsent(0)
                .along("Month")
                .add(Running.percentChangeOnYear("Tickets").named("On 2024"))
                .rows(12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23)
                .along("Month")
                .add(
                        Running.rank("Tickets").named("Rank"),
                        Running.share("Tickets").named("Share of year"),
                        Running.index("Tickets").named("January = 100"));
        return DataTable.of(months)
                .column("Month", c -> c.datePattern("MMMM"))
                .bars("On 2024")
                .totals("Tickets", "Share of year")
                .title("A strong summer made up for February's closure")
                .subtitle("Ferry tickets sold in 2025")
                .caption(MadeUp.CAPTION);
    }

    /** As in a till's export, a month without sales has no row. */
    private static Dataset year(int year, double... tickets) {
        return Dataset.builder()
                .dates("Month", MadeUp.dates(12, row -> LocalDate.of(year, row + 1, 1)))
                .continuous("Tickets", tickets)
                .build()
                .filter(row -> row.number("Tickets") > 0);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.ofWidth(720);
    }
}
