package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.style.Theme;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class ImageFormatsTest {
    private final ChartRenderer renderer = ChartRenderer.of(200, 150);
    private final Figure box = Figures.of(Figures.redBox());

    @ParameterizedTest
    @CsvSource({"1,1", "1,7", "7,1", "333,257", "30000,2"})
    void imageIoDecodesEveryPixelOfAPng(int width, int height) throws IOException {
        for (int type : new int[] {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_ARGB}) {
            BufferedImage noise = new BufferedImage(width, height, type);
            noise.setRGB(
                    0,
                    0,
                    width,
                    height,
                    new Random(1).ints((long) width * height).toArray(),
                    0,
                    width);
            assertArrayEquals(Pixels.of(noise), Pixels.of(decode(Bitmaps.png(noise, 96, ""))));
        }
    }

    @Test
    void aTransparentPngKeepsTheOpacityOfItsMarks() throws IOException {
        Figure faint = Figures.of(Figures.redBox().fill(new Color(0x80ff0000)));
        BufferedImage image = decode(renderer.transparent().bytes(faint, Format.PNG));
        assertEquals(0, image.getRGB(0, 0));
        assertEquals(0x80ff0000, image.getRGB(20, 30));
        assertFalse(decode(renderer.bytes(faint, Format.PNG)).getColorModel().hasAlpha());
    }

    @Test
    void aJpegLooksLikeTheImage() throws IOException {
        Figure figure = Figures.sampler("Sales");
        Pixels.assertAlike(renderer.image(figure), decode(renderer.bytes(figure, Format.JPEG)), 60, 2);
    }

    @Test
    void aJpegHasWhiteWhereTheBackgroundIsClear() throws IOException {
        ChartRenderer clear = renderer.transparent().theme(Theme.LIGHT.background(Color.TRANSPARENT));
        assertEquals(0xffffffff, decode(clear.bytes(box, Format.JPEG)).getRGB(150, 100));
    }

    @Test
    void filesStateTheirResolution() throws IOException {
        assertEquals("11811", metadata(renderer.dpi(300), Format.PNG, "pHYs").getAttribute("pixelsPerUnitXAxis"));
        assertEquals("7559", metadata(renderer.scale(2), Format.PNG, "pHYs").getAttribute("pixelsPerUnitYAxis"));
        Element jpeg = metadata(renderer.dpi(300), Format.JPEG, "app0JFIF");
        assertEquals("1", jpeg.getAttribute("resUnits"));
        assertEquals("300", jpeg.getAttribute("Xdensity"));
    }

    private Element metadata(ChartRenderer settings, Format format, String name) throws IOException {
        ImageReader reader =
                ImageIO.getImageReadersByMIMEType(format.mediaType()).next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(settings.bytes(box, format))));
        var metadata = reader.getImageMetadata(0);
        var tree = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return (Element) tree.getElementsByTagName(name).item(0);
    }

    private static BufferedImage decode(byte[] file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(file));
    }
}
