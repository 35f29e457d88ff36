package dev.pergola.charts.internal.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeshTest {
    /** Returns the area within rings, by the shoelace formula, in which holes count against it. */
    private static double area(List<double[]> rings) {
        return rings.stream()
                        .mapToDouble(ring -> IntStream.range(0, ring.length / 2 - 1)
                                .mapToDouble(i -> ring[2 * i] * ring[2 * i + 3] - ring[2 * i + 2] * ring[2 * i + 1])
                                .sum())
                        .sum()
                / 2;
    }

    private static Mesh square(int side, double... z) {
        double[] lines = IntStream.range(0, side).asDoubleStream().toArray();
        return new HeightGrid(lines, lines, z).mesh();
    }

    @Test
    void aPassJoinsThePeaksBelowItAndPartsThemAbove() {
        // The bilinear surface has its pass at (9 * 1 - 0) / (9 + 1 - 0) = 0.9, far from the mean of 2.5.
        Mesh saddle = square(2, 9, 0, 0, 1);
        assertEquals(1, saddle.at(0.89).rings().size());
        assertEquals(2, saddle.at(0.91).rings().size());
        assertEquals(2, square(2, 0, 9, 1, 0).at(0.91).rings().size());
    }

    @Test
    void aMissingPointTakesHalfOfEachCellRoundIt() {
        double[] z = IntStream.range(0, 25)
                .mapToDouble(i -> i == 12 ? Double.NaN : i % 5)
                .toArray();
        assertEquals(14, area(square(5, z).at(-1).rings()), 1e-12);
        assertEquals(7, area(square(5, z).at(2).rings()), 1e-12);
    }

    @Test
    void whatIsAboveAndBelowALevelMakesTheWhole() {
        Random random = new Random(1);
        for (int run = 0; run < 300; run++) {
            double[] z = random.doubles(49)
                    .map(share -> share < 0.25 ? Double.NaN : random.nextGaussian())
                    .toArray();
            double above = area(square(7, z).at(0.1).rings());
            double below =
                    area(square(7, Arrays.stream(z).map(height -> -height).toArray())
                            .at(-0.1)
                            .rings());
            assertEquals(area(square(7, z).at(-99).rings()), above + below, 1e-9);
        }
    }

    @Test
    void trianglesFillTheHullAndTheirCirclesAreEmpty() {
        Random random = new Random(2);
        for (int run = 0; run < 300; run++) {
            // Few possible places give repeats, lines and circles of points. The corners make the hull a square.
            int side = run % 2 == 0 ? 8 : 1024;
            double[] x = IntStream.range(0, 30)
                    .mapToDouble(i -> i < 4 ? i % 2 * side : random.nextInt(side + 1))
                    .toArray();
            double[] y = IntStream.range(0, 30)
                    .mapToDouble(i -> i < 4 ? (i < 2 ? 0 : side) : random.nextInt(side + 1))
                    .toArray();
            int[] cells = Delaunay.cells(x, y);
            double total = 0;
            for (int cell = 0; cell < cells.length; cell += 4) {
                int a = cells[cell];
                double bx = x[cells[cell + 1]] - x[a];
                double by = y[cells[cell + 1]] - y[a];
                double cx = x[cells[cell + 2]] - x[a];
                double cy = y[cells[cell + 2]] - y[a];
                double twice = bx * cy - by * cx;
                double centerX = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) / (2 * twice);
                double centerY = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) / (2 * twice);
                assertTrue(twice > 0);
                total += twice / 2;
                for (int point = 0; point < x.length; point++) {
                    assertTrue(Math.hypot(x[point] - x[a] - centerX, y[point] - y[a] - centerY)
                            > Math.hypot(centerX, centerY) - 1e-6);
                }
            }
            assertEquals(side * side, total, 1e-9);
            assertEquals(
                    side * side,
                    area(new Mesh(x, y, new double[30], cells).at(0).rings()),
                    1e-9);
        }
    }
}
