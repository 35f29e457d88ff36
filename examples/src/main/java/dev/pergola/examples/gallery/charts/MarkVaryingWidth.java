package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.MarkPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Paths whose width shows a third column. */
public final class MarkVaryingWidth implements Example {
    @Override
    public Figure figure() {
        Dataset rivers = Dataset.builder()
                .categorical("River", MadeUp.each(25, "Arle", "Brenn"))
                .continuous("Distance from the source (km)", MadeUp.numbers(50, row -> 5 * (row % 25)))
                .continuous(
                        "Height (m)",
                        MadeUp.numbers(
                                50,
                                row -> (row < 25 ? 1400 * StrictMath.exp(-row / 6.0) : 900 - 26 * (row - 25))
                                        + 40
                                        + 12 * MadeUp.noise(4, row)))
                .continuous(
                        "Flow (m³/s)",
                        MadeUp.numbers(
                                50, row -> row < 25 ? 3 + 1.5 * row + (row > 11 ? 60 : 0) : 2 + 1.4 * (row - 25)))
                .build();
        return MarkPlot.paths(rivers)
                .x("Distance from the source (km)")
                .y("Height (m)")
                .width("Flow (m³/s)")
                .maxWidth(20)
                .color("River")
                .title("A tributary more than trebles the Arle at 60 km")
                .caption(MadeUp.CAPTION);
    }
}
