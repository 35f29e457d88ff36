package dev.pergola.examples.gallery.shaping;

import dev.pergola.charts.RangeChart;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.util.Arrays;

/** Two datasets joined on a key, then the mean and its confidence interval in each bin of a column. */
public final class BinnedMeans implements Example {
    @Override
    public Figure figure() {
        String[] homes = new String[150];
        Arrays.setAll(homes, row -> "H" + row);
        Dataset register = Dataset.builder()
                .ids("Home", homes)
                .continuous("Age", MadeUp.numbers(150, row -> row * row / 225.0))
                .build();
        Dataset meters = Dataset.builder()
                .ids("Home", homes)
                .continuous("Heat", MadeUp.numbers(150, row -> 70 + 0.8 * row + 28 * MadeUp.noise(5, row)))
                .build();
        Dataset means = meters.join(register, "Home")
                .groupByBins("Age", 20)
                .aggregate(
                        Aggregate.confidenceLow("Heat", 0.95).named("Low"),
                        Aggregate.mean("Heat").named("Mean"),
                        Aggregate.confidenceHigh("Heat", 0.95).named("High"));
        return RangeChart.of(means)
                .category("Age")
                .low("Low")
                .middle("Mean")
                .high("High")
                .bottomAxis(a -> a.title("Age of the home in years"))
                .leftAxis(a -> a.title("kWh per m² a year"))
                .title("Older homes need more heat")
                .subtitle("Means of 150 homes, with their 95% confidence intervals")
                .caption(MadeUp.CAPTION);
    }
}
