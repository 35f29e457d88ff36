package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Bars against their targets, with labels inside. */
public final class BarBullet implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Office", "Leeds", "Bristol", "Glasgow", "Cardiff", "Belfast")
                .continuous("Bookings", 412, 365, 298, 214, 131)
                .continuous("Target", 380, 400, 280, 260, 120)
                .build();
        return BarChart.of(data)
                .category("Office")
                .value("Bookings")
                .target("Target")
                .horizontal()
                .allSeries(s -> s.thickness(0.55))
                .valueLabels(l -> l.atBase())
                .highlight("Bristol", "Cardiff")
                .title("Two offices are short of their targets")
                .subtitle("Bookings in the first quarter")
                .caption(MadeUp.CAPTION);
    }
}
