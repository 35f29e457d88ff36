package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A track that keeps its shape, on a fine grid with inward ticks, and an inset. */
public final class EqualScales implements Example {
    @Override
    public Figure figure() {
        double[] seconds = IntStream.range(0, 150).mapToDouble(i -> i / 10.0).toArray();
        DoubleUnaryOperator radius = t -> 4 * StrictMath.exp(-t / 9);
        Dataset data = Dataset.builder()
                .continuous("Seconds", seconds)
                .continuous("Radius", Arrays.stream(seconds).map(radius).toArray())
                .continuous(
                        "East (m)",
                        Arrays.stream(seconds)
                                .map(t -> radius.applyAsDouble(t) * StrictMath.cos(t))
                                .toArray())
                .continuous(
                        "North (m)",
                        Arrays.stream(seconds)
                                .map(t -> radius.applyAsDouble(t) * StrictMath.sin(t))
                                .toArray())
                .build();
        return ScatterPlot.of(data)
                .x("East (m)")
                .y("North (m)")
                .equalScales()
                .bottomAxis(a -> a.min(-4).inwardTicks().minorGridlines())
                .leftAxis(a -> a.line().inwardTicks().minorGridlines())
                .inset(LinePlot.of(data).x("Seconds").y("Radius"), Anchor.TOP_RIGHT, 0.35, 0.5)
                .title("The marble spirals in")
                .caption(MadeUp.CAPTION);
    }
}
