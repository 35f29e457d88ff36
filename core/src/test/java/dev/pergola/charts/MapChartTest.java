package dev.pergola.charts;

import static dev.pergola.testing.MadeUpRegions.box;
import static dev.pergola.testing.MadeUpRegions.feature;
import static dev.pergola.testing.MadeUpRegions.ring;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.geo.Projection;
import dev.pergola.geo.Regions;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.style.Theme;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUpRegions;
import dev.pergola.testing.Scenes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MapChartTest {
    private static final Regions LAND = MadeUpRegions.of(
            feature("01", "Côte d’Or", box(0, 40, 10, 50)),
            feature("02", "Großtal", box(10, 40, 14, 50)),
            feature("10", "Saint-Ives", box(14, 40, 20, 50)));

    private static MapChart map(String keys, double... values) {
        return MapChart.of(Dataset.builder()
                        .categorical("key", keys.split(";", -1))
                        .continuous("rate", values)
                        .build())
                .regions(LAND)
                .region("key")
                .value("rate");
    }

    private static Dataset places(double[] east, double[] north) {
        return Dataset.builder()
                .continuous("x", east)
                .continuous("y", north)
                .continuous(
                        "n",
                        IntStream.rangeClosed(1, east.length)
                                .mapToDouble(i -> 100 * i * i)
                                .toArray())
                .build();
    }

    private static MapChart points(double[] east, double[] north) {
        return MapChart.of(places(east, north)).regions(LAND).longitude("x").latitude("y");
    }

    private static List<ShapeNode> marks(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .toList();
    }

    /** Returns the number of each region from west to east. */
    private static List<Double> values(MapChart map) {
        return marks(Scenes.of(map)).stream()
                .sorted(Comparator.comparingDouble(
                        shape -> shape.outline().bounds().x()))
                .map(shape ->
                        shape.datum().orElseThrow().field("rate").orElseThrow().value())
                .toList();
    }

    private static String message(Figure figure, String code) {
        List<Warning> warnings = Scenes.of(figure).warnings();
        assertEquals(List.of(code), warnings.stream().map(Warning::code).toList());
        return warnings.get(0).message();
    }

    @Test
    @LayoutCase(MapChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("map", r -> {
            MapChart map = MapChart.of(r.data())
                    .regions(MadeUpRegions.named(r.data().column("category")))
                    .projection(r.pick(
                            Projection.equalArea(), Projection.mercator(), Projection.globe(), Projection.plain()));
            MapChart regions = map.region("category");
            MapChart points = map.longitude("x").latitude("y");
            return r.pick(
                    regions,
                    regions.value("y"),
                    regions.value("y").valueLabels().regionLabels("name"),
                    regions.group("group").label("group"),
                    regions.size("positive").color("z").valueLabels(),
                    points.size("positive").group("group").label("category"),
                    points.to("y", "z").size("positive").value("z"));
        });
    }

    @Test
    void keysJoinWhateverTheirCaseAccentsOrZerosOnThePropertyThatFits() {
        assertEquals(List.of(1.0, 6.0, 3.0), values(map("saint ives;COTE D'OR;GROSSTAL;Großtal ", 3, 1, 2, 4)));
        assertEquals(List.of(1.0, 2.0, 3.0), values(map("010;1;2.0", 3, 1, 2)));
        Dataset numbers = Dataset.builder()
                .continuous("code", 10, 2, 1)
                .continuous("rate", 3, 2, 1)
                .build();
        MapChart coded = MapChart.of(numbers).regions(LAND).region("code").value("rate");
        assertEquals(List.of(1.0, 2.0, 3.0), values(coded));
        assertEquals(
                "1, Côte d’Or\nrate: 1",
                marks(Scenes.of(coded)).get(0).datum().orElseThrow().text());
        assertEquals(List.of(), values(coded.region("code", "name")));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Scenes.of(coded.region("code", "iso")))
                .getMessage()
                .endsWith("they have id, name"));
    }

    @Test
    void rowsWithNoRegionAreNamedWithTheNearestAndHaveNoPartInTheKey() {
        MapChart map = map("Großtal;Saint Yves;Atlantis;Saint Yves;Cote d'Or", 1, 900, 900, 900, 2);
        assertEquals(
                "3 rows have no region, since no \"name\" matches \"Saint Yves\" (nearest: \"Saint-Ives\"), \"Atlantis\"",
                message(map, "regions-unmatched"));
        assertTrue(Scenes.texts(Scenes.of(map).texts()).stream().noneMatch(text -> text.matches("\\d{3}")));
        assertEquals("1 row has no region, since \"key\" is blank", message(map("01;", 1, 2), "regions-unmatched"));
        assertTrue(message(map("XY", 1), "regions-unmatched")
                .endsWith("the first region has id \"01\", name \"Côte d’Or\""));
    }

    @Test
    void regionsWithNoRowAreHatchedAndInTheKey() {
        Scene some = Scenes.of(map("01;02", 1, 2));
        ShapeNode blank =
                Scenes.group(some.root(), "land").find(ShapeNode.class).get(0);
        assertTrue(blank.outline().bounds().centerX()
                > marks(some).get(1).outline().bounds().right());
        assertTrue(Scenes.group(some.root(), "legend").find(ShapeNode.class).stream()
                .anyMatch(icon -> icon.paint().isPresent() && icon.paint().equals(blank.paint())));
        assertTrue(Scenes.texts(some.texts()).contains("No data"));
        assertFalse(Scenes.texts(Scenes.of(map("01;02;10", 1, 2, 3)).texts()).contains("No data"));
    }

    @Test
    void aKeyOfSeveralRegionsIsReportedUnlessTheyShareAnId() {
        Regions twins = MadeUpRegions.of(
                feature("1", "Lake", box(0, 0, 1, 1)),
                feature("2", "Lake", box(1, 0, 2, 1)),
                feature("2", "Isle", box(3, 0, 4, 1)));
        assertTrue(message(map("Lake", 1).regions(twins), "regions-ambiguous").contains("\"Lake\""));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(map("1;2", 1, 2).regions(twins))));
        Regions crossed = MadeUpRegions.of(feature("1", "2", box(0, 0, 1, 1)), feature("2", "1", box(1, 0, 2, 1)));
        assertTrue(
                message(map("1;2", 1, 2).regions(crossed), "regions-ambiguous").contains("\"name\" fits as well"));
    }

    @Test
    void aRegionOfSeveralGroupsShowsTheLargest() {
        Dataset votes = Dataset.builder()
                .categorical("key", "01", "01", "02")
                .categorical("party", "Red", "Green", "Red")
                .continuous("votes", 3, 5, 4)
                .build();
        MapChart map =
                MapChart.of(votes).regions(LAND).region("key").group("party").value("votes");
        assertEquals(
                List.of("Green", "Red"),
                marks(Scenes.of(map)).stream()
                        .map(mark -> mark.datum().orElseThrow().series())
                        .toList());
        assertTrue(message(map, "regions-mixed").contains("facet"));
    }

    @Test
    void countsThatAreColouredByAreaGetAdvice() {
        Dataset data = Dataset.builder()
                .categorical("key", "01", "02", "10")
                .continuous("Population", 120, 300, 250)
                .continuous("Cases", 12, 3000, 250)
                .continuous("Cases per million", 12, 3000, 250)
                .build();
        MapChart map = MapChart.of(data).regions(LAND).region("key");
        assertTrue(message(map.value("Population"), "advice-counts-by-area").contains("size(...)"));
        assertTrue(message(map.value("Cases"), "advice-counts-by-area").contains("\"Cases\""));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(map.value("Cases per million"))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(map.size("Population"))));
    }

    @Test
    void pointsLieAtTheirPlacesAndBubblesHaveTheirAreas() {
        Scene scene = Scenes.of(
                points(new double[] {5, 15}, new double[] {42, 45}).size("n").projection(Projection.plain()));
        Rect land = Scenes.group(scene.root(), "land")
                .find(ShapeNode.class)
                .get(0)
                .outline()
                .bounds();
        List<MarkersNode> bubbles = Scenes.group(scene.root(), "marks").find(MarkersNode.class);
        assertEquals(2, bubbles.get(0).radius() / bubbles.get(1).radius(), 0.02);
        assertEquals(land.x() + land.width() / 4, bubbles.get(1).x(0), 0.1);
        assertEquals(land.bottom() - land.height() / 5, bubbles.get(1).y(0), 0.1);
    }

    @Test
    void aRegionsBubbleLiesInsideItThoughItsCentroidDoesNot() {
        Regions horseshoe = MadeUpRegions.of(feature("01", "U", ring(0, 0, 9, 0, 9, 9, 7, 9, 7, 2, 2, 2, 2, 9, 0, 9)));
        Scene scene = Scenes.of(map("01", 1).regions(horseshoe).size("rate"));
        MarkersNode bubble =
                Scenes.group(scene.root(), "marks").find(MarkersNode.class).get(0);
        assertTrue(Scenes.group(scene.root(), "land")
                .find(ShapeNode.class)
                .get(0)
                .outline()
                .contains(new Point(bubble.x(0), bubble.y(0))));
    }

    @Test
    void aRegionTooSmallToSeeGetsADot() {
        Regions regions =
                MadeUpRegions.of(feature("01", "A", box(0, 0, 50, 30)), feature("02", "B", box(55, 5, 55.01, 5.01)));
        assertEquals(
                3.6,
                marks(Scenes.of(map("01;02", 1, 2).regions(regions)))
                        .get(1)
                        .outline()
                        .bounds()
                        .width(),
                0.01);
    }

    @Test
    void placesOffTheMapAndSwappedColumnsAreReported() {
        assertEquals(
                "1 row lies off the map, and is not drawn",
                message(points(new double[] {5, 6, -120}, new double[] {42, 43, 10}), "rows-off-map"));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(points(new double[] {5, 6, 8}, new double[] {42, 43, 52}))));
        assertTrue(message(points(new double[] {5, Double.NaN}, new double[] {42, 43}), "rows-skipped")
                .startsWith("1 row"));
        assertEquals(
                Set.of("rows-off-map", "advice-coordinates-swapped"),
                Scenes.codes(Scenes.of(points(new double[] {42, 45}, new double[] {5, 15}))));
        assertTrue(message(map("01", 1).projection(Projection.globe(-170, -40)), "advice-far-side")
                .contains("\"01\""));
    }

    @Test
    void linesAreAsWideAsTheirSizesAndBendTowardsThePole() {
        Dataset routes = places(new double[] {0, 0}, new double[] {45, 42})
                .withColumn(ContinuousColumn.of("far", Values.of(20, 20)));
        List<ShapeNode> lines = marks(Scenes.of(MapChart.of(routes)
                .regions(LAND)
                .longitude("x")
                .latitude("y")
                .to("far", "y")
                .size("n")
                .projection(Projection.mercator())));
        assertEquals(4, lines.get(0).pen().width() / lines.get(1).pen().width(), 1e-9);
        List<Point> line = Polygons.of(lines.get(1).outline()).get(0);
        // At the top of the circle, the tangent of the latitude is that of the ends over the cosine of half the way.
        double top = Math.atan(1 / Math.cos(Math.toRadians(10)));
        double rise = Math.log(Math.tan(Math.PI / 4 + top / 2) / Math.tan(3 * Math.PI / 8)) / Math.toRadians(20);
        Rect bounds = lines.get(1).outline().bounds();
        assertEquals(rise * bounds.width(), line.get(0).y() - bounds.y(), 0.2);
    }

    @Test
    void overlaysShareTheProjectionAndTakeTheNextColours() {
        Dataset towns = places(new double[] {5}, new double[] {42});
        Scene scene = Scenes.of(map("01;02;10", 1, 2, 3)
                .overlay(MapChart.of(towns).longitude("x").latitude("y"))
                .overlay(MarkPlot.symbols(towns).x("x").y("y")));
        List<MarkersNode> dots = Scenes.group(scene.root(), "marks").find(MarkersNode.class);
        Point town = new Point(dots.get(0).x(0), dots.get(0).y(0));
        assertTrue(marks(scene).get(0).outline().contains(town));
        assertEquals(town, new Point(dots.get(1).x(0), dots.get(1).y(0)));
        assertEquals(
                List.of(Theme.LIGHT.palette().color(1), Theme.LIGHT.palette().color(2)),
                dots.stream().map(dot -> dot.fill().opacity(1)).toList());
    }

    @Test
    void anOverlayIsSplitByTheFacetsColumnIfItHasIt() {
        Dataset towns = places(new double[] {5, 12}, new double[] {42, 43})
                .withColumn(
                        Dataset.builder().categorical("key", "01", "02").build().column("key"));
        Scene scene = Scenes.of(map("01;02", 1, 2)
                .overlay(MapChart.of(towns).longitude("x").latitude("y"))
                .facet("key"));
        List<Point> dots = Scenes.points(scene);
        assertEquals(2, dots.size());
        for (int panel = 0; panel < 2; panel++) {
            assertTrue(marks(scene).get(panel).outline().contains(dots.get(panel)));
        }
    }

    @Test
    void aHighlightedRegionKeepsItsColour() {
        MapChart map = map("01;02", 2, 2);
        Color own = marks(Scenes.of(map)).get(0).fill();
        assertEquals(
                List.of(false, true),
                marks(Scenes.of(map.highlight("02"))).stream()
                        .map(mark -> mark.fill().equals(own))
                        .toList());
    }

    @Test
    void callsThatCannotBeHonouredAreRefused() {
        MapChart points = points(new double[] {5}, new double[] {42});
        Map.of(
                        MapChart.of(places(new double[0], new double[0])), "regions(",
                        MapChart.of(places(new double[0], new double[0]))
                                        .regions(LAND)
                                        .longitude("x"),
                                "latitude(",
                        points.region("n"), "overlay(",
                        points.valueLabels(), "no value")
                .forEach((map, hint) -> assertTrue(
                        assertThrows(IllegalStateException.class, () -> Scenes.of(map))
                                .getMessage()
                                .contains(hint),
                        hint));
        assertThrows(IllegalArgumentException.class, () -> points.overlay(points.projection(Projection.globe())));
    }
}
