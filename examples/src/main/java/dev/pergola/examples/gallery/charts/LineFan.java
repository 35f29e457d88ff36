package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import java.time.LocalDate;

/** A forecast inside several bands, after the line of what happened. */
public final class LineFan implements Example {
    @Override
    public Figure figure() {

        Dataset past = Dataset.builder()
                .dates("Month", MadeUp.dates(25, row -> LocalDate.of(2023, 1, 1).plusMonths(row)))
                .continuous(
                        "Actual", MadeUp.numbers(25, row -> 40 + 0.5 * row + (row == 24 ? 0 : MadeUp.noise(3, row))))
                .build();
        Dataset forecast = Dataset.builder()
                .dates("Month", MadeUp.dates(13, row -> LocalDate.of(2025, 1, 1).plusMonths(row)))
                .continuous("Forecast", percentile(0))
                .continuous("5th", percentile(-1.64))
                .continuous("25th", percentile(-0.67))
                .continuous("75th", percentile(0.67))
                .continuous("95th percentile", percentile(1.64))
                .build();
        return LinePlot.of(forecast)
                .x("Month")
                .y("Forecast")
                .bands("5th", "95th percentile", "25th", "75th")
                .allSeries(s -> s.dashed())
                .overlay(LinePlot.of(past).x("Month").y("Actual").allSeries(s -> s.color(Color.hex("#333"))))
                .leftAxis(a -> a.title("").format(ValueFormat.number().suffix("k")))
                .bottomAxis(a -> a.title(""))
                .title("Membership should pass 55,000 in the summer")
                .subtitle("Members at the start of each month")
                .caption(MadeUp.CAPTION);
    }

    private static double[] percentile(double deviations) {
        return MadeUp.numbers(13, row -> 52 + 0.5 * row + 1.3 * deviations * Math.sqrt(row));
    }
}
