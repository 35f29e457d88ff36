package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Font;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;

/** Figures in millimetres, and fonts between whole pixels. */
class PrintedSizeTest {
    private static final Figure BARS = BarChart.of(
                    Dataset.builder().categorical("Kind", "Oak", "Elm").build())
            .category("Kind");
    private static final Figure LETTERS = Label.of("H".repeat(40));
    private static final ChartRenderer COLUMN = ChartRenderer.ofMillimeters(85, 60.5);

    @Test
    void aPngHasThePixelsOfItsResolutionAndStatesIt() {
        byte[] png = COLUMN.dpi(254).bytes(BARS, Format.PNG);
        ByteBuffer bytes = ByteBuffer.wrap(png);
        assertEquals(850, bytes.getInt(16));
        assertEquals(605, bytes.getInt(20));
        assertEquals(10_000, bytes.getInt(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4));
        assertArrayEquals(png, COLUMN.scale(254 / 96.0).bytes(BARS, Format.PNG));
        assertThrows(IllegalStateException.class, () -> COLUMN.scale(2).dpi(300).image(BARS));
    }

    @Test
    void vectorFilesAreThatSize() throws IOException {
        assertTrue(svg(COLUMN, BARS).contains("width=\"85mm\" height=\"60.5mm\" viewBox=\"0 0 321.26 228.66\""));
        assertTrue(svg(COLUMN.size(300, 200), BARS).contains("width=\"300\" height=\"200\""));
        try (PDDocument pdf = Loader.loadPDF(COLUMN.bytes(BARS, Format.PDF))) {
            PDRectangle page = pdf.getPage(0).getMediaBox();
            assertEquals(85, page.getWidth() / 72 * 25.4, 1e-4);
            assertEquals(60.5, page.getHeight() / 72 * 25.4, 1e-4);
        }
    }

    @Test
    void everyFormatSetsAFractionalSizeAsItWasMeasured() throws IOException {
        ChartRenderer renderer = ChartRenderer.of(400, 60).theme(Theme.LIGHT.font(Font.of(10.5)));
        // An H of Liberation Sans advances 1479/2048 of the size, of which about a sixth of the size is blank.
        double width = 40 * 10.5 * 1479 / 2048;
        double ink = width - 10.5 / 6;
        assertEquals(
                width,
                renderer.scene(LETTERS)
                        .root()
                        .find(TextNode.class)
                        .get(0)
                        .size()
                        .width(),
                0.1);
        assertEquals(ink, inkWidth(renderer.scale(3).image(LETTERS)) / 3.0, 1);
        assertTrue(Pattern.compile("font-size\\W+10\\.5\\D")
                .matcher(svg(renderer, LETTERS))
                .find());
        try (PDDocument pdf = Loader.loadPDF(renderer.bytes(LETTERS, Format.PDF))) {
            assertEquals(ink, inkWidth(new PDFRenderer(pdf).renderImageWithDPI(0, 288)) / 3.0, 1);
        }
    }

    @Test
    void layoutKeepsTheFraction() {
        Scene scene = COLUMN.theme(Theme.LIGHT.font(Font.of(8.4))).scene(BARS);
        assertEquals(
                List.of(8.4),
                scene.root().find(TextNode.class).stream()
                        .map(text -> text.font().exactSize())
                        .distinct()
                        .toList());
        assertEquals(11, Font.of(10.5).size());
    }

    private static String svg(ChartRenderer renderer, Figure figure) {
        return new String(renderer.bytes(figure, Format.SVG), StandardCharsets.UTF_8);
    }

    private static int inkWidth(BufferedImage image) {
        BitSet inked = new BitSet();
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                if ((image.getRGB(x, y) & 0xff) < 128) {
                    inked.set(x);
                }
            }
        }
        return inked.length() - inked.nextSetBit(0);
    }
}
