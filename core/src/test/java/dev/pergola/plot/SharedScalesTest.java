package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Strokes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SharedScalesTest {
    private static final Size SIZE = new Size(800, 500);
    private static final LayoutContext CONTEXT = LayoutContext.of((text, font) -> 0.55 * font.size() * text.length());
    private static final Domain NUMBERS = Domain.numbers();

    private static List<PlotAxis> axes(Scene scene, int which) {
        return scene.plotAreas().keySet().stream()
                .map(scene::plotAxes)
                .filter(axes -> !axes.isEmpty())
                .map(axes -> axes.get(which))
                .toList();
    }

    private static void assertFits(double low, double high, PlotAxis axis) {
        AxisRange range = axis.range();
        assertTrue(
                range.min() <= low && range.max() >= high && range.max() - range.min() < 1.6 * (high - low),
                range.toString());
    }

    @Test
    void aTypeSeesTheAxesOfTheChartBeneathAndItsFellows() {
        Strokes first = Strokes.of("A");
        Strokes second = Strokes.of("B");
        Scenes.of(first.overlay(Tables.line(1, 2))
                .overlayOnRight(second)
                .bottomAxis(a -> a.log().range(1, 8))
                .rightAxis(a -> a.max(50)));
        XyContext xy = second.contexts.get(0);
        AxisScale x = xy.x(NUMBERS);
        assertEquals(
                List.of(2.0, 1000.0, 1.0, 8.0, 50.0),
                List.of(
                        x.forward(100),
                        x.inverse(3),
                        x.min(),
                        x.max(),
                        xy.y(NUMBERS).max()));
        assertEquals(List.of(2, 1, 3), List.of(xy.peers(Strokes.class).size(), xy.peerIndex(), xy.layerCount()));
        assertFalse(first.contexts.get(0).y(NUMBERS).isFixed());
    }

    @Test
    void aTypeSeesItsCommonAxisAndIsWorkedOutTwiceAtMost() {
        Strokes chart = Strokes.of("A", "B");
        CommonAxis common = CommonAxis.of(Side.LEFT, chart).axis(Axis::symlog);
        Strokes tied = chart.commonAxis(common);
        Scenes.RENDERER.scene(
                Canvas.grid(2, 2).put(0, 0, common).put(0, 1, tied).put(1, 1, tied.legend()));
        assertEquals(2, chart.contexts.size());
        chart.contexts.forEach(xy -> assertFalse(xy.y(NUMBERS).isLinear()));
    }

    @Test
    void eachFacetIsWorkedOutOnce() {
        Strokes chart = Strokes.of("A", "B", "C");
        Scenes.of(chart.facet("g").freeY());
        assertEquals(
                List.of(false, true, true, true),
                chart.contexts.stream().map(xy -> xy.y(NUMBERS).isFree()).toList());
    }

    @Test
    void yFitsWhatAFixedXShowsUpToWhereTheLineLeaves() {
        // Between (3, 9) and (4, 16) the line passes 12.5.
        Scene scene =
                Scenes.of(Strokes.of("A").bottomAxis(a -> a.range(0, 3.5)).annotation(Annotation.at(9, 81, "Far")));
        assertFits(0, 12.5, scene.plotAxes("").get(1));
    }

    @Test
    void zoomingOneFacetMovesAllAndRefitsY() {
        Figure facets = Strokes.of("A", "B", "C").facet("g");
        String scale = axes(CONTEXT.layOut(facets, SIZE), 0).get(1).scale();
        Scene zoomed = CONTEXT.zoomScale(scale, new AxisRange(2, 4)).layOut(facets, SIZE);
        assertEquals(
                Collections.nCopies(3, new AxisRange(2, 4)),
                axes(zoomed, 0).stream().map(PlotAxis::range).toList());
        axes(zoomed, 1).forEach(axis -> assertFits(4, 48, axis));
        assertEquals(Set.of(), Scenes.codes(zoomed));
        assertEquals(
                3,
                axes(CONTEXT.layOut(Strokes.of("A", "B", "C").facet("g").freeX(), SIZE), 0).stream()
                        .map(PlotAxis::scale)
                        .distinct()
                        .count());
    }

    private static Figure onCommonAxis() {
        Strokes a = Strokes.of("A");
        Strokes b = Strokes.of("B", "C");
        CommonAxis common = CommonAxis.of(Side.BOTTOM, a, b);
        return Canvas.grid(3, 1)
                .put(0, 0, a.commonAxis(common))
                .put(1, 0, b.commonAxis(common))
                .put(2, 0, common);
    }

    @Test
    void aZoomedCommonAxisLabelsWhatItsChartsShowEvenInANewFigure() {
        String scale = axes(CONTEXT.layOut(onCommonAxis(), SIZE), 0).get(1).scale();
        Scene zoomed = CONTEXT.zoomScale(scale, new AxisRange(2, 8)).layOut(onCommonAxis(), SIZE);
        List<TextNode> labels = zoomed.root().find(GroupNode.class).stream()
                .filter(group -> group.name().equals("bottom-axis"))
                .flatMap(axis -> Scenes.group(axis, "tick-labels").find(TextNode.class).stream())
                .toList();
        assertTrue(labels.size() >= 3);
        for (PlotAxis axis : axes(zoomed, 0)) {
            assertEquals(new AxisRange(2, 8), axis.range());
            labels.forEach(label -> assertEquals(
                    Double.parseDouble(label.text()), axis.value(label.bounds().centerX()), 0.02));
        }
    }

    @Test
    void zoomedBarsKeepTheirBaselineWhileYRefits() {
        BarChart bars = Tables.bars(Tables.names(40, "K%d"));
        for (BarChart chart : List.of(bars, bars.horizontal())) {
            String scale = CONTEXT.layOut(chart, SIZE).plotAxes("").get(0).scale();
            List<PlotAxis> axes = CONTEXT.zoomScale(scale, new AxisRange(4.5, 9.5))
                    .layOut(chart, SIZE)
                    .plotAxes("");
            assertEquals(0, axes.get(1).range().min());
            assertFits(0, 10, axes.get(1));
            assertEquals("K8", axes.get(0).text(7.2));
        }
    }

    @Test
    void aSecondScaleZoomsInProportion() {
        Figure chart = Strokes.of("A")
                .leftAxis(a -> a.range(0, 100))
                .overlayOnRight(Strokes.of("B"))
                .rightAxis(a -> a.range(0, 1000));
        String scale = CONTEXT.layOut(chart, SIZE).plotAxes("").get(1).scale();
        AxisRange second = CONTEXT.zoomScale(scale, new AxisRange(10, 30))
                .layOut(chart, SIZE)
                .plotAxes("")
                .get(2)
                .range();
        assertEquals(100, second.min(), 1e-6);
        assertEquals(300, second.max(), 1e-6);
    }

    @Test
    void facetsHaveOneRangeAndOneSizeAtEveryWidth() {
        Dataset data = Dataset.builder()
                .categorical("Side", MadeUp.cycle(2, "Left", "Right"))
                .categorical("Name", "Accounts payable", "Sales", "Research", "Legal")
                .continuous("Age", 14, 30, 45, 66)
                .build();
        for (int width = 380; width <= 520; width += 7) {
            Scene scene = SceneRenderer.of(width, 300)
                    .scene(ScatterPlot.of(data).x("Age").y("Name").facet("Side").columns(2));
            assertEquals(
                    1, axes(scene, 0).stream().map(PlotAxis::range).distinct().count(), "at " + width);
            assertEquals(
                    1,
                    scene.plotAreas().values().stream()
                            .map(Rect::size)
                            .distinct()
                            .count(),
                    "at " + width);
        }
    }

    @Test
    void aGridPutsEachRowUnderItsColumnAndBesideItsRowHeader() {
        Dataset data = Dataset.builder()
                .categorical("Month", "Mar", "Jan", "Feb", "Jan", "Mar")
                .categorical("Shop", "North", "North", "South", "South", "South")
                .continuous("v", 1, 2, 3, 4, 5)
                .build();
        Scene scene =
                Scenes.of(ScatterPlot.of(data).x("v").y("v").facet("Month").rows("Shop"));
        assertEquals(6, scene.plotAreas().size());
        assertTrue(Scenes.text(scene, "Jan").bounds().x()
                < Scenes.text(scene, "Feb").bounds().x());
        assertEquals(5, Scenes.points(scene).size());
        for (Point point : Scenes.points(scene)) {
            int row = scene.hit(point).orElseThrow().datum().row();
            Rect plot = scene.plotAreas().values().stream()
                    .filter(area -> area.contains(point))
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    plot.x(),
                    Scenes.text(scene, data.column("Month").text(row)).bounds().x(),
                    1);
            assertEquals(
                    plot.centerY(),
                    Scenes.text(scene, data.column("Shop").text(row)).bounds().centerY(),
                    2);
        }
    }

    @Test
    void aBareNumberIsHeadedWithItsColumnWhereThatFits() {
        Dataset data = Dataset.builder()
                .continuous("Number of cylinders in the engine", 4, 6)
                .continuous("v", 70, 90)
                .build();
        Figure facets = ScatterPlot.of(data)
                .x("v")
                .y("v")
                .facet("Number of cylinders in the engine")
                .columns(2);
        assertTrue(Scenes.texts(Scenes.of(facets).texts()).contains("Number of cylinders in the engine: 6"));
        Scene narrow = SceneRenderer.of(340, 240).scene(facets);
        assertTrue(Scenes.texts(narrow.texts()).contains("6"));
        assertEquals(Set.of(), Scenes.codes(narrow));
    }

    @Test
    void twentyFourFacetsFitAPageInTheOrderOfAStatistic() {
        String[] names = Tables.names(24, "Region %d");
        Scene scene = SceneRenderer.of(800, 700)
                .scene(Strokes.of(names).title("Sales").facet("g").sortedBy(Aggregate.mean("y")));
        List<String> largestFirst = new ArrayList<>(List.of(names));
        Collections.reverse(largestFirst);
        assertEquals(
                largestFirst,
                Scenes.texts(scene.texts()).stream()
                        .filter(text -> text.startsWith("Region"))
                        .toList());
        assertEquals(Set.of(), Scenes.codes(scene));
        assertEquals(List.of(), Scenes.faults(scene));
        scene.plotAreas()
                .values()
                .forEach(plot -> assertTrue(plot.height() >= 55 && plot.width() >= 90, plot.toString()));
    }

    @Test
    void legendsAndFacetsAreWrittenForTheLocale() {
        Dataset data = Dataset.builder()
                .continuous("g", 2500.5, 2500.5, 0.25, 0.25)
                .dates("Day", MadeUp.dates(4, row -> LocalDate.of(2024, 3, 5 + row % 2)))
                .continuous("x", 1, 2, 1, 2)
                .continuous("y", 1, 2, 3, 4)
                .build();
        List<String> texts = Scenes.texts(Scenes.RENDERER
                .locale(Locale.GERMANY)
                .scene(new Strokes(data).facet("Day"))
                .texts());
        assertTrue(texts.containsAll(List.of("2.500,5", "0,25", "5. März 2024")), texts.toString());
    }

    @Test
    void pointsThatRunTheOtherWayAreTurnedOntoTheBars() {
        Dataset targets = Dataset.builder()
                .categorical("k", "B", "A")
                .continuous("Target", 0.5, 3)
                .build();
        for (BarChart bars :
                List.of(Tables.bars("A", "B"), Tables.bars("A", "B").horizontal())) {
            Scene scene =
                    Scenes.of(bars.overlay(ScatterPlot.of(targets).x("Target").y("k")));
            List<PlotAxis> axes = scene.plotAxes("");
            double along = axes.get(0).pixel(0);
            double across = axes.get(1).pixel(3);
            Point expected = axes.get(0).side().isVertical() ? new Point(across, along) : new Point(along, across);
            assertTrue(Scenes.points(scene).stream().anyMatch(point -> point.distanceTo(expected) < 0.5));
        }
    }

    @Test
    void noZeroLineIsDrawnThatIsFalseForOneAxis() {
        LinePlot line =
                Tables.line(-35, 140).overlayOnRight(Tables.line(0.4, 2.3)).leftAxis(a -> a.range(-50, 150));
        assertEquals(0, zeroLines(line.rightAxis(a -> a.range(0.25, 2.5))));
        assertEquals(1, zeroLines(line.rightAxis(a -> a.range(-1, 3))));
    }

    private static long zeroLines(Figure chart) {
        Scene scene = Scenes.of(chart);
        double zero = scene.plotAxes("").get(1).pixel(0);
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.pen().color().equals(Theme.LIGHT.axisColor()))
                .map(shape -> shape.outline().bounds())
                .filter(box -> box.width() > 100 && Math.abs(box.centerY() - zero) < 1)
                .count();
    }

    @Test
    void atTheHeightThatItAsksForAFigureKeepsEveryName() {
        String[] names = Tables.names(50, "Product %d");
        BarChart bars = Tables.bars(names).horizontal().title("Sales").caption("Made up");
        for (Figure figure : List.of(
                bars,
                Canvas.grid(2, 1).title("Page").put(0, 0, Tables.line(1, 2)).put(1, 0, bars),
                Strokes.of(names).facet("g"))) {
            double height = CONTEXT.heightFor(figure, 640);
            Scene scene = CONTEXT.layOut(figure, new Size(640, height));
            assertTrue(Scenes.texts(scene.texts()).containsAll(List.of(names)), "at " + height);
            assertTrue(height < 2600, "" + height);
        }
        assertEquals(400, CONTEXT.heightFor(Tables.line(1, 2), 640), 15);
    }

    @Test
    void aBoxedNoteLeavesTheLineForFreeRoom() {
        Color paper = Color.hex("#ffe");
        Scene scene = Scenes.of(Tables.line(0, 10)
                .annotation(Annotation.at(1.5, 5, Label.of("On the line").background(paper))));
        Rect box = scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.fill().equals(paper))
                .findFirst()
                .orElseThrow()
                .outline()
                .bounds();
        List<PlotAxis> axes = scene.plotAxes("");
        for (double share = 0; share <= 1; share += 0.002) {
            assertFalse(box.contains(
                    new Point(axes.get(0).pixel(1 + share), axes.get(1).pixel(10 * share))));
        }
        assertEquals(axes.get(1).pixel(5), box.centerY(), 60);
    }

    @Test
    void aTypeWrittenBeforeSeriesStylesGetsGroupsInTheOrderOfTheCategories() {
        final class Lister extends Chart<Lister> {
            Lister() {
                super(Dataset.builder()
                        .categorical("Month", "Mar", "Jan", "Apr", "Feb")
                        .build());
            }

            @Override
            protected Body body(LayoutContext context) {
                return Body.of(Label.of(groups("Month", context).stream()
                        .map(group -> group.name())
                        .toList()
                        .toString()));
            }
        }
        assertEquals(
                List.of("[Mar, Jan, Apr, Feb]"),
                Scenes.texts(Scenes.RENDERER.scene(new Lister()).texts()));
    }

    @Test
    void aBodyThatSkipsRowsKeepsItsMargins() {
        Figure inset = new Figure() {
            @Override
            public void draw(Drawing drawing, Rect bounds) {}

            @Override
            public Optional<Insets> margins(LayoutContext context, Size size) {
                return Optional.of(Insets.all(7));
            }
        };
        final class Skipper extends Chart<Skipper> {
            Skipper() {
                super(Tables.series(1));
            }

            @Override
            protected Body body(LayoutContext context) {
                return Body.of(inset).skipped(2);
            }
        }
        assertEquals(Optional.of(Insets.all(7)), new Skipper().margins(CONTEXT, SIZE));
    }

    @Test
    void aLowChartGivesItsHeightToThePlotAndAThemeItsGround() {
        Color ground = Color.hex("#eee");
        Scene scene = SceneRenderer.of(900, 215)
                .theme(Theme.LIGHT.plotBackground(ground))
                .scene(Tables.dated("2024-01-01", "2024-02-10", "2024-03-05")
                        .overlay(Tables.dated("2024-01-05"))
                        .title("Prices"));
        assertTrue(Scenes.plot(scene).height() >= 130, Scenes.plot(scene).toString());
        assertEquals(
                List.of(Scenes.plot(scene)),
                scene.root().find(ShapeNode.class).stream()
                        .filter(shape -> shape.fill().equals(ground))
                        .map(shape -> shape.outline().bounds())
                        .toList());
    }
}
