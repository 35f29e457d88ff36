package dev.pergola.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import dev.pergola.label.Layouts;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Prose;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.Structure;
import dev.pergola.style.Theme;
import dev.pergola.testing.Scenes;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A table's cells as writers get them, and the same cells on pages. */
class GridTest {
    private static final Color RED = Color.hex("#c00");
    private static final Color YELLOW = Color.hex("#ffc");

    private static DataTable table() throws IOException {
        return DataTable.of(Csv.read(new StringReader("Land,Town,Sales\nN,a,1\nN,a,2\nN,b,4\nS,c,8\n")));
    }

    private static Grid grid(DataTable table) {
        return ReportAccess.grid(table, 600, Layouts.CONTEXT);
    }

    /** Each cell as its column, its text, and its columns by its rows if it spans any. */
    private static List<String> rows(DataTable table) {
        return grid(table).rows().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> cell.column() + ":" + cell.text()
                                + (cell.columnSpan() * cell.rowSpan() == 1
                                        ? ""
                                        : " " + cell.columnSpan() + "x" + cell.rowSpan()))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static Prose.Run run(Grid grid, int row, int column) {
        return LabelAccess.prose(grid.rows().get(row).cells().get(column).text(), Theme.LIGHT)
                .runs()
                .get(0);
    }

    @Test
    void headingsSpanColumnsAndMergedCellsSpanRows() throws IOException {
        assertEquals(
                List.of("0:Town|1:Sales", "0:N 2x1", "0:a|1:1", "0:a|1:2", "0:b|1:4", "0:S 2x1", "0:c|1:8"),
                rows(table().rowGroups("Land")));
        assertEquals(
                List.of(
                        "0:Land|1:Town|2:Sales",
                        "0:N 1x5|1:a 1x2|2:1",
                        "2:2",
                        "1:a total|2:3",
                        "1:b|2:4",
                        "1:b total|2:4",
                        "0:N total 2x1|2:7",
                        "0:S 1x2|1:c|2:8",
                        "1:c total|2:8",
                        "0:S total 2x1|2:8",
                        "0:Total 2x1|2:15"),
                rows(table().rowGroups("Land", "Town").mergeGroups().subtotals().totals()));
    }

    @Test
    void stripesAndRulesAreChosen() throws IOException {
        assertEquals(
                List.of(false, false, true, false, true),
                grid(table().striped()).rows().stream()
                        .map(row -> row.cells().get(0).fill().isVisible())
                        .toList());
        DataTable merged = table().rowGroups("Land").mergeGroups();
        Function<DataTable, String> rules = table -> grid(table).rows().stream()
                .map(row -> row.rule().isVisible() ? "_" : ".")
                .collect(Collectors.joining());
        assertEquals("_____", rules.apply(merged));
        assertEquals("_..__", rules.apply(merged.striped()));
        assertEquals("_____", rules.apply(merged.rules(TableRules.ROWS).striped()));
        assertEquals(".....", rules.apply(merged.rules(TableRules.NONE)));
        assertEquals(List.of(), Scenes.of(merged.rules(TableRules.NONE)).root().find(ShapeNode.class));
    }

    @Test
    void stylesAndLinksAreTheSameInTheGridAndOnThePage() throws IOException {
        DataTable table = table().link("Sales", row -> row.index() == 0 ? "" : "n/" + row.index())
                .link("Town", row -> "t")
                .style(row -> row.index() == 3, s -> s.fill(YELLOW).font(Font::italic))
                .style(row -> row.index() == 3, s -> s.color(RED).font(f -> f.size(24)), "Sales");
        Grid grid = grid(table);
        Scene scene = Scenes.of(table);
        Font large = Theme.LIGHT.font().italic().size(24);
        assertEquals(new Prose.Run("8", large, RED, Prose.Level.BASELINE, "n/3"), run(grid, 4, 2));
        TextNode eight = Scenes.text(scene, "8");
        assertEquals(List.of(large, RED, Optional.of("n/3")), List.of(eight.font(), eight.color(), eight.link()));
        assertEquals(eight.origin().y(), Scenes.text(scene, "S").origin().y(), 0.5);
        assertEquals(YELLOW, grid.rows().get(4).cells().get(0).fill());
        assertEquals(3, Scenes.bars(scene).size());
        assertEquals("", run(grid, 1, 2).link());
        assertEquals(Optional.of("t"), Scenes.text(scene, "b").link());
        assertEquals(run(grid, 3, 1).color(), Scenes.text(scene, "b").color());
    }

    @Test
    void aMergedCellIsRepeatedOnEachPageOverEmptyCells() {
        DataTable table = DataTable.of(ReportTest.rows(150)).rowGroups("Team").mergeGroups();
        int seen = 0;
        for (Scene page :
                ReportPartsTest.pages(Scenes.RENDERER.strict(), Report.create().add(table))) {
            List<GroupNode> rows = ReportPartsTest.groups(page, Role.ROW);
            assertEquals(seen > 0, SceneAccess.structure(rows.get(0)).continued());
            for (int i = 1; i < rows.size(); i++, seen++) {
                GroupNode cell = (GroupNode) rows.get(i).children().get(0);
                boolean starts = i == 1 || seen % 50 == 0;
                assertEquals(3, rows.get(i).children().size());
                assertEquals(
                        starts ? "header-cell t" + seen / 50 : "cell ", cell.role() + " " + ReportPartsTest.text(cell));
                assertEquals(
                        Structure.cell(1, starts ? Math.min(rows.size() - i, 50 - seen % 50) : 1),
                        SceneAccess.structure(cell));
            }
        }
        assertEquals(150, seen);
    }

    @Test
    void aRepeatedHeadingIsMarkedAsContinued() {
        Report report = Report.create().add(DataTable.of(ReportTest.rows(20)).rowGroups("Team"));
        assertEquals(
                List.of(List.of(), List.of("Name Units", "t0 (continued)")),
                ReportPartsTest.pages(Scenes.RENDERER, report).stream()
                        .map(page -> ReportPartsTest.groups(page, Role.ROW).stream()
                                .filter(row -> SceneAccess.structure(row).continued())
                                .map(ReportPartsTest::text)
                                .toList())
                        .toList());
    }

    @Test
    void aLongNameMakesRoomForItself() throws IOException {
        Dataset data = Csv.read(new StringReader("Team,Name\none two three four five six seven,a\nshort,b\n"));
        Scene scene =
                Scenes.of(DataTable.of(data).rowGroups("Team").mergeGroups().column("Team", c -> c.width(50)));
        assertEquals(Set.of(), Scenes.codes(scene));
        assertTrue(Scenes.text(scene, "seven").bounds().bottom()
                < Scenes.text(scene, "b").bounds().y());
    }

    @Test
    void refusesWhatCannotBeShown() throws IOException {
        DataTable table = table();
        assertTrue(assertThrows(IllegalArgumentException.class, () -> table.link("Town", row -> "ftp://example.com"))
                .getMessage()
                .contains("\"Town\" in row 1"));
        assertThrows(IllegalStateException.class, () -> grid(table.mergeGroups()));
        assertThrows(
                IllegalStateException.class,
                () -> grid(table.link("Land", row -> "a").rowGroups("Land")));
        assertThrows(
                IllegalStateException.class,
                () -> grid(table.columns("Town").style(row -> true, s -> s.color(RED), "Land")));
    }
}
