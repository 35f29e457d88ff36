package dev.pergola.examples.gallery.shaping;

import dev.pergola.charts.LinePlot;
import dev.pergola.charts.MarkPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.mark.Curve;
import dev.pergola.scene.Marker;

/** Kaplan-Meier curves with their limits, and a cross where a pump was last seen working. */
public final class SurvivalCurves implements Example {
    @Override
    public Figure figure() {
        double[] life = MadeUp.numbers(120, row -> (row < 60 ? 22 : 38) * StrictMath.exp(0.6 * MadeUp.noise(5, row)));
        double[] watched = MadeUp.numbers(120, row -> 24 + row * 7 % 37);
        Dataset pumps = Dataset.builder()
                .categorical("Seal", MadeUp.each(60, "Rubber", "Ceramic"))
                .continuous("Months", MadeUp.numbers(120, row -> Math.ceil(Math.min(life[row], watched[row]))))
                .continuous("Failed", MadeUp.numbers(120, row -> life[row] <= watched[row] ? 1 : 0))
                .build();
        Dataset curves = pumps.groupBy("Seal").survival("Months", "Failed");
        return LinePlot.of(curves)
                .x("Months")
                .y("Survival")
                .group("Seal")
                .band("Low", "High")
                .curve(Curve.STEP)
                .overlay(MarkPlot.symbols(curves.filter(row -> row.number("Censored") > 0))
                        .x("Months")
                        .y("Survival")
                        .group("Seal")
                        .allSeries(s -> s.marker(Marker.PLUS)))
                .title("Pumps with ceramic seals last longer")
                .subtitle("Share still working, with 95% limits. A cross marks a pump last seen working")
                .caption(MadeUp.CAPTION);
    }
}
