package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** A slope chart, with one line highlighted. */
public final class LineSlope implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .categorical("Mode", MadeUp.each(2, "Car", "Bus", "Walking", "Bicycle", "Train"))
                .categorical("Survey", MadeUp.cycle(5, "Before the lanes", "After"))
                .continuous("Share", 46, 35, 21, 19, 16, 15, 7, 22, 10, 9)
                .build();
        return LinePlot.of(data)
                .x("Survey")
                .y("Share")
                .group("Mode")
                .slopeLabels()
                .valueLabels()
                .format(ValueFormat.percentPoints())
                .highlight("Bicycle")
                .bottomAxis(a -> a.title(""))
                .title("Cycling tripled once the lanes opened")
                .subtitle("Share of journeys to work")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(560, 500);
    }
}
