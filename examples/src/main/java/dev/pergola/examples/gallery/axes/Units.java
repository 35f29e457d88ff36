package dev.pergola.examples.gallery.axes;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Bytes, short durations and SI prefixes from the names of columns, and powers of ten by request. */
public final class Units implements Example {
    @Override
    public Figure figure() {
        Dataset runs = Dataset.builder()
                .continuous("Workers", 1, 2, 3, 4, 5)
                .continuous("Heap (bytes)", 4.1e8, 9.3e8, 1.7e9, 2.9e9, 4.2e9)
                .continuous("pause_seconds", 0.0008, 0.012, 0.25, 1.5, 48)
                .continuous("Power (kW)", 310, 640, 980, 1400, 1900)
                .continuous("Retries", 12, 340, 5200, 81_000, 940_000)
                .build();
        LinePlot line = LinePlot.of(runs).x("Workers");
        return Canvas.grid(2, 2)
                .put(0, 0, line.y("Heap (bytes)").title("Bytes"))
                .put(0, 1, line.y("pause_seconds").title("Short durations").leftAxis(a -> a.log()))
                .put(
                        1,
                        0,
                        BarChart.of(runs)
                                .category("Workers")
                                .value("Power (kW)")
                                .valueLabels()
                                .title("SI prefixes"))
                .put(
                        1,
                        1,
                        line.y("Retries")
                                .title("Powers of ten")
                                .leftAxis(a -> a.log().format(ValueFormat.powersOfTen())))
                .caption(MadeUp.CAPTION);
    }
}
