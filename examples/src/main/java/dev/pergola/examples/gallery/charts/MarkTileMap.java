package dev.pergola.examples.gallery.charts;

import dev.pergola.axis.Axis;
import dev.pergola.charts.MarkPlot;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** A tile for each region, at a place that the table gives it. */
public final class MarkTileMap implements Example {
    @Override
    public Figure figure() {
        Dataset districts = Dataset.builder()
                .categorical(
                        "District",
                        "Cape",
                        "Fell",
                        "Moor",
                        "Firth",
                        "Glen",
                        "Tarn",
                        "Wold",
                        "Vale",
                        "City",
                        "Fen",
                        "Ness",
                        "Combe",
                        "Down",
                        "Weald",
                        "Sands",
                        "Isle")
                .continuous("Column", 2, 1, 2, 3, 1, 2, 3, 2, 3, 4, 5, 1, 2, 3, 4, 0)
                .continuous("Row", 0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5)
                .columns(ContinuousColumn.of(
                                "Homes with fibre",
                                Values.of(22, 31, 28, 45, 37, 41, 58, 66, 93, 74, 52, 48, 69, 81, 63, 18))
                        .withPercent())
                .build();
        return MarkPlot.rects(districts)
                .x("Column")
                .y("Row")
                .color("Homes with fibre")
                .text("District")
                .valueLabels()
                .equalScales()
                .bottomAxis(Axis::hidden)
                .leftAxis(axis -> axis.reversed().hidden())
                .title("Fibre spreads outwards from the city")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(640, 620);
    }
}
