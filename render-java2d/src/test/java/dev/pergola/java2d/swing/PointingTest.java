package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.java2d.swing.internal.Crosshair;
import dev.pergola.java2d.swing.internal.PlacedMarks;
import dev.pergola.layout.Figure;
import dev.pergola.mark.Curve;
import dev.pergola.plot.CommonAxis;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.style.ValueFormat;
import java.awt.event.MouseEvent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class PointingTest {
    private static final Dataset SHOPS = Dataset.builder()
            .categorical("Shop", "North", "North", "North", "South", "South", "South")
            .categorical("Fruit", "Figs", "Pears", "Plums", "Figs", "Pears", "Plums")
            .continuous("Day", 1, 2, 3, 1, 2, 3)
            .continuous("Sold", 10, 20, 30, 15, 25, 5)
            .build();
    private static final LinePlot LINES = LinePlot.of(SHOPS).x("Day").y("Sold").group("Shop");
    private static final BarChart BARS =
            BarChart.of(SHOPS).category("Fruit").value("Sold").group("Shop");

    @Test
    void anyRowOfAMillionCanBeReached() {
        Shown shown = Shown.of(Shown.line(0, 999_999, x -> x % 1000 == 0 ? Double.NaN : Math.sin(x / 50.0)));
        shown.panel().selectRow(654_321);
        shown.user().press("RIGHT", "RIGHT", "RIGHT", "ctrl SPACE");
        assertEquals(List.of(654_321, 3), shown.selectedRows());

        shown.click(0, 500_000, 0);
        int row = shown.selectedRows().get(0);
        shown.user().press("RIGHT", "typed +", "typed +", "typed +", "LEFT", "ENTER");
        assertEquals(List.of(row), shown.selectedRows());
    }

    @Test
    void rowsAreReachedInAnyOrder() {
        Dataset shuffled = Shown.rows(0, 50_020, x -> x % 13)
                .rows(IntStream.range(0, 50_021).map(i -> i * 7919 % 50_021).toArray());
        for (Figure figure : List.of(
                LinePlot.of(shuffled).x("x").y("y").mean(),
                ScatterPlot.of(shuffled).x("x").y("y"))) {
            Shown shown = Shown.of(figure);
            shown.panel().selectRow(43_210);
            assertEquals(
                    43_210L * 7919 % 50_021, shown.panel().getSelection().get(0).x());
        }
    }

    @Test
    void aLineAnswersAlongItsLengthButNotInItsGaps() {
        LinePlot line = Shown.line(0, 4, x -> x == 2 ? Double.NaN : 10 * x);
        Shown shown = Shown.of(line);
        assertEquals("<html>x: 0<br>y: 0</html>", shown.tooltip(0.4, 4));
        assertEquals("<html>x: 1<br>y: 10</html>", shown.tooltip(0.6, 6));
        assertNull(shown.tooltip(0.5, 9));
        assertNull(shown.tooltip(2, 20));
        shown.panel().zoomX(3.6, 3.9);
        assertEquals("<html>x: 4<br>y: 40</html>", shown.tooltip(3.7, 37));

        Shown steps = Shown.of(line.curve(Curve.STEP));
        assertTrue(steps.tooltip(3.3, 30).contains("y: 30"));
        assertNull(steps.tooltip(3.3, 33));
    }

    @Test
    void aClickTellsTheChartSeriesRowAndPosition() {
        Dataset plan = Dataset.builder()
                .continuous("Day", 1, 3)
                .continuous("Plan", 22, 18)
                .build();
        LinePlot over = LinePlot.of(plan).x("Day").y("Plan");
        Shown shown = Shown.of(Canvas.grid(1, 2).put(0, 0, BARS).put(0, 1, LINES.overlay(over)));
        List<ChartEvent> events = new ArrayList<>();
        shown.panel().addChartListener(events::add);

        shown.click(1, 1, 22);
        Datum planned = events.get(events.size() - 1).getDatum().orElseThrow();
        assertSame(over, planned.source(Figure.class).orElseThrow());
        assertSame(plan, planned.source(Dataset.class).orElseThrow());

        shown.click(1, 2, 25);
        ChartEvent click = events.get(events.size() - 1);
        Datum sold = click.getDatum().orElseThrow();
        assertEquals(List.of("South", 4, 2.0, 25.0), List.of(sold.series(), sold.row(), sold.x(), sold.y()));
        assertEquals(Optional.of(shown.id(1)), click.getPlotArea());
        assertEquals(0, click.getPosition().orElseThrow().distance(2, 25), 0.1);
    }

    @Test
    void aLegendClickHidesItsSeriesAndLeavesTheOthersTheirColours() {
        Shown shown = Shown.of(LINES);
        Color south = lineColors(shown).get(1);
        clickEntry(shown, "North");
        assertEquals(Set.of("North"), shown.panel().getHiddenSeries());
        assertEquals(List.of(south), lineColors(shown));
        shown.panel().updateFigure(LINES.title("Newer"));
        assertEquals(List.of(south), lineColors(shown));
        clickEntry(shown, "North");
        assertEquals(2, lineColors(shown).size());

        shown.panel()
                .addChartListener(
                        event -> event.getLegendEntry().filter("South"::equals).ifPresent(name -> event.consume()));
        clickEntry(shown, "South");
        clickEntry(shown, "North");
        assertEquals(Set.of("North"), shown.panel().getHiddenSeries());
    }

    @Test
    void typesWithoutAxesHideSeriesToo() {
        for (Figure figure : List.of(
                WaffleChart.of(SHOPS).category("Shop").value("Sold"),
                WordCloud.of(SHOPS).word("Fruit").group("Shop").value("Sold"))) {
            Shown shown = Shown.of(figure);
            shown.panel().setHiddenSeries(Set.of("North"));
            assertEquals(
                    List.of("South"),
                    shown.panel().getScene().root().find(ShapeNode.class).stream()
                            .flatMap(shape -> shape.datum().stream())
                            .map(Datum::series)
                            .distinct()
                            .toList());
        }
    }

    @Test
    void aHiddenSeriesThatIsLeftAloneKeepsItsEntry() {
        Shown shown = Shown.of(LINES);
        clickEntry(shown, "North");
        shown.panel().updateFigure(LinePlot.of(SHOPS.head(3)).x("Day").y("Sold").group("Shop"));
        clickEntry(shown, "North");
        assertEquals(1, lineColors(shown).size());
    }

    private static void clickEntry(Shown shown, String series) {
        Rect name = shown.panel().getScene().texts().stream()
                .filter(text -> text.text().equals(series))
                .findFirst()
                .orElseThrow()
                .bounds();
        shown.user().click((int) name.centerX(), (int) name.centerY());
    }

    private static List<Color> lineColors(Shown shown) {
        return shown.panel().getScene().root().find(MarkersNode.class).stream()
                .flatMap(markers -> SceneAccess.line(markers).stream())
                .map(line -> line.color(0))
                .toList();
    }

    @Test
    void tooltipsFollowTheAxisAndTheLocale() {
        Shown shown = Shown.of(Shown.line(0, 2, x -> 0.2242389756 * x)
                .leftAxis(a -> a.format(ValueFormat.number().decimals(2).suffix(" V"))));
        shown.panel().setRenderer(ChartRenderer.of(640, 400).locale(Locale.GERMANY));
        assertEquals("<html>x: 1<br>y: 0,22 V</html>", shown.tooltip(1, 0.224));

        String bar = Shown.of(BARS).tooltip(1.2, 10);
        assertTrue(bar.contains("Pears") && bar.contains("South") && bar.contains("25"), bar);
    }

    @Test
    void ownTooltipsServeThePanelAndSvg() {
        ChartRenderer renderer = ChartRenderer.of(640, 400)
                .tooltips(datum -> datum.row() == 1 ? "" : datum.series() + " sold <" + datum.yText());
        Shown shown = Shown.of(LINES);
        shown.panel().setRenderer(renderer);
        assertEquals("<html>South sold &lt;25</html>", shown.tooltip(2, 25));
        assertNull(shown.tooltip(2, 20));
        assertTrue(new String(renderer.bytes(LINES, Format.SVG), StandardCharsets.UTF_8)
                .contains("<title>South sold &lt;25</title>"));
    }

    @Test
    void theCrosshairReadsEverySeriesOfTheChartsThatShareX() {
        LinePlot sparse = LinePlot.of(Dataset.builder()
                        .continuous("Day", 1, 2.2, 3)
                        .continuous("Rain", 7, 8, 9)
                        .build())
                .x("Day")
                .y("Rain");
        CommonAxis days = CommonAxis.of(Side.BOTTOM, LINES, sparse);
        Shown shown = Shown.of(Canvas.grid(4, 1)
                .put(0, 0, BARS)
                .put(1, 0, LINES.commonAxis(days))
                .put(2, 0, sparse.commonAxis(days))
                .put(3, 0, days));
        shown.panel().setSize(640, 700);
        assertEquals(List.of("2", "North", "20", "South", "25", "2", "Rain (2.2)", "8"), readOut(shown, 1, 1.8, 10));
        assertEquals(List.of("Plums", "North", "30", "South", "5"), readOut(shown, 0, 1.7, 28));
    }

    @Test
    void theCrosshairReadsEachOfFourAxesButNotAnInset() {
        Dataset data = Dataset.builder()
                .continuous("x", 1, 2, 3)
                .continuous("A", 1, 2, 9)
                .continuous("B", 10, 30, 90)
                .continuous("C", 100, 400, 900)
                .continuous("D", 0.1, 0.5, 0.9)
                .build();
        LinePlot line = LinePlot.of(data).x("x");
        Shown shown = Shown.of(line.y("A")
                .overlayOnNewAxis(line.y("B"))
                .overlayOnNewAxis(line.y("C"))
                .overlayOnNewAxis(line.y("D"), a -> a.format(ValueFormat.percent()))
                .inset(HeatMap.of(data).x("x").y("A").value("C"), Anchor.TOP, 0.9, 0.5));
        assertEquals(List.of("2", "A", "2", "B", "30", "C", "400", "D", "50%"), readOut(shown, 0, 2, 1.5));
    }

    @Test
    void theCrosshairReadsTheTrueValueOfAThinnedLineAndNothingInAGap() {
        Shown shown = Shown.of(Shown.line(0, 99_999, x -> x > 60_000 && x < 80_000 ? Double.NaN : x % 97));
        List<String> read = readOut(shown, 0, 30_000, 50);
        int x = Integer.parseInt(read.get(0).replace(",", ""));
        assertEquals(30_000, x, 1500);
        assertEquals(String.valueOf(x % 97), read.get(2));
        assertEquals(1, readOut(shown, 0, 70_000, 50).size());
    }

    private static List<String> readOut(Shown shown, int chart, double x, double y) {
        Scene scene = shown.panel().getScene();
        java.awt.Point at = shown.at(chart, x, y);
        return Crosshair.at(
                        new Point(at.x, at.y),
                        scene,
                        new PlacedMarks(scene),
                        shown.panel().getRenderer().context())
                .stream()
                .filter(TextNode.class::isInstance)
                .map(node -> ((TextNode) node).text())
                .toList();
    }

    @Test
    void theCrosshairComesAndGoesWithTheMouse() {
        Shown shown = Shown.of(LINES);
        int[] plain = User.pixels(shown.user().look(1));
        shown.user().move(shown.at(0, 2, 8).x, shown.at(0, 2, 8).y);
        assertArrayEquals(plain, User.pixels(shown.user().look(1)));
        shown.panel().setCrosshairVisible(true);
        assertFalse(Arrays.equals(plain, User.pixels(shown.user().look(1))));
        shown.user().mouse(MouseEvent.MOUSE_EXITED, -1, -1, 0, 0);
        assertArrayEquals(plain, User.pixels(shown.user().look(1)));
    }

    @Test
    void paintersPaintOverTheChartInTheScenesCoordinates() {
        Shown shown = Shown.of(LINES);
        shown.panel().setBorder(BorderFactory.createEmptyBorder(20, 30, 0, 0));
        ChartPainter square = (graphics, scene) -> {
            graphics.setColor(java.awt.Color.MAGENTA);
            graphics.fillRect(
                    (int) scene.plotAxes("").get(0).pixel(2) - 2,
                    (int) scene.plotAxes("").get(1).pixel(20) - 2,
                    5,
                    5);
        };
        java.awt.Point at = shown.at(0, 2, 20);
        shown.panel().addPainter(square);
        assertEquals(0xffff00ff, shown.user().look(1).getRGB(at.x, at.y));
        shown.panel().removePainter(square);
        assertFalse(shown.user().look(1).getRGB(at.x, at.y) == 0xffff00ff);
    }
}
