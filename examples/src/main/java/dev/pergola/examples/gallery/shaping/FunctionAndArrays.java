package dev.pergola.examples.gallery.shaping;

import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** A function of x and two arrays, each charted in one call. */
public final class FunctionAndArrays implements Example {
    @Override
    public Figure figure() {
        double[] minutes = {2, 6, 10, 15, 20, 27, 35, 44, 56};
        double[] degrees = {85, 77, 66, 59, 49, 43, 34, 30, 24};
        return LinePlot.of(time -> 20 + 70 * Math.exp(-time / 23), 0, 60)
                .allSeries(s -> s.label("Model"))
                .overlay(ScatterPlot.of(minutes, degrees)
                        .allSeries(s -> s.label("Measured").size(9)))
                .bottomAxis(a -> a.title("Minutes"))
                .leftAxis(a -> a.title("Temperature (°C)"))
                .title("The tea cooled as the model said")
                .caption(MadeUp.CAPTION);
    }
}
