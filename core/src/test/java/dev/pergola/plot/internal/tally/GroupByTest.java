package dev.pergola.plot.internal.tally;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.Scenes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GroupByTest {
    private static final double NONE = Double.NaN;
    private static final Dataset SALES = Dataset.builder()
            .categorical("Shop", "A", "A", "A", "B", "B", "C", "D", null)
            .categorical("Year", "Old", "Old", "New", "Old", "New", "New", "New", "New")
            .categorical("Buyer", "x", "x", "y", "x", null, "z", "z", "z")
            .continuous("Sum", 10, 30, 50, 200, NONE, 2, 3, 105)
            .continuous("Plan", 1, 2, 9, 4, 5, 6, 7, 8)
            .build();
    private static final Chart<?> CHART = BarChart.of(SALES);
    private static final Encoding SUM = Encoding.NONE.value("Sum");
    private static final GroupBy BY_SHOP = GroupBy.keys(Key.categories("Shop").asSeries());

    private static List<String> marks(Tally tally) {
        return Arrays.stream(tally.inOrder())
                .mapToObj(mark -> tally.name(0, mark) + " " + tally.value(mark))
                .toList();
    }

    private static Set<String> codes(Tally tally) {
        Set<String> codes = new HashSet<>();
        tally.report((code, message) -> codes.add(code));
        return codes;
    }

    @Test
    void aMarkHasTheRowsThatHaveAValue() {
        Tally tally = BY_SHOP.tally(CHART, SUM);
        assertEquals(List.of("A 90.0", "B 200.0", "C 2.0", "D 3.0", " 105.0"), marks(tally));
        assertArrayEquals(new int[] {3}, tally.rows(1));
        assertEquals(1, tally.skipped());
        assertEquals(Values.of(12, 4, 6, 7, 8), tally.alongside("Plan"));
    }

    @Test
    void aBlankOnALineStillCountsForItsBand() {
        Tally tally = BY_SHOP.gapsAndBlanks().tally(CHART, SUM.mean());
        assertEquals(200, tally.value(1));
        assertEquals(4.5, tally.alongside("Plan").get(1));
    }

    @Test
    void anotherColumnTakesTheSameAggregate() {
        Tally tally = BY_SHOP.tally(CHART, Encoding.NONE.aggregate(SALES, Aggregate.median("sum")));
        assertEquals(Values.of(30, 200, 2, 3, 105), tally.values());
        assertEquals(Values.of(2, 4, 6, 7, 8), tally.alongside("Plan"));
    }

    @Test
    void textCanBeCountedButNotSummed() {
        assertEquals(
                Values.of(2, 1, 1, 1, 1),
                BY_SHOP.tally(CHART, Encoding.NONE.aggregate(SALES, Aggregate.distinctCount("Buyer")))
                        .values());
        assertThrows(IllegalArgumentException.class, () -> Encoding.NONE.aggregate(SALES, Aggregate.first("Buyer")));
    }

    @Test
    void aRowThatGivesNoFigureIsReported() {
        Tally tally = BY_SHOP.tally(CHART, Encoding.NONE.aggregate(SALES, Aggregate.standardDeviation("Sum")));
        assertEquals(List.of("A 20.0"), marks(tally));
        assertEquals(5, tally.skipped());
    }

    @Test
    void theRestComesLastAmongSortedMarks() {
        assertEquals(
                List.of("B 200.0", "A 90.0", " 105.0", "Other 5.0"),
                marks(BY_SHOP.parts("A part").otherBelow(0.05, 0).tally(CHART, SUM.sorted())));
    }

    @Test
    void aRollUpAddsItsPartsAndKeepsTheirRows() {
        Tally parts = GroupBy.keys(Key.categories("Shop"), Key.series("Year")).tally(CHART, SUM);
        Tally years = parts.rollUp(1);
        assertEquals(Values.of(240, 160), years.values());
        assertArrayEquals(new int[] {0, 1, 3}, years.rows(0));
        assertEquals(50, parts.value(parts.find(0, 1)));
        assertEquals(-1, parts.find(1, 1));
    }

    @Test
    void rowsThatAreNotSummedAreReadInPlace() {
        assertSame(
                SALES.continuous("Sum").values(),
                BY_SHOP.rows(CHART, SUM, Statistics.CONTEXT).values());
    }

    @Test
    void mediansAreNoPartsOfAWhole() {
        Encoding medians = Encoding.NONE.aggregate(SALES, Aggregate.median("Plan"));
        assertEquals(
                Set.of("advice-not-additive"), codes(BY_SHOP.parts("A part").tally(CHART, medians)));
        assertEquals(Set.of(), codes(BY_SHOP.tally(CHART, medians)));
        assertEquals(
                Set.of(),
                codes(BY_SHOP.parts("A part").tally(CHART, Encoding.NONE.aggregate(SALES, Aggregate.last("Plan")))));
    }

    @Test
    void severalAggregatesAreSeriesWithNamesOfTheirOwn() {
        Tally tally = GroupBy.keys()
                .tally(
                        CHART,
                        Encoding.NONE.aggregate(
                                SALES, Aggregate.mean("Plan"), Aggregate.quantile("Plan", 0.95), Aggregate.count()));
        assertEquals(
                List.of("Mean Plan", "Plan, percentile 95", "Count"),
                tally.marks().mapToObj(tally::seriesName).toList());
        Aggregate own = Aggregate.of("Plan", values -> 1);
        assertThrows(IllegalStateException.class, () -> BY_SHOP.tally(CHART, Encoding.NONE.aggregate(SALES, own, own)));
    }

    @Test
    void aValueThatNoAggregateSumsUpIsRefused() {
        Encoding both = SUM.aggregate(SALES, Aggregate.median("Plan"));
        assertTrue(assertThrows(IllegalStateException.class, () -> BY_SHOP.tally(CHART, both))
                .getMessage()
                .contains("\"Sum\""));
    }

    @Test
    void aNegativeSizeIsRefusedWithItsRow() {
        Dataset rows = Dataset.builder()
                .categorical("Shop", "A", "B", "B", "C", "C", "C")
                .continuous("Sum", 50, 5, -8, 0.1, 0.2, -0.3)
                .build();
        assertEquals(
                "A part cannot be negative, but \"Sum\" is -3 over 2 rows, such as in row 2, counted from 0",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> BY_SHOP.parts("A part").tally(BarChart.of(rows), SUM))
                        .getMessage());
        assertEquals(List.of("A 50.0"), marks(BY_SHOP.parts("A part").tally(BarChart.of(rows.rows(0, 3, 4, 5)), SUM)));
    }

    @Test
    void anOverlayInFacetsHasOneColourForOneValue() {
        Dataset rows = Dataset.builder()
                .categorical("Panel", "P", "P", "Q", "Q")
                .categorical("Shop", "A", "B", "A", "B")
                .continuous("Sum", 10, 50, 50, 100)
                .build();
        BarChart colored = BarChart.of(rows).category("Shop").value("Sum").color("Sum");
        Scene scene =
                Scenes.of(LinePlot.of(rows).x("Shop").y("Sum").overlay(colored).facet("Panel"));
        List<Color> fills = scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .map(ShapeNode::fill)
                .toList();
        assertEquals(fills.get(1), fills.get(2));
        assertEquals(3, Set.copyOf(fills).size());
    }

    @Test
    void aSumOfPricesIsDoubtedUnlessAnAggregateAsksForIt() {
        Dataset prices = Dataset.builder()
                .categorical("Shop", "A", "A", "B", "B")
                .continuous("Unit price", 3, 4, 5, 6)
                .build();
        Chart<?> chart = BarChart.of(prices);
        Encoding price = Encoding.NONE.value("Unit price");
        assertEquals(Set.of("advice-total-doubtful"), codes(BY_SHOP.tally(chart, price)));
        assertEquals(Set.of(), codes(BY_SHOP.tally(chart, price.mean())));
        assertEquals(
                Set.of(), codes(BY_SHOP.tally(chart, Encoding.NONE.aggregate(prices, Aggregate.sum("Unit price")))));
    }
}
