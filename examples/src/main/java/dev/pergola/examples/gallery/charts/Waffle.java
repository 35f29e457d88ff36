package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.WaffleChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A hundred squares, shared by largest remainder. */
public final class Waffle implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Way to work", "Car", "Bus or tram", "Bicycle", "On foot", "Works at home")
                .continuous("People", 4310, 2260, 1480, 890, 1190)
                .build();
        return WaffleChart.of(data)
                .category("Way to work")
                .value("People")
                .title("Fewer than half of the town's workers drive")
                .subtitle("Each square is one worker in a hundred")
                .caption(MadeUp.CAPTION);
    }
}
