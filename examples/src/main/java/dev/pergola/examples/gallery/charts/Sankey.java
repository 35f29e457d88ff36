package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.SankeyDiagram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Links from source to target, some of which pass a column. */
public final class Sankey implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "From",
                        "Wind",
                        "Solar",
                        "Gas",
                        "Gas",
                        "Heat pumps",
                        "Grid",
                        "Grid",
                        "Grid",
                        "Grid",
                        "Heat",
                        "Heat")
                .categorical(
                        "To",
                        "Grid",
                        "Grid",
                        "Grid",
                        "Heat",
                        "Heat",
                        "Industry",
                        "Homes",
                        "Transport",
                        "Losses",
                        "Homes",
                        "Industry")
                .continuous("GWh", 420, 180, 150, 310, 90, 290, 260, 130, 70, 300, 100)
                .build();
        return SankeyDiagram.of(data)
                .source("From")
                .target("To")
                .value("GWh")
                .title("Gas still supplies most of the town's heat")
                .subtitle("Energy from source to use, GWh in 2026")
                .caption(MadeUp.CAPTION);
    }
}
