package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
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
}
