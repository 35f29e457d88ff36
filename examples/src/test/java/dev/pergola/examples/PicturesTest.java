package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stored picture is small, and is renewed when its look changes and at no other time. */
class PicturesTest {
    private static final Color BLUE = new Color(40, 110, 180);

    private Path file;

    @BeforeEach
    void storeADisc(@TempDir Path folder) throws IOException {
        file = folder.resolve("disc.png");
        Pictures.renew(file, disc(10, BLUE));
    }

    @Test
    void isStoredWithAPaletteThatKeepsItsFills() throws IOException {
        BufferedImage stored = ImageIO.read(file.toFile());
        assertEquals(BufferedImage.TYPE_BYTE_INDEXED, stored.getType());
        assertEquals(BLUE.getRGB(), stored.getRGB(30, 30));
        assertEquals(Color.WHITE.getRGB(), stored.getRGB(0, 0));
    }

    @Test
    void theSameLookLeavesTheFileAlone() throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertFalse(Pictures.renew(file, disc(10, BLUE)));
        assertFalse(Pictures.renew(file, disc(10.05, BLUE)));
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aMoveOfHalfAPixelIsANewLook() throws IOException {
        assertTrue(Pictures.renew(file, disc(10.5, BLUE)));
    }

    @Test
    void aSlightlyDifferentFillIsANewLook() throws IOException {
        Color paler = new Color(46, 114, 182);
        assertTrue(Pictures.renew(file, disc(10, paler)));
        assertEquals(paler.getRGB(), ImageIO.read(file.toFile()).getRGB(30, 30));
    }

    @Test
    void aFaintGridlineThatComesOrGoesIsANewLook() throws IOException {
        BufferedImage ruled = disc(10, BLUE);
        for (int y = 0; y < ruled.getHeight(); y++) {
            ruled.setRGB(70, y, 0xffe6e8eb);
        }
        assertTrue(Pictures.renew(file, ruled));
        assertTrue(Pictures.renew(file, disc(10, BLUE)));
    }

    @Test
    void anotherSizeIsANewLook() throws IOException {
        assertTrue(Pictures.renew(file, disc(10, BLUE).getSubimage(0, 0, 80, 59)));
    }

    @Test
    void aGradientIsNotCutIntoBands() throws IOException {
        BufferedImage image = new BufferedImage(200, 1, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < 200; x++) {
            image.setRGB(x, 0, new Color(x, x, 255).getRGB());
        }
        Pictures.renew(file, image);
        assertArrayEquals(
                image.getRGB(0, 0, 200, 1, null, 0, 200),
                ImageIO.read(file.toFile()).getRGB(0, 0, 200, 1, null, 0, 200));
    }

    @Test
    void transparencyIsKept() throws IOException {
        BufferedImage image = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(4, 4, 0x80ff0000);
        Pictures.renew(file, image);
        BufferedImage stored = ImageIO.read(file.toFile());
        assertEquals(0x80ff0000, stored.getRGB(4, 4));
        assertEquals(0, stored.getRGB(0, 0));
    }

    @Test
    void whatNoPaletteCanShowKeepsItsColours() throws IOException {
        int[] noise = new Random(1).ints(100 * 100).toArray();
        BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 100, 100, noise, 0, 100);
        Pictures.renew(file, image);
        assertArrayEquals(noise, ImageIO.read(file.toFile()).getRGB(0, 0, 100, 100, null, 0, 100));
    }

    private static BufferedImage disc(double left, Color color) {
        BufferedImage image = new BufferedImage(80, 60, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, 80, 60);
        graphics.setColor(color);
        graphics.fill(new Ellipse2D.Double(left, 10, 40, 40));
        graphics.dispose();
        return image;
    }
}
