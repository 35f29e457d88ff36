package dev.pergola.label;

import static dev.pergola.label.Layouts.CONTEXT;
import static dev.pergola.label.Layouts.draw;
import static dev.pergola.label.Layouts.shapes;
import static dev.pergola.label.Layouts.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Fill;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
    private static final Picture WIDE = Picture.of(file("png", 40, 20));

    private static byte[] file(String format, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(
                0, 0, width, height, new Random(1).ints((long) width * height).toArray(), 0, width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, out);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return out.toByteArray();
    }

    private static List<Fill.Encoded> pictures(Scene scene) {
        return shapes(scene).stream()
                .flatMap(shape -> shape.paint().stream())
                .filter(Fill.Encoded.class::isInstance)
                .map(Fill.Encoded.class::cast)
                .toList();
    }

    private static Rect area(Figure figure) {
        return pictures(draw(figure, 200, 200)).get(0).area();
    }

    private static String refusal(byte[] content) {
        return assertThrows(IllegalArgumentException.class, () -> Picture.of(content))
                .getMessage();
    }

    private static byte[] pngClaiming(int width, int height) {
        ByteBuffer png = ByteBuffer.wrap(file("png", 4, 4)).putInt(16, width).putInt(20, height);
        CRC32 checksum = new CRC32();
        checksum.update(png.array(), 12, 17);
        return png.putInt(29, (int) checksum.getValue()).array();
    }

    private static BarChart chart() {
        return BarChart.of(Dataset.builder()
                        .categorical("k", "a", "b")
                        .continuous("v", 1, 2)
                        .build())
                .category("k")
                .value("v");
    }

    @Test
    void keepsItsProportions() {
        assertEquals(new Rect(0, 50, 200, 100), area(WIDE));
        assertEquals(new Rect(140, 0, 60, 30), area(WIDE.height(30).anchor(Anchor.TOP_RIGHT)));
        assertEquals(new Rect(0, 50, 200, 100), area(WIDE.width(900)));
        assertEquals(new Rect(-100, 0, 400, 200), area(WIDE.cover()));
        assertEquals(new Size(40, 20), WIDE.preferredSize(CONTEXT, new Size(200, 200)));
        assertEquals(List.of(), pictures(draw(WIDE, 0, 0)));
    }

    @Test
    void itsAlternativeTextJoinsTheDescription() {
        assertEquals("Our mark.", draw(WIDE.description("Our mark"), 50, 50).description());
    }

    @ParameterizedTest
    @EnumSource(Anchor.class)
    void aLogoKeepsClearOfTextAndOfThePlot(Anchor anchor) {
        for (int width : new int[] {320, 640}) {
            Figure figure = chart().title("A title that is long enough to fill all of its line and then go on")
                    .subtitle("Below")
                    .caption("A caption ".repeat(12))
                    .logo(WIDE.anchor(anchor));
            Scene scene = draw(figure, width, 0.75 * width);
            Rect logo = pictures(scene).get(0).area();
            assertTrue(Rect.of(scene.size()).contains(logo));
            assertEquals(anchor.vertical() == Align.END, logo.y() > scene.size().height() / 2);
            assertEquals(anchor.horizontal() == Align.START, logo.x() < width / 2.0);
            assertFalse(scene.texts().stream().anyMatch(text -> text.bounds().intersects(logo)));
            assertFalse(scene.plotAreas().values().stream().anyMatch(logo::intersects));
        }
    }

    @Test
    void aWatermarkLiesFaintlyOverTheMarksAndABackdropUnderThem() {
        Scene scene = draw(chart().watermark(WIDE).backdrop(WIDE), 400, 300);
        List<ShapeNode> shapes = shapes(scene);
        assertEquals(0.12, ((Fill.Encoded) shapes.get(shapes.size() - 1).paint().orElseThrow()).opacity());
        assertEquals(
                List.copyOf(scene.plotAreas().values()),
                List.of(shapes.get(0).outline().bounds()));
        assertEquals(2, pictures(scene).size());
    }

    @Test
    void aMarkerIsCentredOnItsPointAndKeepsItsTooltip() {
        MarkersNode points = MarkersNode.builder(3)
                .add(50, 60, 0)
                .add(50.2, 60.2, 1)
                .add(90, 20, 2)
                .build()
                .radius(10)
                .datums(row -> Datum.of(row, "Row"));
        Scene scene = draw((drawing, bounds) -> drawing.add(WIDE.stampedOn(points)), 200, 200);
        assertEquals(2, pictures(scene).size());
        assertEquals(new Rect(80, 15, 20, 10), pictures(scene).get(1).area());
        assertEquals(2, scene.hit(new Point(97, 20)).orElseThrow().datum().row());
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aFileCutShortAnywhereIsRefused(String format) {
        byte[] whole = file(format, 12, 9);
        assertEquals(new Size(12, 9), PictureFile.of(whole).size());
        for (int length = 0; length < whole.length; length++) {
            assertTrue(refusal(Arrays.copyOf(whole, length)).startsWith("The picture is"));
        }
    }

    @Test
    void anyChangedByteOfAPngIsNoticed() {
        byte[] whole = file("png", 6, 5);
        for (int at = 0; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            assertTrue(refusal(damaged).startsWith("The picture is"));
        }
    }

    @Test
    void aHeaderThatClaimsTooMuchIsRefused() {
        assertTrue(refusal(pngClaiming(50_000, 50_000)).contains("50000 x 50000 pixels is over the limit"));
        assertTrue(refusal(pngClaiming(-1, -1)).contains("over the limit"));
        assertTrue(refusal(pngClaiming(4, 5)).contains("fewer pixels"));
        assertTrue(refusal(pngClaiming(0, 4)).contains("no pixels"));

        ByteBuffer jpeg = ByteBuffer.wrap(file("jpeg", 8, 8));
        int frame = new String(jpeg.array(), StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0");
        assertTrue(refusal(jpeg.duplicate().put(frame + 9, (byte) 4).array()).contains("CMYK"));
        assertTrue(refusal(jpeg.put(frame + 9, (byte) 3)
                        .putInt(frame + 5, 0x70007000)
                        .array())
                .contains("over the limit"));
    }

    @Test
    void aBadFileIsNamedAndAnEndlessStreamIsNotReadToItsEnd(@TempDir Path folder) throws IOException {
        Path gif = Files.write(folder.resolve("logo.png"), file("gif", 4, 4));
        assertEquals(
                gif + ": The picture is neither a PNG nor a JPEG",
                assertThrows(IOException.class, () -> Picture.read(gif)).getMessage());
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return length;
            }
        };
        assertTrue(assertThrows(IOException.class, () -> Picture.read(endless))
                .getMessage()
                .contains("64 MB"));
    }
}
