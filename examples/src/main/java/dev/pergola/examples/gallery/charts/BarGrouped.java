package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Groups side by side, with error bars. */
public final class BarGrouped implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Crop", MadeUp.each(2, "Wheat", "Barley", "Oats", "Rye"))
                .categorical("Plot", MadeUp.cycle(4, "Ploughed", "No-till"))
                .continuous("Yield (t/ha)", 7.8, 7.4, 6.3, 6.5, 5.1, 5.9, 5.6, 5.5)
                .continuous("Error", 0.4, 0.5, 0.3, 0.4, 0.25, 0.3, 0.45, 0.4)
                .build();
        return BarChart.of(data)
                .category("Crop")
                .value("Yield (t/ha)")
                .group("Plot")
                .errors("Error")
                .title("Only oats yield clearly more without ploughing")
                .subtitle("Mean of six seasons, with standard errors")
                .caption(MadeUp.CAPTION);
    }
}
