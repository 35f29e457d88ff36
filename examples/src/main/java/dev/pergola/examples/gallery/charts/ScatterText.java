package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Text in place of markers. */
public final class ScatterText implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .categorical(
                        "Cheese",
                        "Brie",
                        "Cheddar",
                        "Feta",
                        "Gouda",
                        "Mozzarella",
                        "Parmesan",
                        "Ricotta",
                        "Roquefort",
                        "Emmental",
                        "Halloumi")
                .categorical("Texture", "Soft", "Hard", "Soft", "Hard", "Soft", "Hard", "Soft", "Soft", "Hard", "Hard")
                .continuous("Saltiness", 3.6, 5.2, 8.4, 4.4, 2.2, 7.2, 1.2, 7.6, 2.6, 8.8)
                .continuous("Strength", 4.6, 6.4, 5.4, 3.6, 1.8, 8.2, 1.1, 9.2, 5.5, 2.9)
                .build();
        return ScatterPlot.of(data)
                .x("Saltiness")
                .y("Strength")
                .group("Texture")
                .textMarkers("Cheese")
                .title("Salty cheeses are not always strong")
                .subtitle("Tasting scores out of ten")
                .caption(MadeUp.CAPTION);
    }
}
