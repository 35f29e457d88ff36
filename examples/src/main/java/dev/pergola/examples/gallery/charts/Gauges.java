package dev.pergola.examples.gallery.charts;

import dev.pergola.canvas.Canvas;
import dev.pergola.canvas.Cell;
import dev.pergola.charts.Gauge;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;

/** A dial, a figure with its change, and a straight scale with named bands. */
public final class Gauges implements Example {
    @Override
    public Figure figure() {
        Gauge punctual = Gauge.of(87.4)
                .label("Trains on time")
                .format(ValueFormat.percentPoints())
                .band(0, 75, "Poor")
                .band(75, 85, "Fair")
                .band(85, 100, "Good")
                .target(92);
        Gauge journeys = Gauge.of(1_284_000)
                .label("Journeys in March")
                .previous(1_196_000)
                .valueOnly();
        Gauge crowding = Gauge.of(3.1)
                .label("Standing passengers per m² at the peak")
                .straight()
                .band(0, 1, "Roomy")
                .band(1, 2.5, "Busy")
                .band(2.5, 4, "Crowded")
                .band(4, 6, "Packed")
                .colorScale(s -> s.colors(Gradient.HEAT))
                .target(2);
        return Canvas.grid(2, 2)
                .put(0, 0, punctual)
                .put(0, 1, journeys)
                .put(Cell.at(1, 0).spanColumns(2), crowding)
                .title("More passengers, and more of them standing")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 520);
    }
}
