package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Facets;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import dev.pergola.time.CalendarPeriod;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistogramTest {
    private static final double[] BELL_AND_OUTLIER =
            MadeUp.numbers(1000, row -> row == 0 ? 30_000 : 100 + 20 * MadeUp.noise(1, row));

    private static Histogram of(double... values) {
        return Histogram.of(Tables.series(values)).value("y");
    }

    private static double[] counts(Histogram histogram) {
        return BarMarks.column(histogram.statistics(), "Count");
    }

    private static void assertEven(double[] counts, double slack, String what) {
        double most = Arrays.stream(counts).max().orElseThrow();
        assertTrue(
                Arrays.stream(counts).allMatch(count -> count >= most * (1 - slack) - (slack > 0 ? 1 : 0)),
                what + ": " + Arrays.toString(counts));
    }

    @ParameterizedTest
    @ValueSource(ints = {480, 640, 900})
    void ticksLieOnTheEdgesOfBinsAndAtMostTwoBinsApart(int width) {
        Scene scene = Scenes.RENDERER
                .size(width, 320)
                .scene(of(MadeUp.numbers(340, row -> 12 + row % 34)).binWidth(2));
        List<Integer> ticks = Scenes.tickTexts(scene, Side.BOTTOM).stream()
                .map(Integer::valueOf)
                .toList();
        assertTrue(ticks.size() >= 8 && ticks.stream().allMatch(tick -> tick % 2 == 0), ticks::toString);
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "12"), Scenes.bars(scene).get(0).x(), 1.5);
    }

    @Test
    void aFairDieHasSixEqualBarsOverItsNumbers() {
        Histogram die = of(MadeUp.numbers(60, row -> 1 + row % 6));
        for (Histogram each : List.of(die, die.binWidth(1), die.binCount(6))) {
            Scene scene = Scenes.of(each);
            BarMarks.assertSpans(scene, 0, 10, 0, 10, 0, 10, 0, 10, 0, 10, 0, 10);
            for (int face = 1; face <= 6; face++) {
                assertEquals(
                        Scenes.tick(scene, Side.BOTTOM, "" + face),
                        Scenes.bars(scene).get(face - 1).centerX(),
                        1.5);
            }
        }
        assertEquals(Set.of("advice-uneven-bins"), Scenes.codes(Scenes.of(die.binCount(4))));
    }

    @Test
    void valuesEvenlyOnStepsGiveEqualBars() {
        SplittableRandom random = new SplittableRandom(7);
        for (int run = 0; run < 400; run++) {
            double step = new double[] {1, 1, 0.1, 0.25, 5, 0.01, 3}[random.nextInt(7)];
            int possible = 2 + random.nextInt(130);
            int first = random.nextInt(-20, 60);
            int times = 30 / possible + 1 + random.nextInt(12);
            assertEven(
                    counts(of(MadeUp.numbers(possible * times, row -> (first + row % possible) * step))),
                    0,
                    possible + " steps of " + step + " from step " + first + ", " + times + " times");
        }
    }

    @Test
    void valuesEvenlyOverARangeGiveNearlyEqualBars() {
        SplittableRandom random = new SplittableRandom(8);
        for (int run = 0; run < 200; run++) {
            double start = random.nextDouble(-50, 500);
            double range = Math.pow(10, random.nextDouble(-2, 4));
            int rows = 200 + random.nextInt(3000);
            assertEven(
                    counts(of(MadeUp.numbers(rows, row -> start + range * row / rows))),
                    0.2,
                    rows + " over " + range + " from " + start);
        }
    }

    @Test
    void everyAutomaticBinHoldsEquallyManyPossibleValues() {
        for (int rows : new int[] {40, 150, 900, 20_000}) {
            Dataset bins = of(MadeUp.numbers(rows, row -> Math.round(35 + 6 * MadeUp.noise(2, row)) / 10.0))
                    .statistics();
            double steps =
                    (bins.continuous("To").get(0) - bins.continuous("From").get(0)) / 0.1;
            assertEquals(Math.rint(steps), steps, 1e-9);
        }
    }

    @Test
    void twoPeaksInAFewHundredValuesShow() {
        double[] counts =
                counts(of(MadeUp.numbers(240, row -> Math.round(17 + row % 2 * 10 + 2 * MadeUp.noise(6, row)))));
        assertTrue(
                counts.length >= 10
                        && Arrays.stream(counts, 4, counts.length - 4).min().orElseThrow()
                                < Arrays.stream(counts).max().orElseThrow() / 3,
                Arrays.toString(counts));
    }

    @Test
    void binsAreEvenOnALogAxisAndLoseNoRow() {
        Histogram decades =
                of(MadeUp.numbers(1000, row -> Math.pow(10, 4 * row / 999.0))).bottomAxis(a -> a.log());
        Scene scene = Scenes.of(decades);
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(
                1000,
                BarMarks.bars(scene).stream()
                        .mapToDouble(bar -> bar.datum().orElseThrow().y())
                        .sum());
        assertTrue(bars.stream()
                .allMatch(bar -> Math.abs(bar.width() - bars.get(0).width()) <= 1));
        assertEven(counts(decades), 0.02, "decades");
        assertEquals(Set.of(), Scenes.codes(scene));
        assertEquals(
                Set.of("log-not-positive"),
                Scenes.codes(Scenes.of(of(0, 1, 10, 100).bottomAxis(a -> a.log()))));
        assertEquals(
                2,
                Scenes.bars(Scenes.of(of(1, 5, 15).binWidth(10).bottomAxis(a -> a.log())))
                        .size());
    }

    @Test
    void unevenEdgesGetAdviceAndADensityIsLevel() {
        Histogram uneven = of(MadeUp.numbers(1000, row -> row / 10.0)).binEdges(0, 5, 10, 20, 50, 100);
        assertEquals(Set.of("advice-uneven-bins"), Scenes.codes(Scenes.of(uneven)));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(uneven.density())));
        BarMarks.assertSpans(Scenes.of(uneven.density()), 0, 0.01, 0, 0.01, 0, 0.01, 0, 0.01, 0, 0.01);
        assertEquals(
                Set.of(),
                Scenes.codes(Scenes.of(of(2, 20, 200).binEdges(1, 10, 100, 1000).bottomAxis(a -> a.log()))));
    }

    @Test
    void binsComeFromWhatTheAxisShows() {
        Histogram fixed = of(BELL_AND_OUTLIER).bottomAxis(a -> a.range(0, 200));
        for (Histogram each : List.of(fixed, of(BELL_AND_OUTLIER).horizontal().leftAxis(a -> a.max(200)))) {
            Scene scene = Scenes.of(each);
            assertTrue(Scenes.bars(scene).size() > 10);
            assertEquals(Set.of("values-clipped"), Scenes.codes(scene));
        }
        assertEquals(1000, Arrays.stream(counts(fixed)).sum());
        assertEquals(Set.of("advice-outliers"), Scenes.codes(Scenes.of(of(BELL_AND_OUTLIER))));
    }

    @Test
    void aFreePanelBinsItsOwnRowsAndASharedOneAllOfThem() {
        Dataset data = Dataset.builder()
                .categorical("g", MadeUp.each(100, "small", "large"))
                .continuous("y", MadeUp.numbers(200, row -> (row < 100 ? 1 : 1000) * (5 + MadeUp.noise(3, row))))
                .build();
        Facets facets = Histogram.of(data).value("y").facet("g");
        Function<Figure, Long> smallBars = figure -> BarMarks.bars(Scenes.of(figure)).stream()
                .filter(bar -> bar.datum().orElseThrow().row() < 100)
                .count();
        assertEquals(1, smallBars.apply(facets));
        assertTrue(smallBars.apply(facets.freeX()) >= 5);
    }

    @Test
    void anOverflowBarIsOfNormalWidthAndSaysWhatItIs() {
        Scene scene = Scenes.of(of(BELL_AND_OUTLIER).binEdges(0, 40, 80, 120, 160));
        List<Rect> bars = Scenes.bars(scene);
        Rect overflow = bars.get(bars.size() - 1);
        assertEquals(bars.get(1).width(), overflow.width(), 1.5);
        assertEquals(overflow.centerX(), Scenes.text(scene, "> 160").bounds().centerX(), 1);
        assertFalse(Scenes.tickTexts(scene, Side.BOTTOM).contains("200"));
        Histogram narrow = of(BELL_AND_OUTLIER).binEdges(MadeUp.numbers(91, edge -> edge));
        for (Histogram each : List.of(narrow, narrow.horizontal())) {
            assertEquals(List.of("> 90"), BarMarks.labels(Scenes.of(each)));
        }
    }

    @Test
    void overlaidHistogramsAreTranslucentAndShareTheirBins() {
        Scene scene = Scenes.of(of(MadeUp.numbers(300, row -> 10 * MadeUp.noise(4, row)))
                .overlay(of(MadeUp.numbers(80, row -> MadeUp.noise(5, row)))));
        List<Rect> bars = Scenes.bars(scene);
        assertTrue(BarMarks.fills(scene).stream().allMatch(fill -> fill.opacity() < 0.7));
        assertEquals(bars.get(0).width(), bars.get(bars.size() - 1).width(), 1);
    }

    @Test
    void sharesAreOfTheStackOrOfEachGroup() {
        Dataset data = Dataset.builder()
                .categorical("g", "a", "a", "a", "a", "b")
                .continuous("y", 1, 1, 1, 2, 2)
                .build();
        Histogram groups = Histogram.of(data).value("y").group("g");
        BarMarks.assertSpans(Scenes.of(groups.shares()), 0, 60, 0, 20, 20, 40);
        BarMarks.assertSpans(Scenes.of(groups.shares().overlapping()), 0, 75, 0, 25, 0, 100);
        BarMarks.assertSpans(Scenes.of(groups.cumulative().sideBySide()), 0, 3, 0, 4, 0, 1);
        BarMarks.assertApart(Scenes.bars(Scenes.of(groups.sideBySide())));
        assertArrayEquals(
                new double[] {75, 100, 0, 100},
                BarMarks.column(groups.density().cumulative().sideBySide().statistics(), "Value"));
    }

    @Test
    void countedDataGivesTheHistogramOfItsRows() {
        Dataset counted = Dataset.builder()
                .continuous("y", MadeUp.numbers(60, row -> 20 + row))
                .continuous("n", MadeUp.numbers(60, row -> 1 + Math.min(row, 59 - row)))
                .build();
        double[] rows = IntStream.range(0, 60)
                .flatMap(row -> IntStream.range(0, 1 + Math.min(row, 59 - row)).map(i -> 20 + row))
                .asDoubleStream()
                .toArray();
        assertEquals(
                of(rows).statistics(),
                Histogram.of(counted).value("y").weights("n").statistics());
        assertEquals(
                Set.of("rows-skipped"),
                Scenes.codes(Scenes.of(
                        Histogram.of(Tables.series(3, -1, 2)).value("x").weights("y"))));
    }

    @Test
    void datesFallIntoCalendarPeriodsThatAreNamedUnderTheirBars() {
        Histogram days = Histogram.of(Dataset.builder()
                        .dates(
                                "d",
                                MadeUp.dates(
                                        365, row -> LocalDate.of(2023, 1, 1).plusDays(row)))
                        .build())
                .value("d");
        assertArrayEquals(new double[] {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}, counts(days));
        assertArrayEquals(new double[] {90, 91, 92, 92}, counts(days.binPeriod(CalendarPeriod.QUARTER)));
        Scene scene = Scenes.of(days);
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "Mar"),
                Scenes.bars(scene).get(2).centerX(),
                2);
        assertEquals(
                "d: Mar 1, 2023 – Mar 31, 2023\nCount: 31",
                BarMarks.bars(scene).get(2).datum().orElseThrow().text());
    }

    @Test
    void labelsGiveCountsAndSharesInEitherDirection() {
        Histogram labelled =
                of(MadeUp.numbers(32, row -> row < 12 ? 1 : 2)).valueLabels(l -> l.text("{count} ({share})"));
        assertEquals(List.of("12 (38%)", "20 (63%)"), BarMarks.labels(Scenes.of(labelled)));
        Scene turned = Scenes.of(labelled.horizontal());
        assertEquals(
                12,
                BarMarks.ruler(turned, Side.BOTTOM)
                        .applyAsDouble(Scenes.bars(turned).get(0).right()),
                0.1);
    }

    @Test
    @LayoutCase(Histogram.class)
    void histogramOptionsKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("histogram-options", random -> {
            Histogram bins = Histogram.of(random.data()).value(random.pick("y", "positive", "end"));
            bins = random.pick(
                    bins.shares().group("group").sideBySide(),
                    bins.density().group("group").overlapping(),
                    bins.cumulative().weights("z"),
                    bins.value("y").binEdges(0, 1, 50),
                    bins.value("y").bottomAxis(a -> a.log()),
                    bins.binCount(7),
                    bins.aggregate(Aggregate.median("y")).color("z"),
                    bins.distinctValues());
            return random.maybe(random.maybe(bins, Histogram::horizontal), Histogram::valueLabels);
        });
    }

    @Test
    @LayoutCase(Histogram.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("histogram", r -> {
            Histogram histogram = r.maybe(Histogram.of(r.data()).value("y"), c -> c.group("group"));
            return r.pick(histogram, histogram, histogram.binCount(7), histogram.distinctValues());
        });
    }

    /** Three rows in the first bin, none in the second, and two in the third. */
    private static Histogram bills() {
        return Histogram.of(Dataset.builder()
                        .continuous("Bill", 1, 2, 3, 25, 26)
                        .continuous("Tip", 1, 2, 6, -4, -6)
                        .categorical("Day", "a", "b", "a", "a", "b")
                        .build())
                .value("Bill")
                .binEdges(0, 10, 20, 30);
    }

    @Test
    void aBarIsAsHighAsAnyAggregateOfItsRows() {
        Histogram means = bills().aggregate(Aggregate.mean("Tip"));
        assertArrayEquals(new double[] {3, 0, 2}, counts(means));
        assertArrayEquals(new double[] {3, Double.NaN, -5}, BarMarks.column(means.statistics(), "Value"));
        Scene scene = Scenes.of(means.valueLabels(l -> l.text("{value} of {count}")));
        BarMarks.assertSpans(scene, 0, 3, -5, 0);
        assertEquals(List.of("3 of 3", "−5 of 2"), BarMarks.labels(scene));
        assertEquals(
                "Bill: 0 – 10\nMean Tip: 3",
                BarMarks.bars(scene).get(0).datum().orElseThrow().text());
    }

    @Test
    void sumsAreStackedAndMeansStandSideBySide() {
        BarMarks.assertSpans(
                Scenes.of(bills().group("Day").aggregate(Aggregate.sum("Tip"))), 0, 7, 7, 9, -4, 0, -10, -4);
        BarMarks.assertSpans(
                Scenes.of(bills().group("Day").aggregate(Aggregate.mean("Tip"))), 0, 3.5, 0, 2, -4, 0, -6, 0);
        assertArrayEquals(
                new double[] {9, 9, -1},
                BarMarks.column(
                        bills().aggregate(Aggregate.sum("Tip")).cumulative().statistics(), "Value"));
    }

    @Test
    void optionsThatContradictEachOtherAreRefused() {
        Histogram means = bills().aggregate(Aggregate.mean("Tip"));
        Map.of(
                        means.shares(),
                        "a count or a sum",
                        means.density(),
                        "a count or a sum",
                        means.cumulative(),
                        "a count or a sum",
                        means.weights("Bill"),
                        "not both",
                        bills().aggregate(Aggregate.sum("Tip")).shares(),
                        "is negative",
                        bills().color("Tip").group("Day"),
                        "tells the series apart",
                        bills().color("Tip").cumulative(),
                        "cumulative()",
                        bills().color("Tip").facet("Day").freeX(),
                        "freeX()")
                .forEach((chart, words) -> {
                    String message = assertThrows(IllegalStateException.class, () -> Scenes.of(chart))
                            .getMessage();
                    assertTrue(message.contains(words), message);
                });
    }

    @Test
    void theFormatWritesTheAxisLabelsAndTooltips() {
        Scene scene =
                Scenes.of(bills().format(ValueFormat.number().suffix(" bills")).valueLabels());
        assertTrue(Scenes.tickTexts(scene, Side.LEFT).contains("2 bills"));
        assertEquals(List.of("3 bills", "2 bills"), BarMarks.labels(scene));
        assertEquals(
                "Bill: 0 – 10\nCount: 3 bills",
                BarMarks.bars(scene).get(0).datum().orElseThrow().text());
    }

    @Test
    void barsTakeTheColourOfTheirRowsMean() {
        Color low = Color.rgb(0x0000ff);
        Color high = Color.rgb(0xff0000);
        Scene scene =
                Scenes.of(bills().color("Bill").colorScale(s -> s.range(2, 25.5).colors(Gradient.of(low, high))));
        assertEquals(List.of(low, high), BarMarks.fills(scene));
    }

    @Test
    void aCumulativeBarStandsForAllTheRowsSoFar() {
        Scene scene = Scenes.of(bills().cumulative().tooltipColumns("Tip"));
        Scene whole = Scenes.of(bills().binEdges(0, 30).tooltipColumns("Tip"));
        assertEquals(
                BarMarks.bars(whole).get(0).datum().orElseThrow().field("Tip").orElseThrow(),
                BarMarks.bars(scene).get(2).datum().orElseThrow().field("Tip").orElseThrow());
    }

    @Test
    void aHollowSeriesIsADashedEdgeWithNoFill() {
        Scene scene = Scenes.of(bills().series("Bill", s -> s.hollow().dashed().width(2.5)));
        ShapeNode shape = BarMarks.shapes(scene).stream()
                .filter(each -> each.datum().isPresent())
                .findFirst()
                .orElseThrow();
        assertFalse(shape.fill().isVisible());
        assertEquals(2.5, shape.pen().width());
        assertFalse(shape.pen().dashes().isEmpty());
        assertEquals(Set.of(), Scenes.codes(scene));
    }
}
