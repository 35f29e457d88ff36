package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;

/** A cluster for each region, a stack for each year, and a hollow part with a stroke of its own. */
public final class BarClusteredStacks implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Region", MadeUp.each(6, "Coast", "Hills", "Valley"))
                .continuous(
                        "Year", 2024, 2024, 2024, 2025, 2025, 2025, 2024, 2024, 2024, 2025, 2025, 2025, 2024, 2024,
                        2024, 2025, 2025, 2025)
                .categorical("Channel", MadeUp.cycle(6, "Shops", "Online", "Refunds"))
                .continuous("Sales", 52, 21, -9, 49, 38, -12, 34, 12, -8, 33, 24, -9, 61, 18, -10, 55, 41, -14)
                .build();
        return BarChart.of(data)
                .category("Region")
                .stacks("Year")
                .group("Channel")
                .value("Sales")
                .valueLabels()
                .totalLabels()
                .series(
                        "Refunds",
                        s -> s.hollow().stroke(Pen.of(Color.hex("#555"), 1).dashed()))
                .bottomAxis(a -> a.title(""))
                .title("Online sales lifted every region")
                .caption(MadeUp.CAPTION);
    }
}
