package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.mark.Curve;
import dev.pergola.style.ValueFormat;

/** A smooth line with markers, inside a low-to-high band. */
public final class LineWithBand implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Month", "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
                .continuous("Low", -5, -4, 0, 4, 8, 12, 14, 13, 10, 5, 1, -3)
                .continuous("Mean", -1, 1, 5, 10, 14, 18, 20.5, 19.5, 15, 9.5, 4, 0.5)
                .continuous("High", 3, 5, 10, 16, 21, 25, 28, 27, 21, 14, 7, 4)
                .build();
        return LinePlot.of(data)
                .x("Month")
                .y("Mean")
                .band("Low", "High")
                .curve(Curve.MONOTONE)
                .markers()
                .leftAxis(a -> a.title("").format(ValueFormat.number().suffix(" °C")))
                .bottomAxis(a -> a.title(""))
                .title("Nights stay above freezing from April to November")
                .subtitle("Mean temperature at the orchard, with the range from nightly low to daily high")
                .caption(MadeUp.CAPTION);
    }
}
