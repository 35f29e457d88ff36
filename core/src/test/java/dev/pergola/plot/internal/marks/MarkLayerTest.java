package dev.pergola.plot.internal.marks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.MarkPlot;
import dev.pergola.data.Dataset;
import dev.pergola.plot.Reference;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.testing.Scenes;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MarkLayerTest {
    private static final Dataset ROWS = Dataset.builder()
            .continuous("x", 170, -170, 0)
            .continuous("y", 10, 30, -50)
            .categorical("g", "a", "a", "b")
            .build();

    /** A flat map of a pixel to a degree, which is cut at the date line and has no south. */
    private static final Mapping NORTH = new Mapping() {
        @Override
        public @Nullable Point point(double x, double y) {
            return y < 0 ? null : new Point(200 + Math.IEEEremainder(x, 360), 100 - y);
        }

        @Override
        public double period() {
            return 360;
        }
    };

    private static Scene drawn(MarkPlot marks) {
        return Scenes.of((drawing, bounds) -> PlainFrame.figure(
                        frame -> MarkAccess.layer(marks, drawing.context()).draw(frame, NORTH))
                .draw(drawing, bounds));
    }

    @Test
    void marksLieWhereTheMappingSaysAndHiddenOnesAreCounted() {
        Scene scene = drawn(MarkPlot.symbols(ROWS).x("x").y("y").color("g"));
        assertEquals(List.of(new Point(370, 90), new Point(30, 70)), Scenes.points(scene));
        assertTrue(
                scene.warnings().toString().contains("1 row of the overlay is not drawn"), scene.warnings()::toString);
    }

    @Test
    void aPathBreaksAtAJumpAndEndsAtTheHorizon() {
        List<List<Point>> runs = Polygons.of(drawn(MarkPlot.paths(ROWS).x("x").y("y"))
                .root()
                .find(ShapeNode.class)
                .get(0)
                .outline());
        assertEquals(2, runs.size());
        assertEquals(0, Tracing.last(runs.get(0)).distanceTo(new Point(380, 80)), 0.1);
        assertEquals(0, runs.get(1).get(0).distanceTo(new Point(20, 80)), 0.1);
        // The equator is three eighths of the way from 30 to -50.
        assertEquals(0, Tracing.last(runs.get(1)).distanceTo(new Point(30 + 170 * 3 / 8.0, 100)), 0.1);
    }

    @Test
    void whatNeedsAxesIsNotPassedOver() {
        MarkPlot marks = MarkPlot.symbols(ROWS).x("x").y("y");
        for (MarkPlot other :
                List.of(marks.polar(), marks.x("g"), marks.overlay(marks), marks.reference(Reference.y(1)))) {
            assertThrows(IllegalStateException.class, () -> drawn(other));
        }
        assertTrue(
                Scenes.codes(drawn(marks.allSeries(style -> style.corners(3)))).contains("advice-option-unused"));
    }
}
