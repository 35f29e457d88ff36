package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Bubbles sized by area and coloured by a value, with labels that keep clear of each other. */
public final class ScatterBubbles implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Route",
                        "Airport",
                        "Harbour",
                        "University",
                        "Ring north",
                        "Ring south",
                        "Stadium",
                        "Hospital",
                        "Old town",
                        "Business park",
                        "Lakeside")
                .continuous("Buses an hour", 4, 6, 12, 8, 7.5, 3, 10, 14, 5, 2)
                .continuous("On time (%)", 93, 88, 79, 84, 83, 90, 86, 72, 81, 95)
                .continuous("Daily riders", 3100, 4800, 15_500, 8200, 7400, 1500, 9900, 20_400, 3900, 800)
                .continuous("Length (km)", 24, 11, 8, 19, 21, 9, 12, 5, 15, 17)
                .build();
        return ScatterPlot.of(data)
                .x("Buses an hour")
                .y("On time (%)")
                .size("Daily riders")
                .color("Length (km)")
                .pointLabels("Route")
                .title("The busiest bus routes are the least punctual")
                .caption(MadeUp.CAPTION);
    }
}
