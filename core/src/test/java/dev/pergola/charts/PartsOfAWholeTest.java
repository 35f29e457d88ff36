package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What treemaps, Sankey diagrams, waffles and word clouds have in common. */
class PartsOfAWholeTest {
    @Test
    void hiddenSeriesLeaveTheWholeToTheOthers() {
        Dataset data = Dataset.builder()
                .categorical("g", "North", "South", "East")
                .categorical("k", "x", "y", "z")
                .continuous("v", 5, 3, 1)
                .build();
        for (Figure figure : List.<Figure>of(
                Treemap.of(data).path("g", "k").value("v"),
                SankeyDiagram.of(data).stages("g", "k").value("v"),
                WaffleChart.of(data).category("g").value("v"))) {
            Scene scene =
                    Scenes.RENDERER.context().hiddenSeries(Set.of("North")).layOut(figure, new Size(640, 400));
            Set<Integer> rows = Set.copyOf(scene.root().find(ShapeNode.class).stream()
                    .flatMap(shape -> shape.datum().stream())
                    .map(datum -> datum.row())
                    .toList());
            assertEquals(Set.of(1, 2), rows, scene.description());
            assertEquals(Set.of(), Scenes.codes(scene));
        }
    }

    @Test
    void negativeValuesAreRefused() {
        Dataset data = Tables.series(1, -2);
        assertThrows(IllegalArgumentException.class, () -> Treemap.of(data).value("y"));
        assertThrows(
                IllegalArgumentException.class, () -> SankeyDiagram.of(data).value("y"));
        assertThrows(IllegalArgumentException.class, () -> WaffleChart.of(data).value("y"));
        assertThrows(IllegalArgumentException.class, () -> WordCloud.of(data).value("y"));
    }
}
