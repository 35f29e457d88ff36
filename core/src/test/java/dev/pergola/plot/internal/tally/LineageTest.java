package dev.pergola.plot.internal.tally;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.TreeDiagram;
import dev.pergola.charts.Treemap;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.Scenes;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineageTest {
    private static Dataset table(String ids, String parents, double... values) {
        return Dataset.builder()
                .categorical("id", ids.split(",", -1))
                .categorical("parent", parents.split(",", -1))
                .continuous("v", values.length > 0 ? values : new double[ids.split(",", -1).length])
                .build();
    }

    private static Treemap map(Dataset data) {
        return Treemap.of(data).id("id").parent("parent").value("v");
    }

    private static TreeDiagram diagram(Dataset data) {
        return TreeDiagram.of(data).id("id").parent("parent");
    }

    private static String column(Dataset table, String name) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(name)::text)
                .collect(Collectors.joining(","));
    }

    private static List<String> tooltips(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .flatMap(shape -> shape.datum().stream())
                .map(Datum::text)
                .toList();
    }

    private static void refused(Figure figure, String words) {
        String message =
                assertThrows(RuntimeException.class, () -> Scenes.of(figure)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void faultsAreNamed() {
        for (Function<Dataset, Figure> type :
                List.<Function<Dataset, Figure>>of(LineageTest::map, LineageTest::diagram)) {
            refused(type.apply(table("r,x,a,b,c", ",a,b,c,a")), "cycle: \"a\" -> \"b\" -> \"c\" -> \"a\"");
            refused(type.apply(table("a", "a")), "cycle: \"a\" -> \"a\"");
            refused(type.apply(table("a,b", ",z")), "The parent \"z\" of \"b\", in row 1");
            refused(type.apply(table("a,b,b", ",a,a")), "\"b\" is repeated in \"id\", in rows 1 and 2");
            refused(type.apply(table("a,", ",a")), "blank in row 1");
            refused(type.apply(table("01,001,c", ",,1")), "could be any of [001, 01]");
        }
        Dataset data = table("a,b", ",a");
        refused(TreeDiagram.of(data).id("id"), "call parent(...)");
        refused(diagram(data).path("id"), "either path(...)");
        refused(diagram(data).separator("/"), "of one column");
        refused(Treemap.of(data).path("id").parentsAreTotals(), "a column for each level");
        refused(TreeDiagram.of(data).path("v").group("id"), "differ in \"id\"");
    }

    @Test
    void idsMatchAsNumbersUnlessTheirTextDoes() {
        Dataset numbers = table("a,b,c", ",1000.0,2").withColumn(ContinuousColumn.of("id", Values.of(1000, 2, 3)));
        assertEquals(",1000,2", column(diagram(numbers).statistics(), "Parent"));
        Dataset text = table("1.0,02,c", ",,").withColumn(ContinuousColumn.of("parent", Values.of(Double.NaN, 1, 2)));
        assertEquals(",1.0,02", column(diagram(text).statistics(), "Parent"));
        assertEquals(",,1.10", column(diagram(table("1.1,1.10,c", ",,1.10")).statistics(), "Parent"));
    }

    @Test
    void pathsShareTheirStartsAndMayEndEarly() {
        Dataset split = TreeDiagram.of(table("a.x,b.x,a.y.z,a", ",,,"))
                .path("id")
                .separator(".")
                .statistics();
        assertEquals("a,x,y,z,b,x", column(split, "Node"));
        assertEquals(",a,a,y,,b", column(split, "Parent"));
        assertEquals(
                "/,usr,bin",
                column(
                        TreeDiagram.of(table("/usr/,/,/usr//bin", ",,"))
                                .path("id")
                                .separator("/")
                                .statistics(),
                        "Node"));
        Dataset ragged = TreeDiagram.of(table("a,a,b", "x,y,", 1, 2, 4))
                .path("id", "parent")
                .value("v")
                .statistics();
        assertEquals("a,x,y,b", column(ragged, "Node"));
        assertEquals("3,1,2,4", column(ragged, "Value"));
    }

    @Test
    void aParentsValueIsATotalOrAnAddition() {
        Treemap totals = map(table("r,a,b,c,d", ",r,r,b,b", 10, 3, 7, 2, 5));
        assertEquals("10,3,7,2,5", column(totals.statistics(), "Value"));
        assertEquals("27,3,14,2,5,7,10", column(totals.parentsAddOwn().statistics(), "Value"));
        Treemap more = map(table("r,a,b", ",r,r", 10, 3, 5));
        assertEquals("18,3,5,10", column(more.statistics(), "Value"));
        assertEquals("10,3,5,2", column(more.parentsAreTotals().statistics(), "Value"));
        assertEquals("r,a,b,r (own)", column(more.statistics(), "Node"));
        for (Treemap map : List.of(totals, more)) {
            assertEquals(Set.of("advice-parent-values"), Scenes.codes(Scenes.of(map)));
            assertEquals(Set.of(), Scenes.codes(Scenes.of(map.parentsAreTotals())));
        }
        refused(map(table("r,a,b", ",r,r", 7, 3, 5)).parentsAreTotals(), "\"r\" is 7, but its children add up to 8");
    }

    @Test
    void onlyALeafNeedsAValueAndOnlyLeavesAreCounted() {
        assertEquals(Set.of(), Scenes.codes(Scenes.of(map(table("r,a,b", ",r,r", Double.NaN, 3, 5)))));
        Dataset blank = table("r,a,b", ",r,r", Double.NaN, 3, Double.NaN);
        assertEquals(Set.of("rows-skipped"), Scenes.codes(Scenes.of(map(blank))));
        assertEquals("2,1,1", column(Treemap.of(blank).id("id").parent("parent").statistics(), "Value"));
    }

    @Test
    void aDiagramAddsUpOnlyWhereNoParentHasAValue() {
        double none = Double.NaN;
        assertEquals(
                "5,5,5",
                column(diagram(table("r,a,b", ",r,a", none, none, 5)).value("v").statistics(), "Value"));
        assertEquals(
                "9,,5",
                column(diagram(table("r,a,b", ",r,a", 9, none, 5)).value("v").statistics(), "Value"));
    }

    @Test
    void facetsMayRepeatIdsAndBorrowAncestors() {
        Dataset data = table("r,a,b,a", ",r,r,b", Double.NaN, 1, 2, 4)
                .deriveCategorical("f", row -> row.number("v") == 4 ? "late" : "early");
        assertEquals(
                List.of("r", "a\nparent: r", "b\nparent: r", "r", "b\nparent: r", "a\nparent: b"),
                tooltips(Scenes.of(diagram(data).facet("f"))));
        assertEquals(
                List.of("b\nparent: r\nv: 2", "a\nparent: r\nv: 1", "a\nparent: b\nv: 4"),
                tooltips(Scenes.of(map(data).facet("f"))));
    }

    @Test
    void noDepthOverflowsTheStack() {
        Dataset chain = Dataset.builder()
                .continuous("id", IntStream.range(0, 100_000).asDoubleStream().toArray())
                .continuous(
                        "parent",
                        IntStream.range(0, 100_000)
                                .mapToDouble(row -> row == 0 ? Double.NaN : row - 1)
                                .toArray())
                .build()
                .derive("v", row -> row.number("id") == 99_999 ? 7 : Double.NaN);
        assertEquals(List.of("99999\nparent: 99998\nv: 7"), tooltips(Scenes.of(map(chain))));
        assertTrue(Scenes.codes(Scenes.of(map(chain).sunburst())).contains("parts-joined"));
        assertEquals(Set.of("branches-collapsed"), Scenes.codes(Scenes.of(diagram(chain))));
        Dataset one = table("a", "b");
        Treemap levels =
                Treemap.of(one).path("id", Collections.nCopies(5000, "parent").toArray(String[]::new));
        assertEquals(1, tooltips(Scenes.of(levels)).size());
    }
}
