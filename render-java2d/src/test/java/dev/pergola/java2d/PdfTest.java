package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Font;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfTest {
    private final ChartRenderer renderer = ChartRenderer.of(200, 160);

    @Test
    void eachFigureIsAPageOfSelectableText() throws IOException {
        List<Figure> pages = List.of(Figures.sampler("Größe €5"), Figures.text("R&D (net)\tΩ"));
        try (PDDocument pdf = Loader.loadPDF(renderer.bytes(pages, Format.PDF))) {
            assertEquals(2, pdf.getNumberOfPages());
            assertEquals(150, pdf.getPage(0).getMediaBox().getWidth());
            assertEquals("Größe €5", pdf.getDocumentInformation().getTitle());
            assertEquals("Größe€51,234.5", text(pdf, 1).replaceAll("\\s", ""));
            assertEquals("R&D (net) Ω", text(pdf, 2));
        }
    }

    @Test
    void aCharacterThatSharesItsGlyphIsReadAsItself() throws IOException {
        ChartRenderer blocks = renderer.font(BlockFont.of("Blocks", '一', '万', 900));
        assertEquals("P[一]", PdfTags.of(blocks.bytes(Figures.text("一"), Format.PDF)));
    }

    @Test
    void aPageLooksLikeTheImage() throws IOException {
        assertLooksLikeTheImage(renderer, Figures.sampler("Sales"), 1);
    }

    @Test
    void textAfterATranslucentShapeIsOpaque() throws IOException {
        Figure figure = (drawing, bounds) -> {
            drawing.add(Figures.redBox().fill(Figures.RED.opacity(0.1)));
            Figures.text("HHH", Font.of(80).bold()).draw(drawing, bounds);
        };
        assertLooksLikeTheImage(renderer, figure, 1.5);
    }

    @Test
    void shapedAndImitatedFacesStaySelectable() throws IOException {
        ChartRenderer blocks = renderer.font(BlockFont.of("Blocks", '一', '万', 900));
        List<Figure> pages = List.of(
                Figures.text("רווח"),
                Figures.text("一万"),
                Figures.text("一万", Font.of(20).bold()));
        try (PDDocument pdf = Loader.loadPDF(blocks.bytes(pages, Format.PDF))) {
            assertEquals(List.of("רווח", "一万", "一万"), List.of(text(pdf, 1), text(pdf, 2), text(pdf, 3)));
        }
        for (Figure page : pages) {
            assertLooksLikeTheImage(blocks, page, 0.5);
        }
    }

    @Test
    void outlinedTextSharesAsFewFontsAsHoldItsCharacters() throws IOException {
        // One font holds 100 characters.
        List<String> lines = IntStream.range(0, 60)
                .mapToObj(i -> new String(new int[] {0x4e00 + 2 * i, 0x4e01 + 2 * i, 0x4e00}, 0, 3))
                .toList();
        try (PDDocument document = Loader.loadPDF(ChartRenderer.of(200, 150)
                .bytes(lines.stream().map(Figures::text).toList(), Format.PDF))) {
            assertEquals(lines, new PDFTextStripper().getText(document).lines().toList());
            assertEquals(
                    2,
                    document.getDocument().getObjectsByType(COSName.FONT).stream()
                            .filter(font -> COSName.TYPE3.equals(
                                    ((COSDictionary) font.getObject()).getCOSName(COSName.SUBTYPE)))
                            .count());
        }
    }

    @Test
    void aCrowdOfMarkersStaysVectorAndSmall() throws IOException {
        Node crowd = Figures.cloud(1_000_000).marker(Marker.TRIANGLE).radius(6).fill(Figures.RED.opacity(0.8));
        byte[] file = renderer.bytes(Figures.of(crowd), Format.PDF);
        assertTrue(file.length < 100_000, file.length + " bytes");
        assertFalse(new String(file, StandardCharsets.ISO_8859_1).contains("/Image"));
        assertLooksLikeTheImage(renderer, Figures.of(crowd), 4);
    }

    private static void assertLooksLikeTheImage(ChartRenderer renderer, Figure figure, double meanDifference)
            throws IOException {
        try (PDDocument pdf = Loader.loadPDF(renderer.bytes(figure, Format.PDF))) {
            Pixels.assertAlike(
                    renderer.scale(3).image(figure),
                    new PDFRenderer(pdf).renderImageWithDPI(0, 3 * 96),
                    255,
                    meanDifference);
        }
    }

    private static String text(PDDocument pdf, int page) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        stripper.setSuppressDuplicateOverlappingText(false);
        return stripper.getText(pdf).strip();
    }
}
