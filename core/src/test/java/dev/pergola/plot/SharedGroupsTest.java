package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How the series of a chart and its overlays are coloured and listed. */
class SharedGroupsTest {
    private static final Dataset ROWS = Dataset.builder()
            .categorical("Site", MadeUp.each(3, "A", "B"))
            .continuous("x", 1, 2, 3, 1, 2, 3)
            .continuous("Seen", 2, 4, 3, 6, 8, 7)
            .continuous("Fit", 2.5, 3, 3.5, 6.5, 7, 7.5)
            .build();
    private static final LinePlot LINES = LinePlot.of(ROWS).x("x").y("Seen").group("Site");

    @Test
    void aGroupHasOneColourAndOneEntry() {
        Dataset onlyB = ROWS.filter(row -> row.number("Seen") > 5);
        for (XyChart<?> over : List.of(
                ScatterPlot.of(ROWS).x("x").y("Seen").group("Site"),
                ScatterPlot.of(onlyB).x("x").y("Seen").group("Site"))) {
            Scene scene = Scenes.of(LINES.overlay(over));
            assertEquals(List.of("Site", "A", "B"), BarMarks.legend(scene));
            assertEquals(Set.of(Theme.LIGHT.palette().color(1)), colors(scene, "B"));
        }
    }

    @Test
    void marksThatMeasureDifferentThingsHaveAKey() {
        Scene scene = Scenes.of(
                LINES.y("Fit").overlay(ScatterPlot.of(ROWS).x("x").y("Seen").group("Site")));
        assertEquals(List.of("Site", "A", "B", "Fit", "Seen"), BarMarks.legend(scene));
        assertEquals(1, colors(scene, "A").size());
    }

    @Test
    void linesThatWouldLookTheSameKeepColoursOfTheirOwn() {
        assertEquals(2, colors(Scenes.of(LINES.overlay(LINES.y("Fit"))), "A").size());
    }

    @Test
    void aBandIsNamedForBothItsColumnsAndNamesakesAreNumbered() {
        Dataset one = ROWS.head(3);
        assertEquals(
                List.of("Seen – Fit", "x"),
                BarMarks.legend(Scenes.of(LinePlot.of(one)
                        .x("x")
                        .band("Seen", "Fit")
                        .overlay(LinePlot.of(one).x("x").y("x")))));
        double[] xs = {1, 2};
        assertEquals(
                List.of("y (1)", "y (2)"),
                BarMarks.legend(Scenes.of(LinePlot.of(xs, xs).overlay(LinePlot.of(xs, new double[] {3, 5})))));
    }

    private static Set<Color> colors(Scene scene, String series) {
        return scene.root().find(GroupNode.class).stream()
                .filter(group -> group.role() == Role.SERIES && group.series().equals(series))
                .flatMap(group -> Stream.concat(
                        group.find(ShapeNode.class).stream()
                                .map(shape -> shape.pen().color()),
                        group.find(MarkersNode.class).stream().map(MarkersNode::fill)))
                .filter(Color::isVisible)
                .map(color -> color.opacity(1))
                .collect(Collectors.toSet());
    }
}
