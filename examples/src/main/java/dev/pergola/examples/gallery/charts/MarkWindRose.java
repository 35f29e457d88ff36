package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.MarkPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Running;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.style.Palette;
import java.util.stream.IntStream;

/** Rectangles on polar axes, stacked by a running sum. */
public final class MarkWindRose implements Example {
    @Override
    public Figure figure() {
        String[] points = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" ", -1);
        Dataset hours = Dataset.builder()
                .categorical(
                        "From",
                        IntStream.range(0, 3000)
                                .mapToObj(row -> points[
                                        Math.floorMod(
                                                Math.round((row % 4 == 0 ? 2 : 10.5) + 2.2 * MadeUp.noise(1, row)),
                                                16)])
                                .toList())
                .continuous(
                        "Knots",
                        MadeUp.numbers(3000, row -> Math.abs((row % 4 == 0 ? 7 : 13) + 6 * MadeUp.noise(2, row))))
                .build();
        Dataset petals = hours.groupByBins("Knots", new double[] {5, 10, 15, 20})
                .and("From")
                .aggregate(Aggregate.count())
                .groupBy("From")
                .add(Running.sum("Count").named("Hours"))
                .derive("Start", row -> row.number("Hours") - row.number("Count"));
        return MarkPlot.rects(petals)
                .x("From")
                .y("Start", "Hours")
                .color("Knots")
                .polar()
                .palette(Palette.of(
                        Color.hex("#c9dff0"),
                        Color.hex("#8cbbdf"),
                        Color.hex("#4f93c8"),
                        Color.hex("#2566a8"),
                        Color.hex("#0d3a6e")))
                .tooltipColumns("Count")
                .title("The strong winds come from the south-west")
                .subtitle("Hours by the direction that the wind blows from")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(640, 600);
    }
}
