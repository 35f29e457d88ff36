package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.ContourPlot;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.Gauge;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LikertChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.MapChart;
import dev.pergola.charts.MarkPlot;
import dev.pergola.charts.NetworkDiagram;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.RadarChart;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Sparkline;
import dev.pergola.charts.TreeDiagram;
import dev.pergola.charts.Treemap;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WCurvePlot;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.data.Dataset;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.MadeUpRegions;
import dev.pergola.testing.Scenes;
import java.lang.reflect.Modifier;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Puts each setting of a series style to each type: it must show in the picture, or be named in advice. */
class EveryStyleTest {
    private static final String UNUSED = "advice-option-unused";
    /** A PNG file of one green pixel. */
    private static final Picture PICTURE = Picture.of(Base64.getDecoder()
            .decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGNgWMUAAAFYAKtetXYTAAAAAElFTkSuQmCC"));

    private static final Pen STROKE = Pen.of(Color.hex("#c0c"), 1.25).dashPattern(3, 2);
    private static final int ROWS = 24;
    private static final Dataset DATA = Dataset.builder()
            .categorical(
                    "k",
                    IntStream.range(0, ROWS)
                            .mapToObj(row -> "ABC".substring(row % 3, row % 3 + 1))
                            .toArray(String[]::new))
            .categorical(
                    "g",
                    IntStream.range(0, ROWS)
                            .mapToObj(row -> row % 2 == 0 ? "P" : "Q")
                            .toArray(String[]::new))
            .dates("day", MadeUp.dates(ROWS, row -> LocalDate.of(2024, 1, 1).plusDays(row)))
            .dates("end", MadeUp.dates(ROWS, row -> LocalDate.of(2024, 1, 9).plusDays(row)))
            .continuous("x", MadeUp.numbers(ROWS, row -> Math.floorDiv(row, 2)))
            .continuous("v", MadeUp.numbers(ROWS, row -> 1 + row * 7 % 5))
            .continuous("w", MadeUp.numbers(ROWS, row -> 6 + row % 4))
            .build();
    private static final BarChart BARS =
            BarChart.of(DATA).category("k").value("v").group("g");
    private static final LinePlot LINES = LinePlot.of(DATA).x("x").y("v").group("g");

    private static List<SeriesChart<?>> charts() {
        AreaPlot areas = AreaPlot.of(DATA).x("x").y("v").group("g");
        RangeChart ranges = RangeChart.of(DATA.head(3)).category("k").low("v").high("w");
        Treemap tree = Treemap.of(DATA).path("g", "k").value("v");
        DensityPlot density = DensityPlot.of(DATA).value("v").group("g");
        return List.of(
                areas,
                areas.stacked(),
                BARS,
                BARS.lollipops(),
                LINES,
                ranges,
                ranges.dumbbells(),
                ranges.arrows(),
                tree,
                tree.sunburst(),
                TreeDiagram.of(DATA).path("g", "k").group("g"),
                TreeDiagram.of(DATA).path("g", "k").group("g").boxes(),
                density,
                density.stacked(),
                BinnedPlot.of(DATA).x("x").y("v"),
                BoxPlot.of(DATA).value("v").group("g"),
                ContourPlot.of(DATA).x("x").y("v"),
                ContourPlot.of(DATA).x("x").y("v").withoutFill(),
                CandlestickPlot.of(DATA)
                        .date("day")
                        .open("v")
                        .high("w")
                        .low("v")
                        .close("w"),
                GanttChart.of(DATA.head(3)).task("k").start("day").end("end"),
                Gauge.of(40),
                Histogram.of(DATA).value("v").group("g"),
                LikertChart.of(DATA).questions("v"),
                NetworkDiagram.of(DATA).source("k").target("g").value("v"),
                NetworkDiagram.of(DATA).source("k").target("g").chord(),
                MarkPlot.arrows(DATA).x("x").y("v").angle("v").group("g"),
                MarkPlot.paths(DATA).x("x").y("v").group("g"),
                MarkPlot.paths(DATA).x("x").y("v").width("x").group("g"),
                MarkPlot.rects(DATA).x("x").y("k").group("g"),
                MarkPlot.symbols(DATA).x("x").y("v").group("g"),
                MarkPlot.symbols(DATA).x("x").y("v").angle("v").size("x").group("g"),
                MarkPlot.texts(DATA).x("x").y("v").text("k").group("g"),
                MapChart.of(DATA)
                        .regions(MadeUpRegions.named(DATA.column("k")))
                        .region("k")
                        .group("k"),
                PieChart.of(DATA).category("k").value("v"),
                RadarChart.of(DATA).category("k").value("v").group("g"),
                SankeyDiagram.of(DATA).source("k").target("g").value("v"),
                ScatterPlot.of(DATA).x("x").y("v").group("g"),
                Sparkline.of(1, 3, 2),
                Sparkline.of(1, 3, 2).bars(),
                ViolinPlot.of(DATA).value("v").group("g"),
                WCurvePlot.of(DATA).x("x").y("v").group("g"),
                WaffleChart.of(DATA).category("k").value("v"),
                WaterfallChart.of(DATA).category("k").value("v"),
                WordCloud.of(DATA).word("k").value("v"));
    }

    /** Each edit, under words that its advice must have. */
    private static Map<String, UnaryOperator<SeriesStyle>> settings() {
        Map<String, UnaryOperator<SeriesStyle>> settings = new LinkedHashMap<>();
        settings.put("color(", s -> s.color(Color.hex("#c0c")));
        settings.put("opacity(", s -> s.opacity(0.45));
        settings.put("width(", s -> s.width(4));
        settings.put("dashed(", SeriesStyle::dashed);
        settings.put("marker(", s -> s.marker(Marker.STAR));
        settings.put("picture", s -> s.marker(PICTURE));
        settings.put("size(", s -> s.size(17));
        settings.put("hollow(", SeriesStyle::hollow);
        settings.put("stroke(", s -> s.stroke(STROKE));
        settings.put("thickness(", s -> s.thickness(0.1));
        settings.put("corners(", s -> s.corners(4));
        settings.put("hatch(", s -> s.hatch(Hatch.RISING));
        settings.put("gradient(", SeriesStyle::gradient);
        settings.put("label(", s -> s.label("Other name"));
        return settings;
    }

    private static List<String> advice(Figure figure) {
        return advice(Scenes.RENDERER.scene(figure));
    }

    private static List<String> advice(Scene scene) {
        return scene.warnings().stream()
                .filter(warning -> warning.code().equals(UNUSED))
                .map(Warning::message)
                .toList();
    }

    private static List<Object> picture(Scene scene) {
        List<Object> picture = new ArrayList<>(Scenes.texts(scene.texts()));
        scene.texts().forEach(text -> picture.add(text.color()));
        for (ShapeNode shape : scene.root().find(ShapeNode.class)) {
            Rect box = shape.outline().bounds();
            boolean cornered = shape.outline().contains(new Point(box.x() + 0.3, box.y() + 0.3));
            picture.add(List.of(box, cornered, shape.fill(), shape.paint().isPresent(), shape.pen()));
        }
        for (MarkersNode markers : scene.root().find(MarkersNode.class)) {
            if (markers.fill().isVisible() || markers.pen().isVisible()) {
                picture.add(List.of(markers.marker(), markers.radius(), markers.fill(), markers.pen()));
            }
        }
        return picture;
    }

    @Test
    void everyTypeWithSeriesIsTried() {
        Set<Class<?>> types = new HashSet<>(ReflectionSupport.findAllClassesInPackage(
                "dev.pergola.charts",
                type -> SeriesChart.class.isAssignableFrom(type) && Modifier.isPublic(type.getModifiers()),
                name -> true));
        assertEquals(types, charts().stream().map(Object::getClass).collect(Collectors.toSet()));
    }

    @Test
    void eachSettingChangesThePictureOrGetsAdvice() {
        List<String> faults = new ArrayList<>();
        List<SeriesChart<?>> charts = charts();
        for (int i = 0; i < charts.size(); i++) {
            SeriesChart<?> chart = charts.get(i);
            String name = chart.getClass().getSimpleName() + " " + i;
            List<Object> plain = picture(Scenes.RENDERER.scene((Figure) chart));
            settings().forEach((words, edit) -> {
                Scene scene = Scenes.RENDERER.scene(chart.allSeries(edit));
                if (picture(scene).equals(plain) && advice(scene).stream().noneMatch(text -> text.contains(words))) {
                    faults.add(name + " passes over " + words);
                }
            });
        }
        assertEquals(List.of(), faults);
    }

    @Test
    void aStrokeIsOnTheMarksAndInTheLegendOrElseGetsAdvice() {
        List<String> faults = new ArrayList<>();
        for (SeriesChart<?> chart : charts()) {
            Scene scene = Scenes.RENDERER.scene(chart.allSeries(s -> s.stroke(STROKE)));
            List<GroupNode> entries = scene.root().find(GroupNode.class).stream()
                    .filter(group ->
                            group.role() == Role.LEGEND_ENTRY && !group.series().isEmpty())
                    .toList();
            boolean shown = advice(scene).isEmpty();
            if (isStroked(Scenes.group(scene.root(), "marks")) != shown
                    || entries.stream().anyMatch(entry -> isStroked(entry) != shown)) {
                faults.add(chart.getClass().getSimpleName());
            }
        }
        assertEquals(List.of(), faults);
    }

    private static boolean isStroked(GroupNode group) {
        return group.find(ShapeNode.class).stream()
                        .anyMatch(shape -> shape.pen().equals(STROKE))
                || group.find(MarkersNode.class).stream()
                        .anyMatch(markers -> markers.pen().equals(STROKE));
    }

    @Test
    void aHollowMarkStillShowsAndAnswersThePointer() {
        for (SeriesChart<?> chart : List.<SeriesChart<?>>of(
                BARS,
                PieChart.of(DATA).category("k"),
                Treemap.of(DATA).path("g", "k").value("v"))) {
            Scene scene = Scenes.RENDERER.scene(chart.allSeries(s -> s.hollow().color(Color.hex("#c0c"))));
            List<ShapeNode> shapes = Scenes.group(scene.root(), "marks").find(ShapeNode.class);
            List<ShapeNode> marks =
                    shapes.stream().filter(shape -> shape.datum().isPresent()).toList();
            assertEquals(
                    marks.size(),
                    shapes.stream()
                            .filter(shape -> shape.pen().color().equals(Color.hex("#c0c")))
                            .count());
            assertTrue(marks.stream().noneMatch(shape -> shape.fill().isVisible()));
            assertTrue(
                    scene.hit(Anchor.CENTER.on(marks.get(0).outline().bounds())).isPresent());
        }
    }

    @Test
    void besideALineTheSettingsStayTheLines() {
        RadarChart radar = RadarChart.of(DATA)
                .category("k")
                .value("v")
                .allSeries(s -> s.hollow().width(4));
        List<ShapeNode> fills =
                Scenes.group(Scenes.RENDERER.scene(radar).root(), "marks").find(ShapeNode.class).stream()
                        .filter(shape -> shape.fill().isVisible())
                        .toList();
        assertEquals(1, fills.size());
        assertFalse(fills.get(0).pen().isVisible());
    }

    @Test
    void adviceNamesTheSeriesAndOnlyWhatIsUnused() {
        assertEquals(
                List.of("series(\"Q\", ...) sets what no mark of this chart shows: corners(...)"),
                advice(LINES.series("P", SeriesStyle::dashed)
                        .series("Q", s -> s.width(3).corners(2).solid())));
    }

    @Test
    void facetsShareWhatTheyUseAndOverlaysDoNot() {
        assertEquals(List.of(), advice(BARS.series("P", s -> s.corners(2)).facet("g")));
        assertEquals(1, advice(LINES.allSeries(s -> s.corners(2)).facet("g")).size());
        BarChart rounded = BARS.allSeries(s -> s.corners(2));
        LinePlot line = LinePlot.of(DATA.head(3)).x("k").y("w");
        assertEquals(List.of(), advice(rounded.overlay(line.allSeries(SeriesStyle::hollow))));
        assertEquals(
                1, advice(rounded.overlay(line.allSeries(s -> s.corners(2)))).size());
        assertEquals(
                1,
                advice(BARS.overlay(line.allSeries(s -> s.corners(2))).facet("g"))
                        .size());
    }

    @Test
    void marksThatAreNotDrawnGiveNoAdvice() {
        BarChart rounded = BARS.series("P", s -> s.corners(2));
        assertEquals(List.of(), advice(rounded.legend()));
        for (Dataset none : List.of(DATA.head(0), DATA.derive("v", row -> Double.NaN))) {
            assertEquals(
                    List.of(), advice(BarChart.of(none).category("k").value("v").allSeries(s -> s.corners(2))));
        }
        LayoutContext hiding =
                LayoutContext.of((text, font) -> 6.0 * text.length()).hiddenSeries(Set.of("P"));
        assertEquals(List.of(), advice(hiding.layOut(rounded, new Size(640, 400))));
    }
}
