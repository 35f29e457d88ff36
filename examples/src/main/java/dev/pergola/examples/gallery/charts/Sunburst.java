package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.Treemap;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** A treemap as rings. */
public final class Sunburst implements Example {
    @Override
    public Figure figure() {
        return Treemap.of(TreemapTiles.sales())
                .path("Department", "Aisle")
                .value("Sales")
                .sunburst()
                .format(ValueFormat.currency("€").suffix("M"))
                .title("Three fresh aisles outsell every other")
                .subtitle("Sales by department and aisle, 2026")
                .caption(MadeUp.CAPTION);
    }
}
