package dev.pergola.java2d;

import static dev.pergola.java2d.Documents.assertColor;
import static dev.pergola.java2d.Documents.count;
import static dev.pergola.java2d.Documents.images;
import static dev.pergola.java2d.Documents.pixels;
import static dev.pergola.java2d.Documents.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
    private final ChartRenderer renderer = ChartRenderer.of(160, 160);

    /** Returns a file that is red in its top left quarter and blue in its top right one, 64 by 32. */
    private static byte[] quarters(Format format) {
        Figure figure = Figures.of(
                ShapeNode.of(new Rect(0, 0, 32, 16)).fill(Figures.RED),
                ShapeNode.of(new Rect(32, 0, 32, 16)).fill(Color.hex("#00f")));
        return ChartRenderer.of(64, 32).transparent().bytes(figure, format);
    }

    private static Figure filling(Figure picture) {
        return (drawing, bounds) -> picture.draw(drawing, new Rect(0, 0, 160, 160));
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "JPEG", "PDF"})
    void aPngKeepsItsTransparencyAndAJpegItsColours(Format format) throws IOException {
        Figure overGreen = (drawing, bounds) -> {
            drawing.add(ShapeNode.of(new Rect(0, 0, 160, 160)).fill(Color.hex("#0f0")));
            filling(Picture.of(quarters(Format.PNG))).draw(drawing, bounds);
        };
        BufferedImage image = pixels(renderer, overGreen, format);
        assertColor(0xff0000, image, 40, 60);
        assertColor(0x0000ff, image, 120, 60);
        assertColor(0x00ff00, image, 40, 100);
        assertColor(
                0xff8080,
                pixels(renderer, filling(Picture.of(quarters(Format.JPEG)).opacity(0.5)), format),
                40,
                60);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 40, 60",
        "2, 120, 60",
        "3, 120, 100",
        "4, 40, 100",
        "5, 60, 40",
        "6, 100, 40",
        "7, 100, 120",
        "8, 60, 120"
    })
    void aPhotographIsTurnedTheRightWayUp(int orientation, int redX, int redY) throws IOException {
        byte[] plain = quarters(Format.JPEG);
        ByteBuffer noted =
                ByteBuffer.allocate(plain.length + 36).put(plain, 0, 20).putInt(0xffe10022);
        noted.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII)).putInt(8).putShort((short) 1);
        noted.putInt(0x01120003).putInt(1).putInt(orientation << 16).putInt(0).put(plain, 20, plain.length - 20);
        for (Format format : List.of(Format.PNG, Format.PDF)) {
            assertColor(0xff0000, pixels(renderer, filling(Picture.of(noted.array())), format), redX, redY);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY, BufferedImage.TYPE_BYTE_BINARY})
    void interlacedGreysKeepTheirLevel(int type) throws IOException {
        BufferedImage grey = new BufferedImage(11, 3, type);
        int[] levels = new int[33];
        Arrays.fill(
                levels,
                type == BufferedImage.TYPE_BYTE_BINARY ? 0 : type == BufferedImage.TYPE_BYTE_GRAY ? 0x40 : 0x4040);
        grey.getRaster().setPixels(0, 0, 11, 3, levels);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam interlaced = writer.getDefaultWriteParam();
        interlaced.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var out = ImageIO.createImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(grey, null, null), interlaced);
        }
        assertColor((levels[0] & 0xff) * 0x010101, renderer.image(Picture.of(file.toByteArray())), 80, 80);
    }

    @Test
    void aMuchReducedPictureIsTheMeanOfItsPixels() {
        int[] stripes =
                IntStream.range(0, 800).map(x -> x % 4 == 0 ? 0xff000000 : -1).toArray();
        Figure fine = Figures.of(ShapeNode.of(Bitmap.of(800, 1, stripes), new Rect(0, 0, 800, 800)));
        assertColor(
                0xbfbfbf,
                renderer.image(Picture.of(ChartRenderer.of(800, 800).bytes(fine, Format.PNG))
                        .width(50)),
                80,
                80);
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "JPEG"})
    void aFileIsEmbeddedOnceHoweverOftenItIsReadAndShown(Format kind) throws IOException {
        Figure twice = (drawing, bounds) -> {
            Picture.of(quarters(kind)).draw(drawing, bounds);
            Picture.of(quarters(kind)).height(9).opacity(0.3).draw(drawing, bounds);
        };
        String svg = svg(renderer, twice);
        assertEquals(1, count(Base64.getEncoder().encodeToString(quarters(kind)), svg));
        assertEquals(2, count("<use ", svg));
        assertEquals(1, images(renderer.bytes(List.of(twice, twice, twice), Format.PDF)));
    }

    @Test
    void anotherLibrarysGraphicsGetPicturesAndPaints() throws IOException {
        Figure figure = (drawing, bounds) -> {
            filling(Picture.of(quarters(Format.PNG)).opacity(0.5)).draw(drawing, bounds);
            drawing.add(ShapeNode.of(Bitmap.of(1, 1, new int[] {0xff00ff00}), new Rect(0, 0, 80, 30)));
            drawing.add(ShapeNode.of(new Rect(0, 130, 160, 30))
                    .paint(Fill.gradient(new Point(0, 0), new Point(160, 0), Color.BLACK, Color.WHITE)));
        };
        try (PDDocument pdf = new PDDocument()) {
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(pdf, 160, 160);
            renderer.draw(figure, graphics);
            graphics.dispose();
            pdf.addPage(new PDPage(new PDRectangle(160, 160)));
            try (PDPageContentStream page = new PDPageContentStream(pdf, pdf.getPage(0))) {
                page.drawForm(graphics.getXFormObject());
            }
            BufferedImage image = new PDFRenderer(pdf).renderImage(0);
            assertColor(0xff8080, image, 40, 60);
            assertColor(0x00ff00, image, 40, 15);
            assertColor(0x808080, image, 80, 145);
        }
    }

    @Test
    void everyFormatCarriesTheAlternativeText() throws IOException {
        Picture picture = Picture.of(quarters(Format.PNG)).description("Größe <&>");
        assertTrue(svg(renderer, picture).contains("aria-label=\"Größe &lt;&amp;&gt;\""));
        for (Format format : List.of(Format.PNG, Format.JPEG)) {
            assertTrue(new String(renderer.bytes(picture, format), StandardCharsets.UTF_8).contains("Größe <&>"));
            assertEquals(160, pixels(renderer, picture, format).getWidth());
        }
        assertEquals("Figure[Größe <&>]", PdfTags.of(renderer.bytes(picture, Format.PDF)));
    }
}
