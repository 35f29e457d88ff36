package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Points by group, each group with its least-squares line. */
public final class Scatter implements Example {
    @Override
    public Figure figure() {
        double[] area = MadeUp.numbers(90, row -> Math.rint(95 + 26 * MadeUp.noise(2, row)));
        Dataset data = Dataset.builder()
                .categorical("District", MadeUp.each(45, "Old town", "Suburbs"))
                .continuous("Floor area (m²)", area)
                .continuous(
                        "Price",
                        MadeUp.numbers(
                                90,
                                row -> 60_000 + area[row] * (row < 45 ? 4300 : 2600) + 42_000 * MadeUp.noise(3, row)))
                .build();
        return ScatterPlot.of(data)
                .x("Floor area (m²)")
                .y("Price")
                .group("District")
                .trendLine()
                .leftAxis(a -> a.format(ValueFormat.currency("€").compact()))
                .title("Each square metre costs more in the old town")
                .subtitle("Flats sold last year, with least-squares lines and their 95% confidence bands")
                .caption(MadeUp.CAPTION);
    }
}
