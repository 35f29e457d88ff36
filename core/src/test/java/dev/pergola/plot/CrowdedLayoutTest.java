package dev.pergola.plot;

import static dev.pergola.testing.Tables.bars;
import static dev.pergola.testing.Tables.line;
import static dev.pergola.testing.Tables.lines;
import static dev.pergola.testing.Tables.names;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Stacking;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ProConRoadmap;
import dev.pergola.charts.RegressionRoadmap;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CrowdedLayoutTest {
    private static final String[] MIXED_LENGTHS = {
        "Tax", "Repairs and upkeep of buildings and equipment", "Salaries",
        "Travel, lodging and meals for staff at meetings and at fairs", "Other", "Software and computer services"
    };

    @Test
    void hundredsOfCategoriesAreThinnedAndStayWhole() {
        Scene scene = Scenes.of(bars(names(150, "Store %03d")));
        List<TextNode> labels = Scenes.tickLabels(scene, Side.BOTTOM);
        assertTrue(
                labels.size() >= 8
                        && labels.stream().allMatch(label -> label.text().matches("Store \\d{3}")),
                labels.toString());
        assertEquals(150, Scenes.bars(scene).size());
        assertEquals(Set.of("labels-thinned"), Scenes.codes(scene));
    }

    @Test
    void longLabelsWrapWithoutLosingAWord() {
        Scene scene = Scenes.of(bars(MIXED_LENGTHS));
        assertEquals(String.join(" ", MIXED_LENGTHS), String.join(" ", Scenes.tickTexts(scene, Side.BOTTOM)));
        assertTrue(Scenes.tickLabels(scene, Side.BOTTOM).stream().allMatch(label -> label.angle() == 0));
    }

    @Test
    void tiltedLabelsEndAtTheirTicks() {
        Scene scene = Scenes.of(bars(names(22, "Warehouse %d")));
        List<TextNode> labels = Scenes.tickLabels(scene, Side.BOTTOM);
        assertEquals(22, labels.size());
        for (int i = 0; i < labels.size(); i++) {
            List<Point> corners = labels.get(i).corners();
            assertEquals(-45, labels.get(i).angle());
            assertEquals(
                    Scenes.bars(scene).get(i).centerX(),
                    (corners.get(1).x() + corners.get(2).x()) / 2,
                    1);
        }
    }

    @Test
    void labelsStackBeforeTheyTiltUnlessForbidden() {
        BarChart chart = bars(names(9, "Warehouse%d"));
        List<TextNode> stacked = Scenes.tickLabels(Scenes.of(chart), Side.BOTTOM);
        assertEquals(stacked.get(0).origin().y(), stacked.get(2).origin().y());
        assertTrue(stacked.get(1).bounds().y() >= stacked.get(0).bounds().bottom());
        assertEquals(
                -45,
                Scenes.tickLabels(Scenes.of(chart.bottomAxis(a -> a.stacking(Stacking.NEVER))), Side.BOTTOM)
                        .get(0)
                        .angle());
        List<TextNode> forced =
                Scenes.tickLabels(Scenes.of(bars("a", "b").bottomAxis(a -> a.stacking(Stacking.ALWAYS))), Side.BOTTOM);
        assertTrue(forced.get(1).bounds().y() >= forced.get(0).bounds().bottom());
    }

    @Test
    void aLongTitleWraps() {
        String title =
                "Deliveries that arrived late ".repeat(5).substring(0, 140).strip();
        List<String> shown =
                Scenes.texts(Scenes.group(Scenes.of(line(1, 2).title(title)).root(), "title")
                        .find(TextNode.class));
        assertTrue(shown.size() > 1);
        assertEquals(title, String.join(" ", shown));
    }

    @Test
    void aLegendBelowRunsInRows() {
        String[] names = names(14, "Regional sales team %02d");
        Scene scene = Scenes.of(lines(names).legend(l -> l.side(Side.BOTTOM)));
        for (String name : names) {
            assertTrue(
                    Scenes.text(scene, name).bounds().y() > Scenes.plot(scene).bottom());
        }
        assertEquals(
                Scenes.text(scene, names[0]).origin().y(),
                Scenes.text(scene, names[1]).origin().y());
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void tooManySeriesEndInACountOfTheRest() {
        Scene scene = SceneRenderer.of(500, 300).scene(lines(names(70, "Series %d")));
        assertEquals(List.of(), Scenes.faults(scene));
        List<TextNode> listed = scene.texts().stream()
                .filter(text -> text.text().startsWith("Series"))
                .toList();
        assertTrue(listed.stream().map(text -> text.origin().x()).distinct().count() > 1);
        assertTrue(Scenes.texts(scene.texts()).contains("+" + (70 - listed.size()) + " more"));
        assertEquals(Set.of("legend-truncated"), Scenes.codes(scene));
    }

    @Test
    void plotsInAColumnLineUp() {
        List<Rect> plots =
                List.copyOf(Scenes.of(Canvas.grid(2, 1).put(0, 0, line(1, 8)).put(1, 0, line(2_000_000, 45_000_000)))
                        .plotAreas()
                        .values());
        assertEquals(plots.get(0).x(), plots.get(1).x());
        assertEquals(plots.get(0).right(), plots.get(1).right());
    }

    @Test
    void timesAndDatesAreNotWrappedInside() {
        for (String pattern : List.of("T%02d:00", "AB-2024-%02d")) {
            String[] names = names(24, pattern);
            assertEquals(List.of(names), Scenes.tickTexts(Scenes.of(bars(names)), Side.BOTTOM));
        }
    }

    @Test
    void aCanvasOfChartsWithoutAxesKeepsTheLayoutPromise() {
        LayoutPromise.holdsFor(
                "more-canvas",
                r -> Canvas.grid(2, 2)
                        .put(0, 0, PieChart.of(r.data()).category("group").title(r.text(40)))
                        .put(0, 1, HeatMap.of(r.data()).x("category").y("group").value("y"))
                        .put(
                                1,
                                0,
                                ProConRoadmap.of(r.data())
                                        .pros("category")
                                        .cons("group")
                                        .goal(r.text(20)))
                        .put(
                                1,
                                1,
                                RegressionRoadmap.of(r.data())
                                        .predictor("category")
                                        .coefficient("z")));
    }

    @Test
    void aCanvasOfChartsWithAxesKeepsTheLayoutPromise() {
        LayoutPromise.holdsFor("canvas", r -> {
            LinePlot line =
                    LinePlot.of(r.data()).x("start").y("y").group("group").title(r.text(50));
            BarChart bars =
                    BarChart.of(r.data()).category("category").value("z").title(r.text(50));
            CommonAxis common = CommonAxis.of(Side.LEFT, line, bars);
            return r.pick(
                    Canvas.grid(2, 2)
                            .put(0, 0, line)
                            .put(0, 1, bars)
                            .put(1, 0, bars.horizontal())
                            .put(1, 1, line.legend())
                            .title(r.text(80)),
                    Canvas.grid(1, 3)
                            .put(0, 0, common)
                            .put(0, 1, line.commonAxis(common))
                            .put(0, 2, bars.commonAxis(common)));
        });
    }
}
