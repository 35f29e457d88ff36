package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.label.Label;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class DirectionsTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(200, 60);

    @Test
    void bothLinesOfAHebrewParagraphReadFromTheRightInSvg() {
        String svg = Documents.svg(RENDERER, Label.of("אבגד דהוז Java זח.").splitByLength(9));
        assertEquals(2, Documents.count(">\u202b", svg));
    }

    @Test
    void marksOfDirectionOrderTheTextAndLeaveNoInk() throws IOException {
        assertArrayEquals(
                Pixels.of(Documents.pixels(RENDERER, Label.of("-5 :net"), Format.PNG)),
                Pixels.of(Documents.pixels(RENDERER, Label.of("\u200f\u2068net\u2069: \u2068-5\u2069"), Format.PNG)));
    }

    @Test
    void aPdfHasTheTextInThatOrderWithoutTheMarks() throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(RENDERER.bytes(Label.of("\u200f\u2068net\u2069: \u2068-5\u2069"), Format.PDF))) {
            assertEquals("-5 :net", new PDFTextStripper().getText(pdf).strip());
        }
    }
}
