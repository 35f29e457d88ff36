package dev.pergola.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.LinePlot;
import dev.pergola.label.Label;
import dev.pergola.label.TextAlign;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.style.Theme;
import dev.pergola.testing.RandomData;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Covers, contents, lists, links, captions, rows of figures, sections and watermarks, on pages. */
class ReportPartsTest {
    private static final SceneRenderer RENDERER = SceneRenderer.of(640, 480);
    private static final Locale HEBREW = Locale.forLanguageTag("he-IL");
    private static final LinePlot CHART = LinePlot.of(new double[] {1, 2, 3}, new double[] {2, 5, 4});

    static List<Scene> pages(SceneRenderer renderer, Report report) {
        return renderer.pages(report).stream().map(renderer::scene).toList();
    }

    static List<GroupNode> groups(Scene page, Role role) {
        return page.root().find(GroupNode.class).stream()
                .filter(group -> group.role() == role)
                .toList();
    }

    static String text(GroupNode group) {
        return group.find(TextNode.class).stream()
                .map(node -> node.text().strip())
                .collect(Collectors.joining(" "));
    }

    private static List<String> texts(Scene page, Role role) {
        return groups(page, role).stream().map(ReportPartsTest::text).toList();
    }

    @Test
    void contentsOfSeveralPagesGiveThePageOfEachHeading() {
        Report report = Report.create().title("T").cover().contents();
        for (int i = 0; i < 70; i++) {
            report = (i % 3 == 0 ? report.heading("H" + i) : report.subheading("H" + i))
                    .paragraph("Words. ".repeat(9 * i + 1));
        }
        List<Scene> pages = pages(RENDERER.strict(), report);
        List<String> headings = new ArrayList<>();
        List<String> entries = new ArrayList<>();
        List<Boolean> continued = new ArrayList<>();
        for (int i = 0; i < pages.size(); i++) {
            for (GroupNode heading : groups(pages.get(i), Role.HEADING)) {
                if (text(heading).startsWith("H")) {
                    headings.add(text(heading) + " " + (i + 1) + " [#"
                            + SceneAccess.structure(heading).anchor() + "]");
                }
            }
            groups(pages.get(i), Role.CONTENTS)
                    .forEach(part -> continued.add(SceneAccess.structure(part).continued()));
            for (GroupNode item : groups(pages.get(i), Role.LIST_ITEM)) {
                entries.add(text(item) + " "
                        + item.find(TextNode.class).stream()
                                .map(node -> node.link().orElse(""))
                                .distinct()
                                .toList());
                assertEquals(1, item.find(ShapeNode.class).size(), "A leader");
            }
        }
        assertEquals(70, headings.size());
        assertEquals(headings, entries);
        assertEquals(List.of(false, true, true), continued.subList(0, 3));
    }

    @Test
    void aListAndItsLongItemContinue() {
        String words = IntStream.range(0, 500).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        List<Scene> pages = pages(RENDERER.strict(), Report.create().numbered("a", words, "b"));
        List<GroupNode> items = pages.stream()
                .flatMap(page -> groups(page, Role.LIST_ITEM).stream())
                .toList();
        assertEquals(
                "1. a 2. " + words + " 3. b",
                items.stream().map(ReportPartsTest::text).collect(Collectors.joining(" ")));
        assertEquals(
                List.of(false, false, true, false),
                items.stream()
                        .map(item -> SceneAccess.structure(item).continued())
                        .toList());
        assertEquals(
                List.of(List.of("1.", "2."), List.of("3.")),
                pages.stream().map(page -> texts(page, Role.LIST_LABEL)).toList());
        assertTrue(SceneAccess.structure(groups(pages.get(1), Role.LIST).get(0)).continued());
    }

    @Test
    void aLinkSurvivesWrappingAndJustification() {
        Label label = Label.of("see ")
                .append("link ".repeat(60).strip(), run -> run.link("https://example.com"))
                .append(" end")
                .align(TextAlign.JUSTIFIED);
        Scene page = RENDERER.theme(Theme.DARK).scene(Report.create().paragraph(label));
        List<TextNode> linked =
                page.texts().stream().filter(node -> node.link().isPresent()).toList();
        assertEquals("link".repeat(60), String.join("", Scenes.texts(linked)).replace(" ", ""));
        Color color = linked.get(0).color();
        assertNotEquals(Scenes.text(page, "see").color(), color);
        assertTrue(color.contrast(Theme.DARK.background()) >= 4.5);
        List<ShapeNode> underlines = page.root().find(ShapeNode.class);
        assertEquals(
                linked.get(1).bounds().x(), underlines.get(0).outline().bounds().right(), 0.01);
        assertEquals(color, LabelAccess.prose(label, Theme.DARK).runs().get(1).color());
    }

    @Test
    void aCaptionStaysWithItsFigureOrTable() {
        for (int filler = 200; filler < 410; filler += 7) {
            Report report = Report.create()
                    .add(CHART, filler)
                    .add(CHART, 100)
                    .caption("F")
                    .add(DataTable.of(ReportTest.rows(30)))
                    .caption("T");
            List<String> captions = new ArrayList<>();
            for (Scene page : pages(RENDERER.strict(), report)) {
                List<String> parts = page.root().find(GroupNode.class).stream()
                        .filter(group ->
                                Set.of(Role.FIGURE, Role.TABLE, Role.CAPTION).contains(group.role()))
                        .map(group -> group.role() == Role.CAPTION
                                ? text(group)
                                : group.role().toString())
                        .toList();
                captions.addAll(texts(page, Role.CAPTION));
                assertEquals(
                        parts.contains("Figure 1. F"),
                        Collections.indexOfSubList(parts, List.of("figure", "Figure 1. F")) >= 0);
                assertEquals(
                        parts.contains("Table 1. T"),
                        Collections.indexOfSubList(parts, List.of("Table 1. T", "table")) >= 0);
            }
            assertEquals(List.of("Figure 1. F", "Table 1. T"), captions);
        }
    }

    @Test
    void figuresSideBySideLineUpAndMirror() {
        Report report = Report.create().sideBySide(CHART.title("Title"), CHART).caption("a", "b");
        for (Locale locale : List.of(Locale.US, HEBREW)) {
            Scene page = RENDERER.locale(locale).scene(report);
            List<Rect> plots = List.copyOf(page.plotAreas().values());
            assertEquals(plots.get(0).y(), plots.get(1).y(), 0.01);
            assertEquals(plots.get(0).bottom(), plots.get(1).bottom(), 0.01);
            List<Double> captions = groups(page, Role.CAPTION).stream()
                    .map(group -> group.find(TextNode.class).get(0).bounds().x())
                    .toList();
            assertEquals(locale.equals(Locale.US), captions.get(0) < 320 && captions.get(1) > 320);
            assertEquals(locale.equals(HEBREW), captions.get(0) > 320 && captions.get(1) < 320);
        }
    }

    @Test
    void listsAndContentsMirror() {
        Report report = Report.create()
                .contents()
                .subheading("Sub")
                .heading("Top")
                .bullets("Item")
                .section(PaperSize.A3)
                .paragraph("p");
        Scene left = pages(RENDERER, report).get(0);
        Scene right = pages(RENDERER.locale(HEBREW), report).get(0);
        for (String text : List.of("Sub", "Top", "1", "•", "Item")) {
            assertEquals(
                    640 - Scenes.text(left, text).bounds().right(),
                    Scenes.text(right, text).bounds().x(),
                    1,
                    text);
        }
    }

    @Test
    void sectionsHaveTheirPaperUnderOneCountAndTheCoverHasNoRunningLines() {
        Report report = Report.create()
                .paper(PaperSize.A5)
                .title("Title")
                .author("Ann")
                .cover()
                .header("Head")
                .footer("{page}/{pages}")
                .paragraph("a")
                .heading("Wide")
                .section(PaperSize.A4.landscape())
                .paragraph("b")
                .section(PaperSize.A5)
                .paragraph("c");
        List<Scene> pages = pages(RENDERER.strict(), report);
        assertEquals(
                Stream.of(PaperSize.A5, PaperSize.A5, PaperSize.A4.landscape(), PaperSize.A5)
                        .map(PaperSize::size)
                        .toList(),
                pages.stream().map(Scene::size).toList());
        assertEquals(
                List.of("Title Ann", "Head a 2/4", "Head Wide b 3/4", "Head c 4/4"),
                pages.stream().map(page -> text(page.root())).toList());
        assertThrows(
                IllegalArgumentException.class,
                () -> RENDERER.pages(
                        report.margins(60).section(PaperSize.inches(1, 1)).paragraph("d")));
    }

    @Test
    void theWatermarkIsFaintDecorationOnEveryPage() {
        Report report = Report.create().title("T").cover().watermark("Draft").paragraph("a");
        for (Scene page : pages(RENDERER.strict(), report)) {
            assertTrue(texts(page, Role.DECORATION).contains("Draft"));
            assertTrue(Scenes.text(page, "Draft").color().opacity() < 0.1);
        }
        assertEquals(
                Set.of("text-dropped"),
                Scenes.codes(
                        pages(RENDERER, report.watermark("Draft ".repeat(99))).get(0)));
    }

    @Test
    void refusesWhatCannotBeShown() {
        Report empty = Report.create();
        assertThrows(
                IllegalStateException.class,
                () -> empty.add(CHART).paragraph("a").caption("c"));
        assertThrows(
                IllegalArgumentException.class,
                () -> empty.sideBySide(CHART, CHART).caption("c"));
        assertThrows(IllegalArgumentException.class, () -> empty.bullets("a", " "));
        assertThrows(IllegalStateException.class, () -> RENDERER.pages(empty.cover()));
    }

    @Test
    void randomPartsKeepTheLayoutPromise() {
        for (int seed = 0; seed < Integer.getInteger("promise.runs", 25); seed++) {
            RandomData random = new RandomData(seed);
            Report report = Report.create()
                    .title("T" + random.text(140))
                    .subtitle(random.text(120))
                    .author(random.text(60))
                    .footer("{heading}", "{page}")
                    .contents();
            report = random.maybe(report, Report::cover);
            for (int part = 0; part < 8; part++) {
                report = random.pick(report.heading(random.text(150)), report.subheading(random.text(150)));
                report = switch (random.random().nextInt(5)) {
                    case 0 ->
                        report.numbered(Stream.generate(() -> "i" + random.text(400))
                                .limit(12)
                                .toArray(String[]::new));
                    case 1 -> report.bullets("b" + random.text(2000), "b");
                    case 2 ->
                        report.sideBySide(CHART, DataTableTest.randomTable(random))
                                .caption(random.text(300), random.text(20));
                    case 3 -> report.add(DataTableTest.randomTable(random)).caption(random.text(300));
                    default ->
                        report.section(random.pick(PaperSize.A5, PaperSize.A5.landscape(), PaperSize.inches(4, 3)))
                                .add(CHART)
                                .caption(random.text(300));
                };
            }
            SceneRenderer renderer = SceneRenderer.of(
                            320 + random.random().nextInt(600),
                            240 + random.random().nextInt(700))
                    .locale(random.pick(Locale.US, Locale.GERMANY, HEBREW));
            for (Scene page : pages(renderer, report)) {
                assertEquals(List.of(), Scenes.faults(page), "seed " + seed);
            }
            int side = random.pick(1, 12, 60);
            assertFalse(
                    pages(renderer.size(side, side), report.watermark("Draft")).isEmpty());
        }
    }
}
