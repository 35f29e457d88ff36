package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.MapChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.style.Theme;

/** Great circles from one place, as wide as their traffic, in a dark theme. */
public final class MapRoutes implements Example {
    @Override
    public Figure figure() {
        Dataset flights = Dataset.builder()
                .categorical("To", "Westhaven", "Selby", "Norland", "Tarnmouth", "Ravelston", "Ostrey", "Skerry")
                .categorical("Service", "All year", "Summer", "Summer", "All year", "All year", "Summer", "All year")
                .continuous("From east", MadeUp.numbers(7, row -> -31.2))
                .continuous("From north", MadeUp.numbers(7, row -> 44.2))
                .continuous("East", -34.4, -34.5, -32.5, -29.7, -29.0, -27.5, -27.0)
                .continuous("North", 45.1, 43.7, 45.8, 43.2, 45.3, 45.8, 43.5)
                .continuous("Flights a week", 42, 9, 14, 21, 56, 12, 28)
                .build();
        return MapChart.of(flights)
                .regions(Samples.island("provinces"))
                .longitude("From east")
                .latitude("From north")
                .to("East", "North")
                .size("Flights a week")
                .group("Service")
                .label("To")
                .title("Four of the seven routes from Corve Bridge run all year")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 500).theme(Theme.DARK);
    }
}
