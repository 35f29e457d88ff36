package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.charts.EveryType.Sample;
import dev.pergola.data.Dataset;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesStyle;
import dev.pergola.plot.XyChart;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a theme says holds in every type, and gives way to what the chart says. */
class HouseStyleTest {
    private static final String EVERY_TYPE = "dev.pergola.charts.EveryType#all";
    private static final Color RED = Color.hex("#cc0000");
    private static final Color GREEN = Color.hex("#00aa00");
    private static final Dataset ROWS = EveryType.table("North North South South East East", 12, 15, 25, 21, 43, 40);
    private static final Dataset SALES = Dataset.builder()
            .categorical("Region", "North", "North", "South", "South", "East", "East")
            .continuous("x", 1, 2, 1, 2, 1, 2)
            .continuous("y", 1, 2, 3, 4, 5, 6)
            .build();
    private static final LinePlot LINES = LinePlot.of(SALES).x("x").y("y").group("Region");

    private static Scene draw(Figure figure, Theme theme) {
        return SceneRenderer.of(900, 600).theme(theme).scene(figure);
    }

    /** Returns all that is painted, to compare two scenes by. */
    private static List<String> paint(Scene scene) {
        return scene.root().find(Node.class).stream()
                .map(node -> node instanceof ShapeNode shape
                        ? shape.outline().bounds() + " " + shape.fill() + " " + shape.pen()
                                + shape.paint().isPresent()
                        : node instanceof MarkersNode markers
                                ? markers.fill() + " " + markers.pen() + markers.marker()
                                : node instanceof TextNode text ? text.text() + text.bounds() + text.color() : "")
                .toList();
    }

    private static List<Pen> pens(Figure figure, Theme theme) {
        return draw(figure, theme).root().find(GroupNode.class).stream()
                .filter(group -> group.role() == Role.SERIES)
                .flatMap(group -> group.find(ShapeNode.class).stream())
                .map(ShapeNode::pen)
                .filter(Pen::isVisible)
                .toList();
    }

    private static List<Color> colors(Figure figure, Theme theme) {
        return pens(figure, theme).stream().map(Pen::color).toList();
    }

    @ParameterizedTest
    @MethodSource(EVERY_TYPE)
    void titleFont(Sample type) {
        Font font = Font.of(21.5).italic();
        Chart<?> chart = type.chart().apply(ROWS);
        assertEquals(
                font,
                Scenes.text(
                                SceneRenderer.of(400, 280)
                                        .theme(Theme.LIGHT.titleFont(font))
                                        .scene(chart.title("Sales")),
                                "Sales")
                        .font());
        assertEquals(
                30,
                Scenes.text(
                                draw(chart.title(Label.of("Sales").font(f -> f.size(30))), Theme.LIGHT.titleFont(font)),
                                "Sales")
                        .font()
                        .size());
    }

    @ParameterizedTest
    @MethodSource(EVERY_TYPE)
    void legendSideIsAsIfEachChartWithALegendSetIt(Sample type) {
        Chart<?> chart = type.chart().apply(ROWS);
        Theme house = Theme.LIGHT.legendSide(Side.LEFT);
        assertEquals(
                paint(draw(chart.legend(l -> l.isHidden() ? l : l.side(Side.LEFT)), Theme.LIGHT)),
                paint(draw(chart, house)));
        Chart<?> own = chart.legend(l -> l.side(Side.BOTTOM));
        assertEquals(paint(draw(own, Theme.LIGHT)), paint(draw(own, house)));
    }

    @ParameterizedTest
    @MethodSource(EVERY_TYPE)
    void seriesDefaultsAreAsIfEachChartSetThem(Sample type) {
        Chart<?> chart = type.chart().apply(ROWS);
        UnaryOperator<SeriesStyle> faint =
                s -> s.opacity(0.4).corners(3).thickness(0.5).hatch(Hatch.DOTS);
        Theme house = Theme.LIGHT.allSeries(
                s -> s.opacity(0.4).corners(3).thickness(0.5).hatch(Hatch.DOTS));
        Chart<?> styled = chart instanceof SeriesChart ? Options.call(chart, "allSeries", faint) : chart;
        assertEquals(paint(draw(styled, Theme.LIGHT)), paint(draw(chart, house)));
        assertEquals(Scenes.codes(draw(chart, Theme.LIGHT)), Scenes.codes(draw(chart, house)));
        assertEquals(
                paint(draw(chart.palette(Palette.CALM.assign("South", RED)), Theme.LIGHT)),
                paint(draw(chart, Theme.LIGHT.series("South", s -> s.color(RED)))));
    }

    @ParameterizedTest
    @MethodSource(EVERY_TYPE)
    void axisLines(Sample type) {
        Chart<?> chart = type.chart().apply(ROWS);
        // A sparkline hides its axes, a Likert chart one of them, and a heat map's cells are their own edge.
        int expected = !(chart instanceof XyChart) || type.isOneOf(Sparkline.class, HeatMap.class)
                ? 0
                : type.isOneOf(LikertChart.class) ? 1 : 2;
        assertEquals(expected, axisLines(draw(chart, Theme.LIGHT.axisLineWidth(2.5)), 2.5));
    }

    private static long axisLines(Scene scene, double width) {
        return scene.root().find(GroupNode.class).stream()
                .filter(group -> group.name().endsWith("-axis"))
                .flatMap(group -> group.find(ShapeNode.class).stream())
                .filter(shape -> shape.pen().equals(Pen.of(Theme.LIGHT.axisColor(), width))
                        && shape.outline().bounds().width()
                                        + shape.outline().bounds().height()
                                > 200)
                .count();
    }

    @Test
    void anAxisKeepsItsOwnLine() {
        assertEquals(0, axisLines(draw(LINES, Theme.LIGHT.axisLineWidth(0)), 1));
        assertEquals(1, axisLines(draw(LINES.leftAxis(Axis::line), Theme.LIGHT.axisLineWidth(0)), 1));
        assertEquals(1, axisLines(draw(LINES.leftAxis(a -> a.line(Pen.NONE)), Theme.LIGHT.axisLineWidth(2)), 2));
        assertEquals(3, axisLines(draw(LINES.overlayOnRight(LINES), Theme.LIGHT.axisLineWidth(2)), 2));
    }

    @ParameterizedTest
    @MethodSource(EVERY_TYPE)
    void lineWidth(Sample type) {
        boolean hasLines = type.isOneOf(
                LinePlot.class, AreaPlot.class, DensityPlot.class, RadarChart.class, Sparkline.class, WCurvePlot.class);
        Scene scene = draw(type.chart().apply(ROWS), Theme.LIGHT.lineWidth(3.25));
        assertEquals(
                hasLines,
                scene.root().find(ShapeNode.class).stream()
                        .anyMatch(shape -> shape.pen().width() == 3.25));
    }

    @Test
    void theNearerSettingWins() {
        Theme house = Theme.LIGHT
                .lineWidth(3)
                .seriesAt(1, s -> s.width(4))
                .seriesAt(2, s -> s.width(4))
                .series("East", s -> s.width(5));
        assertEquals(
                List.of(3.0, 4.0, 5.0),
                pens(LINES, house).stream().map(Pen::width).toList());
        assertEquals(
                List.of(1.0, 1.0, 1.0),
                pens(LINES.allSeries(s -> s.width(1)), house).stream()
                        .map(Pen::width)
                        .toList());
        assertEquals(List.of(), pens(BarChart.of(SALES).category("x").value("y").group("Region"), house));
    }

    @Test
    void coloursGoByNameAndThenByPosition() {
        Theme house = Theme.LIGHT.series("North", s -> s.color(RED)).seriesAt(1, s -> s.color(GREEN));
        Palette calm = Palette.CALM;
        assertEquals(List.of(RED, GREEN, calm.color(0)), colors(LINES, house));
        assertEquals(
                List.of(calm.color(0), GREEN, RED),
                colors(
                        LinePlot.of(SALES.rows(new int[] {4, 5, 2, 3, 0, 1}))
                                .x("x")
                                .y("y")
                                .group("Region"),
                        house));
        assertEquals(List.of(calm.color(0), calm.color(1), calm.color(2)), colors(LINES.palette(calm), house));
        assertEquals(
                Color.BLACK,
                colors(LINES.series("North", s -> s.color(Color.BLACK)), house).get(0));
    }

    @Test
    void theColourOfAValueWinsOverThatOfAName() {
        PieChart pie = PieChart.of(SALES).category("Region").value("y").color("y");
        assertEquals(paint(draw(pie, Theme.LIGHT)), paint(draw(pie, Theme.LIGHT.series("North", s -> s.color(RED)))));
    }

    @Test
    void tablesAndReportsFollow() {
        Font font = Font.of(15.5).italic();
        Theme house = Theme.LIGHT.titleFont(font).seriesAt(0, s -> s.color(RED));
        Scene table = draw(DataTable.of(SALES).title("Sales").bars("y"), house);
        assertEquals(font, Scenes.text(table, "Sales").font());
        assertTrue(table.root().find(ShapeNode.class).stream()
                .anyMatch(shape -> shape.fill().equals(RED)));
        TextNode heading = Scenes.text(draw(Report.create().heading("Outlook"), house), "Outlook");
        assertTrue(heading.font().isItalic());
        assertEquals(RED, heading.color());
    }
}
