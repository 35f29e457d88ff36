package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.HeatMap;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.Gradient;
import java.time.LocalDate;

/** Values of many sizes on a logarithmic colour scale. */
public final class HeatMapLogScale implements Example {
    @Override
    public Figure figure() {
        String[] ages = {"0–4", "5–14", "15–24", "25–44", "45–64", "65–79", "80+"};
        double[] risks = {3, 0.5, 0.6, 1, 3, 14, 55};
        int weeks = 40;
        Dataset data = Dataset.builder()
                .dates(
                        "Week",
                        MadeUp.dates(
                                weeks * ages.length,
                                row -> LocalDate.of(2024, 9, 2).plusWeeks(row % weeks)))
                .categorical("Age", MadeUp.each(weeks, ages))
                .continuous("Admissions per 100,000", MadeUp.numbers(weeks * ages.length, row -> {
                    double fromPeak = (row % weeks - 17 - row / (double) weeks / 2) / 7;
                    return risks[row / weeks]
                            * (0.25 + 8 * StrictMath.exp(-fromPeak * fromPeak))
                            * StrictMath.exp(0.15 * MadeUp.noise(5, row));
                }))
                .build();
        return HeatMap.of(data)
                .x("Week")
                .y("Age")
                .value("Admissions per 100,000")
                .colorScale(s -> s.log().colors(Gradient.HEAT))
                .title("The winter wave reached every age, and the oldest most")
                .caption(MadeUp.CAPTION);
    }
}
