package dev.pergola.benchmarks;

import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.layout.Figure;

/** Pergola's charts with default options, from arrays. */
final class PergolaCharts {
    static final ChartRenderer RENDERER = ChartRenderer.of(Page.WIDTH, Page.HEIGHT);

    private PergolaCharts() {}

    static Figure line(Points points) {
        return LinePlot.of(dataset(points)).x("x").y("y").title(Page.TITLE);
    }

    static Figure scatter(Points points) {
        return ScatterPlot.of(dataset(points)).x("x").y("y").title(Page.TITLE);
    }

    static byte[] png(Figure figure) {
        return RENDERER.bytes(figure, Format.PNG);
    }

    private static Dataset dataset(Points points) {
        return Dataset.builder()
                .continuous("x", points.x)
                .continuous("y", points.y)
                .build();
    }
}
