package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Sorted horizontal bars with their values, one of them highlighted. */
public final class Bar implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Reason",
                        "Billing question",
                        "Late delivery",
                        "Damaged item",
                        "Password reset",
                        "Change of address",
                        "Wrong size",
                        "Warranty claim")
                .continuous("Tickets", 1284, 2310, 642, 1720, 388, 915, 271)
                .build();
        return BarChart.of(data)
                .category("Reason")
                .value("Tickets")
                .horizontal()
                .sorted()
                .valueLabels()
                .highlight("Late delivery")
                .leftAxis(a -> a.title(""))
                .title("Late deliveries cause three in ten support tickets")
                .subtitle("Tickets opened in the third quarter")
                .caption(MadeUp.CAPTION);
    }
}
