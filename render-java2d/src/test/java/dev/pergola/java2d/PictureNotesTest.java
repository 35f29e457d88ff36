package dev.pergola.java2d;

import static dev.pergola.java2d.Documents.pixels;
import static dev.pergola.java2d.Documents.svg;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.label.Picture;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Size;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Colour profiles, gamma and Exif, which viewers treat differently. */
class PictureNotesTest {
    private static final int STORED = 0xc86440;
    // By the matrix from Display P3 to sRGB in CSS Color 4.
    private static final int FROM_P3 = 0xd75d34;
    // By sRGB's curve.
    private static final int FROM_LINEAR = 0xe5a889;
    private static final byte[] LINEAR = ints(100_000);

    private final ChartRenderer renderer = ChartRenderer.of(64, 64);

    @Test
    void aProfileIsHeeded() throws IOException {
        assertShows(FROM_P3, withProfile(plain("jpeg"), displayP3()));
        assertShows(FROM_P3, withChunk(plain("png"), "iCCP", packed(displayP3())));
        assertShows(FROM_P3, withChunk(withChunk(plain("png"), "gAMA", LINEAR), "iCCP", packed(displayP3())));
    }

    @Test
    void aGreyProfileIsHeeded() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();
        assertShows(0x898989, withChunk(encoded(grey, "png"), "iCCP", packed(linear)));
        assertShows(0x898989, withProfile(encoded(grey, "jpeg"), linear));
    }

    @Test
    void gammaAndPrimariesAreHeeded() throws IOException {
        assertShows(FROM_LINEAR, withChunk(plain("png"), "gAMA", LINEAR));
        byte[] primaries = ints(31_270, 32_900, 68_000, 32_000, 26_500, 69_000, 15_000, 6000);
        assertShows(FROM_P3, withChunk(withChunk(plain("png"), "gAMA", ints(45_455)), "cHRM", primaries));
    }

    @Test
    void opacityIsKept() throws IOException {
        BufferedImage faint = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        faint.setRGB(0, 0, 0x80000000 | STORED);
        byte[] png = encoded(faint, "png");
        for (byte[] file : List.of(withChunk(png, "gAMA", LINEAR), withChunk(png, "iCCP", packed(displayP3())))) {
            assertEquals(
                    0x80, ImageIO.read(new ByteArrayInputStream(inSvg(file))).getRGB(0, 0) >>> 24);
        }
    }

    @Test
    void notesThatMeanSrgbOrAreGarbledAreOnlyLeftOut() throws IOException {
        byte[] srgb = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
        byte[] png = plain("png");
        for (byte[] noted : List.of(
                withChunk(png, "iCCP", packed(srgb)),
                withChunk(png, "iCCP", packed(Arrays.copyOf(displayP3(), 200))),
                withChunk(
                        png,
                        "iCCP",
                        packed(ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData())),
                withChunk(png, "iCCP", new byte[0]),
                withChunk(png, "eXIf", new byte[3]),
                withChunk(png, "gAMA", ints(0)),
                withChunk(withChunk(png, "gAMA", ints(45_455)), "cHRM", new byte[32]),
                withChunk(withChunk(png, "gAMA", LINEAR), "sRGB", new byte[1]))) {
            assertArrayEquals(png, inSvg(noted));
            assertShows(STORED, noted);
        }
        assertArrayEquals(plain("jpeg"), inSvg(withProfile(plain("jpeg"), srgb)));
        assertShows(STORED, withProfile(plain("jpeg"), new byte[300]));
    }

    @Test
    void aDamagedProfileNeverStopsThePicture() throws IOException {
        Random random = new Random(1);
        for (int run = 0; run < 100; run++) {
            byte[] profile = displayP3();
            profile[random.nextInt(400)] = (byte) random.nextInt();
            assertEquals(
                    16,
                    ImageIO.read(new ByteArrayInputStream(inSvg(withProfile(plain("jpeg"), profile))))
                            .getWidth());
        }
    }

    @Test
    void aPngIsTurnedTheRightWayUp() throws IOException {
        BufferedImage wide = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 16 * 16; i++) {
            wide.setRGB(i % 16, i / 16, STORED);
        }
        // A quarter turn clockwise takes the left to the top.
        byte[] exif = ByteBuffer.allocate(26)
                .putInt(0x4d4d002a)
                .putInt(8)
                .putShort((short) 1)
                .putInt(0x01120003)
                .putInt(1)
                .putInt(6 << 16)
                .array();
        byte[] file = withChunk(encoded(wide, "png"), "eXIf", exif);
        assertEquals(new Size(16, 32), PictureFile.of(file).size());
        assertShows(STORED, file, 0.25);
        assertShows(0, file, 0.75);
    }

    private void assertShows(int rgb, byte[] file) throws IOException {
        assertShows(rgb, file, 0.5);
    }

    private void assertShows(int rgb, byte[] file, double down) throws IOException {
        byte[] embedded = inSvg(file);
        assertFalse(Pattern.compile("iCCP|gAMA|cHRM|eXIf|ICC_PROFILE")
                .matcher(new String(embedded, StandardCharsets.ISO_8859_1))
                .find());
        for (BufferedImage image : List.of(
                pixels(renderer, Picture.of(file), Format.PNG),
                pixels(renderer, Picture.of(file), Format.PDF),
                ImageIO.read(new ByteArrayInputStream(embedded)))) {
            int found = image.getRGB(image.getWidth() / 2, (int) (image.getHeight() * down));
            assertTrue(Pixels.distance(0xff000000 | rgb, found) <= 3, Integer.toHexString(found));
        }
    }

    private byte[] inSvg(byte[] file) {
        Matcher data = Pattern.compile("image/\\w+;base64,([^\"]+)").matcher(svg(renderer, Picture.of(file)));
        assertTrue(data.find());
        return Base64.getDecoder().decode(data.group(1));
    }

    private static byte[] plain(String format) throws IOException {
        BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 16 * 16; i++) {
            image.setRGB(i % 16, i / 16, STORED);
        }
        return encoded(image, format);
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    /** Returns sRGB's profile with the primaries of Display P3. */
    private static byte[] displayP3() {
        ICC_Profile profile = ICC_Profile.getInstance(
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        int xyz = 0x58595a20;
        profile.setData(ICC_Profile.icSigRedColorantTag, ints(xyz, 0, 33_759, 15_807, -69));
        profile.setData(ICC_Profile.icSigGreenColorantTag, ints(xyz, 0, 19_135, 45_367, 2745));
        profile.setData(ICC_Profile.icSigBlueColorantTag, ints(xyz, 0, 10_296, 4363, 51_385));
        return profile.getData();
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    private static byte[] packed(byte[] profile) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(new byte[] {'p', 0, 0});
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(profile);
        }
        return bytes.toByteArray();
    }

    private static byte[] withChunk(byte[] png, String type, byte[] content) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + content.length)
                .putInt(content.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(content);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + content.length);
        return inserted(png, 33, chunk.putInt((int) checksum.getValue()).array());
    }

    /** Adds a profile in two pieces, with the second first. */
    private static byte[] withProfile(byte[] jpeg, byte[] profile) {
        byte[] file = jpeg;
        for (int piece = 1; piece <= 2; piece++) {
            byte[] part = Arrays.copyOfRange(profile, piece == 1 ? 0 : 150, piece == 1 ? 150 : profile.length);
            ByteBuffer segment = ByteBuffer.allocate(18 + part.length).putInt(0xffe20000 | (16 + part.length));
            segment.put("ICC_PROFILE\0".getBytes(StandardCharsets.US_ASCII))
                    .put((byte) piece)
                    .put((byte) 2)
                    .put(part);
            file = inserted(file, 20, segment.array());
        }
        return file;
    }

    private static byte[] inserted(byte[] file, int at, byte[] part) {
        return ByteBuffer.allocate(file.length + part.length)
                .put(file, 0, at)
                .put(part)
                .put(file, at, file.length - at)
                .array();
    }
}
