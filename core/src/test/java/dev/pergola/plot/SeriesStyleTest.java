package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.data.Dataset;
import dev.pergola.io.Records;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Strokes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesStyleTest {
    private static final Color RED = Color.hex("#c00");
    private static final Palette PALETTE = Theme.LIGHT.palette();
    private static final LayoutContext CONTEXT = LayoutContext.of((text, font) -> 0.55 * font.size() * text.length());
    private static final Dataset ORDERS = Records.read(IntStream.range(0, 12)
            .mapToObj(i -> new Order(
                    LocalDate.of(2025, 5, 1 + i / 2),
                    i % 2 == 0 ? "Quay" : "Hill",
                    List.of("Plums", "Limes", "Dates").get(i % 3),
                    i < 5 ? "Early" : "Late",
                    i + 1,
                    2 * i + 5))
            .toList());
    private static final LinePlot LINES =
            LinePlot.of(ORDERS).x("day").y("crates").group("depot");

    private static List<Pen> pens(Scene scene, String group) {
        return Scenes.group(scene.root(), group).find(ShapeNode.class).stream()
                .map(ShapeNode::pen)
                .filter(Pen::isVisible)
                .toList();
    }

    private static List<String> legend(Scene scene) {
        return Scenes.texts(Scenes.group(scene.root(), "legend").find(TextNode.class));
    }

    @Test
    void aSeriesOwnSettingsWinInEitherOrderAndTheLegendFollows() {
        Strokes chart = Strokes.of("A", "B");
        List<Pen> expected =
                List.of(Pen.of(PALETTE.color(0), 1).dotted(), Pen.of(RED, 3).dotted());
        for (Strokes styled : List.of(
                chart.series("B", s -> s.color(RED).width(3))
                        .allSeries(s -> s.dotted().width(1)),
                chart.allSeries(s -> s.dotted().width(1))
                        .series("B", s -> s.width(3))
                        .series("B", s -> s.color(RED)))) {
            assertEquals(expected, pens(Scenes.of(styled), "marks"));
            assertEquals(expected, pens(Scenes.of(styled), "legend"));
        }
    }

    @Test
    void aHighlightedSeriesIsOnTopAndTheRestFadeButStayVisible() {
        List<Pen> pens = pens(Scenes.of(Strokes.of("A", "B", "C").highlight("A")), "marks");
        assertEquals(PALETTE.color(0), pens.get(2).color());
        for (int i = 0; i < 2; i++) {
            double contrast = pens.get(i).color().contrast(Color.WHITE);
            assertTrue(contrast > 1.3 && contrast < PALETTE.color(i + 1).contrast(Color.WHITE), "" + contrast);
        }
    }

    @Test
    void onATransparentPageSeriesFadeAsOnAWhiteOne() {
        Strokes chart = Strokes.of("A", "B").highlight("A");
        Scene clear =
                Scenes.RENDERER.theme(Theme.LIGHT.background(Color.TRANSPARENT)).scene(chart);
        assertEquals(pens(Scenes.of(chart), "marks"), pens(clear, "marks"));
    }

    @Test
    void aWrongNameFailsWithTheNamesThereAre() {
        for (Figure wrong : List.of(
                Strokes.of("A", "B").highlight("Z"),
                Strokes.of("A", "B").series("Z", s -> s.width(1)).facet("g"))) {
            String message = assertThrows(IllegalArgumentException.class, () -> Scenes.of(wrong))
                    .getMessage();
            assertTrue(message.contains("\"Z\"") && message.contains("[A, B]"), message);
        }
    }

    @Test
    void seriesAreRenamedUnlistedAndFolded() {
        assertEquals(
                List.of("g", "First", "C"),
                legend(Scenes.of(Strokes.of("A", "B", "C")
                        .series("A", s -> s.label("First"))
                        .series("B", s -> s.unlisted()))));
        assertEquals(List.of("g", "Only"), legend(Scenes.of(Strokes.of("A").allSeries(s -> s.label("Only")))));
        Strokes grey = Strokes.of(Tables.names(12, "S%d")).allSeries(s -> s.color(Color.hex("#aaa")));
        assertEquals(List.of(), legend(Scenes.of(grey)));
        assertEquals(List.of("g", "S5", "Other"), legend(Scenes.of(grey.series("S5", s -> s.color(RED)))));
    }

    @Test
    void aTitleNamesASeriesInItsColour() {
        Strokes chart = Strokes.of("A", "B").series("B", s -> s.color(RED).unlisted());
        Strokes titled = chart.title(Label.of("Growth of ").append("the second", run -> run.colorOf("B")));
        for (Figure figure : List.of(titled, titled.facet("g"))) {
            assertEquals(RED, Scenes.text(Scenes.of(figure), "the second").color());
        }
        Strokes wrong = chart.title(Label.of("").append("x", run -> run.colorOf("Z")));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Scenes.of(wrong))
                .getMessage()
                .contains("[A, B]"));
    }

    @Test
    void aHiddenSeriesKeepsItsEntryAndTheOthersTheirColours() {
        Scene scene = CONTEXT.hiddenSeries(Set.of("A")).layOut(Strokes.of("A", "B"), new Size(640, 400));
        assertEquals(List.of(Pen.of(PALETTE.color(1), 2)), pens(scene, "marks"));
        assertEquals(
                List.of("A", "B"),
                scene.legendEntries().stream().map(Map.Entry::getKey).toList());
        scene.legendEntries()
                .forEach(entry -> assertTrue(entry.getValue()
                        .grow(1)
                        .contains(Scenes.text(scene, entry.getKey()).bounds())));
    }

    @Test
    void aCategoryTakesItsAssignedColourItsStyleAndItsHighlight() {
        LayoutContext context = CONTEXT.theme(Theme.LIGHT.palette(PALETTE.assign("Figs", RED)));
        Strokes chart = Strokes.of("A").series("Pears", s -> s.color(Color.BLACK));
        List<String> fruit = List.of("Figs", "Pears", "Plums");
        SeriesLook look = SeriesLook.of(chart, List.of("A"), fruit, context).get(0);
        assertEquals(
                List.of(RED, Color.BLACK, PALETTE.color(0)),
                fruit.stream().map(name -> look.category(name).color()).toList());
        SeriesLook chosen = SeriesLook.of(chart.highlight("Plums"), List.of("A"), fruit, context)
                .get(0);
        assertEquals(
                List.of(true, true, false),
                fruit.stream().map(name -> chosen.category(name).isFaded()).toList());
    }

    @Test
    void noTwoOfFortyFillsAreAlikeAndGreysAreHatched() {
        List<String> names = List.of(Tables.names(40, "S%d"));
        List<SeriesLook> looks = SeriesLook.of(Strokes.of("A"), names, CONTEXT);
        assertEquals(40, looks.stream().map(look -> look.paint(1)).distinct().count());
        for (int i = 0; i < 20; i++) {
            for (int j = 0; j < i; j++) {
                assertTrue(largestStep(looks.get(i).color(), looks.get(j).color()) >= 24, i + " and " + j);
            }
        }
        ShapeNode square = ShapeNode.of(new Rect(0, 0, 9, 9));
        assertEquals(
                List.of(false, true, true),
                SeriesLook.of(Strokes.of("A"), names.subList(0, 3), CONTEXT.theme(Theme.GREYSCALE)).stream()
                        .map(look -> look.paint(1).apply(square).paint().isPresent())
                        .toList());
    }

    private static int largestStep(Color a, Color b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs(((a.argb() >> shift) & 255) - ((b.argb() >> shift) & 255)))
                .max()
                .orElseThrow();
    }

    @Test
    void aDatumTellsItsChartDatasetSeriesAndPlace() {
        Strokes over = Strokes.of("P", "Q", "R");
        Scene scene = Scenes.of(Strokes.of("A").overlay(over));
        List<PlotAxis> axes = scene.plotAxes("");
        Datum datum = scene.hit(new Point(axes.get(0).pixel(8), axes.get(1).pixel(192)))
                .orElseThrow()
                .datum();
        assertEquals(List.of("R", 28, 8.0, 192.0), List.of(datum.series(), datum.row(), datum.x(), datum.y()));
        assertSame(over, datum.source(Figure.class).orElseThrow());
        assertEquals(30, datum.source(Dataset.class).orElseThrow().rowCount());
    }

    @Test
    void aStacksLegendRunsUpwardsBesideItOnly() {
        BarChart stack = BarChart.of(Dataset.builder()
                        .categorical("k", "A", "A")
                        .categorical("g", "Low", "High")
                        .continuous("v", 1, 2)
                        .build())
                .category("k")
                .value("v")
                .group("g")
                .stacked()
                .legend(l -> l.header(""));
        assertEquals(List.of("High", "Low"), legend(Scenes.RENDERER.scene(stack.legend(l -> l.side(Side.RIGHT)))));
        assertEquals(
                List.of("High", "Low"),
                legend(Scenes.RENDERER.scene(
                        stack.legend(l -> l.side(Side.RIGHT).reversed()))));
        assertEquals(List.of("Low", "High"), legend(Scenes.RENDERER.scene(stack.legend(l -> l.side(Side.TOP)))));
    }

    @Test
    void aLegendDoesNotRepeatTheAxisOrTheFacetsUnlessItIsPlaced() {
        BarChart bars = Tables.bars("Figs", "Pears").group("k");
        assertEquals(List.of(), legend(Scenes.of(bars)));
        assertEquals(List.of(), legend(Scenes.of(Strokes.of("A", "B").facet("g"))));
        assertEquals(List.of("k", "Figs", "Pears"), legend(Scenes.of(bars.legend(l -> l.side(Side.TOP)))));
        assertEquals(List.of("k", "Figs", "Pears"), legend(Scenes.RENDERER.scene(bars.legend())));
    }

    @Test
    void fourteenSeriesKeepTheirNamesOnAPhone() {
        String[] names = Tables.names(14, "Country %d");
        Scene scene = SceneRenderer.of(360, 270).scene(Strokes.of(names).title("Sales"));
        assertTrue(legend(scene).containsAll(List.of(names)), legend(scene).toString());
        assertEquals(List.of(), Scenes.faults(scene));
    }

    @Test
    void piesThatShareALegendReportANameWithTwoColours() {
        Function<String[], PieChart> pie =
                names -> PieChart.of(Dataset.builder().categorical("k", names).build())
                        .category("k")
                        .namesInLegend();
        PieChart first = pie.apply(new String[] {"Figs", "Pears"});
        assertEquals(
                Set.of("legend-mismatch"),
                Scenes.codes(Scenes.RENDERER.scene(first.legendWith(pie.apply(new String[] {"Pears", "Figs"})))));
        assertEquals(Set.of(), Scenes.codes(Scenes.RENDERER.scene(first.legendWith(first))));
    }

    public record Order(LocalDate day, String depot, String fruit, String van, double crates, double ordered) {}

    @Test
    void aSeriesOwnStyleWins() {
        Scene scene = Scenes.of(LINES.series("Quay", s -> s.color(RED).width(3).dashed())
                .allSeries(s -> s.width(1))
                .highlight("Quay"));
        assertEquals(
                List.of(1.0, 3.0),
                Scenes.group(scene.root(), "marks").find(ShapeNode.class).stream()
                        .map(line -> line.pen().width())
                        .toList());
    }
}
