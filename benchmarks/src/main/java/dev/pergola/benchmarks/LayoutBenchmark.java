package dev.pergola.benchmarks;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Scene;
import java.util.logging.LogManager;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Figures whose cost is in their layout: long names on bars, a facet for each name, and four charts on a canvas. */
@State(Scope.Benchmark)
public class LayoutBenchmark {
    private static final int ROWS_A_NAME = 24;

    /** The number of names. */
    @Param("50")
    public int size;

    @Param({"crowded labels", "facets", "dashboard"})
    public String work = "";

    private Rows rows = new Rows(0);
    private String[] names = {};

    @Setup
    public void makeRows() {
        rows = new Rows(size * ROWS_A_NAME);
        names = IntStream.range(0, size * ROWS_A_NAME)
                .mapToObj(row -> "Made-up service centre " + row / ROWS_A_NAME)
                .toArray(String[]::new);
        LogManager.getLogManager().reset(); // Warnings would be printed on every call.
    }

    @Benchmark
    public Scene layout() {
        return PergolaCharts.RENDERER.scene(figure());
    }

    @Benchmark
    public byte[] png() {
        return PergolaCharts.png(figure());
    }

    private Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("name", names)
                .categorical("shop", rows.oneOfFive)
                .continuous(
                        "hour",
                        IntStream.range(0, names.length)
                                .mapToDouble(row -> row % ROWS_A_NAME)
                                .toArray())
                .continuous("walk", rows.walk)
                .continuous("amount", rows.amount)
                .build();
        return switch (work) {
            case "crowded labels" ->
                BarChart.of(data).category("name").value("amount").valueLabels();
            case "facets" -> LinePlot.of(data).x("hour").y("walk").facet("name");
            case "dashboard" ->
                Canvas.grid(2, 2)
                        .title(Page.TITLE)
                        .put(
                                0,
                                0,
                                BarChart.of(data)
                                        .category("hour")
                                        .value("amount")
                                        .group("shop")
                                        .stacked())
                        .put(0, 1, ScatterPlot.of(data).x("walk").y("amount").group("shop"))
                        .put(1, 0, Histogram.of(data).value("walk"))
                        .put(1, 1, PieChart.of(data).category("shop").value("amount"));
            default -> throw new IllegalArgumentException("There is no figure called " + work);
        };
    }
}
