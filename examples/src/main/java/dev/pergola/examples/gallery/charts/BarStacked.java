package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Stacked bars with the value of each part and the total. */
public final class BarStacked implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Year", MadeUp.each(3, "2021", "2022", "2023", "2024", "2025"))
                .categorical("Channel", MadeUp.cycle(5, "Shops", "Online", "Wholesale"))
                .continuous(
                        "Revenue", 5.2e6, 1.4e6, 2.1e6, 5.4e6, 2.3e6, 2.2e6, 5.1e6, 3.6e6, 2e6, 4.9e6, 5.1e6, 2.3e6,
                        4.8e6, 6.7e6, 2.4e6)
                .build();
        return BarChart.of(data)
                .category("Year")
                .value("Revenue")
                .group("Channel")
                .stacked()
                .valueLabels()
                .totalLabels()
                .format(ValueFormat.currency("$"))
                .bottomAxis(a -> a.title(""))
                .title("Online sales account for nearly all growth")
                .caption(MadeUp.CAPTION);
    }
}
