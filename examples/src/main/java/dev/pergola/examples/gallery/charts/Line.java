package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.time.LocalDate;

/** A line for each group, named at its end. */
public final class Line implements Example {
    @Override
    public Figure figure() {
        double[] start = {310, 240, 120};
        double[] growth = {1.2, 5.6, 4.4};
        Dataset data = Dataset.builder()
                .categorical("Branch", MadeUp.each(36, "Central", "Riverside", "Hillcrest"))
                .dates(
                        "Month",
                        MadeUp.dates(108, row -> LocalDate.of(2023, 1, 1).plusMonths(row % 36)))
                .continuous(
                        "Loans a day",
                        MadeUp.numbers(
                                108,
                                row -> Math.rint(start[row / 36]
                                        + growth[row / 36] * (row % 36)
                                        + 14 * Math.sin(row * Math.PI / 6)
                                        + 6 * MadeUp.noise(1, row))))
                .build();
        return LinePlot.of(data)
                .x("Month")
                .y("Loans a day")
                .group("Branch")
                .endLabels()
                .bottomAxis(a -> a.title(""))
                .title("Riverside has become the busiest library branch")
                .subtitle("Average loans per opening day")
                .caption(MadeUp.CAPTION);
    }
}
