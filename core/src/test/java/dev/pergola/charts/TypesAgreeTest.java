package dev.pergola.charts;

import static dev.pergola.charts.EveryType.shown;
import static dev.pergola.charts.EveryType.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pergola.charts.EveryType.Kind;
import dev.pergola.charts.EveryType.Sample;
import dev.pergola.data.Aggregate;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Scenes;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same awkward rows mean the same to every type. */
class TypesAgreeTest {
    private static final String ALL = "dev.pergola.charts.EveryType#all";
    private static final String SUMMING = "dev.pergola.charts.EveryType#summing";

    @ParameterizedTest
    @MethodSource(ALL)
    void aBlankBesideAValueIsReported(Sample type) {
        Scene scene = type.draw(table("North North South", 10, Double.NaN, 5));
        // A line that sums nothing shows the blank as a break, and a task with no duration is a milestone.
        boolean breaks = type.isOneOf(WCurvePlot.class, GanttChart.class);
        // Summed lines are documented to pass over blanks, so strict() must let them.
        String code =
                type.isOneOf(LinePlot.class, AreaPlot.class, Sparkline.class) ? "advice-rows-skipped" : "rows-skipped";
        assertEquals(!breaks, Scenes.codes(scene).contains(code), scene.warnings()::toString);
        assertFalse(
                Scenes.codes(type.draw(table("North North South", 10, 7, 5))).contains(code));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void anInfiniteRowLeavesTheRestOfItsKey(Sample type) {
        Scene scene = type.draw(table("North North South", 10, Double.POSITIVE_INFINITY, 5));
        shown(scene, "North", 10);
        Set<String> codes = Scenes.codes(scene);
        assertTrue(
                codes.contains("rows-skipped") || (type.kind() == Kind.ROWS && codes.contains("infinite-values")),
                codes::toString);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void summedPercentagesGetAdvice(Sample type) {
        Dataset rows = table("North North South", 60, 70, 5);
        Scene scene = type.draw(rows.withColumn(rows.continuous("value").withPercent()));
        assertEquals(
                type.kind() == Kind.SUMS,
                Scenes.codes(scene).contains("advice-percentages"),
                scene.warnings()::toString);
    }

    @ParameterizedTest
    @MethodSource(SUMMING)
    void adviceOnPercentagesNamesOnlyCallsThatTheTypeHas(Sample type) {
        Dataset rows = table("North North South", 60, 70, 5);
        String advice = type.draw(rows.withColumn(rows.continuous("value").withPercent()))
                .warnings()
                .toString();
        assertTrue(!advice.contains(" mean()") || Options.has(type, "mean"), advice);
        assertTrue(
                !advice.contains("aggregate(")
                        || Options.has(type, "aggregate", Aggregate.class)
                        || Options.has(type, "aggregate", Aggregate.class, Aggregate[].class),
                advice);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aTooltipKeepsFourDigits(Sample type) {
        double sum = 1.0 / 3 + 1.0 / 7;
        Dataset rows = type.kind() == Kind.SUMS
                ? table("North North South", 1.0 / 3, 1.0 / 7, 5)
                : table("North South", sum, 5);
        String text = shown(type.draw(rows), "North", sum).text();
        assertTrue(text.matches("0\\.4762( .*)?"), text);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aRankingOfMonthsKeepsItsOrder(Sample type) {
        assumeTrue(!type.isOneOf(MapChart.class), "Regions have places, and no order");
        List<String> ranked = List.of("Mar", "Jan", "Feb");
        // What runs on from one month to the next, or shows time along an axis of its own, follows the calendar.
        boolean runsOn = type.isOneOf(
                LinePlot.class,
                AreaPlot.class,
                Sparkline.class,
                WaterfallChart.class,
                ScatterPlot.class,
                MarkPlot.class,
                DensityPlot.class,
                Gauge.class);
        Scene scene = type.draw(table("Mar Jan Feb", 30, 20, 10));
        List<String> drawn = EveryType.datums(scene).stream()
                .sorted(Comparator.comparingDouble(datum -> type.isOneOf(
                                LinePlot.class,
                                AreaPlot.class,
                                Sparkline.class,
                                ScatterPlot.class,
                                MarkPlot.class,
                                ContourPlot.class)
                        ? datum.x()
                        : 0))
                .map(datum -> ranked.get(datum.row()))
                .distinct()
                .toList();
        if (type.isOneOf(SankeyDiagram.class)) {
            // Its nodes may stand in another order than they are painted in.
            drawn = ranked.stream()
                    .sorted(Comparator.comparingDouble(name -> scene.texts().stream()
                            .filter(text -> text.text().startsWith(name))
                            .findFirst()
                            .orElseThrow()
                            .bounds()
                            .y()))
                    .toList();
        }
        assertEquals(runsOn ? List.of("Jan", "Feb", "Mar") : ranked, drawn);
    }

    @ParameterizedTest
    @MethodSource(SUMMING)
    void aTotalAmongItsPartsGetsAdvice(Sample type) {
        for (String name : new String[] {"Total", null}) {
            Function<Double, Set<String>> codes =
                    total -> Scenes.codes(type.draw(table("Food Food Food Drink", total, 60, 40, 30)
                            .withColumn(Dataset.builder()
                                    .categorical("item", name, "Bread", "Jam", "Tea")
                                    .build()
                                    .column("item"))));
            assertTrue(codes.apply(100.0).contains("advice-total-row"), name);
            assertFalse(codes.apply(90.0).contains("advice-total-row"), name);
        }
    }

    @Test
    void aTotalWithAMarkOfItsOwnGetsAdviceOnlyWhereMarksAddUp() {
        Dataset tree = table("Food Food Food", 100, 60, 40)
                .withColumn(Dataset.builder()
                        .categorical("item", null, "Bread", "Jam")
                        .build()
                        .column("item"));
        BarChart bars = BarChart.of(tree).category("key").group("item").value("value");
        for (Figure added : List.of(
                Treemap.of(tree).path("key", "item").value("value"),
                PieChart.of(tree).category("key").subCategory("item").value("value"),
                bars.stacked(),
                AreaPlot.of(tree).x("place").y("value").group("item").stacked())) {
            assertTrue(Scenes.codes(Scenes.of(added)).contains("advice-total-row"), added::toString);
        }
        assertEquals(Set.of(), Scenes.codes(Scenes.of(bars)));
    }

    @ParameterizedTest
    @MethodSource(SUMMING)
    void aRefundIsTakenOffItsKey(Sample type) {
        Scene scene = type.draw(table("North North South", 300, -20, 50));
        shown(scene, "North", 280);
        assertFalse(Scenes.codes(scene).contains("rows-skipped"));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aTinyValueDoesNotReadAsZero(Sample type) {
        Scene scene = type.draw(
                table("North South East", 0, 0.125, 3.2e-9).rows(1, 0, 2),
                chart -> Options.withLabels(chart, "[{value}]"));
        long zeros = scene.texts().stream()
                .filter(text -> text.text().matches(".*\\[\\+?0(\\.0*)?%?( \\w+)?].*"))
                .count();
        assertTrue(
                zeros <= (type.isOneOf(RangeChart.class) ? 3 : 1),
                () -> Scenes.texts(scene.texts()).toString());
        if (!Scenes.codes(scene).contains(type.isOneOf(Treemap.class) ? "parts-joined" : "parts-too-small")) {
            assertFalse(shown(scene, "East", 3.2e-9).text().matches("0(\\.0*)?"));
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aColourKeyWritesYearsAsAnAxisDoes(Sample type) {
        boolean byValue = type.isOneOf(HeatMap.class, CalendarHeatMap.class, BinnedPlot.class);
        assumeTrue(byValue || Options.has(type, "color", String.class));
        Dataset rows =
                table("North South East", 1, 2, 3).withColumn(ContinuousColumn.of("Year", Values.of(1960, 1990, 2020)));
        Scene scene = type.draw(rows, chart -> Options.call(chart, byValue ? "value" : "color", "Year"));
        List<String> key = Scenes.texts(Scenes.group(scene.root(), "legend").find(TextNode.class));
        assertEquals(
                !type.isOneOf(Sparkline.class),
                key.stream().anyMatch(text -> text.matches("(19|20)\\d0")),
                key::toString);
        assertEquals(
                List.of(),
                key.stream().filter(text -> text.matches(".*\\d,\\d{3}.*")).toList());
    }
}
