package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.mark.ValueLabels;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoxPlotTest {
    private static double[] fiveNumbers(double... values) {
        Dataset box = BoxPlot.of(Tables.series(values)).value("y").statistics();
        return Stream.of("Low whisker", "Low hinge", "Median", "High hinge", "High whisker")
                .mapToDouble(name -> box.continuous(name).get(0))
                .toArray();
    }

    @Test
    void boxesUseTukeysHinges() {
        assertArrayEquals(new double[] {1, 2.5, 4.5, 6.5, 7}, fiveNumbers(1, 2, 3, 4, 5, 6, 7, 30));
        assertArrayEquals(new double[] {1, 2, 3, 4, 5}, fiveNumbers(5, 1, 4, 2, 3));
    }

    @Test
    void aBoxAndItsOutlierSitOnTheAxis() {
        BoxPlot box = BoxPlot.of(Tables.series(1, 2, 3, 4, 5, 6, 7, 30))
                .value("y")
                .horizontal()
                .bottomAxis(a -> a.range(0, 40));
        Scene scene = Scenes.of(box);
        Rect plot = Scenes.plot(scene);
        assertEquals(
                plot.x() + plot.width() * 2.5 / 40, Scenes.bars(scene).get(0).x(), 1);
        assertEquals(
                plot.x() + plot.width() * 6.5 / 40, Scenes.bars(scene).get(0).right(), 1.5);
        assertArrayEquals(
                new double[] {plot.x() + plot.width() * 0.75},
                Scenes.points(scene).stream().mapToDouble(Point::x).toArray(),
                0.01);
        assertEquals(8, Scenes.points(Scenes.of(box.allPoints())).size());
    }

    @Test
    void equalPointsAreSpreadSideways() {
        assertEquals(
                3,
                Set.copyOf(Scenes.points(Scenes.of(
                                BoxPlot.of(Tables.series(2, 2, 2)).value("y").allPoints())))
                        .size());
    }

    @Test
    @LayoutCase(BoxPlot.class)
    void boxOptionsKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("box-options", random -> {
            BoxPlot boxes = BoxPlot.of(random.data()).value("y").group(random.pick("category", "end"));
            boxes = random.pick(
                    boxes.subGroup("group").meanMarkers(),
                    boxes.whiskersToExtremes(),
                    boxes.color("z").valueLabels(),
                    boxes.subGroup("group").valueLabels(),
                    boxes.summaries("x", "y", "y", "y", "z"));
            return random.maybe(random.maybe(boxes, BoxPlot::horizontal), BoxPlot::sorted);
        });
    }

    @Test
    @LayoutCase(BoxPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart(
                "box",
                r -> r.maybe(
                        r.maybe(BoxPlot.of(r.data()).value("y").group("category"), BoxPlot::horizontal),
                        c -> c.allPoints().sorted()));
    }

    @Test
    void aRankingKeepsItsOrder() {
        Dataset ranking = Dataset.builder()
                .categorical("Month", "Mar", "Jan", "Feb")
                .continuous("Sales", 30, 20, 10)
                .build();
        assertEquals(
                List.of("Mar", "Jan", "Feb"),
                Scenes.tickTexts(Scenes.of(BoxPlot.of(ranking).value("Sales").group("Month")), Side.BOTTOM));
    }

    private static BoxPlot depots() {
        return BoxPlot.of(Dataset.builder()
                        .categorical("Depot", MadeUp.each(5, "North", "South"))
                        .continuous("Minutes", 1, 2, 3, 5, 9, 10, 20, 30, 40, 100)
                        .build())
                .value("Minutes")
                .group("Depot");
    }

    @Test
    void theFormatWritesTheAxisAndTooltips() {
        Scene scene = Scenes.of(depots().format(ValueFormat.number().suffix(" min")));
        assertTrue(Scenes.tickTexts(scene, Side.LEFT).contains("100 min"));
        Datum north = BarMarks.shapes(scene).stream()
                .flatMap(shape -> shape.datum().stream())
                .findFirst()
                .orElseThrow();
        assertEquals("North\nMedian: 3 min\nMiddle half: 2 min – 5 min\nCount: 5", north.text());
        assertTrue(north.field("Depot").orElseThrow().isKey());
        assertEquals(5, north.field("Upper hinge").orElseThrow().value());
    }

    @Test
    void labelsGiveTheMedianOrAnyOtherFigure() {
        assertEquals(List.of("3", "30"), BarMarks.labels(Scenes.of(depots().valueLabels())));
        assertEquals(
                List.of("North 1 2 5 9 4 5", "South 10 20 40 40 40 5"),
                BarMarks.labels(
                        Scenes.of(depots().valueLabels(l -> l.text("{group} {low} {q1} {q3} {high} {mean} {count}")))));
        assertEquals(
                Set.of("advice-option-unused"), Scenes.codes(Scenes.of(depots().valueLabels(ValueLabels::atBase))));
    }

    @Test
    void boxesAreFilledWithTheColourOfTheirMean() {
        Color low = Color.rgb(0x0000ff);
        Color high = Color.rgb(0xff0000);
        BoxPlot boxes = depots().color("Minutes").colorScale(s -> s.range(4, 40).colors(Gradient.of(low, high)));
        assertEquals(List.of(low, high), BarMarks.fills(Scenes.of(boxes)));
        assertThrows(IllegalStateException.class, () -> Scenes.of(boxes.subGroup("Depot")));
    }

    @Test
    void aHollowSeriesIsADashedEdgeWithNoFill() {
        Scene scene =
                Scenes.of(depots().series("Minutes", s -> s.hollow().dashed().width(2.5)));
        ShapeNode shape = BarMarks.shapes(scene).stream()
                .filter(each -> each.datum().isPresent())
                .findFirst()
                .orElseThrow();
        assertFalse(shape.fill().isVisible());
        assertEquals(2.5, shape.pen().width());
        assertFalse(shape.pen().dashes().isEmpty());
        assertEquals(Set.of(), Scenes.codes(scene));
    }
}
