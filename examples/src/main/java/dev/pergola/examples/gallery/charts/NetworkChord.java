package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.NetworkDiagram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Flows both ways between a few places, on a ring. */
public final class NetworkChord implements Example {
    @Override
    public Figure figure() {
        Dataset moves = Dataset.builder()
                .categorical("From", MadeUp.each(3, "Centre", "Harbour", "Hills", "Old town", "Riverside"))
                .categorical(
                        "To",
                        ("Harbour,Hills,Riverside,Centre,Hills,Riverside,Centre,Old town,Riverside,"
                                        + "Centre,Hills,Riverside,Centre,Harbour,Hills")
                                .split(","))
                .continuous("Households", 210, 340, 620, 150, 90, 280, 110, 60, 170, 190, 130, 310, 120, 70, 80)
                .build();
        return NetworkDiagram.of(moves)
                .source("From")
                .target("To")
                .value("Households")
                .chord()
                .directed()
                .title("Riverside gains households from every district")
                .subtitle("Moves within the city in 2026; each total counts arrivals and departures")
                .caption(MadeUp.CAPTION);
    }
}
