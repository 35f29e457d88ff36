package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.SankeyDiagram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Rows that pass through stages, coloured by a second measure. */
public final class SankeyStages implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .categorical("Channel", MadeUp.each(4, "Search", "Newsletter", "Social"))
                .categorical(
                        "First page",
                        "Product",
                        "Product",
                        "Home",
                        "Home",
                        "Product",
                        "Product",
                        "Home",
                        "Home",
                        "Product",
                        "Product",
                        "Home",
                        "Home")
                .categorical("Outcome", MadeUp.cycle(6, "Bought", "Left"))
                .continuous("Visits", 620, 1400, 210, 900, 540, 380, 120, 260, 90, 710, 40, 830)
                .continuous("Minutes", 9, 3, 11, 2, 10, 6, 12, 5, 7, 1, 8, 1)
                .build();
        return SankeyDiagram.of(data)
                .stages("Channel", "First page", "Outcome")
                .value("Visits")
                .color("Minutes")
                .title("Readers of the newsletter stay longest")
                .subtitle("Visits, coloured by their mean length")
                .caption(MadeUp.CAPTION);
    }
}
