package dev.pergola.geo.internal;

import static dev.pergola.testing.MadeUpRegions.box;
import static dev.pergola.testing.MadeUpRegions.feature;
import static dev.pergola.testing.MadeUpRegions.ring;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.geo.Projection;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.testing.MadeUpRegions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private record Drawn(Viewport view, Mesh mesh) {
        static Drawn of(Projection projection, String... features) {
            ProjectionSpec spec = GeoAccess.spec(projection);
            Mesh mesh = GeoAccess.atlas(MadeUpRegions.of(features)).mesh(spec);
            Viewport rough = Viewport.of(spec, mesh);
            return new Drawn(rough.fitted(rough.bounds(mesh).orElseThrow(), new Rect(0, 0, 1000, 600)), mesh);
        }

        Footprint region(int index) {
            return view.region(mesh.regions().get(index));
        }

        boolean covers(int region, double longitude, double latitude) {
            return region(region).outline().contains(Objects.requireNonNull(view.point(longitude, latitude)));
        }

        /** Returns the area of a region on the sphere, taking the first to have the given one. */
        double area(int region, double first) {
            return first * region(region).area() / region(0).area();
        }
    }

    private static double onSphere(double degrees, double south, double north) {
        return Math.toRadians(degrees) * (Math.sin(Math.toRadians(north)) - Math.sin(Math.toRadians(south)));
    }

    @Test
    void theDefaultKeepsAreasTrueAndFillsTheArea() {
        for (int[] far : new int[][] {{20, 55}, {-40, -30}, {150, 60}, {-170, -70}}) {
            Drawn map = Drawn.of(
                    Projection.equalArea(),
                    feature("a", "A", box(0, 30, 20, 45)),
                    feature("b", "B", box(far[0], far[1], far[0] + 25, far[1] + 15)));
            assertEquals(1, map.area(1, onSphere(20, 30, 45)) / onSphere(25, far[1], far[1] + 15), 0.01);
            Rect bounds = map.region(0).bounds().union(map.region(1).bounds());
            assertEquals(1, Math.max(bounds.width() / 1000, bounds.height() / 600), 0.003);
        }
    }

    @Test
    void aHoleIsEmptyInEitherWinding() {
        for (String outer : List.of(box(0, 0, 30, 30), box(30, 0, 0, 30))) {
            for (String hole : List.of(box(10, 10, 20, 20), box(20, 10, 10, 20))) {
                Drawn map = Drawn.of(Projection.equalEarth(), feature("a", "A", outer, hole));
                assertTrue(map.covers(0, 5, 15));
                assertFalse(map.covers(0, 15, 15));
            }
        }
    }

    @Test
    void aRingAcrossTheAntimeridianIsCutThereAndKeepsItsArea() {
        for (String across : List.of(
                box(160, 50, -150, 70),
                box(160, 50, 210, 70),
                ring(160, 50, 180, 50, -180, 50, -150, 50, -150, 70, 160, 70))) {
            Drawn map = Drawn.of(
                    Projection.equalEarth().meridian(0),
                    feature("a", "A", box(0, 0, 40, 40)),
                    feature("b", "B", across));
            assertEquals(2, map.region(1).rings().size());
            assertTrue(map.covers(1, 170, 60) && map.covers(1, -160, 60));
            assertFalse(map.covers(1, 0, 60));
            assertEquals(1, map.area(1, onSphere(40, 0, 40)) / onSphere(50, 50, 70), 0.01);
        }
    }

    @Test
    void islandsOnBothSidesOfTheAntimeridianAreNeighboursWithNoCoastAlongIt() {
        Drawn map = Drawn.of(
                Projection.equalArea(),
                feature("a", "A", box(178, -18, 180, -16)),
                feature("b", "B", box(-180, -18, -178, -16)));
        assertEquals(map.region(0).bounds().right(), map.region(1).bounds().x(), 0.2);
        assertTrue(
                map.mesh.coasts().stream().noneMatch(coast -> coast.west == coast.east && Math.abs(coast.west) == 180));
    }

    @Test
    void aRingRoundAPoleEnclosesItWhetherTheFileCutsItOrNot() {
        String stitched = ring(-170, -70, -50, -70, 70, -70);
        String cut = ring(-180, -70, -60, -70, 60, -70, 180, -70, 180, -90, -180, -90);
        for (String cap : List.of(stitched, cut)) {
            for (Projection projection :
                    List.of(Projection.equalEarth(), Projection.equalEarth().meridian(150))) {
                Drawn map = Drawn.of(projection, feature("a", "A", box(0, 0, 40, 40)), feature("b", "B", cap));
                assertEquals(1, map.area(1, onSphere(40, 0, 40)) / onSphere(360, -90, -70), 0.02);
            }
            Drawn globe = Drawn.of(Projection.globe(20, -60), feature("b", "B", cap));
            assertTrue(globe.covers(0, 100, -89) && globe.covers(0, -175, -75));
            assertFalse(globe.covers(0, 20, -60));
        }
    }

    @Test
    void aBandRoundTheWorldIsAsItIsWritten() {
        Drawn map = Drawn.of(
                Projection.equalArea(),
                feature("a", "A", box(0, 30, 40, 60)),
                feature("b", "B", box(-180, -23, 180, 23)));
        assertEquals(1, map.area(1, onSphere(40, 30, 60)) / onSphere(360, -23, 23), 0.01);
    }

    @Test
    void aGlobeShowsThePartOfARegionThatFacesTheViewer() {
        Drawn map = Drawn.of(
                Projection.globe(0, 0),
                feature("a", "A", box(30, -90, 150, 90)),
                feature("b", "B", box(160, -20, -160, 20)));
        // Between the rim and a meridian, which is half an ellipse.
        double radius = map.view.disc().width() / 2;
        assertEquals(
                Math.PI / 2 * (1 - Math.sin(Math.toRadians(30))), map.region(0).area() / radius / radius, 0.005);
        assertTrue(map.region(1).isEmpty());
        assertNull(map.view.point(100, 0));
    }

    @Test
    void theCompositeShrinksOnlyAlaskaAndPutsItsInsetsBelowTheWest() {
        Drawn map = Drawn.of(
                Projection.albersUsa(),
                feature("a", "A", box(-120, 35, -80, 48)),
                feature("b", "B", box(-165, 58, -141, 70)),
                feature("c", "C", box(-159, 19, -155, 22)),
                feature("d", "D", box(144, 13, 145, 14)));
        assertEquals(0.35 * 0.35, map.area(1, onSphere(40, 35, 48)) / onSphere(24, 58, 70), 0.002);
        assertEquals(1, map.area(2, onSphere(40, 35, 48)) / onSphere(4, 19, 22), 0.01);
        assertTrue(map.region(1).bounds().y() > map.region(0).bounds().bottom());
        assertTrue(map.region(2).bounds().x() > map.region(1).bounds().right());
        assertTrue(map.covers(1, -150, 61) && map.region(3).isEmpty());
    }

    @Test
    void plainCoordinatesKeepTheirProportionsAndNeverWrap() {
        String room = feature("a", "A", box(-100, 0, 100, 50));
        Drawn plan = Drawn.of(Projection.plain(), room);
        assertEquals(new Rect(0, 175, 1000, 250), plan.region(0).bounds());
        assertEquals(new Point(0, 425), plan.view.point(-100, 0));
        assertEquals(new Point(0, 175), Drawn.of(Projection.screen(), room).view.point(-100, 0));
    }

    @Test
    void neighboursInGeoJsonDropTheSamePositionsOfTheirBorder() {
        SplittableRandom random = new SplittableRandom(3);
        List<double[]> border = new ArrayList<>();
        double x = 0;
        for (int i = 0; i <= 4000; i++) {
            border.add(new double[] {x, i / 400.0});
            x += random.nextDouble(-0.01, 0.01);
        }
        double[] west = DoubleStream.concat(
                        border.stream().flatMapToDouble(Arrays::stream), DoubleStream.of(-5, 10, -5, 0))
                .toArray();
        // The other ring runs the other way, and starts in the middle of the border.
        List<double[]> other = new ArrayList<>(border);
        other.addAll(List.of(new double[] {5, 10}, new double[] {5, 0}));
        Collections.reverse(other);
        Collections.rotate(other, 1234);
        Drawn map = Drawn.of(
                Projection.plain(),
                feature("a", "A", ring(west)),
                feature(
                        "b",
                        "B",
                        ring(other.stream().flatMapToDouble(Arrays::stream).toArray())));
        List<Set<Point>> corners = IntStream.of(0, 1)
                .mapToObj(region -> Polygons.of(map.region(region).outline()).get(0).stream()
                        .filter(point -> Math.abs(point.x() - 500) < 290)
                        .collect(Collectors.toSet()))
                .toList();
        assertEquals(corners.get(0), corners.get(1));
        assertTrue(
                corners.get(0).size() > 20 && corners.get(0).size() < 1000,
                () -> corners.get(0).size() + " positions");
        for (double[] position : border) {
            assertEquals(
                    0, map.region(0).clearance(Objects.requireNonNull(map.view.point(position[0], position[1]))), 0.55);
        }
        assertEquals(
                4000,
                map.mesh.borders().stream().mapToInt(line -> line.x.length - 1).sum(),
                "Each edge once");
    }

    @Test
    void aRouteIsBrokenAtTheEdgeOfTheMap() {
        Drawn map = Drawn.of(Projection.equalEarth(), feature("a", "A", box(-180, -60, 180, 80)));
        List<List<Point>> pieces = Polygons.of(map.view.route(140, 35, -120, 35));
        assertEquals(2, pieces.size());
        assertTrue(pieces.get(0).stream().allMatch(point -> point.x() > 800)
                && pieces.get(1).stream().allMatch(point -> point.x() < 250));
    }
}
