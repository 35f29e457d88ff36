package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Domain;
import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LikertChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.PointMark;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Rect;
import java.awt.event.InputEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class SelectedRangeTest {
    private static final int COUNT = 60;
    private static final List<String> FRUIT = List.of("Figs", "Pears", "Plums", "Limes");
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

    /** Row i is at x = i and on day i, has y = i % 10, the fruit i % 4, the shop i % 3 and the month i % 12. */
    private static final Dataset DATA = Shown.rows(0, COUNT - 1, i -> i % 10)
            .derive("top", row -> row.index() % 10 + 2)
            .deriveCategorical("Fruit", row -> FRUIT.get(row.index() % 4))
            .deriveCategorical("Shop", row -> List.of("Quay", "Mill", "Hall").get(row.index() % 3))
            .deriveDates("Day", row -> Optional.of(FIRST.plusDays(row.index()).atStartOfDay()))
            .deriveDates(
                    "End", row -> Optional.of(FIRST.plusDays(row.index() + 5).atStartOfDay()))
            .deriveDates(
                    "Month",
                    row -> Optional.of(FIRST.plusMonths(row.index() % 12).atStartOfDay()));

    private static Shown selecting(Figure figure) {
        Shown shown = Shown.of(figure);
        shown.panel().setDragSelecting(true);
        return shown;
    }

    private static void drag(Shown shown, int chart, double x, double y, double toX, double toY) {
        java.awt.Point from = shown.at(chart, x, y);
        java.awt.Point to = shown.at(chart, toX, toY);
        shown.user().drag(from.x, from.y, to.x, to.y, 0);
    }

    /** Drags along x, through the middle of the first chart. */
    private static Shown dragged(Figure figure, double from, double to) {
        Shown shown = selecting(figure);
        double middle = (shown.y(0).min() + shown.y(0).max()) / 2;
        drag(shown, 0, from, middle, to, middle);
        return shown;
    }

    private static SelectedRange range(Shown shown) {
        return shown.panel().getSelectedRange().orElseThrow();
    }

    private static void assertRows(IntPredicate wanted, Shown shown) {
        assertArrayEquals(
                IntStream.range(0, COUNT).filter(wanted).toArray(),
                range(shown).rows(),
                shown.panel().getFigure().getClass().getSimpleName());
    }

    private static double day(double index) {
        return (FIRST.toEpochDay() + index) * 86_400_000;
    }

    private static BarChart bars(Dataset data) {
        return BarChart.of(data).category("Fruit").value("y");
    }

    @Test
    void aDragSelectsInPlaceOfZoomingAndTellsTheListener() {
        Shown shown = selecting(LinePlot.of(DATA).x("x").y("y"));
        List<SelectedRange> heard = new ArrayList<>();
        shown.panel().addChartListener(event -> event.getRange().ifPresent(heard::add));
        drag(shown, 0, 19.5, 8, 9.5, 3);
        assertRows(i -> i >= 10 && i < 20, shown);
        assertEquals(List.of(range(shown)), heard);
        assertEquals(9.5, range(shown).x().orElseThrow().min(), 0.1);
        assertEquals(Optional.empty(), range(shown).y());
        assertEquals(Map.of(), shown.panel().getAxisRanges());
        assertEquals(10, range(shown).data().continuous("x").get(0));

        shown.panel().addChartListener(ChartEvent::consume);
        drag(shown, 0, 30, 5, 40, 5);
        assertRows(i -> i >= 10 && i < 20, shown);
    }

    @Test
    void aDragFromEdgeToEdgeTakesTheFirstAndLastPoints() {
        Shown shown = selecting(LinePlot.of(DATA).x("Day").y("y"));
        shown.user().drag((int) shown.area(0).x() + 1, 200, 700, 200, 0);
        assertRows(i -> true, shown);
    }

    @Test
    void aLikertBarGivesThoseWhoAnswered() {
        Dataset survey = DATA.deriveCategorical("Fair", row -> row.index() % 2 == 0 ? "Agree" : "Disagree");
        Shown shown = selecting(LikertChart.of(survey).questions("Fair").group("Shop"));
        // The question's heading is at 0.
        shown.panel().selectRange(1.8, 2.2);
        assertRows(i -> i % 3 == 1, shown);
    }

    @Test
    void categoriesAreTakenWholeWithEveryRowOfTheirMarks() {
        for (Figure figure : List.of(
                bars(DATA),
                bars(DATA).group("Shop").horizontal(),
                BoxPlot.of(DATA).group("Fruit").value("y"),
                ViolinPlot.of(DATA).group("Fruit").value("y"),
                WaterfallChart.of(DATA).category("Fruit").value("y"),
                RangeChart.of(DATA).category("Fruit").low("y").high("top"),
                HeatMap.of(DATA).x("Fruit").y("Shop").value("y"),
                LinePlot.of(DATA).x("Fruit").y("y").sum())) {
            Shown shown = dragged(figure, 0.45, 1.8);
            assertRows(i -> i % 4 == 1 || i % 4 == 2, shown);
            assertEquals(List.of("Pears", "Plums"), range(shown).xCategories());
            assertEquals(Optional.of(new AxisRange(0.5, 2.5)), range(shown).x());
        }
    }

    @Test
    void numbersAndDatesGiveTheRowsBetweenTheEnds() {
        for (Figure figure : List.of(
                AreaPlot.of(DATA).x("x").y("y").group("Shop"),
                LinePlot.of(DATA).x("x").y("y").horizontal(),
                DensityPlot.of(DATA).value("x"),
                BinnedPlot.of(DATA).x("x").y("y"),
                ScatterPlot.of(DATA).x("x").y("y"))) {
            assertRows(i -> i >= 10 && i < 20, dragged(figure, 9.5, 19.5));
        }
        for (Figure figure : List.of(
                LinePlot.of(DATA).x("Day").y("y"),
                BarChart.of(DATA).category("Day").value("y"),
                CandlestickPlot.of(DATA)
                        .date("Day")
                        .open("y")
                        .high("top")
                        .low("y")
                        .close("top"))) {
            Shown shown = selecting(figure);
            shown.panel().selectRange(day(9.7), day(19.3));
            assertRows(i -> i >= 10 && i < 20, shown);
        }
    }

    @Test
    void binsAreTakenWholeUnlessOnlyGrazed() {
        Histogram histogram = Histogram.of(DATA).value("x").binEdges(0, 10, 20, 30, 40, 50, 60);
        for (Histogram each : List.of(histogram, histogram.cumulative(), histogram.horizontal())) {
            Shown shown = dragged(each, 9.6, 24);
            assertRows(i -> i >= 10 && i < 30, shown);
            assertEquals(Optional.of(new AxisRange(10, 30)), range(shown).x());
        }
    }

    @Test
    void aLongLineGivesTheRowsThatWereNotDrawn() {
        Shown shown = selecting(Shown.line(0, 199_999, Math::sin));
        shown.panel().selectRange(50_000, 149_999);
        assertArrayEquals(
                IntStream.range(50_000, 150_000).toArray(), range(shown).rows());
    }

    @Test
    void aBoxLimitsBothAxesOfAScatterPlotAndOfTasks() {
        Shown shown = selecting(ScatterPlot.of(DATA).x("x").y("y").group("Shop"));
        drag(shown, 0, 9.5, 2.5, 39.5, 6.5);
        IntPredicate inBox = i -> i >= 10 && i < 40 && i % 10 > 2 && i % 10 < 7;
        assertRows(inBox, shown);
        shown.panel().setHiddenSeries(Set.of("Quay"));
        assertRows(inBox.and(i -> i % 3 != 0), shown);

        Shown tasks = selecting(GanttChart.of(DATA).lane("Fruit").start("Day").end("End"));
        drag(tasks, 0, 0.7, day(20.5), 2.2, day(30.5));
        assertRows(i -> (i % 4 == 1 || i % 4 == 2) && i + 5 > 20.5 && i < 30.5, tasks);
    }

    @Test
    void aFacetGivesItsRowsInTheWholeDatasetAndIsFoundAgainByName() {
        Shown shown = selecting(bars(DATA).facet("Shop"));
        drag(shown, 1, 0.8, 5, 1.2, 5);
        assertRows(i -> i % 3 == 1 && i % 4 == 1, shown);
        Dataset withoutQuay = DATA.filter(row -> row.index() % 3 != 0);
        shown.panel().updateFigure(bars(withoutQuay).facet("Shop"));
        assertEquals(shown.id(0), range(shown).plotArea());
        assertEquals(
                DATA.rows(1, 13, 25, 37, 49).column("x"), range(shown).data().column("x"));
    }

    @Test
    void anOverlayOfOtherDataHasItsOwnRows() {
        Dataset targets = Dataset.builder()
                .categorical("Fruit", "Limes", "Pears", "Figs")
                .continuous("y", 1, 2, 3)
                .build();
        Shown shown = dragged(
                bars(DATA).overlayOnRight(ScatterPlot.of(targets).x("Fruit").y("y")), -0.2, 0.2);
        assertRows(i -> i % 4 == 0, shown);
        assertArrayEquals(new int[] {2}, range(shown).rows(targets));
        assertThrows(IllegalArgumentException.class, () -> range(shown).rows(DATA.head(1)));
    }

    @Test
    void categoriesAreFollowedByNameUntilAnotherComesBetween() {
        Shown shown = dragged(bars(DATA), 1, 2);
        shown.panel().updateFigure(bars(DATA.orderCategories("Fruit", "Plums", "Pears", "Limes", "Figs")));
        assertEquals(Optional.of(new AxisRange(-0.5, 1.5)), range(shown).x());
        assertRows(i -> i % 4 == 1 || i % 4 == 2, shown);
        shown.panel().updateFigure(bars(DATA.orderCategories("Fruit", "Plums", "Limes", "Pears", "Figs")));
        assertEquals(Optional.empty(), shown.panel().getSelectedRange());
    }

    @Test
    void thePropertyChangesWithTheRowsOrTheirValuesAndNotOtherwise() {
        Shown shown = selecting(BarChart.of(DATA).category("Month").value("y"));
        List<Object> heard = new ArrayList<>();
        shown.panel().addPropertyChangeListener("selectedRange", change -> heard.add(change.getNewValue()));
        shown.panel().selectRange(day(25), day(62));
        assertRows(i -> i % 12 == 1 || i % 12 == 2, shown);
        shown.panel()
                .updateFigure(
                        BarChart.of(DATA.filter(row -> true)).category("Month").value("y"));
        assertEquals(1, heard.size());
        shown.panel()
                .updateFigure(BarChart.of(DATA.derive("z", row -> 1))
                        .category("Month")
                        .value("y"));
        assertEquals(2, heard.size());
        shown.panel().setFigure(bars(DATA));
        assertEquals(3, heard.size());
        assertEquals(null, heard.get(2));
    }

    @Test
    void theRangeStaysInViewAtItsPlaceAfterResizingAndZooming() {
        Shown shown = dragged(LinePlot.of(DATA).x("x").y("y"), 9.5, 19.5);
        shown.panel().setSize(900, 300);
        shown.panel().zoomX(15, 40);
        assertRows(i -> i >= 10 && i < 20, shown);
        java.awt.image.BufferedImage selected = shown.user().look(1);
        shown.panel().clearSelection();
        java.awt.image.BufferedImage plain = shown.user().look(1);
        int level = (int) shown.area(0).centerY();
        for (int x : new int[] {(int) shown.area(0).x() + 3, shown.at(0, 19, 0).x}) {
            assertNotEquals(plain.getRGB(x, level), selected.getRGB(x, level));
        }
        for (int x : new int[] {(int) shown.area(0).x() - 3, shown.at(0, 20, 0).x}) {
            assertEquals(plain.getRGB(x, level), selected.getRGB(x, level));
        }
    }

    @Test
    void keysSelectFromMarkToMarkAndEscapeOrAClickClears() {
        Shown shown = selecting(LinePlot.of(DATA).x("Day").y("y"));
        shown.user().press("HOME", "RIGHT", "shift ENTER");
        assertRows(i -> i == 1, shown);
        shown.user().press("ENTER", "RIGHT", "RIGHT", "shift ENTER");
        assertRows(i -> i >= 1 && i <= 3, shown);
        shown.user().press("ESCAPE");
        assertEquals(Optional.empty(), shown.panel().getSelectedRange());

        Shown bars = selecting(bars(DATA).horizontal());
        bars.user().press("END", "ENTER", "UP", "shift ENTER");
        assertRows(i -> i % 4 >= 2, bars);
        bars.user().click(2, 2);
        assertEquals(Optional.empty(), bars.panel().getSelectedRange());
    }

    @Test
    void shiftAndADragStillPan() {
        Shown shown = selecting(LinePlot.of(DATA).x("x").y("y"));
        shown.panel().zoomX(20, 40);
        Rect area = shown.area(0);
        shown.user().drag(400, (int) area.centerY(), 300, (int) area.centerY(), InputEvent.SHIFT_DOWN_MASK);
        assertTrue(shown.x(0).min() > 22);
        assertEquals(Optional.empty(), shown.panel().getSelectedRange());
    }

    private static final class Specks extends XyChart<Specks> {
        Specks() {
            super(DATA);
        }

        @Override
        protected XyPlot plot(LayoutContext context) {
            return XyPlot.of(Domain.of(data().column("x")), Domain.of(data().column("y")))
                    .add(PointMark.of(Domain.places(data().column("x")), Domain.places(data().column("y")))
                            .fill(context.theme().textColor())
                            .datums(row -> datum(row, "Speck " + row)));
        }
    }

    @Test
    void aTypeOfTheUsersOwnGivesTheRowsOfItsDatums() {
        Shown shown = selecting(new Specks());
        drag(shown, 0, 9.5, 2.5, 29.5, 6.5);
        assertRows(i -> i >= 10 && i < 30 && i % 10 > 2 && i % 10 < 7, shown);
    }
}
