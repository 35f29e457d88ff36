package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.PieChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A sorted donut with its total in the middle, and the small slices joined. */
public final class PieDonut implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Service",
                        "Roads and transport",
                        "Schools",
                        "Social care",
                        "Waste and recycling",
                        "Parks",
                        "Libraries",
                        "Elections",
                        "Archives")
                .continuous("Spending", 7.2, 18.6, 12.4, 4.3, 2.9, 1.3, 0.7, 0.6)
                .build();
        return PieChart.of(data)
                .category("Service")
                .value("Spending")
                .sorted()
                .otherBelow(0.03)
                .donut("€48M\nin all")
                .title("Schools and social care take two thirds of the budget")
                .subtitle("Planned spending by service, 2026")
                .caption(MadeUp.CAPTION);
    }
}
