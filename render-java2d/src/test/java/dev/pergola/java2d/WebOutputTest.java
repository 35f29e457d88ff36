package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.PieChart;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.web.WebRenderer;
import dev.pergola.web.internal.BundledMetrics;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebOutputTest {
    private static final Dataset FRUIT = Dataset.builder()
            .categorical("Fruit", "pear", "fig")
            .continuous("Kilos", 1, 3)
            .build();
    private static final PieChart PIE =
            PieChart.of(FRUIT).category("Fruit").value("Kilos").link(slice -> "fruit/" + slice.row());

    private final ChartRenderer renderer = ChartRenderer.of(400, 300);

    @Test
    void theAdvancesInCoreAreThoseOfTheBundledFont() {
        for (Font font : List.of(
                Font.of(12),
                Font.of(12).bold(),
                Font.of(9.5).italic(),
                Font.of(12).bold().italic())) {
            int known = 0;
            for (char letter = ' '; letter < 0xfff0; letter++) {
                String text = String.valueOf(letter);
                TextNode node = TextNode.of(text, font, BundledMetrics.INSTANCE);
                // A mark that combines has no width of its own to compare.
                if (node.text().equals(text)
                        && node.size().width() > 0
                        && !BundledMetrics.INSTANCE.families(node).isEmpty()
                        && Character.getType(letter) != Character.NON_SPACING_MARK) {
                    assertEquals(
                            Fonts.BUNDLED.width(text, font), node.size().width(), 1e-3, Integer.toHexString(letter));
                    known++;
                }
            }
            assertTrue(known > 2000, known + " characters");
        }
    }

    @Test
    void aSavedPageHasTheRenderersSettings(@TempDir Path folder) throws IOException {
        renderer.locale(Locale.GERMANY)
                .theme(Theme.DARK)
                .tooltips(slice -> "Own words")
                .save(PIE, folder.resolve("a.HTML"));
        String page = Files.readString(folder.resolve("a.HTML"));
        for (String part :
                List.of("<html lang=\"de-DE\"", "fill=\"#1b1e23\"", "Own words", "viewBox=\"0 0 400 300\"")) {
            assertTrue(page.contains(part), part);
        }
    }

    @Test
    void anImageMapLinksEachPlaceAsTheSceneDoes() {
        Map<java.awt.Polygon, String> areas = new LinkedHashMap<>();
        Pattern.compile("coords=\"(.*?)\" href=\"(.*?)\"")
                .matcher(renderer.scale(2).imageMap(PIE, "pie"))
                .results()
                .forEach(area -> {
                    int[] numbers = Pattern.compile(",")
                            .splitAsStream(area.group(1))
                            .mapToInt(Integer::parseInt)
                            .toArray();
                    java.awt.Polygon polygon = new java.awt.Polygon();
                    for (int i = 0; i < numbers.length; i += 2) {
                        polygon.addPoint(numbers[i], numbers[i + 1]);
                    }
                    areas.put(polygon, area.group(2));
                });
        Scene scene = renderer.scene(PIE);
        Set<String> found = new HashSet<>();
        for (Point place : List.of(
                new Point(160, 110), new Point(240, 110), new Point(160, 190), new Point(240, 190), new Point(5, 5))) {
            Optional<String> link = areas.keySet().stream()
                    .filter(area -> area.contains(place.x(), place.y()))
                    .findFirst()
                    .map(areas::get);
            assertEquals(scene.hit(place).flatMap(hit -> hit.datum().link()), link);
            link.ifPresent(found::add);
        }
        assertEquals(Set.of("fruit/0", "fruit/1"), found);
    }

    @Test
    void anEmailHasInlineStylesAndAPngForEachChart() throws IOException {
        EmailBody mail = renderer.email(Report.create()
                .heading("Fruit")
                .add(PIE, 200)
                .add(DataTable.of(FRUIT).bars("Kilos").sparklines("Trend", "Kilos", "Kilos")));
        assertFalse(
                Pattern.compile("<(script|style|svg|link)").matcher(mail.html()).find());
        assertEquals(
                mail.contentIds(),
                Pattern.compile("src=\"cid:(.*?)\"")
                        .matcher(mail.html())
                        .results()
                        .map(image -> image.group(1))
                        .toList());
        assertEquals(3, mail.contentIds().size());
        BufferedImage pie =
                ImageIO.read(new ByteArrayInputStream(mail.png(mail.contentIds().get(0))));
        assertEquals(List.of(800, 400), List.of(pie.getWidth(), pie.getHeight()));
        assertTrue(mail.html().contains("href=\"fruit/1\"") && mail.html().contains("highest 3 (fig)"));
    }

    @Test
    void noPictureMakesAnAttributeTooLongForAnXmlParser() throws IOException {
        BufferedImage noise = new BufferedImage(1700, 1700, BufferedImage.TYPE_INT_RGB);
        int[] pixels =
                new Random(1).ints(1700 * 1700).map(pixel -> pixel | 0xff000000).toArray();
        noise.setRGB(0, 0, 1700, 1700, pixels, 0, 1700);
        Picture picture = Picture.of(dev.pergola.java2d.internal.image.Bitmaps.png(noise, 96, ""));
        for (Figure figure : List.of(
                picture,
                Figures.of(ShapeNode.of(dev.pergola.scene.Bitmap.of(1700, 1700, pixels), new Rect(0, 0, 99, 99))))) {
            int longest = Documents.svg(renderer, figure)
                    .transform(svg -> Arrays.stream(svg.split("\"", -1)))
                    .mapToInt(String::length)
                    .max()
                    .orElseThrow();
            assertTrue(longest > 1_000_000 && longest < 10_000_000, longest + " characters");
        }
        assertEquals(
                "advice-large-file",
                WebRenderer.of(99, 99).scene(picture).warnings().get(0).code());
    }
}
