package dev.pergola.examples.gallery.shaping;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.Running;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.time.LocalDate;
import java.util.List;

/** A daily count under its rolling mean, which takes out the weekly rhythm. */
public final class RollingMean implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .dates("Day", MadeUp.dates(150, row -> LocalDate.of(2025, 2, 3).plusDays(row)))
                .continuous(
                        "Daily",
                        MadeUp.numbers(
                                150,
                                row -> Math.rint((900 + 700 / (1 + Math.exp((70 - row) / 12.0)))
                                                * (row % 7 < 5 ? 1 : 0.6)
                                        + 70 * MadeUp.noise(4, row))))
                .build()
                .along("Day")
                .add(Running.mean("Daily", 7).centered().named("7-day mean"))
                .pivotLonger(List.of("Daily", "7-day mean"), "Series", "Bicycles a day");
        return LinePlot.of(data)
                .x("Day")
                .y("Bicycles a day")
                .group("Series")
                .series("7-day mean", s -> s.width(3))
                .highlight("7-day mean")
                .bottomAxis(a -> a.title(""))
                .title("Cycling over the bridge rose by three quarters in spring")
                .caption(MadeUp.CAPTION);
    }
}
