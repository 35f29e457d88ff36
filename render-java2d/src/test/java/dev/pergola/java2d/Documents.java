package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.Figure;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Reads back what a renderer writes. */
final class Documents {
    private Documents() {}

    static String svg(ChartRenderer renderer, Figure figure) {
        return new String(renderer.bytes(figure, Format.SVG), StandardCharsets.UTF_8);
    }

    /** Returns the pixels of a PNG, a JPEG or the first page of a PDF. */
    static BufferedImage pixels(ChartRenderer renderer, Figure figure, Format format) throws IOException {
        byte[] file = renderer.bytes(figure, format);
        if (format != Format.PDF) {
            return ImageIO.read(new ByteArrayInputStream(file));
        }
        try (PDDocument pdf = Loader.loadPDF(file)) {
            return new PDFRenderer(pdf).renderImageWithDPI(0, 96);
        }
    }

    /** Returns the number of images in a PDF, without their masks. */
    static long images(byte[] file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            return pdf.getDocument().getObjectsByType(COSName.XOBJECT).stream()
                    .map(object -> (COSDictionary) object.getObject())
                    .filter(object -> COSName.DEVICERGB.equals(object.getCOSName(COSName.COLORSPACE)))
                    .count();
        }
    }

    static int count(String part, String whole) {
        return (whole.length() - whole.replace(part, "").length()) / part.length();
    }

    static void assertColor(int rgb, BufferedImage image, int x, int y) {
        assertTrue(
                Pixels.distance(0xff000000 | rgb, image.getRGB(x, y)) <= 8,
                x + "," + y + " is " + Integer.toHexString(image.getRGB(x, y)));
    }
}
