package dev.pergola.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The linear part of a symlog axis follows the data, unless it is set. */
class SymlogTest {
    @Test
    void thePictureIsTheSameInAnyUnit() {
        List<Point> plain = Scenes.points(draw(1, Axis::symlog));
        for (double unit : new double[] {1e-5, 1e-100, 1e6}) {
            List<Point> scaled = Scenes.points(draw(unit, Axis::symlog));
            IntStream.range(0, plain.size())
                    .forEach(i -> assertEquals(plain.get(i).y(), scaled.get(i).y(), 0.5));
        }
        assertTrue(Scenes.tickTexts(draw(1e-5, Axis::symlog), Side.LEFT).containsAll(List.of("0", "0.001")));
    }

    @Test
    void theLinearPartCanBeSet() {
        List<Point> points = Scenes.points(draw(1, a -> a.symlog(50)));
        double zero = points.get(2).y();
        assertEquals(
                Math.log(1 + 20 / 50.0) / Math.log(1 + 300 / 50.0),
                (zero - points.get(4).y()) / (zero - points.get(5).y()),
                1e-3);
    }

    private static Scene draw(double unit, UnaryOperator<Axis> edit) {
        double[] values = DoubleStream.of(-300, -4, 0, 2, 20, 300)
                .map(value -> value * unit)
                .toArray();
        return Scenes.of(ScatterPlot.of(Dataset.builder()
                        .continuous("x", 1, 2, 3, 4, 5, 6)
                        .continuous("y", values)
                        .build())
                .x("x")
                .y("y")
                .leftAxis(edit));
    }
}
