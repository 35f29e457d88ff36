package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TwoLevelsTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("Region", "North", "South", "North", "Other", "South", "South")
            .categorical("Fruit", "Figs", "Figs", "Pears", "Figs", "Other", "Pears")
            .continuous("Year", 2023, 2023, 2024, 2024, 2024, 2023)
            .continuous("v", 2, 4, 6, 50, 9, 5)
            .continuous("w", 3, 5, 7, 51, 10, 6)
            .build();
    private static final BarChart BARS =
            BarChart.of(DATA).category("Region", "Fruit").value("v");

    private static List<String> ticks(Figure figure) {
        return Scenes.tickTexts(Scenes.of(figure), Side.BOTTOM);
    }

    private static List<String> brackets(Figure figure) {
        return Scenes.texts(Scenes.group(Scenes.group(Scenes.of(figure).root(), "bottom-axis"), "brackets")
                .find(TextNode.class));
    }

    private static List<String> cells(Dataset table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(column)::text)
                .toList();
    }

    @Test
    void eachLevelIsSortedWithOtherLast() {
        assertEquals(List.of("North", "South", "Other"), brackets(BARS));
        assertEquals(List.of("South", "North", "Other"), brackets(BARS.sorted()));
        assertEquals(List.of("Pears", "Figs", "Other", "Pears", "Figs", "Figs"), ticks(BARS.sorted()));
        BarChart byName = BARS.bottomAxis(Axis::sorted);
        assertEquals(List.of("North", "Other", "South"), brackets(byName));
        assertEquals(List.of("Figs", "Pears", "Figs", "Figs", "Other", "Pears"), ticks(byName));
    }

    @Test
    void stacksKeepTheirOrderAndTheirPlacesAndHaveTotals() {
        BarChart stacks =
                BARS.category("Region").stacks("Year").group("Fruit").sorted().totalLabels();
        assertEquals(List.of("2023", "2024", "2023", "2024", "2023", "2024"), ticks(stacks));
        assertEquals(List.of("South", "North", "Other"), brackets(stacks));
        assertEquals(List.of("2", "6", "9", "9", "50"), BarMarks.labels(Scenes.of(stacks)));
        assertEquals(List.of("2023", "2024", "2023", "2023", "2024", "2024"), cells(stacks.statistics(), "Stack"));
        assertEquals(
                List.of("Figs", "Pears", "Figs", "Other", "Pears", "Figs", "North", "South", "Other"),
                brackets(BARS.stacks("Year")));
    }

    @Test
    void eachYearKeepsTheOrderOfItsMonthsAndASlotForOneThatIsAbsent() {
        Dataset months = Dataset.builder()
                .continuous("Year", 2023, 2023, 2024, 2024, 2024, 2025)
                .categorical("Month", "Nov", "Dec", "Jan", "Feb", "Apr", "Jan")
                .continuous("v", 1, 5, 2, 4, 3, 6)
                .build();
        assertEquals(
                List.of("Nov", "Dec", "Jan", "Feb", "Mar", "Apr", "Jan"),
                ticks(LinePlot.of(months).x("Year", "Month").y("v")));
        Dataset dated = Dataset.builder()
                .categorical("Shop", "A", "A", "A", "A")
                .dates("Day", MadeUp.dates(4, row -> LocalDate.of(2024, row < 3 ? row + 1 : 5, 1)))
                .build();
        assertEquals(
                List.of("Jan 2024", "Feb 2024", "Mar 2024", "Apr 2024", "May 2024"),
                ticks(BarChart.of(dated).category("Shop", "Day")));
        Dataset eighteen = Dataset.builder()
                .continuous("Year", MadeUp.numbers(18, row -> row < 6 ? 2023 : 2024))
                .categorical(
                        "Month",
                        "Jul Aug Sep Oct Nov Dec Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ", -1))
                .build();
        assertEquals(cells(eighteen, "Month"), ticks(BarChart.of(eighteen).category("Year", "Month")));
    }

    @Test
    void tooltipsAndStatisticsHaveBothColumns() {
        for (Figure chart : List.of(
                BARS,
                BoxPlot.of(DATA).group("Region", "Fruit").value("v"),
                ViolinPlot.of(DATA).group("Region", "Fruit").value("v"),
                DensityPlot.of(DATA).group("Region", "Fruit").value("v").ridges(),
                RangeChart.of(DATA).category("Region", "Fruit").low("v").high("w"),
                WaterfallChart.of(DATA).category("Region", "Fruit").value("v"),
                LinePlot.of(DATA).x("Region", "Fruit").y("v"),
                ScatterPlot.of(DATA).x("Region", "Fruit").y("v"),
                HeatMap.of(DATA).x("Region", "Fruit").y("Year").value("v"),
                GanttChart.of(DATA).task("Region", "Fruit").start("v").end("w"))) {
            Scene scene = Scenes.of(chart);
            Datum datum = Stream.concat(
                            BarMarks.bars(scene).stream().flatMap(shape -> shape.datum().stream()),
                            scene.root().find(MarkersNode.class).stream()
                                    .flatMap(dots ->
                                            IntStream.range(0, dots.count()).mapToObj(dots::datum))
                                    .flatMap(Optional::stream))
                    .filter(each -> each.row() == 5)
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    List.of("South", "Pears"),
                    Stream.of("Region", "Fruit")
                            .map(name -> datum.field(name).orElseThrow().text())
                            .toList(),
                    chart.toString());
        }
        Dataset table = BARS.statistics();
        assertEquals(List.of("North", "North", "South", "South", "South", "Other"), cells(table, "Outer category"));
        assertEquals(List.of("Figs", "Pears", "Figs", "Other", "Pears", "Figs"), cells(table, "Category"));
        assertArrayEquals(new double[] {2, 6, 4, 9, 5, 50}, BarMarks.column(table, "Value"));
        assertEquals(
                cells(DATA, "Region"),
                cells(
                        GanttChart.of(DATA)
                                .task("Region", "Fruit")
                                .start("v")
                                .end("w")
                                .statistics(),
                        "Outer task"));
    }

    @Test
    void aStyleTakesEitherNameOrBoth() {
        Function<String, List<Boolean>> black =
                name -> BarMarks.fills(Scenes.of(BARS.series(name, s -> s.color(Color.BLACK)))).stream()
                        .map(Color.BLACK::equals)
                        .toList();
        assertEquals(List.of(true, true, false, false, false, false), black.apply("North"));
        assertEquals(List.of(false, true, false, false, true, false), black.apply("Pears"));
        assertEquals(List.of(false, false, false, false, true, false), black.apply("South, Pears"));
    }

    @Test
    void anOverlaysFurtherCategoriesJoinTheirOuterOnes() {
        Figure both = BarChart.of(DATA.head(2))
                .category("Region", "Fruit")
                .value("v")
                .overlay(ScatterPlot.of(DATA.rows(2)).x("Region", "Fruit").y("v"));
        assertEquals(List.of("North", "South"), brackets(both));
        assertEquals(List.of("Figs", "Pears", "Figs"), ticks(both));
    }

    @Test
    void pairsThatReadAlikeStayApart() {
        Dataset commas = Dataset.builder()
                .categorical("a", "x, y", "x")
                .categorical("b", "z", "y, z")
                .build();
        assertEquals(List.of("z", "y, z"), ticks(BarChart.of(commas).category("a", "b")));
    }

    @Test
    void aWaterfallHasATotalInEachOuterCategory() {
        Dataset books = Dataset.builder()
                .continuous("Year", 2023, 2023, 2023, 2024, 2024, 2024)
                .categorical("Item", "Sales", "Costs", "Close", "Costs", "Sales", "Close")
                .continuous("v", 10, -4, Double.NaN, -3, 8, Double.NaN)
                .build();
        Dataset steps = WaterfallChart.of(books)
                .category("Year", "Item")
                .value("v")
                .totals("Close")
                .statistics();
        assertArrayEquals(new double[] {10, 6, 6, 3, 11, 11}, BarMarks.column(steps, "End"));
    }

    @Test
    void bracketsFromAColumnLieBeyond() {
        assertEquals(
                List.of("North", "South", "Other", "North", "South", "Other"),
                brackets(BARS.bottomAxis(a -> a.brackets("Region"))));
    }

    @Test
    void whatCannotBeHonouredIsRefused() {
        for (Figure chart : List.of(
                BARS.category("Region", "Year").numericAxis(),
                BARS.stacks("Year").funnel(),
                DensityPlot.of(DATA).group("Region", "Fruit").value("v"),
                GanttChart.of(DATA)
                        .task("Region", "Fruit")
                        .lane("Year")
                        .start("v")
                        .end("w"))) {
            assertThrows(IllegalStateException.class, () -> Scenes.of(chart));
        }
    }

    @Test
    @LayoutCase(BarChart.class)
    void barsKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("two-level-bars", r -> {
            BarChart plain = BarChart.of(r.data()).value("y");
            BarChart bars = r.pick(
                    plain.category("group", r.pick("category", "start", "x")),
                    plain.category(r.pick("category", "start"))
                            .stacks("group")
                            .value("y", "z")
                            .totalLabels(),
                    plain.category("group", "category").stacks("start").percentStacked());
            return r.maybe(r.maybe(r.maybe(bars, BarChart::horizontal), BarChart::valueLabels), BarChart::sorted);
        });
    }

    @Test
    void otherTypesKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart(
                "two-level-types",
                r -> r.<Chart<?>>pick(
                        BoxPlot.of(r.data())
                                .group("group", "category")
                                .value("y")
                                .sorted(),
                        ViolinPlot.of(r.data())
                                .group("group", "category")
                                .value("y")
                                .horizontal(),
                        RangeChart.of(r.data())
                                .category("group", "category")
                                .low("x")
                                .high("y"),
                        WaterfallChart.of(r.data())
                                .category("group", "category")
                                .value("y")
                                .finalTotal("Net"),
                        LinePlot.of(r.data()).x("group", "start").y("y"),
                        AreaPlot.of(r.data()).x("group", "category").y("y", "z").stacked(),
                        ScatterPlot.of(r.data()).x("y").y("group", "category"),
                        HeatMap.of(r.data())
                                .x("group", "start")
                                .y("group", "category")
                                .value("y"),
                        GanttChart.of(r.data())
                                .task("group", "category")
                                .start("start")
                                .end("end")));
    }
}
