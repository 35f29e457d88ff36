package dev.pergola.examples.gallery.axes;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** With no options, crowded labels wrap, then stack on two rows, then tilt. */
public final class CrowdedLabels implements Example {
    @Override
    public Figure figure() {
        return Canvas.grid(1, 3)
                .put(0, 0, bars("Wrapped", "First grade", "Second grade", "Third grade", "Fourth grade"))
                .put(0, 1, bars("Stacked", "Geography", "Chemistry", "Literature", "Economics"))
                .put(
                        0,
                        2,
                        bars(
                                "Tilted",
                                "Geography",
                                "Chemistry",
                                "Literature",
                                "Economics",
                                "Mathematics",
                                "Philosophy",
                                "Psychology",
                                "Astronomy"))
                .title("Labels make room for each other")
                .caption(MadeUp.CAPTION);
    }

    private static BarChart bars(String title, String... names) {
        Dataset data = Dataset.builder()
                .categorical("Class", names)
                .continuous("Pupils", MadeUp.numbers(names.length, row -> 21 + row * 7 % 12))
                .build();
        return BarChart.of(data).category("Class").value("Pupils").title(title).bottomAxis(a -> a.title(""));
    }
}
