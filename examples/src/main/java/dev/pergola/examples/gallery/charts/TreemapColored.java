package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.Treemap;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Area shows one measure, and colour another. */
public final class TreemapColored implements Example {
    @Override
    public Figure figure() {
        return Treemap.of(TreemapTiles.sales())
                .path("Department", "Aisle")
                .value("Sales")
                .color("Growth %")
                .title("Coffee and greens are growing; wine and meat are not")
                .subtitle("Sales in €M, and their growth on the year before")
                .caption(MadeUp.CAPTION);
    }
}
