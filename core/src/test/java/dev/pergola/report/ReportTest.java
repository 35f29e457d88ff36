package dev.pergola.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.label.Label;
import dev.pergola.label.RunStyle;
import dev.pergola.layout.Figure;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.RandomData;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final SceneRenderer RENDERER = SceneRenderer.of(640, 480);
    private static final Figure CHART = LinePlot.of(new double[] {1, 2, 3}, new double[] {2, 5, 4});

    static Dataset rows(int count) {
        return Dataset.builder()
                .categorical(
                        "Name",
                        IntStream.range(0, count).mapToObj(row -> "r" + row).toArray(String[]::new))
                .categorical(
                        "Team",
                        IntStream.range(0, count)
                                .mapToObj(row -> "t" + row / 50)
                                .toArray(String[]::new))
                .continuous("Units", Values.generate(count, row -> row % 7).toArray())
                .build();
    }

    private static List<Scene> scenes(SceneRenderer renderer, Report report) {
        return renderer.pages(report).stream().map(renderer::scene).toList();
    }

    private static List<String> texts(Scene scene, String group) {
        return scene.root().find(GroupNode.class).stream()
                .filter(node -> node.name().equals(group))
                .flatMap(node -> Scenes.texts(node.find(TextNode.class)).stream())
                .toList();
    }

    @Test
    void tenThousandRowsGoOnUnderTheirHeaderAndTheirGroup() {
        DataTable table =
                DataTable.of(rows(10_000)).rowGroups("Team").subtotals().totals();
        List<String> found = new ArrayList<>();
        for (Scene page : scenes(RENDERER.strict(), Report.create().add(table))) {
            List<String> lines = DataTableTest.lines(page);
            assertEquals("Name|Units", lines.get(0));
            int first = Integer.parseInt(lines.get(2).substring(1, lines.get(2).indexOf('|')));
            assertEquals("t" + first / 50 + (first % 50 == 0 ? "" : " (continued)"), lines.get(1));
            assertTrue(lines.get(lines.size() - 1).contains("|"), "A group's heading ends a page");
            lines.stream().filter(line -> line.startsWith("r")).forEach(found::add);
        }
        assertEquals(
                IntStream.range(0, 10_000)
                        .mapToObj(row -> "r" + row + "|" + row % 7)
                        .toList(),
                found);
    }

    @Test
    void columnsThatDoNotFitFollowBesideTheFirst() {
        Dataset wide = rows(3).select("Name");
        for (int i = 0; i < 40; i++) {
            double value = 500_000 + i;
            wide = wide.derive("c" + i, row -> value);
        }
        List<String> headers = new ArrayList<>();
        scenes(RENDERER.strict(), Report.create().add(DataTable.of(wide)))
                .forEach(page -> DataTableTest.lines(page).stream()
                        .filter(line -> line.startsWith("Name|"))
                        .forEach(line -> headers.add(line.substring(5))));
        assertEquals(
                IntStream.range(0, 40).mapToObj(i -> "c" + i).collect(Collectors.joining("|")),
                String.join("|", headers));
    }

    @Test
    void aParagraphContinuesWithAllItsWordsAndTheirStyles() {
        String words = IntStream.range(0, 3000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        List<Scene> pages = scenes(
                RENDERER.strict(),
                Report.create().paragraph(Label.of(words + " ").append("end", RunStyle::bold)));
        assertTrue(pages.size() > 2);
        assertEquals(
                words + " end",
                pages.stream()
                        .flatMap(page -> texts(page, "paragraph").stream())
                        .map(String::strip)
                        .collect(Collectors.joining(" ")));
        assertTrue(Scenes.text(pages.get(pages.size() - 1), "end").font().isBold());
    }

    @Test
    void randomReportsStrandNoHeadingLoseNoRowAndOverlapNothing() {
        for (int seed = 0; seed < Integer.getInteger("promise.runs", 25); seed++) {
            RandomData random = new RandomData(seed);
            Report report =
                    random.maybe(Report.create(), r -> r.title(random.text(80)).subtitle(random.text(80)));
            report = random.maybe(report, r -> r.header("{title}", "{heading}").footer("{page}/{pages}"));
            int tables = 0;
            for (int part = 0; part < 8; part++) {
                report = random.maybe(
                        random.maybe(report, r -> r.heading("H " + random.text(60))), r -> r.subheading("S"));
                int kind = random.random().nextInt(4);
                tables += kind == 0 ? 1 : 0;
                report = switch (kind) {
                    case 0 -> report.add(DataTable.of(rows(37)).title("Rows").totals());
                    case 1 -> report.add(DataTableTest.randomTable(random));
                    case 2 -> report.add(CHART);
                    default ->
                        report.paragraph(
                                "Some words. ".repeat(1 + random.random().nextInt(200)));
                };
            }
            SceneRenderer renderer = SceneRenderer.of(
                    400 + random.random().nextInt(600), 400 + random.random().nextInt(700));
            long rows = 0;
            for (Scene page : scenes(renderer, report)) {
                assertEquals(List.of(), Scenes.faults(page), "seed " + seed);
                List<String> parts = page.root().children().stream()
                        .map(node -> node instanceof GroupNode group ? group.name() : "")
                        .filter(name -> !name.equals("page-footer"))
                        .toList();
                assertNotEquals("heading", parts.get(parts.size() - 1), "seed " + seed);
                rows += DataTableTest.lines(page).stream()
                        .filter(line -> line.matches("r\\d+\\|t0\\|\\d"))
                        .count();
            }
            assertEquals(37L * tables, rows, "seed " + seed);
        }
    }

    @Test
    void aPageTooSmallForItsRowsWarns() {
        Report report = Report.create()
                .title("T")
                .footer("{page}")
                .heading("H")
                .paragraph("a b")
                .add(CHART)
                .add(DataTable.of(rows(3)));
        for (int side : new int[] {1, 12, 30}) {
            assertTrue(scenes(RENDERER.size(side, side), report).stream()
                    .anyMatch(page -> Scenes.codes(page).contains("text-dropped")));
        }
    }

    @Test
    void runningLinesFollowTheHeadingsAndLeaveOtherTextAlone() {
        Report report = Report.create()
                .title("$1 {page}")
                .header("{title}", "{heading} {other}")
                .heading("One")
                .paragraph("a")
                .pageBreak()
                .pageBreak()
                .paragraph("b")
                .heading("Two")
                .paragraph("c")
                .pageBreak()
                .heading("Three")
                .paragraph("d")
                .pageBreak();
        assertEquals(
                List.of(
                        List.of("$1 {page}", "One {other}"),
                        List.of("$1 {page}", "One {other}"),
                        List.of("$1 {page}", "Three {other}")),
                scenes(RENDERER, report).stream()
                        .map(page -> texts(page, "page-header"))
                        .toList());
    }

    @Test
    void paperAndMarginsOverrideTheRenderer() {
        Report report =
                Report.create().paper(PaperSize.LETTER.landscape()).margins(96).paragraph("Text");
        Scene page = RENDERER.scene(report);
        assertEquals(new Size(11 * 96, 8.5 * 96), page.size());
        assertEquals(96, Scenes.text(page, "Text").bounds().x(), 0.01);
        assertEquals(96, Scenes.text(page, "Text").bounds().y(), 0.01);
        assertThrows(IllegalArgumentException.class, () -> RENDERER.pages(report.margins(500)));
    }
}
