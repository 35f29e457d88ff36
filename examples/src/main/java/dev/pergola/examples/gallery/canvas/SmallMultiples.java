package dev.pergola.examples.gallery.canvas;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.time.LocalDate;

/** One call splits a chart by a column. */
public final class SmallMultiples implements Example {
    @Override
    public Figure figure() {
        String[] stations = {"Coast", "Valley", "Plateau", "Forest", "Lakeside", "Summit"};
        double[] mean = {13, 11, 8, 9, 10, 1};
        double[] swing = {5, 11, 12, 8, 9, 8};
        Dataset data = Dataset.builder()
                .categorical("Station", MadeUp.each(12, stations))
                .dates("Month", MadeUp.dates(72, row -> LocalDate.of(2025, 1 + row % 12, 1)))
                .continuous(
                        "°C",
                        MadeUp.numbers(
                                72,
                                row -> mean[row / 12]
                                        - swing[row / 12] * Math.cos((row % 12 - 0.3) * Math.PI / 6)
                                        + 0.5 * MadeUp.noise(8, row)))
                .build();
        return LinePlot.of(data)
                .x("Month")
                .y("°C")
                .bottomAxis(a -> a.title(""))
                .title("The sea evens out the seasons")
                .subtitle("Mean temperature at six stations")
                .caption(MadeUp.CAPTION)
                .facet("Station");
    }
}
