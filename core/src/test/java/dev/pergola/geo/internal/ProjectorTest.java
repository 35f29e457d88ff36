package dev.pergola.geo.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.scene.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectorTest {
    private static double[] at(Projector projector, double longitude, double latitude) {
        double[] xy = new double[2];
        assertTrue(projector.project(longitude, latitude, xy));
        return xy;
    }

    @Test
    void equalEarthHasItsPublishedShape() {
        Projector earth = Projector.equalEarth();
        // On the equator the parametric latitude is 0, and at the pole a third of pi.
        assertArrayEquals(new double[] {2 * Math.PI / Math.sqrt(3) / 1.340264, 0}, at(earth, 180, 0), 1e-12);
        assertEquals(1.3173628, at(earth, 0, 90)[1], 1e-7);
        assertEquals(2.05458, at(earth, 180, 0)[0] / at(earth, 0, 90)[1], 1e-5);
        assertEquals(0.59247, at(earth, 180, 90)[0] / at(earth, 180, 0)[0], 1e-5);
    }

    @Test
    void albersGivesSnydersWorkedExample() {
        // Map Projections: A Working Manual, appendix A: 35 N, 75 W, with the origin at 23 N, 96 W.
        assertArrayEquals(
                new double[] {0.2952720, 0.2416774},
                at(Projector.albers(29.5, 45.5).moved(23, 1, 0, 0), 21, 35),
                1e-7);
    }

    @Test
    void albersIsTrueToScaleAlongItsParallels() {
        for (double parallel : new double[] {-18, -36}) {
            double[] a = at(Projector.albers(-18, -36), 10, parallel);
            double[] b = at(Projector.albers(-18, -36), 10.001, parallel);
            assertEquals(
                    Math.cos(Math.toRadians(parallel)),
                    Math.hypot(b[0] - a[0], b[1] - a[1]) / Math.toRadians(0.001),
                    1e-7);
        }
    }

    @Test
    void mercatorIsTheInverseGudermannianAndEnds() {
        double tan = Math.tan(Math.toRadians(35));
        assertArrayEquals(
                new double[] {Math.toRadians(105), Math.log(tan + Math.hypot(tan, 1))},
                at(Projector.mercator(85), 105, 35),
                1e-12);
        assertFalse(Projector.mercator(85).project(0, -90, new double[2]));
    }

    @Test
    void theGlobeGivesSnydersWorkedExampleAndPutsTheFarSideOnItsRim() {
        // 30 N, 110 W, seen from above 40 N, 100 W.
        assertArrayEquals(new double[] {-0.1503837, -0.1651911}, at(Projector.orthographic(40), -10, 30), 1e-7);
        double[] xy = new double[2];
        for (double above : new double[] {40, 0, -70}) {
            assertFalse(Projector.orthographic(above).project(150, -above / 2, xy));
            assertEquals(1, Math.hypot(xy[0], xy[1]), 1e-9);
        }
    }

    @Test
    void theJacobianOfAnEqualAreaProjectionIsTheCosineOfTheLatitude() {
        double step = 1e-4;
        for (Projector projector : List.of(
                Projector.equalEarth(),
                Projector.albers(29.5, 45.5),
                Projector.albers(-18, -36),
                Projector.albers(-20, 20),
                Projector.albers(90, 90))) {
            for (int x = -170; x <= 170; x += 34) {
                for (int y = -80; y <= 80; y += 16) {
                    double[] west = at(projector, x - step, y);
                    double[] east = at(projector, x + step, y);
                    double[] south = at(projector, x, y - step);
                    double[] north = at(projector, x, y + step);
                    double area =
                            (east[0] - west[0]) * (north[1] - south[1]) - (east[1] - west[1]) * (north[0] - south[0]);
                    assertEquals(Math.cos(Math.toRadians(y)), area / Math.pow(Math.toRadians(2 * step), 2), 1e-6);
                }
            }
        }
    }

    @Test
    void aGreatCircleBendsTowardsThePoleAndCrossesTheAntimeridian() {
        Point middle = GreatCircle.between(new Point(135, 45), new Point(-135, 45), 0.5);
        // The ends' unit vectors add up to (-1, 0, root 2).
        assertEquals(180, middle.x(), 1e-9);
        assertEquals(Math.toDegrees(Math.atan(Math.sqrt(2))), middle.y(), 1e-9);
        assertEquals(
                90, GreatCircle.between(new Point(0, 0), new Point(180, 0), 0.5).y(), 1e-6);
    }
}
