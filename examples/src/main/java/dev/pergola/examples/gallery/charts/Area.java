package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.AreaPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Stacked areas, one for each y column. */
public final class Area implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Year", MadeUp.numbers(11, row -> 2015 + row))
                .continuous("Hydro", 210, 198, 221, 205, 214, 226, 203, 189, 218, 224, 215)
                .continuous("Wind", 40, 55, 71, 96, 118, 150, 171, 208, 240, 266, 301)
                .continuous("Solar", 5, 8, 13, 21, 33, 48, 70, 99, 131, 170, 204)
                .continuous("Gas", 420, 428, 396, 388, 352, 281, 290, 251, 186, 139, 102)
                .build();
        return AreaPlot.of(data)
                .x("Year")
                .y("Hydro", "Wind", "Solar", "Gas")
                .stacked()
                .leftAxis(a -> a.title("GWh"))
                .bottomAxis(a -> a.title(""))
                .title("Wind and sun have pushed gas off the island's grid")
                .subtitle("Electricity generated, by source")
                .caption(MadeUp.CAPTION);
    }
}
