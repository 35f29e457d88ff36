package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.testing.ChildJvm;
import dev.pergola.testing.SceneRenderer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two keys that differ in every row make far more combinations than rows. */
class CrossedKeysTest {
    private static final int ROWS = 8000;

    @Test
    void chartsAreDrawnOrRefusedIn512Megabytes(@TempDir Path folder) throws Exception {
        String output = ChildJvm.run(
                folder, 512, "-XX:TieredStopAtLevel=1", System.getProperty("java.class.path"), CrossedKeysTest.class);
        assertEquals(
                List.of(
                        "radar: drawn",
                        "radar of counts: refused",
                        "heat map: drawn",
                        "stacked areas: drawn",
                        "stacked bars: drawn",
                        "Likert: refused",
                        "histogram: refused",
                        "stacked densities: refused",
                        "Sankey: drawn",
                        "Sankey of long links: refused",
                        "facets: drawn"),
                output.lines().toList());
    }

    @Test
    void rowGroupsNestAHundredDeepOrTwentyIfMerged() {
        String[] names = names("c", 101, 1);
        DatasetBuilder columns = Dataset.builder();
        for (String name : names) {
            columns = columns.categorical(name, "North");
        }
        DataTable table = DataTable.of(columns.build());
        SceneRenderer renderer = SceneRenderer.of(800, 600);
        DataTable deep = table.rowGroups("c0", Arrays.copyOfRange(names, 1, 21));
        renderer.scene(deep);
        assertEquals(
                "Merged groups nest at most 20 deep, not 21",
                assertThrows(IllegalStateException.class, () -> renderer.scene(deep.mergeGroups()))
                        .getMessage());
        assertEquals(
                "Row groups nest at most 100 deep, not 101",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> table.rowGroups("c0", Arrays.copyOfRange(names, 1, 101)))
                        .getMessage());
    }

    private static String[] names(String start, int count, int repeats) {
        return IntStream.range(0, count).mapToObj(row -> start + row / repeats).toArray(String[]::new);
    }

    public static void main(String[] arguments) {
        Dataset data = Dataset.builder()
                .categorical("key", names("k", ROWS, 1))
                .categorical("group", names("g", ROWS, 1))
                .categorical("pair", names("p", ROWS, 2))
                .categorical("answer", names("a", ROWS, ROWS / 2))
                // A chain of 4,000 nodes, each of which also leads to the last.
                .categorical(
                        "next",
                        IntStream.range(0, ROWS)
                                .mapToObj(row -> row % 2 == 0 ? "p" + (row / 2 + 1) : "p" + ROWS / 2)
                                .toArray(String[]::new))
                .continuous(
                        "value", IntStream.rangeClosed(1, ROWS).asDoubleStream().toArray())
                .build();
        draw("radar", RadarChart.of(data).category("key").group("group").value("value"));
        draw("radar of counts", RadarChart.of(data).category("key").group("group"));
        draw("heat map", HeatMap.of(data).x("key").y("group").value("value"));
        draw(
                "stacked areas",
                AreaPlot.of(data).x("key").y("value").group("group").stacked());
        draw(
                "stacked bars",
                BarChart.of(data).category("key").value("value").group("group").stacked());
        draw(
                "Likert",
                LikertChart.of(data)
                        .tallyRows("key", "answer", "value")
                        .levels("a0", "a1")
                        .group("group"));
        draw(
                "histogram",
                Histogram.of(data).value("value").group("group").binWidth(10).cumulative());
        draw(
                "stacked densities",
                DensityPlot.of(data).value("value").group("pair").stacked());
        draw("Sankey", SankeyDiagram.of(data).source("key").target("group"));
        draw("Sankey of long links", SankeyDiagram.of(data).source("pair").target("next"));
        draw("facets", BarChart.of(data).category("answer").facet("key").rows("group"));
    }

    private static void draw(String name, Figure figure) {
        try {
            SceneRenderer.of(800, 600).scene(figure);
            System.out.println(name + ": drawn");
        } catch (IllegalArgumentException e) {
            System.out.println(name + ": " + (e.getMessage().contains("give the JVM more memory") ? "refused" : e));
        }
    }
}
