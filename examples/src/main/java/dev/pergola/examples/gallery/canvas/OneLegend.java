package dev.pergola.examples.gallery.canvas;

import dev.pergola.canvas.Canvas;
import dev.pergola.canvas.Cell;
import dev.pergola.charts.AreaPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Anchor;

/** Two charts with one legend, centred in a row that fits it. */
public final class OneLegend implements Example {
    @Override
    public Figure figure() {
        Dataset data = Samples.sales();
        AreaPlot amounts =
                AreaPlot.of(data).x("Month").y("Revenue").group("Region").stacked();
        AreaPlot shares = amounts.percentStacked();
        return Canvas.grid(2, 2)
                .put(0, 0, amounts.legend(Legend::hidden))
                .put(0, 1, shares.legend(Legend::hidden))
                .put(
                        Cell.at(1, 0).spanColumns(2),
                        amounts.legend(l -> l.anchor(Anchor.CENTER)).legendWith(shares))
                .title("The South brought most of the growth")
                .caption(MadeUp.CAPTION);
    }
}
