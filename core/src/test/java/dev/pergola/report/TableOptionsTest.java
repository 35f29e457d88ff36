package dev.pergola.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.label.Label;
import dev.pergola.label.TextAlign;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableOptionsTest {
    private static final SceneRenderer RENDERER = SceneRenderer.ofWidth(600);
    private static final Dataset SHOPS = Dataset.builder()
            .categorical("Shop", "Harbourside", "Old mill by the river")
            .dates("Opened", LocalDate.of(2021, 3, 4), LocalDate.of(2022, 11, 5))
            .continuous("Sales", 1_500_000, 25)
            .build();
    private static final DataTable TABLE = DataTable.of(SHOPS);

    @Test
    void writesLabelsDatesAndNumbersAsAsked() {
        DataTable table = TABLE.column("Shop", c -> c.label("Branch"))
                .column("Opened", c -> c.label(Label.of("Since")).datePattern("MMMM yyyy"))
                .column("Sales", c -> c.format(ValueFormat.number().full()));
        assertEquals(
                List.of(
                        "Branch|Since|Sales",
                        "Harbourside|March 2021|1,500,000",
                        "Old mill by the river|November 2022|25"),
                DataTableTest.lines(RENDERER.scene(table)));
    }

    @Test
    void alignsNumbersAsAsked() {
        Scene scene = RENDERER.scene(TABLE.column("Sales", c -> c.align(TextAlign.START)));
        assertEquals(
                Scenes.text(scene, "1,500,000").bounds().x(),
                Scenes.text(scene, "25").bounds().x(),
                0.01);
    }

    @Test
    void wrapsTextToAColumnsWidth() {
        Scene scene = RENDERER.scene(TABLE.column("Shop", c -> c.width(90)));
        assertFalse(Scenes.texts(scene.texts()).contains("Old mill by the river"));
        assertTrue(DataTableTest.lines(scene).get(2).replace('|', ' ').startsWith("Old mill by the river"));
    }

    @Test
    void editsTheColourScaleOfCells() {
        Color red = Color.hex("#ff0000");
        Scene scene = RENDERER.scene(TABLE.color("Sales").colorScale(s -> s.colors(Gradient.of(red, red))));
        assertEquals(
                2,
                scene.root().find(ShapeNode.class).stream()
                        .filter(cell -> cell.fill().equals(red))
                        .count());
    }

    @Test
    void aColumnAloneOnANarrowPageKeepsItsTotal() {
        Report report =
                Report.create().margins(4).add(TABLE.columns("Shop", "Sales").totals("Sales"));
        SceneRenderer narrow = SceneRenderer.of(110, 600);
        List<Scene> pages = report.pages(narrow.context(), new Size(110, 600)).stream()
                .map(narrow::scene)
                .toList();
        List<String> lines = pages.stream()
                .flatMap(page -> DataTableTest.lines(page).stream())
                .toList();
        assertEquals(List.of("Sales", "1,500,000", "25", "1,500,025"), lines.subList(lines.size() - 4, lines.size()));
        assertTrue(pages.stream()
                .flatMap(page -> page.warnings().stream())
                .anyMatch(warning -> warning.message().contains("names of the totals")));
    }

    @Test
    void paperIsTheSameInInchesAndInMillimetres() {
        assertEquals(
                PaperSize.LETTER.size().width(),
                PaperSize.inches(8.5, 11).size().width(),
                0.01);
        assertEquals(
                PaperSize.LETTER.size().height(),
                PaperSize.millimeters(215.9, 279.4).size().height(),
                0.01);
    }

    @Test
    void aPageListsItsHeadingsFromTheTop() {
        Report report =
                Report.create().heading("Shops").add(TABLE).subheading("Notes").paragraph("None.");
        List<ReportPage.Bookmark> marks =
                report.pages(RENDERER.context(), new Size(600, 800)).get(0).bookmarks();
        assertEquals(
                List.of("Shops", "Notes"),
                marks.stream().map(ReportPage.Bookmark::title).toList());
        assertTrue(marks.get(0).y() < marks.get(1).y()
                && marks.get(0).level() < marks.get(1).level());
    }
}
