package dev.pergola.java2d;

import static dev.pergola.java2d.Documents.assertColor;
import static dev.pergola.java2d.Documents.count;
import static dev.pergola.java2d.Documents.pixels;
import static dev.pergola.java2d.Documents.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaintsTest {
    private static final Rect PAGE = new Rect(0, 0, 200, 160);
    private static final Bitmap CELLS = Bitmap.of(2, 2, new int[] {0xffff0000, 0xff0000ff, 0, 0x80000000});

    private final ChartRenderer renderer = ChartRenderer.of(200, 160);

    @ParameterizedTest
    @EnumSource(names = {"PNG", "JPEG", "PDF"})
    void aGradientBlendsColoursAndOpacities(Format format) throws IOException {
        Fill paint = Fill.gradient(new Point(20, 0), new Point(180, 0), Figures.RED, Color.BLACK, Color.TRANSPARENT);
        BufferedImage image = pixels(renderer, Figures.of(ShapeNode.of(PAGE).paint(paint)), format);
        assertColor(0xff0000, image, 5, 80);
        assertColor(0x800000, image, 60, 80);
        assertColor(0x808080, image, 140, 80);
        assertColor(0xffffff, image, 190, 80);
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "JPEG", "PDF"})
    void aGridHasSharpCellsAndShowsOnlyThroughItsShape(Format format) throws IOException {
        Node node = ShapeNode.of(new Rect(0, 0, 152, 160)).paint(Fill.image(CELLS, PAGE));
        BufferedImage image = pixels(renderer, Figures.of(node), format);
        assertColor(0xff0000, image, 92, 70);
        assertColor(0x0000ff, image, 108, 70);
        assertColor(0xffffff, image, 92, 90);
        assertColor(0x7f7f7f, image, 108, 90);
        assertColor(0xffffff, image, 170, 40);
    }

    @ParameterizedTest
    @EnumSource(Hatch.class)
    void aHatchInksPartOfItsShapeAlikeInPixelsAndInPdf(Hatch hatch) throws IOException {
        Figure figure =
                Figures.of(ShapeNode.of(new Rect(12, 12, 120, 120)).paint(Fill.hatch(hatch, Color.BLACK, Color.WHITE)));
        BufferedImage image = renderer.scale(4).image(figure);
        assertTrue(new java.awt.Rectangle(48, 48, 480, 480).contains(Pixels.ink(image)));
        double inked = shareInked(image);
        assertTrue(inked > 0.1 && inked < 0.4, "share inked: " + inked);
        try (PDDocument pdf = Loader.loadPDF(renderer.bytes(figure, Format.PDF))) {
            assertEquals(inked, shareInked(new PDFRenderer(pdf).renderImageWithDPI(0, 4 * 96)), 0.03);
        }
    }

    private static double shareInked(BufferedImage image) {
        return IntStream.of(Pixels.of(image)).map(pixel -> 255 - (pixel & 0xff)).sum() / 255.0 / (480 * 480);
    }

    @Test
    void svgDefinesEachPaintOnceAndNeedsNeitherStylesNorImages() {
        Fill hatch = Fill.hatch(Hatch.GRID, Color.BLACK, Color.WHITE);
        Fill gradient = Fill.gradient(new Point(0, 0), new Point(0, 9), Figures.RED, Color.WHITE);
        ShapeNode box = Figures.redBox();
        String svg = svg(
                renderer,
                Figures.of(
                        box.paint(hatch),
                        box.paint(hatch),
                        box.paint(gradient),
                        box.paint(gradient),
                        ShapeNode.of(CELLS, PAGE)));
        assertEquals(
                List.of(1, 1, 4, 0, 0),
                Stream.of("<pattern", "<linearGradient", "fill=\"url(#", "<image", " style=")
                        .map(part -> count(part, svg))
                        .toList());
        assertTrue(
                svg.contains("matrix(100 0 0 80 0 0)") && svg.contains("<path fill=\"#0000ff\" d=\"m1 0h1v1h-1z\"/>"));
    }

    @Test
    void rectanglesInOneOutlineKeepTheirHolesAndShowNoSeams() {
        Outline.Builder ring = Outline.builder();
        ring.moveTo(0, 0).lineTo(90, 0).lineTo(90, 90).lineTo(0, 90).close();
        ring.moveTo(30, 30).lineTo(30, 60).lineTo(60, 60).lineTo(60, 30).close();
        Outline.Builder pair = Outline.builder();
        pair.moveTo(100, 0).lineTo(120.5, 0).lineTo(120.5, 50).lineTo(100, 50).close();
        pair.moveTo(120.5, 0).lineTo(140, 0).lineTo(140, 50).lineTo(120.5, 50).close();
        BufferedImage image = renderer.image(Figures.of(
                ShapeNode.of(ring.build()).fill(Color.BLACK),
                ShapeNode.of(pair.build()).fill(Color.BLACK)));
        assertColor(0x000000, image, 10, 45);
        assertColor(0xffffff, image, 45, 45);
        assertColor(0x000000, image, 120, 25);
    }
}
