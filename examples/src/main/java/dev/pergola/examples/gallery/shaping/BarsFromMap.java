package dev.pergola.examples.gallery.shaping;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.style.Gradient;
import dev.pergola.style.Palette;
import java.util.Map;

/** Bars straight from a map: coloured by name on the left, and in steps at the quartiles on the right. */
public final class BarsFromMap implements Example {
    @Override
    public Figure figure() {
        BarChart lines = BarChart.of(Map.of("Red", 60, "Green", 44, "Blue", 35, "Gold", 21))
                .palette(Palette.TOL_BRIGHT
                        .assign("Red", Color.hex("#c8402f"))
                        .assign("Green", Color.hex("#3a8f5a"))
                        .assign("Blue", Color.hex("#2f6fb0"))
                        .assign("Gold", Color.hex("#d9a521")));
        BarChart stops = BarChart.of(Map.of(
                        "Station", 46, "Market", 33, "Harbour", 24, "College", 19, "Mill", 14, "Park", 11, "Zoo", 8,
                        "Quarry", 5))
                .color("Value")
                .colorScale(s -> s.quantiles(4).colors(Gradient.BLUES));
        return Canvas.grid(1, 2)
                .put(0, 0, plain(lines).subtitle("By line"))
                .put(0, 1, plain(stops).subtitle("By stop, shaded by quartile"))
                .title("The Red line and the station are the busiest")
                .subtitle("Thousands of tram journeys a week")
                .caption(MadeUp.CAPTION);
    }

    private static BarChart plain(BarChart bars) {
        return bars.horizontal().valueLabels().leftAxis(a -> a.title("")).bottomAxis(a -> a.title(""));
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(860, 420);
    }
}
