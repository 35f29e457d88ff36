package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares what Ghostscript, MuPDF and Poppler show with the PNG. Run by {@code .ci/check-viewers}. */
@EnabledIfSystemProperty(named = "viewers", matches = "true")
class PdfViewersTest {
    /** Each draws in.pdf as out.png, at twice the size. */
    private static final List<String> VIEWERS = List.of(
            "gs -q -dBATCH -dNOPAUSE -sDEVICE=png16m -r384 -dDownScaleFactor=2 -dLastPage=1 -o out.png in.pdf",
            "mutool draw -q -r 192 -o out.png in.pdf 1",
            "pdftoppm -r 192 -png -singlefile in.pdf out");

    /** Viewers smooth and thicken edges in their own ways, so the mean colours of squares of this side are compared. */
    private static final int SQUARE = 32;

    @TempDir
    Path folder;

    static List<Exhibit> exhibits() throws IOException {
        return Exhibit.findAll(Path.of("src/main/java"));
    }

    @ParameterizedTest
    @MethodSource("exhibits")
    void eachExampleLooksLikeItsImage(Exhibit exhibit) throws Exception {
        assertAlike(exhibit.example().renderer(), exhibit.example().figure(), 22);
    }

    @Test
    void gradientsFadeWithinTheirShapes() throws Exception {
        Color blue = Color.rgb(0x2060c0);
        List<List<Color>> blends = List.of(
                List.of(blue, blue.opacity(0)),
                List.of(Color.rgb(0xff0000).opacity(0.8), Color.TRANSPARENT, blue),
                List.of(blue.opacity(0.5), Color.rgb(0x00a000).opacity(0.5)),
                List.of(blue, Color.WHITE, Color.BLACK));
        Figure figure = (drawing, bounds) -> {
            drawing.name("Gradients");
            drawing.describe("Four discs over a bar.");
            drawing.add(ShapeNode.of(new Rect(0, 48, 512, 32)).fill(Color.rgb(0xffd040)));
            for (int i = 0; i < blends.size(); i++) {
                Point center = new Point(64 + 128 * i, 64);
                drawing.add(ShapeNode.of(Outline.circle(center, 56))
                        .paint(new Fill.Linear(center.plus(-20, -40), center.plus(20, 40), blends.get(i))));
            }
            drawing.add(ShapeNode.of(new Rect(0, 128, 512, 16)).fill(Color.BLACK));
        };
        assertAlike(ChartRenderer.of(512, 160), figure, 8);
        assertAlike(ChartRenderer.of(512, 160).archival(), figure, 8);
    }

    private void assertAlike(ChartRenderer renderer, Figure figure, double levels) throws Exception {
        Files.write(folder.resolve("in.pdf"), renderer.bytes(figure, Format.PDF));
        BufferedImage expected = renderer.scale(2).image(figure);
        for (String command : VIEWERS) {
            Process viewer = new ProcessBuilder(command.split(" "))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String printed = new String(viewer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, viewer.waitFor(), printed);
            // Debian builds MuPDF without colour management, which it says of every file.
            assertEquals(
                    "",
                    printed.replace("warning: ICC support is not available", "").strip(),
                    command);
            BufferedImage shown = ImageIO.read(folder.resolve("out.png").toFile());
            assertEquals(expected.getWidth(), shown.getWidth(), 1, command);
            assertEquals(expected.getHeight(), shown.getHeight(), 1, command);
            for (int y = 0; y + SQUARE < expected.getHeight(); y += SQUARE) {
                for (int x = 0; x + SQUARE < expected.getWidth(); x += SQUARE) {
                    double off = difference(expected, shown, x, y);
                    assertTrue(off <= levels, off + " levels off at " + x / 2 + "," + y / 2 + " by " + command);
                }
            }
        }
    }

    private static double difference(BufferedImage first, BufferedImage second, int x, int y) {
        int[] left = first.getRGB(x, y, SQUARE, SQUARE, null, 0, SQUARE);
        int[] right = second.getRGB(x, y, SQUARE, SQUARE, null, 0, SQUARE);
        double worst = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double sum = 0;
            for (int i = 0; i < left.length; i++) {
                sum += (left[i] >> shift & 0xff) - (right[i] >> shift & 0xff);
            }
            worst = Math.max(worst, Math.abs(sum) / left.length);
        }
        return worst;
    }
}
