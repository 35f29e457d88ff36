package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.mark.Curve;

/** A horizontal line with its values, coloured by them. */
public final class LineProfile implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .continuous("Depth (m)", 0, 2, 4, 6, 8, 10, 12, 16, 20, 25)
                .continuous("Temperature (°C)", 22.4, 22.1, 21.5, 19.2, 14.3, 10.1, 8.2, 6.6, 5.9, 5.4)
                .build();
        return LinePlot.of(data)
                .x("Depth (m)")
                .y("Temperature (°C)")
                .color("Temperature (°C)")
                .horizontal()
                .leftAxis(a -> a.reversed())
                .curve(Curve.MONOTONE)
                .markers()
                .valueLabels()
                .allSeries(s -> s.width(3))
                .legend(l -> l.hidden())
                .title("The lake turns cold below six metres")
                .subtitle("Water temperature on 1 August")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(560, 500);
    }
}
