package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BarOptionsTest {
    private static final Color RED = Color.hex("#c00");
    private static final Dataset DATA = Dataset.builder()
            .categorical("k", "north", "east", "west")
            .continuous("v", 80, 20, 10)
            .continuous("w", 30, -40, 50)
            .categorical("note", "new", "", "old")
            .build();
    private static final BarChart BARS = BarChart.of(DATA).category("k").value("v");

    @Test
    void aMapKeepsItsOwnOrderOrElseGetsOne() {
        Function<Map<String, ? extends Number>, List<String>> order =
                map -> Scenes.tickTexts(Scenes.of(BarChart.of(map)), Side.BOTTOM);
        Map<String, Integer> fruit = Map.of("Pears", 3, "Figs", 5, "Apples", 3);
        assertEquals(List.of("Figs", "Apples", "Pears"), order.apply(fruit));
        assertEquals(List.of("Figs", "Apples", "Pears"), order.apply(new HashMap<>(fruit)));
        assertEquals(
                List.of("Apples", "Figs", "Pears"), order.apply(Collections.unmodifiableMap(new TreeMap<>(fruit))));
        assertEquals(List.of("Jan", "Feb", "Mar"), order.apply(Map.of("Mar", 2, "Jan", 1.5, "Feb", 7)));
        BarMarks.assertSpans(Scenes.of(BarChart.of(fruit)), 0, 5, 0, 3, 0, 3);
    }

    @Test
    void eachValueColumnIsASeries() {
        BarChart both = BARS.value("v", "w");
        BarMarks.assertSpans(Scenes.of(both), 0, 80, 0, 30, 0, 20, -40, 0, 0, 10, 0, 50);
        BarMarks.assertSpans(Scenes.of(both.stacked()), 0, 80, 80, 110, 0, 20, -40, 0, 0, 10, 10, 60);
        assertEquals(List.of("v", "w"), BarMarks.legend(Scenes.of(both)));
        assertEquals(List.of("v", "w"), both.statistics().categorical("Group").categories());
    }

    @Test
    void seriesAndCategoriesAreStyledByName() {
        assertEquals(
                RED,
                BarMarks.fills(Scenes.of(BARS.value("v", "w").series("w", s -> s.color(RED))))
                        .get(1));
        Color usual = Theme.LIGHT.palette().color(0);
        assertEquals(List.of(usual, RED, usual), BarMarks.fills(Scenes.of(BARS.series("east", s -> s.color(RED)))));
        assertEquals(
                List.of(usual, usual, RED),
                BarMarks.fills(Scenes.of(BARS.palette(Theme.LIGHT.palette().assign("west", RED)))));
        List<Color> fills = BarMarks.fills(Scenes.of(BARS.value("v", "w").highlight("v")));
        assertEquals(usual, fills.get(0));
        assertTrue(fills.get(1).contrast(Color.WHITE)
                < Theme.LIGHT.palette().color(1).contrast(Color.WHITE));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Scenes.of(BARS.highlight("south")))
                .getMessage()
                .contains("north"));
    }

    @Test
    void thicknessIsAShareOfTheSlotAndOnlyTheFreeEndIsRounded() {
        Scene scene = Scenes.of(BARS.allSeries(s -> s.thickness(0.25).corners(8)));
        Outline bar = BarMarks.bars(scene).get(0).outline();
        Rect box = bar.bounds();
        assertEquals(Scenes.plot(scene).width() / 3 / 4, box.width(), 2);
        assertFalse(bar.contains(new Point(box.x() + 1, box.y() + 1)));
        assertTrue(bar.contains(new Point(box.x() + 1, box.bottom() - 1)));
    }

    @Test
    void colourShowsTheSignOrAColumn() {
        assertEquals(
                List.of(Color.BLACK, RED, Color.BLACK),
                BarMarks.fills(Scenes.of(BARS.value("w").colorBySign(Color.BLACK, RED))));
        List<Double> darkness = BarMarks.fills(Scenes.of(BARS.value("w").color("v"))).stream()
                .map(Color.WHITE::contrast)
                .toList();
        assertTrue(darkness.get(0) > darkness.get(1) && darkness.get(1) > darkness.get(2), darkness.toString());
        assertEquals(
                BarMarks.fills(Scenes.of(BARS.color("v"))),
                BarMarks.fills(Scenes.of(BARS.color("v").facet("k"))));
        assertTrue(assertThrows(
                        IllegalStateException.class,
                        () -> Scenes.of(BARS.group("note").colorBySign()))
                .getMessage()
                .contains("facet"));
    }

    @Test
    void aLollipopsDotLiesAtItsValue() {
        Scene scene = Scenes.of(BARS.value("w").lollipops());
        assertArrayEquals(
                new double[] {30, -40, 50},
                Scenes.points(scene).stream()
                        .mapToDouble(Point::y)
                        .map(BarMarks.ruler(scene, Side.LEFT))
                        .toArray(),
                0.5);
    }

    @Test
    void aTargetIsATickAcrossItsBar() {
        Scene scene = Scenes.of(BARS.target("w"));
        List<Rect> ticks = BarMarks.shapes(scene).stream()
                .skip(3)
                .map(shape -> shape.outline().bounds())
                .toList();
        assertArrayEquals(
                new double[] {30, -40, 50},
                ticks.stream()
                        .mapToDouble(Rect::centerY)
                        .map(BarMarks.ruler(scene, Side.LEFT))
                        .toArray(),
                0.7);
        assertEquals(Scenes.bars(scene).get(2).centerX(), ticks.get(2).centerX(), 0.5);
        assertEquals(List.of("w"), BarMarks.legend(scene));
    }

    @Test
    void aFunnelIsCentredInProportionAndSaysWhatIsKept() {
        Scene scene = Scenes.of(BARS.funnel());
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(bars.get(0).width() / 4, bars.get(1).width(), 1.5);
        assertEquals(bars.get(0).centerX(), bars.get(2).centerX(), 1);
        assertEquals(List.of("25% kept", "50% kept", "80", "20", "10"), BarMarks.labels(scene));
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> Scenes.of(BARS.value("w").funnel()))
                .getMessage()
                .contains("east"));
    }

    @Test
    void labelsTakeATextAFontAndAPlace() {
        Scene scene = Scenes.of(BARS.horizontal()
                .valueLabels(l -> l.text("{value} of {category} ({share}) {note}")
                        .font(Font.of(15).bold())
                        .atBase()));
        TextNode first = Scenes.text(scene, "80 of north (73%) new");
        assertEquals(Font.of(15).bold(), first.font());
        assertEquals(Scenes.bars(scene).get(0).x(), first.bounds().x(), 5);
        Scene centred = Scenes.of(BARS.valueLabels(l -> l.text("v={value}").centered()));
        assertEquals(
                Scenes.bars(centred).get(0).centerY(),
                Scenes.text(centred, "v=80").bounds().centerY(),
                1);
        assertTrue(assertThrows(
                        IllegalArgumentException.class, () -> Scenes.of(BARS.valueLabels(l -> l.text("{vlaue}"))))
                .getMessage()
                .contains("{value}"));
    }

    @Test
    void aHiddenSeriesLeavesTheStack() {
        Scene scene = LayoutContext.of((text, font) -> 6.0 * text.length())
                .hiddenSeries(Set.of("v"))
                .layOut(BARS.value("v", "w").stacked(), new Size(640, 400));
        BarMarks.assertSpans(scene, 0, 30, -40, 0, 0, 50);
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void boxesHaveSubgroupsMeansAndWhiskersToTheExtremes() {
        Dataset data = Dataset.builder()
                .categorical("k", MadeUp.each(10, "a"))
                .categorical("g", MadeUp.each(5, "x", "y"))
                .continuous("v", 1, 2, 3, 4, 40, 10, 20, 30, 40, 50)
                .build();
        BoxPlot boxes = BoxPlot.of(data).value("v").group("k").subGroup("g");
        Scene scene = Scenes.of(boxes.whiskersToExtremes().meanMarkers());
        BarMarks.assertSpans(scene, 2, 4, 20, 40);
        assertTrue(Scenes.bars(scene).get(0).right() < Scenes.bars(scene).get(1).x());
        assertArrayEquals(
                new double[] {10, 30},
                BarMarks.dots(scene).stream()
                        .mapToDouble(Point::y)
                        .map(BarMarks.ruler(scene, Side.LEFT))
                        .toArray(),
                0.3);
        assertArrayEquals(new double[] {4, 50}, BarMarks.column(boxes.statistics(), "High whisker"));
        assertArrayEquals(
                new double[] {40, 50},
                BarMarks.column(boxes.whiskersToExtremes().statistics(), "High whisker"));
        assertEquals(
                RED,
                BarMarks.bars(Scenes.of(BoxPlot.of(data)
                                .value("v")
                                .group("g")
                                .palette(Theme.LIGHT.palette().assign("y", RED))))
                        .get(1)
                        .pen()
                        .color());
    }

    @Test
    void boxesAreDrawnFromReadyMadeSummaries() {
        Dataset data = Dataset.builder()
                .categorical("k", "a", "b")
                .continuous("min", 1, 5)
                .continuous("q1", 3, 6)
                .continuous("q2", 4, 8)
                .continuous("q3", 7, 9)
                .continuous("max", 12, 10)
                .build();
        BoxPlot boxes = BoxPlot.of(data).summaries("min", "q1", "q2", "q3", "max");
        BarMarks.assertSpans(Scenes.of(boxes.group("k")), 3, 7, 6, 9);
        assertEquals(Set.of(), Scenes.codes(Scenes.of(boxes.group("k"))));
        assertEquals(Set.of("summaries-repeated"), Scenes.codes(Scenes.of(boxes)));
        assertEquals(
                Set.of("summary-inconsistent"),
                Scenes.codes(Scenes.of(boxes.group("k").summaries("min", "q2", "q1", "q3", "max"))));
    }

    @Test
    @LayoutCase(BarChart.class)
    void barOptionsKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("bar-options", random -> {
            BarChart bars = BarChart.of(random.data())
                    .category(random.pick("category", "start", "x"))
                    .value("y");
            bars = random.pick(
                    bars.value("y", "z").stacked().totalLabels(),
                    bars.lollipops().colorBySign(),
                    bars.category("x").numericAxis().color("z"),
                    bars.value("positive").funnel(),
                    bars.target("z").group("group"),
                    bars.overlay(bars.value("z").errors("positive")));
            return random.maybe(
                    random.maybe(bars, BarChart::horizontal),
                    chart -> chart.valueLabels(l -> l.text("{value} ({share})")));
        });
    }
}
