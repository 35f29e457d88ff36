package dev.pergola.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.io.Csv;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.RandomData;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DataTableTest {
    private static final SceneRenderer RENDERER = SceneRenderer.ofWidth(700);
    private static final String SHOPS = """
            Region,Shop,Year,Sales,Profit,Growth
            North,Harbour,2021,$1200.50,$300,8%
            South,Airport,2022,$2500000,-$100,12.5%
            North,Station,2023,$99.25,,-3%
            """;

    private static Dataset csv(String text) throws IOException {
        return Csv.read(new StringReader(text));
    }

    /** Reads the header and each line as its cells, parted by bars. */
    static List<String> lines(Scene scene) {
        return scene.root().find(GroupNode.class).stream()
                .filter(group ->
                        Set.of("header", "row", "heading", "subtotal", "total").contains(group.name()))
                .map(group -> String.join("|", Scenes.texts(group.find(TextNode.class))))
                .toList();
    }

    private static List<String> cells(double... values) {
        return lines(RENDERER.scene(DataTable.of(
                        Dataset.builder().continuous("Amount", values).build())))
                .subList(1, values.length + 1);
    }

    @Test
    void writesEachColumnInItsUnitWithItsDigitsLinedUp() throws IOException {
        Scene scene = RENDERER.scene(DataTable.of(csv(SHOPS)));
        assertEquals(
                List.of(
                        "Region|Shop|Year|Sales|Profit|Growth",
                        "North|Harbour|2021|$1,200.50|$300|8.0%",
                        "South|Airport|2022|$2,500,000.00|−$100|12.5%",
                        "North|Station|2023|$99.25|–|−3.0%"),
                lines(scene));
        assertEquals(
                Scenes.text(scene, "$99.25").bounds().right(),
                Scenes.text(scene, "$2,500,000.00").bounds().right(),
                0.01);
        assertEquals(Set.of(), Scenes.codes(scene));
        assertEquals(
                "North|Harbour|2021|1.200,50\u00a0$|300\u00a0$|8,0\u00a0%",
                lines(RENDERER.locale(Locale.GERMANY).scene(DataTable.of(csv(SHOPS))))
                        .get(1));
    }

    @Test
    void keepsWrittenDigitsAndRoundsWorkedOutOnes() {
        assertEquals(List.of("12,345.678", "0.300"), cells(12345.678, 0.1 + 0.2));
        assertEquals(List.of("3.33", "6.67", "1,000.00"), cells(10 / 3.0, 20 / 3.0, 1000));
        assertEquals(List.of("3,000,000", "5,000,000"), cells(3e6, 5e6));
        assertEquals(List.of("123,456,789,012.34", "1.00"), cells(123456789012.34, 1));
    }

    @Test
    void sumsGroupsButNeitherYearsNorPercentages() throws IOException {
        Scene scene = RENDERER.strict()
                .scene(DataTable.of(csv(SHOPS)).totals().subtotals().rowGroups("Region"));
        assertEquals(
                List.of(
                        "Shop|Year|Sales|Profit|Growth",
                        "North",
                        "Harbour|2021|$1,200.50|$300|8.0%",
                        "Station|2023|$99.25|–|−3.0%",
                        "North total|$1,299.75|$300",
                        "South",
                        "Airport|2022|$2,500,000.00|−$100|12.5%",
                        "South total|$2,500,000.00|−$100",
                        "Total|$2,501,299.75|$200"),
                lines(scene));
        assertEquals(
                List.of("column \"Growth\"", "column \"Profit\""),
                scene.warnings().stream().map(Warning::place).toList());
        assertEquals(Set.of("advice-total-omitted", "advice-total-partial"), Scenes.codes(scene));
    }

    @Test
    void advisesOnSumsThatWereAskedForButMeanLittle() throws IOException {
        for (String column : List.of("Growth", "Year")) {
            assertEquals(
                    Set.of("advice-total-doubtful"),
                    Scenes.codes(RENDERER.scene(DataTable.of(csv(SHOPS)).totals(column))));
        }
        assertEquals(
                Set.of(),
                Scenes.codes(RENDERER.scene(
                        DataTable.of(csv("k,Share\na,40%\nb,60%")).totals("Share"))));
        Dataset twice = Dataset.builder()
                .categorical("k", "a", "Total")
                .continuous("n", 4, 4)
                .build();
        assertEquals(
                Set.of("advice-total-doubtful"),
                Scenes.codes(RENDERER.scene(DataTable.of(twice).totals())));
    }

    @Test
    void advisesWhereItCannotTellWhetherAColumnAddsUp() throws IOException {
        DataTable table = DataTable.of(csv("Car,hwy\na,29\nb,31"));
        assertEquals(Set.of("advice-total-guessed"), Scenes.codes(RENDERER.scene(table.totals())));
        assertEquals(Set.of(), Scenes.codes(RENDERER.scene(table.totals("hwy"))));
    }

    @Test
    void tellsAmountsFromPricesAndCodesByName() throws IOException {
        Dataset data =
                csv("Item,Order no,Unit price,Units,Last year,Time\na,10001,2.5,3,10,0:45:10\nb,10002,4,4,20,0:30:00");
        assertEquals(
                List.of("b|10002|4.0|4|20|0:30:00", "Total|7|30|1:15:10"),
                lines(RENDERER.scene(DataTable.of(data).totals())).subList(2, 4));
    }

    @Test
    void worksRatiosOutFromSumsAndKeepsTheDigitsOfAMean() throws IOException {
        Dataset data = csv("Won,Played\n1,2\n2,8").derive("Rate", row -> row.number("Won") / row.number("Played"));
        DataTable table = DataTable.of(data)
                .column("Rate", c -> c.format(ValueFormat.percent()).total(t -> t.number("Won") / t.number("Played")))
                .totals()
                .summary("Mean", Aggregate.mean("Won"));
        assertEquals(
                List.of("1|2|50%", "2|8|25%", "Total|3|10|30%", "Mean|1.5"),
                lines(RENDERER.scene(table)).subList(1, 5));
    }

    @Test
    void nestsGroupsInTheirTrueOrderWithMissingOnesLast() throws IOException {
        Dataset data = csv("Month,Kind,Name,n\nMar,x,a,1\nJan,y,b,2\n,x,c,4\nJan,x,d,8\nFeb,x,e,16");
        List<String> lines = lines(
                RENDERER.scene(DataTable.of(data).rowGroups("Month", "Kind").subtotals()));
        assertEquals(
                List.of("Jan", "x", "d|8", "x total|8", "y", "b|2", "y total|2", "Jan total|10", "Feb"),
                lines.subList(1, 10));
        assertEquals("(missing) total|4", lines.get(lines.size() - 1));
    }

    @Test
    void gathersGroupedColumnsAndLettersNotesInReadingOrder() throws IOException {
        Scene scene = RENDERER.scene(DataTable.of(csv(SHOPS))
                .columns("Shop", "Sales", "Year", "Profit")
                .columnGroup("Money", "Profit", "Sales")
                .footnote("Estimated", "Sales", row -> row.index() == 1)
                .footnote("Before tax", "Profit"));
        assertEquals("Money|Shop|Sales|Profit|a|Year", lines(scene).get(0));
        assertEquals("Airport|$2,500,000.00|b|−$100|2022", lines(scene).get(2));
        assertEquals(
                List.of("a", " Before tax", "b", " Estimated"),
                Scenes.texts(Scenes.group(scene.root(), "notes").find(TextNode.class)));
    }

    @Test
    void barsStandOnZeroInProportion() {
        Dataset data = Dataset.builder().continuous("v", 10, -5, 40).build();
        List<Rect> bars = Scenes.bars(RENDERER.scene(DataTable.of(data).bars("v")));
        assertEquals(4 * bars.get(0).width(), bars.get(2).width(), 0.01);
        assertEquals(bars.get(0).width() / 2, bars.get(1).width(), 0.01);
        assertEquals(bars.get(0).x(), bars.get(1).right(), 0.01);
    }

    @Test
    void coloursShareAScaleAndTextStaysReadable() throws IOException {
        Scene scene = RENDERER.scene(DataTable.of(csv("a,b\n1,50\n50,99")).color("a", "b"));
        List<Color> fills = scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .map(ShapeNode::fill)
                .toList();
        assertEquals(fills.get(1), fills.get(2));
        assertNotEquals(fills.get(0), fills.get(3));
        assertTrue(Scenes.text(scene, "99").color().contrast(fills.get(3)) >= 4.5);
    }

    @Test
    void aCellsDatumNamesItsRow() throws IOException {
        Scene scene = RENDERER.scene(DataTable.of(csv("Sales,Shop,Weight\n1200,Quay,3 kg\n900,Mill,5 kg"))
                .bars("Sales")
                .color("Weight"));
        List<Datum> datums = scene.root().find(ShapeNode.class).stream()
                .flatMap(shape -> shape.datum().stream())
                .toList();
        assertEquals("Sales: 1,200", datums.get(0).text());
        assertEquals("[Shop: Quay, Sales: 1,200]", datums.get(0).fields().toString());
        assertTrue(datums.get(0).field("Shop").orElseThrow().isKey());
        assertEquals(1200, datums.get(0).field("Sales").orElseThrow().value());
        assertEquals(3, datums.get(1).field("Weight").orElseThrow().value());
    }

    @Test
    void highlightsOnlyTheCellsNamed() throws IOException {
        Scene scene = RENDERER.scene(DataTable.of(csv(SHOPS)).highlight(row -> row.number("Profit") < 0, "Shop"));
        assertEquals(1, Scenes.bars(scene).size());
        assertTrue(
                Scenes.bars(scene).get(0).contains(Scenes.text(scene, "Airport").bounds()));
    }

    @Test
    void saysWhatDoesNotFitAndStillTotalsEveryRow() {
        int rows = 100_000;
        Dataset data = Dataset.builder()
                .continuous("Units", Values.generate(rows, row -> 2).toArray())
                .build();
        Scene scene = Scenes.of(DataTable.of(data).totals());
        List<String> lines = lines(scene);
        assertEquals("Total|200,000", lines.get(lines.size() - 1));
        assertTrue(Scenes.texts(scene.texts())
                .contains(String.format(
                        Locale.US, "%,d more rows count in the totals, but are not shown", rows - (lines.size() - 2))));
        assertEquals(Set.of("table-rows-dropped"), Scenes.codes(scene));
    }

    @Test
    void getsTheHeightItNeedsAloneAndInACanvas() throws IOException {
        Dataset data = csv("Name,Text\n" + ("a," + "some words that wrap ".repeat(12) + "\n").repeat(30));
        DataTable table = DataTable.of(data).title("Notes").caption("Source");
        for (Figure figure :
                List.of(table, Canvas.grid(1, 2).put(0, 0, table).put(0, 1, BarChart.of(Map.of("a", 1))))) {
            Scene scene = RENDERER.scene(figure);
            assertEquals(31, lines(scene).size());
            assertEquals(Set.of(), Scenes.codes(scene));
        }
    }

    @Test
    void refusesWrongColumnsAtTheCall() throws IOException {
        DataTable table = DataTable.of(csv(SHOPS));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> table.columns("Shpo"))
                .getMessage()
                .contains("Shop"));
        assertThrows(IllegalArgumentException.class, () -> table.bars("Shop"));
        assertThrows(IllegalArgumentException.class, () -> table.column("Shop", c -> c.format(ValueFormat.percent())));
        assertThrows(IllegalArgumentException.class, () -> table.summary("Rows", Aggregate.count()));
        assertThrows(IllegalStateException.class, () -> RENDERER.scene(table.subtotals()));
    }

    static DataTable randomTable(RandomData random) {
        DataTable table = DataTable.of(random.data());
        table = random.maybe(table, t -> t.columns("category", "x", "y"));
        table = random.maybe(
                table, t -> t.title(random.text(140)).subtitle(random.text(120)).caption(random.text(160)));
        table = random.maybe(table, t -> random.maybe(t.rowGroups("group").subtotals(), DataTable::mergeGroups));
        table = random.maybe(table, t -> t.totals().summary("Mean", Aggregate.mean("y")));
        table = random.maybe(table, t -> t.bars("x").color("y").columnGroup(random.text(40), "x", "y"));
        table = random.maybe(table, t -> t.sparklines("Trend", "x", "y", "z"));
        table = random.maybe(table, t -> t.highlight(row -> row.index() % 3 == 0));
        table = random.maybe(
                table,
                t -> t.columns("category", "x", "y")
                        .striped()
                        .link("x", row -> "a")
                        .link("category", row -> "b"));
        table = random.maybe(
                table, t -> t.style(row -> row.index() % 4 == 1, s -> s.font(f -> f.size(20)), "category"));
        return random.maybe(
                table,
                t -> t.footnote(random.text(90), "x", row -> row.index() % 2 == 0)
                        .footnote(random.text(20), "category"));
    }

    @Test
    @LayoutCase(DataTable.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsFor("table", DataTableTest::randomTable);
    }
}
