package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.PieChart;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import java.util.LinkedHashMap;
import java.util.Map;

/** A half donut from a map, with its labels inside and two slices highlighted. */
public final class PieHalf implements Example {
    @Override
    public Figure figure() {
        Map<String, Integer> seats = new LinkedHashMap<>();
        seats.put("Harbour", 19);
        seats.put("Meadow", 13);
        seats.put("Market", 9);
        seats.put("Hillside", 17);
        seats.put("Independent", 2);
        return PieChart.of(seats)
                .startAngle(-90)
                .sweep(180)
                .donut("32 of 60\nseats in coalition")
                .labelsInside()
                .valueLabels()
                .highlight("Harbour", "Meadow")
                .title("Two parties hold a narrow majority on the council")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 460);
    }
}
