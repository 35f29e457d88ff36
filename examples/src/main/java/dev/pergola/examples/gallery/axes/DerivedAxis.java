package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.mark.Curve;

/** One scale, labelled in two units. */
public final class DerivedAxis implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Minutes", MadeUp.numbers(13, row -> 5 * row))
                .continuous("Temperature", MadeUp.numbers(13, row -> 20 + 77 * Math.exp(-row / 4.5)))
                .build();
        return LinePlot.of(data)
                .x("Minutes")
                .y("Temperature")
                .curve(Curve.MONOTONE)
                .leftAxis(a -> a.title("°Celsius").range(0, 100).step(25))
                .rightAxis(a -> a.title("°Fahrenheit").derived(c -> c * 9 / 5 + 32))
                .title("Tea is cool enough to drink after a quarter of an hour")
                .caption(MadeUp.CAPTION);
    }
}
