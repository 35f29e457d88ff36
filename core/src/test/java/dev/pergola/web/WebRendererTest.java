package dev.pergola.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.WarningException;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.scene.Font;
import dev.pergola.style.Theme;
import dev.pergola.testing.MadeUp;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

class WebRendererTest {
    private static final WebRenderer WEB = WebRenderer.of(800, 500);
    private static final Dataset FRUIT = Dataset.builder()
            .categorical("Fruit", "pear", "fig", "plum")
            .continuous("Kilos", 20, 100, 3)
            .build();
    private static final BarChart BARS = BarChart.of(FRUIT).category("Fruit").value("Kilos");

    private static LinePlot fiveLines(int points) {
        Random random = new Random(1);
        LocalDateTime start = LocalDateTime.of(2026, 1, 1, 0, 0);
        return LinePlot.of(Dataset.builder()
                        .dateTimes(
                                "Time",
                                IntStream.range(0, 5 * points)
                                        .mapToObj(row -> start.plusMinutes(5L * (row % points)))
                                        .toList())
                        .continuous(
                                "Load", random.doubles(5L * points, 0, 100_000).toArray())
                        .categorical("Host", MadeUp.each(points, "a", "b", "c", "d", "e"))
                        .build())
                .x("Time")
                .y("Load")
                .group("Host");
    }

    private static void assertUnder(int bytes, String text) {
        int length = text.getBytes(StandardCharsets.UTF_8).length;
        assertTrue(length < bytes, length + " bytes");
    }

    private static String description(Figure figure, WebRenderer renderer) {
        return renderer.fragment(figure).replaceFirst("(?s).*?<desc[^>]*>(.*?)</desc>.*", "$1");
    }

    @Test
    void pagesStaySmallEvenOfPureNoise() {
        assertUnder(15_000, WebRenderer.script());
        assertUnder(250_000, WEB.html(fiveLines(2000)));
        assertUnder(500_000, WEB.html(fiveLines(200_000)));
        Random random = new Random(1);
        Dataset cloud = Dataset.builder()
                .continuous("x", MadeUp.numbers(1_000_000, row -> random.nextGaussian()))
                .continuous("y", MadeUp.numbers(1_000_000, row -> random.nextGaussian()))
                .build();
        assertUnder(500_000, WEB.html(ScatterPlot.of(cloud).x("x").y("y")));
    }

    @Test
    void theDescriptionOfAThinnedLineHasItsTrueEndsAndExtremes() {
        double[] values =
                MadeUp.numbers(50_000, row -> row == 12_345 ? 900 : row == 33_333 ? 1 : 500 - row % 7 - row / 1000.0);
        LinePlot line = LinePlot.of(Dataset.builder()
                        .continuous("Step", MadeUp.numbers(50_000, row -> row))
                        .continuous("Level", values)
                        .build())
                .x("Step")
                .y("Level");
        assertEquals(
                "Line chart of Level by Step. Level falls from 500 (0) to 445.001 (49,999). Lowest 1 (33,333); highest 900 (12,345).",
                description(line, WEB));
    }

    @Test
    void theDescriptionOfBarsNamesTheExtremesInTheLocalesWords() {
        assertTrue(description(BARS, WEB).endsWith(" Kilos: Lowest 3 (plum); highest 100 (fig)."));
        assertTrue(
                description(BARS, WEB.locale(Locale.GERMANY)).endsWith(" Kilos: Minimum 3 (plum); Maximum 100 (fig)."));
    }

    @Test
    void eachFacetHasATableUnderItsName() {
        Dataset data = Dataset.builder()
                .categorical("Shop", "East", "West", "East", "West")
                .categorical("Year", "old", "old", "new", "new")
                .categorical("Fruit", "fig", "fig", "fig", "fig")
                .continuous("Kilos", 1, 2, 3, 4)
                .build();
        String html = WEB.fragment(
                BarChart.of(data).category("Fruit").value("Kilos").facet("Shop").rows("Year"));
        assertEquals(
                List.of("old, East 1", "old, West 2", "new, East 3", "new, West 4"),
                Pattern.compile("(?s)<caption>(.*?)</caption>.*?<td>(.*?)</td>")
                        .matcher(html)
                        .results()
                        .map(table -> table.group(1) + " " + table.group(2))
                        .toList());
    }

    @Test
    void anSvgIsWellFormedAndItsMarksCarryTheirRows() throws Exception {
        byte[] svg = WEB.svg(BARS.title("<&> \"R\"").link(bar -> "?a=1&row=" + bar.row()))
                .getBytes(StandardCharsets.UTF_8);
        NodeList links = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName("a");
        assertEquals(3, links.getLength());
        for (int i = 0; i < 3; i++) {
            String row = links.item(i)
                    .getFirstChild()
                    .getAttributes()
                    .getNamedItem("data-row")
                    .getNodeValue();
            assertEquals(
                    "?a=1&row=" + row,
                    links.item(i).getAttributes().getNamedItem("xlink:href").getNodeValue());
        }
    }

    @Test
    void linksThatCouldRunAScriptAreRefused() {
        for (String link :
                List.of("javascript:alert(1)", " JavaScript:alert(1)", "java\tscript:x", "data:text/html,x")) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> WEB.html(fiveLines(300).link(point -> link)));
            assertThrows(IllegalArgumentException.class, () -> Label.of("").append("a", run -> run.link(link)));
            assertThrows(IllegalArgumentException.class, () -> WEB.assets(link));
        }
        assertThrows(IllegalArgumentException.class, () -> WEB.nonce("a\" onload=\"x"));
    }

    @Test
    void textThatTheBundledFontCannotMeasureIsAdviceAndIsNotStretched() {
        assertEquals(List.of(), WEB.scene(BARS.title("Ωμέγα Жук שלום 10⁻⁶")).warnings());
        for (Figure figure : List.of(Label.of("売上"), Label.of("Sales").font(font -> font.family("Inter")))) {
            assertEquals(
                    List.of("advice-text-estimated"),
                    WEB.strict().scene(figure).warnings().stream()
                            .map(Warning::code)
                            .toList());
            assertFalse(WEB.svg(figure).contains("textLength"));
        }
    }

    @Test
    void strictMindsTheRenderersOwnSizeAlone() {
        BarChart wordy = BARS.title("Long words ".repeat(20));
        assertTrue(WEB.strict().html(wordy).contains("…"));
        assertThrows(WarningException.class, () -> WEB.size(320, 240).strict().html(wordy));
    }

    @Test
    void aDarkThemeOfAnotherLayoutGetsPicturesOfItsOwn() {
        assertFalse(WEB.darkTheme(Theme.DARK).fragment(BARS).contains("pergola-dark"));
        assertTrue(WEB.darkTheme(Theme.DARK.font(Font.of(16))).fragment(BARS).contains("pergola-dark"));
    }

    @Test
    void aReportHasRealHeadingsListsAndTables() {
        Report report = Report.create()
                .title("Fruit")
                .author("Made-up & Co")
                .contents()
                .heading("Stock")
                .subheading("Figs")
                .bullets("one", "two")
                .numbered("first")
                .add(BARS)
                .caption("By weight")
                .add(DataTable.of(FRUIT).totals().bars("Kilos"));
        String html = WEB.html(report);
        String article = html.substring(html.indexOf("<article"))
                .replaceAll("(?s)<figure class=\"pergola\".*?</figure>|<svg.*?</svg>", "");
        assertEquals(
                "h1 nav h2 ul li a li a h2 h3 ul li li ol li figure figcaption table thead tbody tfoot",
                Pattern.compile("<(h\\d|nav|[uo]l|li|a|figure|figcaption|table|thead|tbody|tfoot)\\b")
                        .matcher(article)
                        .results()
                        .map(tag -> tag.group(1))
                        .collect(Collectors.joining(" ")));
        assertTrue(article.contains("href=\"#pergola-heading-2\"") && article.contains("<h3 id=\"pergola-heading-2\""));
        assertTrue(html.contains("<meta name=\"author\" content=\"Made-up &amp; Co\">"));
    }
}
