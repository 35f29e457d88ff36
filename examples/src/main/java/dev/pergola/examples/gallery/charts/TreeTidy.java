package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.TreeDiagram;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.legend.Legend;
import dev.pergola.style.ValueFormat;

/** A tidy tree from the levels of a path, with dots sized by a column. */
public final class TreeTidy implements Example {
    @Override
    public Figure figure() {
        return TreeDiagram.of(TreemapTiles.sales().deriveCategorical("Company", row -> "All shops"))
                .path("Company", "Department", "Aisle")
                .size("Sales")
                .group("Department")
                .valueLabels()
                .format(ValueFormat.currency("€").suffix("M"))
                .legend(Legend::hidden)
                .title("Fresh food brings in nearly half of all sales")
                .subtitle("Sales by department and aisle, 2026")
                .caption(MadeUp.CAPTION);
    }
}
