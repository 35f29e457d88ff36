package dev.pergola.axis;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.LinePlot;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinorLinesTest {
    private static final Pen FAINT = Pen.of(Color.hex("#abcdef"), 1);

    private static List<Rect> lines(Scene scene) {
        return Scenes.group(scene.root(), "gridlines").find(ShapeNode.class).stream()
                .filter(line -> line.pen().equals(FAINT))
                .map(line -> line.outline().bounds())
                .toList();
    }

    private static void assertLinesAt(Scene scene, int axis, double... values) {
        List<Rect> lines = lines(scene);
        assertEquals(values.length, lines.size());
        for (int i = 0; i < values.length; i++) {
            assertEquals(
                    scene.plotAxes("").get(axis).pixel(values[i]),
                    axis == 0 ? lines.get(i).centerX() : lines.get(i).centerY(),
                    1);
        }
    }

    @Test
    void minorGridlinesLieAtRoundNumbersOrAtTheMinorTicks() {
        LinePlot chart = line(0, 40).leftAxis(a -> a.step(20).minorGridlines(FAINT));
        assertLinesAt(Scenes.of(chart), 1, 5, 10, 15, 25, 30, 35);
        assertLinesAt(Scenes.of(chart.leftAxis(a -> a.minorTicks(1).hidden())), 1, 10, 30);
        assertLinesAt(
                Scenes.of(line(1, 100).leftAxis(a -> a.log().range(1, 10_000).minorGridlines(FAINT))),
                1,
                IntStream.range(0, 32)
                        .mapToDouble(i -> (2 + i % 8) * Math.pow(10, Math.floorDiv(i, 8)))
                        .toArray());
    }

    @Test
    void minorGridlinesFollowTheCalendar() {
        Scene scene = Scenes.of(Tables.dated("2023-01-01", "2023-01-02", "2024-01-01")
                .bottomAxis(a -> a.step(1, ChronoUnit.YEARS).gridlines().minorGridlines(FAINT)));
        assertLinesAt(
                scene,
                0,
                IntStream.of(4, 7, 10)
                        .mapToDouble(month -> LocalDate.of(2023, month, 1).toEpochDay() * 86_400_000.0)
                        .toArray());
    }

    @Test
    void minorGridlinesPartCategories() {
        assertLinesAt(Scenes.of(Tables.bars("A", "B", "C").bottomAxis(a -> a.minorGridlines(FAINT))), 0, 0.5, 1.5);
    }

    @Test
    void inwardTicksLieInThePlotOnEverySide() {
        Scene scene = Scenes.of(line(0, 40)
                .leftAxis(a -> a.inwardTicks().minorTicks(1))
                .rightAxis(Axis::inwardTicks)
                .topAxis(Axis::inwardTicks)
                .bottomAxis(Axis::inwardTicks));
        for (String side : List.of("left", "right", "top", "bottom")) {
            List<ShapeNode> marks = Scenes.group(scene.root(), side + "-axis").find(ShapeNode.class);
            assertTrue(marks.size() > 1, side);
            marks.forEach(mark -> assertTrue(
                    Scenes.plot(scene).grow(1).contains(mark.outline().bounds()), side));
        }
    }
}
