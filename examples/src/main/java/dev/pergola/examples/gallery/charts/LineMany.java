package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.mark.Curve;
import dev.pergola.style.ValueFormat;
import java.time.LocalDate;
import java.util.Arrays;

/** Many lines in the colours of their groups. */
public final class LineMany implements Example {
    @Override
    public Figure figure() {

        String[] wells = new String[30];
        Arrays.setAll(wells, well -> "Well " + (well + 1));
        Dataset data = Dataset.builder()
                .categorical("Well", MadeUp.each(24, wells))
                .categorical("Aquifer", MadeUp.each(360, "Chalk", "Sandstone"))
                .dates(
                        "Month",
                        MadeUp.dates(720, row -> LocalDate.of(2024, 1, 1).plusMonths(row % 24)))
                .continuous("Change", MadeUp.numbers(720, row -> change(row / 24, row % 24)))
                .build();
        return LinePlot.of(data)
                .x("Month")
                .y("Change")
                .group("Aquifer")
                .linePer("Well")
                .curve(Curve.MONOTONE)
                .leftAxis(a -> a.title("").format(ValueFormat.number().suffix(" m")))
                .bottomAxis(a -> a.title(""))
                .title("Wells in the chalk have not refilled")
                .subtitle("Change in water level at 30 wells since January 2024")
                .caption(MadeUp.CAPTION);
    }

    private static double change(int well, int month) {
        double drift = (well < 15 ? -0.16 : 0.01) + 0.04 * MadeUp.noise(5, well);
        return drift * month + (0.8 + 0.2 * MadeUp.noise(6, well)) * StrictMath.sin(month * Math.PI / 6);
    }
}
