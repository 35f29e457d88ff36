package dev.pergola.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A period with no rows keeps its place and is named like the others. */
class AbsentPeriodsTest {
    @Test
    void absentMonthsAndWeekdaysKeepTheirPlaces() {
        assertEquals(List.of("Jan", "Feb", "Mar", "Apr", "May"), names(Tables.bars("May", "Jan", "Jan", "Feb")));
        assertEquals(
                List.of("MONTAG", "DIENSTAG", "MITTWOCH", "DONNERSTAG"),
                names(Tables.bars("MONTAG", "DIENSTAG", "DONNERSTAG")));
        assertEquals(List.of("Mar", "Jun", "Sep", "Dec"), names(Tables.bars("Mar", "Jun", "Dec")));
        Dataset data = Dataset.builder()
                .categorical("k", "Nov", "Dec", "Mar")
                .continuous("v", 1, 2, 3)
                .build();
        Scene line = Scenes.of(LinePlot.of(data).x("k").y("v"));
        assertEquals(List.of("Nov", "Dec", "Jan", "Feb", "Mar"), Scenes.tickTexts(line, Side.BOTTOM));
        assertEquals(
                Scenes.tick(line, Side.BOTTOM, "Mar"),
                Scenes.points(line).get(2).x(),
                1);
    }

    @Test
    void absentHoursKeepTheirPlaces() {
        Dataset data = Dataset.builder()
                .continuous("k", 0, 1, 6, 7, 8, 9, 12, 17, 18, 23)
                .build();
        List<Rect> bars = Scenes.bars(Scenes.of(BarChart.of(data).category("k")));
        assertEquals(
                5,
                (bars.get(2).centerX() - bars.get(1).centerX())
                        / (bars.get(1).centerX() - bars.get(0).centerX()),
                0.3);
    }

    private static List<String> names(BarChart bars) {
        return Scenes.tickTexts(Scenes.of(bars), Side.BOTTOM);
    }

    @Test
    void anAbsentSeasonIsSpeltLikeTheOthers() {
        for (List<String> names : List.of(
                List.of("2018/19", "2019/20", "2020/21", "2021/22"),
                List.of("1997-1998", "1998-1999", "1999-2000", "2000-2001"),
                List.of("FY2019", "FY2020", "FY2021", "FY2022"))) {
            Dataset data = table(names.get(0), names.get(1), names.get(3));
            assertEquals(names, ticks(bars(data)));
            assertEquals(names, ticks(LinePlot.of(data).x("k").y("v")));
        }
    }

    @Test
    void aPeriodThatOneLayerLacksHasOneSlot() {
        Scene scene = Scenes.of(
                bars(table("Q1 2020", "Q2 2020", "Q4 2020")).overlay(bars(table("Q1 2020", "Q3 2020", "Q4 2020"))));
        assertEquals(
                List.of("Q1", "Q2", "Q3", "Q4"),
                Scenes.tickTexts(scene, Side.BOTTOM).stream()
                        .filter(text -> !text.equals("2020"))
                        .toList());
    }

    @Test
    void aWaterfallNamesAnAbsentPeriodLikeTheOthers() {
        Dataset months = Dataset.builder()
                .dates("k", LocalDate.of(2024, 1, 31), LocalDate.of(2024, 2, 29), LocalDate.of(2024, 4, 30))
                .build();
        assertEquals(
                List.of("Jan 2024", "Feb 2024", "Mar 2024", "Apr 2024", "Total"),
                ticks(WaterfallChart.of(months).category("k")));
        assertEquals(
                List.of("Q1 2020", "Q2 2020", "Q3 2020", "Q4 2020", "Total"),
                ticks(WaterfallChart.of(table("Q1 2020", "Q2 2020", "Q4 2020")).category("k")));
    }

    @Test
    void violinsLeaveASlotForAnAbsentYear() {
        Dataset data = Dataset.builder()
                .continuous("year", 2018, 2018, 2015, 2015, 2016, 2016)
                .continuous("v", 1, 2, 3, 4, 5, 6)
                .build();
        assertEquals(
                List.of("2015", "2016", "2017", "2018"),
                ticks(ViolinPlot.of(data).value("v").group("year")));
    }

    private static List<String> ticks(Figure figure) {
        return Scenes.tickTexts(Scenes.of(figure), Side.BOTTOM);
    }

    private static BarChart bars(Dataset data) {
        return BarChart.of(data).category("k").value("v");
    }

    private static Dataset table(String... names) {
        return Dataset.builder()
                .categorical("k", names)
                .continuous(
                        "v",
                        IntStream.rangeClosed(1, names.length).asDoubleStream().toArray())
                .build();
    }
}
