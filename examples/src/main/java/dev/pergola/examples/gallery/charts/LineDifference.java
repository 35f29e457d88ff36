package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** The space between two lines, in the colour of the higher. */
public final class LineDifference implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .continuous("Year", MadeUp.numbers(21, row -> 2005 + row))
                .continuous(
                        "Exports",
                        MadeUp.numbers(
                                21, row -> 30 + 1.5 * row + 7 * StrictMath.sin(row / 2.6) + MadeUp.noise(1, row)))
                .continuous("Imports", MadeUp.numbers(21, row -> 33 + 1.2 * row + MadeUp.noise(2, row)))
                .build();
        return LinePlot.of(data)
                .x("Year")
                .y("Exports", "Imports")
                .fillBetween()
                .endLabels()
                .leftAxis(a -> a.format(ValueFormat.currency("€").suffix("bn")))
                .bottomAxis(a -> a.title(""))
                .title("The island has been back in surplus since 2021")
                .subtitle("Trade in goods")
                .caption(MadeUp.CAPTION);
    }
}
