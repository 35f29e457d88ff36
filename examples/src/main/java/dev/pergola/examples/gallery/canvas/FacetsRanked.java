package dev.pergola.examples.gallery.canvas;

import dev.pergola.charts.AreaPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Twenty-four facets on one page, ordered by a statistic. */
public final class FacetsRanked implements Example {
    @Override
    public Figure figure() {
        String[] stops =
                ("Abbey Road,Arsenal Quay,Birch Hill,Botanic Park,Canal Street,Castle,Central,Corn Market,Docks,East Gate,"
                                + "Foundry,Glassworks,Harbour,Hospital,Library,Mill Lane,North Pier,Old Town,Orchard,Ropewalk,Stadium,"
                                + "Tannery,University,Zoo")
                        .split(",", -1);
        int hours = 19;
        int rows = stops.length * hours;
        Dataset counts = Dataset.builder()
                .categorical("Stop", MadeUp.each(hours, stops))
                .continuous("Hour", MadeUp.numbers(rows, row -> 5 + row % hours))
                .continuous("Boardings", MadeUp.numbers(rows, row -> boardings(row / hours, 5 + row % hours)))
                .build();
        return AreaPlot.of(counts)
                .x("Hour")
                .y("Boardings")
                .title("Some stops fill in the morning, others in the evening")
                .subtitle("Tram boardings on a weekday, busiest stop first")
                .caption(MadeUp.CAPTION)
                .facet("Stop")
                .sortedBy(Aggregate.sum("Boardings"));
    }

    private static double boardings(int stop, int hour) {
        double homes = 0.5 + 0.45 * Math.tanh(MadeUp.noise(2, stop));
        double rush = homes * Math.exp(-Math.pow((hour - 8) / 1.6, 2))
                + (1 - homes) * Math.exp(-Math.pow((hour - 17) / 2.0, 2));
        return Math.rint(
                (620 + 380 * Math.tanh(MadeUp.noise(1, stop))) * (rush + 0.15 * Math.sin((hour - 4) * Math.PI / 20)));
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 700);
    }
}
