package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.HeatMap;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.style.Gradient;

/** A square for each row, in a band for each group, with colours that diverge from zero. */
public final class HeatMapWrapped implements Example {
    @Override
    public Figure figure() {
        double[] drift = {0.02, -0.05, 0.09};
        Dataset data = Dataset.builder()
                .categorical("Cold store", MadeUp.each(42, "Dairy", "Produce", "Bakery"))
                .continuous(
                        "°C off target",
                        MadeUp.numbers(
                                126,
                                row -> row == 59 || row == 60
                                        ? Double.NaN
                                        : Math.rint(10
                                                        * (drift[row / 42] * (row % 42 - 8)
                                                                + 0.4 * MadeUp.noise(3, row)))
                                                / 10))
                .build();
        return HeatMap.of(data)
                .value("°C off target")
                .group("Cold store")
                .columns(14)
                .colorScale(
                        s -> s.colors(Gradient.of(Color.hex("#075a96"), Color.hex("#f3f1ee"), Color.hex("#b34700"))))
                .leftAxis(a -> a.title(""))
                .title("The bakery's cold store has been warming for six weeks")
                .subtitle("Daily mean temperature against target; each line is a fortnight")
                .caption(MadeUp.CAPTION);
    }
}
