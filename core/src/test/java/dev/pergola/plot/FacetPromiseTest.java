package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Wrapped facets and grids of several types, at random sizes. */
class FacetPromiseTest {
    private static final int RUNS = Integer.getInteger("promise.runs", 60);

    private static String[] labels(Random random, int rows, int most) {
        String[] names =
                Tables.names(1 + random.nextInt(most), random.nextBoolean() ? "No %d" : "Department number %d");
        return IntStream.range(0, rows)
                .mapToObj(row -> names[random.nextInt(names.length)])
                .toArray(String[]::new);
    }

    private static Facets facets(Random random) {
        int rows = 1 + random.nextInt(120);
        double size = Math.pow(10, random.nextInt(8) - 2);
        Dataset data = Dataset.builder()
                .categorical("a", labels(random, rows, 14))
                .categorical("b", labels(random, rows, 4))
                .categorical("k", labels(random, rows, 7))
                .dates("day", MadeUp.dates(rows, row -> LocalDate.of(2024, 1, 1).plusDays(5L * row)))
                .continuous("v", MadeUp.numbers(rows, row -> size * random.nextDouble()))
                .continuous("w", MadeUp.numbers(rows, row -> random.nextGaussian()))
                .build();
        LinePlot line = LinePlot.of(data).x("day").y("v");
        BarChart bars = BarChart.of(data).category("k").value("v");
        List<Chart<?>> charts = List.of(
                line,
                line.group("k").endLabels(),
                line.overlayOnRight(line.y("w")),
                bars,
                bars.horizontal().valueLabels(),
                ScatterPlot.of(data).x("v").y("k"),
                HeatMap.of(data).x("k").y("b").value("v"),
                PieChart.of(data).category("k"));
        Facets facets = charts.get(random.nextInt(charts.size())).facet("a").title("Facets");
        facets = random.nextBoolean() ? facets.rows("b") : random.nextBoolean() ? facets.compact() : facets;
        facets = random.nextInt(4) == 0 ? facets.freeX() : facets;
        return random.nextInt(4) == 0 ? facets.freeY() : facets;
    }

    @Test
    void noTextOverlapsAndPanelsThatShareAScaleHaveOneRangeAndLength() {
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(7919L * seed);
            Facets facets = facets(random);
            Scene scene = SceneRenderer.of(320 + random.nextInt(800), 240 + random.nextInt(600))
                    .scene(facets);
            String place = "seed " + seed + " at " + scene.size();
            assertEquals(List.of(), Scenes.faults(scene), place);
            Map<String, AxisRange> ranges = new HashMap<>();
            Map<String, Double> lengths = new HashMap<>();
            scene.plotAreas().forEach((id, area) -> {
                for (PlotAxis axis : scene.plotAxes(id)) {
                    double length = axis.side().isVertical() ? area.height() : area.width();
                    assertEquals(ranges.computeIfAbsent(axis.scale(), scale -> axis.range()), axis.range(), place);
                    assertEquals(lengths.computeIfAbsent(axis.scale(), scale -> length), length, place);
                }
            });
        }
    }

    @Test
    void facetsShedPartsDownToOnePixel() {
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(7919L * seed);
            Facets facets = facets(random);
            Scene scene = SceneRenderer.of(1 + random.nextInt(200), 1 + random.nextInt(150))
                    .scene(facets);
            scene.texts()
                    .forEach(text -> assertTrue(Rect.of(scene.size()).grow(1).contains(text.bounds()), text.text()));
        }
    }
}
