package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.RandomData;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RangeChartTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("k", "north", "east", "west")
            .continuous("a", 20, -10, 35)
            .continuous("m", 30, 0, 50)
            .continuous("b", 45, 15, 60)
            .build();
    private static final RangeChart RANGES =
            RangeChart.of(DATA).category("k").low("a").high("b");
    private static final LocalDate NEW_YEAR = LocalDate.of(2024, 1, 1);
    private static final Dataset SPANS = Dataset.builder()
            .categorical("k", "Roof", "Walls")
            .dates("From", NEW_YEAR, NEW_YEAR.plusMonths(2))
            .dates("To", NEW_YEAR.plusMonths(3), NEW_YEAR.plusMonths(5))
            .continuous("a", 2, 3)
            .continuous("b", 8, 9)
            .continuous("c", 1, 1)
            .continuous("d", 10, 12)
            .build();

    private static double[] dots(Scene scene) {
        return BarMarks.dots(scene).stream()
                .mapToDouble(Point::y)
                .map(BarMarks.ruler(scene, Side.LEFT))
                .toArray();
    }

    @Test
    void everyShapeRunsFromLowToHigh() {
        for (int seed = 0; seed < 25; seed++) {
            RandomData random = new RandomData(seed);
            int rows = 1 + random.random().nextInt(12);
            double[] lows = random.random().doubles(rows, -300, 500).toArray();
            double[] highs = Arrays.stream(lows)
                    .map(low -> low + random.random().nextDouble(20, 400))
                    .toArray();
            RangeChart chart = RangeChart.of(Dataset.builder()
                            .categorical("k", Tables.names(rows, "k%d"))
                            .continuous("a", lows)
                            .continuous("b", highs)
                            .build())
                    .category("k")
                    .low("a")
                    .high("b");
            BarMarks.assertSpans(
                    Scenes.of(random.pick(chart, chart.dumbbells(), chart.arrows(), chart.middle("a"))),
                    MadeUp.numbers(2 * rows, i -> (i % 2 == 0 ? lows : highs)[i / 2]));
        }
    }

    @Test
    void dotsLieAtTheEndsOfADumbbellAndTheMiddleOfAnInterval() {
        Scene dumbbells = Scenes.of(RANGES.dumbbells());
        assertArrayEquals(new double[] {20, 45, -10, 15, 35, 60}, dots(dumbbells), 0.4);
        assertEquals(List.of("a", "b"), BarMarks.legend(dumbbells));
        assertArrayEquals(new double[] {30, 0, 50}, dots(Scenes.of(RANGES.middle("m"))), 0.4);
    }

    @Test
    void anArrowsHeadIsAtTheHighColumnEvenWhenItFalls() {
        Scene scene = Scenes.of(RANGES.low("b").high("a").arrows());
        Rect head = BarMarks.shapes(scene).stream()
                .filter(shape -> shape.fill().isVisible())
                .findFirst()
                .orElseThrow()
                .outline()
                .bounds();
        assertEquals(20, BarMarks.ruler(scene, Side.LEFT).applyAsDouble(head.bottom()), 0.4);
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void groupsStandSideBySideAndTakeStyles() {
        Dataset data = Dataset.builder()
                .categorical("k", "x", "x")
                .categorical("g", "old", "new")
                .continuous("a", 1, 2)
                .continuous("b", 5, 6)
                .build();
        Scene scene = Scenes.of(RangeChart.of(data)
                .category("k")
                .low("a")
                .high("b")
                .group("g")
                .series("new", s -> s.color(Color.BLACK)));
        BarMarks.assertApart(Scenes.bars(scene));
        assertEquals(List.of(Theme.LIGHT.palette().color(0), Color.BLACK), BarMarks.fills(scene));
        assertEquals(1, BarMarks.bars(scene).get(1).datum().orElseThrow().row());
    }

    @Test
    void sortsLabelsAndGivesItsFigures() {
        Scene scene = Scenes.of(RANGES.sorted().horizontal().valueLabels());
        assertEquals(List.of("west", "north", "east"), Scenes.tickTexts(scene, Side.LEFT));
        assertEquals(List.of("45", "20", "15", "−10", "60", "35"), BarMarks.labels(scene));
        assertArrayEquals(new double[] {25, 25, 25}, BarMarks.column(RANGES.statistics(), "Change"));
        assertEquals("Range chart from a to b by k.", scene.description());
    }

    @Test
    void doubtfulRowsAreReported() {
        assertEquals(
                Set.of("advice-low-above-high"),
                Scenes.codes(Scenes.of(RANGES.low("b").high("a"))));
        assertEquals(
                Set.of("middle-outside"),
                Scenes.codes(Scenes.of(RANGES.high("m").middle("b"))));
        assertEquals(
                Set.of("ranges-overlap"),
                Scenes.codes(Scenes.of(
                        RangeChart.of(DATA.rows(0, 0)).category("k").low("a").high("b"))));
        assertEquals(
                Set.of("rows-skipped"),
                Scenes.codes(Scenes.of(RangeChart.of(Tables.series(3, Double.NaN))
                        .category("x")
                        .low("x")
                        .high("y"))));
    }

    @Test
    void rangesRunBetweenDates() {
        RangeChart chart =
                RangeChart.of(SPANS).category("k").low("From").high("To").horizontal();
        Scene scene = Scenes.of(chart);
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(
                60.0 / 91, (bars.get(1).x() - bars.get(0).x()) / bars.get(0).width(), 0.01);
        assertTrue(Scenes.tickTexts(scene, Side.BOTTOM).stream().anyMatch(text -> text.contains("Mar")));
        assertTrue(Scenes.texts(Scenes.of(chart.valueLabels()).texts()).stream()
                .anyMatch(text -> text.matches("Apr.*2024")));
        assertArrayEquals(new double[] {91, 92}, BarMarks.column(chart.statistics(), "Change"));
        assertEquals(
                SPANS.column("To").text(1), chart.statistics().dates("High").text(1));
        assertEquals(4, BarMarks.dots(Scenes.of(chart.dumbbells())).size());
        assertThrows(IllegalStateException.class, () -> Scenes.of(chart.high("b")));
    }

    @Test
    void overlaidRangesStandApartUnlessOneIsNested() {
        RangeChart usual = RangeChart.of(SPANS).category("k").low("a").high("b");
        RangeChart record = usual.low("c").high("d");
        BarMarks.assertApart(Scenes.bars(Scenes.of(usual.overlay(record))));
        List<Rect> nested = Scenes.bars(Scenes.of(record.overlay(usual.allSeries(s -> s.thickness(0.1)))));
        assertTrue(nested.get(0).contains(nested.get(2)));
    }

    @Test
    @LayoutCase(RangeChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("range", random -> {
            RangeChart ranges = RangeChart.of(random.data())
                    .category(random.pick("category", "end"))
                    .low("x")
                    .high("y");
            ranges = random.pick(ranges, ranges.dumbbells(), ranges.arrows(), ranges.middle("z"));
            ranges = random.pick(ranges, ranges.group("group"), ranges.color("z"), ranges.sorted());
            return random.maybe(random.maybe(ranges, RangeChart::horizontal), RangeChart::valueLabels);
        });
    }

    @Test
    void theHighestEstimateLeavesRoomForTheCutAtItsInfiniteEnd() {
        Scene scene = Scenes.of(RangeChart.of(Dataset.builder()
                        .categorical("Study", "A", "B")
                        .continuous("Low", 0.5, 1.3)
                        .continuous("Odds", 0.9, 3.2)
                        .continuous("High", 1.6, Double.POSITIVE_INFINITY)
                        .build())
                .category("Study")
                .low("Low")
                .middle("Odds")
                .high("High")
                .horizontal());
        double one = Scenes.tick(scene, Side.BOTTOM, "1.0");
        double estimate = one + 2.2 * (Scenes.tick(scene, Side.BOTTOM, "2.0") - one);
        assertTrue(Scenes.plot(scene).right() - estimate > 2 * Cuts.DEPTH);
    }
}
