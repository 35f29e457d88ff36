package dev.pergola.java2d;

import static dev.pergola.java2d.Documents.count;
import static dev.pergola.java2d.Documents.images;
import static dev.pergola.java2d.Documents.pixels;
import static dev.pergola.java2d.Documents.svg;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.io.IOException;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Data URIs, fitted heights, and crowds as images. */
class WaysOutTest {
    private final ChartRenderer renderer = ChartRenderer.of(200, 160);

    @ParameterizedTest
    @EnumSource(Format.class)
    void aDataUriHoldsTheFile(Format format) {
        String uri = renderer.dataUri(Figures.sampler("a"), format);
        String start = "data:" + format.mediaType() + ";base64,";
        assertTrue(uri.startsWith(start));
        assertArrayEquals(
                renderer.bytes(Figures.sampler("a"), format),
                Base64.getDecoder().decode(uri.substring(start.length())));
    }

    @Test
    void givenOnlyAWidthFiftyBarsAndFiftyRowsKeepTheirNames() throws IOException {
        String[] names = IntStream.range(0, 50)
                .mapToObj(i -> "Shop " + (char) ('A' + i % 26) + i)
                .toArray(String[]::new);
        Dataset data = Dataset.builder()
                .categorical("k", names)
                .categorical("c", Collections.nCopies(50, "All").toArray(String[]::new))
                .continuous("v", IntStream.range(1, 51).asDoubleStream().toArray())
                .build();
        ChartRenderer fitting = ChartRenderer.ofWidth(640).strict();
        for (Figure figure : List.of(
                BarChart.of(data).category("k").value("v").horizontal().title("Sales"),
                HeatMap.of(data).x("c").y("k").value("v"))) {
            Scene scene = fitting.scene(figure);
            assertTrue(scene.texts().stream().map(TextNode::text).toList().containsAll(List.of(names)));
            assertEquals(
                    scene.size().height(), pixels(fitting, figure, Format.PNG).getHeight());
            assertThrows(
                    IllegalArgumentException.class,
                    () -> fitting.pixelLimit(640 * 400).image(figure));
        }
        assertEquals(new Size(64, 30), fitting.size(64, 30).scene(Figures.of()).size());
    }

    @Test
    void onRequestOnlyTheCrowdBecomesAnImage() throws IOException {
        Node crowd = Figures.cloud(3000).fill(Figures.RED.opacity(0.3)).datums(row -> Datum.of(row, "Row " + row));
        Node trend =
                ShapeNode.of(Outline.line(new Point(0, 0), new Point(99, 77))).pen(Pen.of(Color.BLACK, 2));
        Figure figure = (drawing, bounds) -> {
            drawing.add(GroupNode.of("marks", List.of(crowd, trend)).clip(new Rect(40, 20, 120, 100)));
            Figures.text("Words").draw(drawing, bounds);
        };
        String svg = svg(renderer.rasterCrowds(), figure);
        assertEquals(
                List.of(1, 0, 1, 1),
                Stream.of("<image", "<ellipse", "M0,0L99,77", ">Words<")
                        .map(part -> count(part, svg))
                        .toList());
        assertTrue(svg(renderer.rasterCrowds().tooltips(), figure).contains("<title>Row 2999</title>"));
        assertEquals(1, images(renderer.rasterCrowds().bytes(figure, Format.PDF)));
        assertEquals(0, images(renderer.bytes(figure, Format.PDF)));
        Pixels.assertAlike(renderer.image(figure), pixels(renderer.rasterCrowds(), figure, Format.PDF), 255, 3);
        assertEquals(svg(renderer, Figures.sampler("Few")), svg(renderer.rasterCrowds(), Figures.sampler("Few")));
    }

    @Test
    void aLargeFileOfCellsGetsAdviceThatShrinksIt() {
        Figure cells = Figures.of(IntStream.range(0, 60_000)
                .mapToObj(i -> ShapeNode.of(new Rect(i % 300 * 0.61, Math.floorDiv(i, 300) * 0.71, 0.61, 0.71))
                        .fill(Color.rgb(i % 200)))
                .toArray(Node[]::new));
        try (CapturedLog log = new CapturedLog()) {
            assertTrue(renderer.strict().bytes(cells, Format.SVG).length > 5_000_000);
            assertTrue(renderer.rasterCrowds().bytes(cells, Format.SVG).length < 500_000);
            assertEquals(1, log.messages.size());
            assertTrue(log.messages.get(0).contains("rasterCrowds()")
                    && log.messages.get(0).contains("advice-large-file"));
        }
    }
}
