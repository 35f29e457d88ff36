package dev.pergola.geo;

import static dev.pergola.testing.MadeUpRegions.box;
import static dev.pergola.testing.MadeUpRegions.collection;
import static dev.pergola.testing.MadeUpRegions.feature;
import static dev.pergola.testing.MadeUpRegions.stream;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.charts.MapChart;
import dev.pergola.data.Dataset;
import dev.pergola.io.ImportException;
import dev.pergola.io.ImportInfo;
import dev.pergola.io.ImportLimits;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.testing.MadeUpRegions;
import dev.pergola.testing.Scenes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegionsTest {
    /** Two squares with a common side, whose type comes last. */
    private static final String TOPOLOGY = """
            {'objects':{'land':{'type':'Polygon','arcs':[[1,2]]},
            'parts':{'type':'GeometryCollection','geometries':[
            {'type':'Polygon','id':1,'arcs':[[0,1]],'properties':{'name':'West','people':12,'NAME':'W','tags':{'a':[1]}}},
            {'type':'MultiPolygon','id':'02','arcs':[[[2,-1]]],'properties':{'name':'East','people':null}}]}},
            'arcs':[[[2,0],[0,4]],[[2,4],[-2,0],[0,-4],[2,0]],[[2,0],[2,0],[0,4],[-2,0]]],
            'transform':{'scale':[0.5,0.25],'translate':[10,40]},'type':'Topology'}""";

    private static final String GEO_JSON =
            collection(feature("1", "West", box(10, 40, 11, 41)), feature("02", "East", box(11, 40, 12, 41)));

    private static String refusal(String json) {
        return assertThrows(ImportException.class, () -> Regions.read(stream(json)))
                .getMessage();
    }

    private static String refusal(String json, UnaryOperator<ImportLimits> limits) {
        return assertThrows(
                        ImportException.class,
                        () -> Regions.read(stream(json), "", ImportInfo.create().limits(limits)))
                .getMessage();
    }

    private static Scene draw(Regions regions, Projection projection) {
        Dataset data = Dataset.builder()
                .categorical("k", "West", "East")
                .continuous("v", 0.5, 1.5)
                .build();
        return Scenes.of(MapChart.of(data)
                .regions(regions)
                .region("k")
                .value("v")
                .valueLabels()
                .projection(projection));
    }

    @Test
    void topoJsonIsDrawnAsTheSameGeoJsonIs() throws IOException {
        List<Rect> expected = Scenes.bars(draw(Regions.read(stream(GEO_JSON)), Projection.mercator()));
        assertEquals(2, expected.size());
        assertEquals(expected, Scenes.bars(draw(Regions.read(stream(TOPOLOGY), "parts"), Projection.mercator())));
    }

    @Test
    void propertiesAreATableOfPlainValues() throws IOException {
        Regions regions = Regions.read(stream(TOPOLOGY), "parts");
        Dataset table = regions.properties();
        assertEquals(
                List.of("id", "name", "people", "NAME (2)"),
                table.columns().stream().map(column -> column.name()).toList());
        assertEquals("02", table.column("id").text(1));
        assertArrayEquals(
                new double[] {12, Double.NaN},
                table.continuous("people").values().toArray());
        Regions east = regions.filter(region -> region.text("name").equals("East"));
        assertEquals(1, east.size());
        assertEquals("02", east.properties().column("id").text(0));
        assertThrows(IllegalArgumentException.class, () -> regions.filter(region -> false));
    }

    @Test
    void anObjectIsChosenWithAdviceOrNamed() throws IOException {
        Regions chosen = Regions.read(stream(TOPOLOGY));
        assertEquals(2, chosen.size());
        assertEquals("advice-object-chosen", chosen.warnings().get(0).code());
        assertEquals(1, Regions.read(stream(TOPOLOGY), "land").size());
        assertEquals(
                "line 1, column 1: There is no object \"part\"; there are \"land\", \"parts\"",
                assertThrows(ImportException.class, () -> Regions.read(stream(TOPOLOGY), "part"))
                        .getMessage());
        assertThrows(ImportException.class, () -> Regions.read(stream(GEO_JSON), "parts"));
    }

    @Test
    void aPackedFileIsReadAndNamedInErrors(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("areas.json.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            stream(GEO_JSON).transferTo(out);
        }
        assertEquals(2, Regions.read(file).size());
        String message = assertThrows(
                        ImportException.class,
                        () -> Regions.read(file, "", ImportInfo.create().limits(l -> l.unpackedBytes(100))))
                .getMessage();
        assertTrue(message.startsWith("areas.json.gz: The file unpacks to more than 100 bytes"), message);
    }

    @Test
    void featuresWithNoAreaAreReported() throws IOException {
        String json = collection(
                feature("1", "A", box(0, 0, 1, 1)),
                "{'type':'Feature','geometry':{'type':'Point','coordinates':[1,2]}}",
                "{'type':'Feature','geometry':null}");
        Warning warning = Regions.read(stream(json)).warnings().get(0);
        assertEquals(List.of("features-skipped", "line 3"), List.of(warning.code(), warning.place()));
        assertTrue(warning.message().startsWith("2 features have no area"));
        assertThrows(
                ImportException.class,
                () -> Regions.read(stream(json), "", ImportInfo.create().strict()));
    }

    @Test
    void faultsAreNamedWithTheirPlace() {
        assertTrue(refusal("{'type':'Polygon',\n 'coordinates':[[[0,0],[1,")
                .startsWith("line 2, column 27: The JSON is broken"));
        assertTrue(refusal("{'type':'Polygon',\n'coordinates':[[[0,'1']]]}")
                .startsWith("line 2, column 20: A coordinate"));
        assertEquals(
                "line 1, column 1: A Polygon needs \"coordinates\" in lists that are nested 3 deep",
                refusal("{'type':'Polygon','coordinates':[[0,0],[1,1],[1,0]]}"));
        assertEquals(
                "line 3, column 1: There is no arc 7; the topology has 3",
                refusal(TOPOLOGY.replace("[[0,1]]", "[[0,7]]")));
        assertTrue(refusal("{'rows':[1]}").endsWith("so it is not GeoJSON or TopoJSON"));
        assertTrue(refusal(GEO_JSON.replace("Polygon", "Polygn")).endsWith("the type \"Polygn\""));
        assertEquals("There is no Polygon or MultiPolygon to make a region of", refusal(""));
    }

    @Test
    void theLimitsOfAnImportHold() {
        assertTrue(refusal(GEO_JSON, l -> l.rows(1)).contains("more than 1 row"));
        assertTrue(refusal("{'arcs':[" + "[],".repeat(100_000), l -> l.memory(4_000_000))
                .contains("l.memory("));
        assertTrue(refusal(TOPOLOGY, l -> l.columns(2)).contains("more than 2 columns"));
        assertTrue(refusal(GEO_JSON, l -> l.cellLength(12)).contains("longer than 12 characters"));
        assertTrue(refusal("{'other':" + "[".repeat(5000)).contains("nested more than 100 levels"));
        assertTrue(refusal(TOPOLOGY.replace("[[0,1]]", "[[" + "1,".repeat(1000) + "1]]"), l -> l.unpackedBytes(10_000))
                .contains("unpacks"));
    }

    @Test
    void projectedCoordinatesAreNotTakenForDegrees() {
        Regions metres = MadeUpRegions.of(feature("1", "West", box(500_000, 4_000_000, 510_000, 4_010_000)));
        assertTrue(assertThrows(IllegalStateException.class, () -> draw(metres, Projection.equalArea()))
                .getMessage()
                .contains("Projection.plain()"));
        assertEquals(1, Scenes.bars(draw(metres, Projection.plain())).size());
    }

    @Test
    void aMutatedFileIsRefusedClearlyOrDrawn() throws IOException {
        String[] scraps = {
            "[", "]", "{", "}", ",", "[]", "[[]]", "null", "-", "0", "9", "180", "-180", "90", "1e9", "1e400", "NaN",
            "'", "'arcs'", "'id'", "''", "0.5", "true"
        };
        Projection[] projections = {
            Projection.equalArea(),
            Projection.mercator(),
            Projection.globe(),
            Projection.equalEarth().meridian(-169)
        };
        int drawn = 0;
        for (int seed = 0; seed < 4000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<String> tokens = new ArrayList<>(Pattern.compile("'[^']*'|[-.\\d]+|\\w+|\\S")
                    .matcher(seed % 2 == 0 ? TOPOLOGY : GEO_JSON)
                    .results()
                    .map(match -> match.group())
                    .toList());
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(tokens.size());
                tokens.set(
                        at,
                        switch (random.nextInt(6)) {
                            case 0 -> "";
                            case 1 -> tokens.get(random.nextInt(tokens.size()));
                            case 2 -> tokens.get(at) + scraps[random.nextInt(scraps.length)];
                            case 3 -> scraps[random.nextInt(scraps.length)];
                            default ->
                                tokens.get(at).matches("[-.\\d]+")
                                        ? String.valueOf(random.nextInt(-4, 5) * (random.nextBoolean() ? 1 : 45))
                                        : tokens.get(at);
                        });
            }
            String json = String.join("", tokens);
            try {
                Regions regions = Regions.read(stream(json), seed % 2 == 0 ? "parts" : "");
                draw(regions, Projection.plain());
                drawn++;
                draw(regions, projections[random.nextInt(projections.length)]);
            } catch (ImportException refused) {
                assertTrue(
                        refused.getMessage().matches("(?s)line \\d+, column \\d+: .*|There is no Polygon.*"),
                        refused::getMessage);
            } catch (RuntimeException e) {
                assertTrue(
                        e.toString()
                                .matches(
                                        ".*IllegalStateException: The (regions' coordinates are not|projection shows none).*"),
                        () -> e + " for " + json);
            }
        }
        assertTrue(drawn > 400 && drawn < 3600, drawn + " were drawn");
    }
}
