package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pergola.WarningException;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartRendererTest {
    private static final Figure WARNS = (drawing, bounds) -> {
        drawing.name("Warns");
        drawing.warn("labels-thinned", "Some labels are left out", "left axis");
        drawing.warn("labels-thinned", "Some labels are left out", "bottom axis");
    };

    private final ChartRenderer renderer = ChartRenderer.of(200, 150);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void paintsNodesWhereTheSceneSaysAtAnyScale(int scale) {
        BufferedImage image = renderer.scale(scale).image(Figures.of(Figures.redBox()));
        assertEquals(200 * scale, image.getWidth());
        assertEquals(150 * scale, image.getHeight());
        assertEquals(new java.awt.Rectangle(10 * scale, 20 * scale, 30 * scale, 40 * scale), Pixels.ink(image));
        assertEquals(0xffff0000, image.getRGB(10 * scale, 20 * scale));
    }

    @Test
    void aClipHoldsForItsGroupOnly() {
        Node clipped = GroupNode.of("plot", List.of(Figures.redBox())).clip(new Rect(20, 30, 100, 10));
        Node after = ShapeNode.of(new Rect(150, 100, 10, 10)).fill(Color.BLACK);
        assertEquals(new java.awt.Rectangle(20, 30, 140, 80), Pixels.ink(renderer.image(Figures.of(clipped, after))));
    }

    @Test
    void drawsOnACallersGraphicsAndLeavesTheirStateAlone() {
        Figure figure = Figures.sampler("Sales");
        BufferedImage image = new BufferedImage(420, 320, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.translate(10, 10);
        graphics.scale(2, 2);
        graphics.setStroke(new BasicStroke(7));
        List<Object> before = state(graphics);

        renderer.draw(figure, graphics);

        assertEquals(before, state(graphics));
        Pixels.assertAlike(renderer.scale(2).image(figure), image.getSubimage(10, 10, 400, 300), 2, 0.01);
        assertEquals(0xff000000, image.getRGB(9, 9));
    }

    private static List<Object> state(Graphics2D g) {
        return Arrays.asList(
                g.getTransform(),
                g.getStroke(),
                g.getPaint(),
                g.getFont(),
                g.getClip(),
                g.getRenderingHints(),
                g.getComposite());
    }

    @Test
    void layoutLearnsHowMuchDetailToKeep() {
        List<Double> scales = new ArrayList<>();
        Figure spy = (drawing, bounds) -> scales.add(drawing.context().scale());
        renderer.bytes(spy, Format.PNG);
        renderer.bytes(spy, Format.SVG);
        renderer.bytes(spy, Format.PDF);
        renderer.scale(3).bytes(spy, Format.SVG);
        assertEquals(List.of(1.0, 2.0, 2.0, 3.0), scales);
    }

    @Test
    void passesItsLocaleAndWordsToLayout() throws IOException {
        Figure word = (drawing, bounds) -> drawing.name(drawing.context().word("no-data"));
        ResourceBundle own = new java.util.PropertyResourceBundle(new StringReader("no-data=Nothing yet"));
        assertEquals("Keine Daten", renderer.locale(Locale.GERMANY).scene(word).title());
        assertEquals("Nothing yet", renderer.words(own).scene(word).title());
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void logsEachKindOfWarningOnce(Format format) {
        try (CapturedLog log = new CapturedLog()) {
            assertEquals(2, renderer.scene(WARNS).warnings().size());
            renderer.bytes(WARNS, format);
            assertEquals(1, log.messages.size());
            assertTrue(log.messages.get(0).contains("1 more"));
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void givesTheSameBytesFromEightThreadsUnderAnotherDefaultLocale(Format format) throws Exception {
        Figure figure = Figures.sampler("Istanbul");
        byte[] expected = renderer.bytes(figure, format);
        Locale usual = Locale.getDefault();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (String tag : List.of("fr-FR", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Callable<byte[]> render = () -> renderer.bytes(figure, format);
                for (Future<byte[]> result : threads.invokeAll(Collections.nCopies(8, render))) {
                    assertArrayEquals(expected, result.get(), tag);
                }
            }
        } finally {
            Locale.setDefault(usual);
            threads.shutdown();
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void drawsAtOnePixel(Format format) {
        assertTrue(renderer.size(1, 1).scale(0.1).bytes(Figures.sampler("Tiny"), format).length > 50);
    }

    @ParameterizedTest
    @CsvSource({"a.png,PNG", "a.JPG,JPEG", "a.jpeg,JPEG", "a.b.svg,SVG", "a.pdf,PDF"})
    void savesAndWritesWhatBytesGives(String name, Format format) throws IOException {
        Figure figure = Figures.sampler("Sales");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        renderer.write(figure, format, out);
        renderer.save(figure, folder.resolve(name));
        assertArrayEquals(renderer.bytes(figure, format), out.toByteArray());
        assertArrayEquals(out.toByteArray(), Files.readAllBytes(folder.resolve(name)));
        assertArrayEquals(new String[] {name}, folder.toFile().list());
    }

    @Test
    void aFailedSaveLeavesTheOldFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("chart.png"), "old");
        assertThrows(WarningException.class, () -> renderer.strict().save(WARNS, file));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"chart.png"}, folder.toFile().list());
    }

    @Test
    void aReplacedFileKeepsItsPermissionsAndLinks() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("chart.svg"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.svg"), file);
        renderer.save(Figures.of(), link);
        assertTrue(Files.isSymbolicLink(link));
        assertTrue(Files.readString(file).startsWith("<svg"));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void namesWhatIsWrongWithAPath() throws IOException {
        Figure figure = Figures.of();
        Path taken = Files.createDirectory(folder.resolve("taken.png"));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> renderer.save(figure, folder.resolve("a.gif")))
                .getMessage()
                .contains(".png, .jpg"));
        assertTrue(assertThrows(NoSuchFileException.class, () -> renderer.save(figure, folder.resolve("no/a.png")))
                .getMessage()
                .contains("does not exist"));
        assertTrue(assertThrows(IOException.class, () -> renderer.save(figure, taken))
                .getMessage()
                .contains("folder"));
    }

    @Test
    void refusesAnImageOverThePixelLimitBeforeLayout() {
        Figure untouched = (drawing, bounds) -> {
            throw new AssertionError("laid out");
        };
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> renderer.size(100_000, 100_000).image(untouched))
                .getMessage();
        assertTrue(message.contains("100000 x 100000") && message.contains("pixelLimit"), message);
        assertThrows(IllegalArgumentException.class, () -> renderer.scale(1e12).bytes(untouched, Format.PNG));
        assertThrows(
                IllegalArgumentException.class,
                () -> renderer.pixelLimit(29_999).bytes(untouched, Format.JPEG));
        assertThrows(
                IllegalArgumentException.class, () -> renderer.size(70_000, 1).bytes(untouched, Format.JPEG));
        assertEquals(200, renderer.pixelLimit(30_000).image(Figures.of()).getWidth());
    }

    @Test
    void onlyPdfTakesSeveralPages() {
        assertThrows(
                IllegalArgumentException.class, () -> renderer.bytes(List.of(Figures.of(), Figures.of()), Format.PNG));
        assertThrows(IllegalArgumentException.class, () -> renderer.bytes(List.of(), Format.PDF));
    }
}
