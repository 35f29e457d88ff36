package dev.pergola.truth;

import static dev.pergola.truth.Truths.center;
import static dev.pergola.truth.Truths.least;
import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.TruthCase;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalendarHeatMapTruthTest {
    @Test
    @TruthCase(CalendarHeatMap.class)
    void eachDayStandsByItsNamesInTheColourOfItsValue() {
        Trial.repeat("calendars", trial -> {
            LocalDate first =
                    LocalDate.of(2019, 1, 1).plusDays(trial.dice.random().nextInt(2000));
            int span = trial.dice.pick(20, 90, 300, 600);
            LocalDate[] days =
                    MadeUp.dates(40, row -> first.plusDays(trial.dice.random().nextInt(span)));
            int lowest = trial.dice.pick(1, 1, -500);
            double[] values =
                    MadeUp.numbers(days.length, row -> trial.dice.random().nextDouble(lowest, 900));
            DayOfWeek weekStart = trial.dice.pick(DayOfWeek.SUNDAY, DayOfWeek.MONDAY, DayOfWeek.SATURDAY);
            boolean mean = trial.dice.pick(false, true);
            CalendarHeatMap calendar = CalendarHeatMap.of(Dataset.builder()
                            .dates("day", days)
                            .continuous("value", values)
                            .build())
                    .date("day")
                    .value("value")
                    .weekStart(weekStart);
            Scene scene = trial.drawWhole(mean ? calendar.mean() : calendar);
            Panel panel = Panel.all(scene).get(0);
            assertEquals(
                    Arrays.stream(days).distinct().sorted().toList(),
                    panel.marks().stream()
                            .map(mark -> days[mark.row()])
                            .sorted()
                            .toList());
            Key key = Key.of(scene);
            List<TextNode> texts = panel.texts();
            for (ShapeNode cell : panel.dataShapes()) {
                LocalDate day = days[Panel.row(cell)];
                DoubleSummaryStatistics rows = IntStream.range(0, days.length)
                        .filter(row -> days[row].equals(day))
                        .mapToDouble(row -> values[row])
                        .summaryStatistics();
                double value = mean ? rows.getAverage() : rows.getSum();
                Rect box = cell.outline().bounds();
                key.shows(value, cell.fill());
                texts.stream()
                        .filter(text -> box.contains(center(text.bounds())))
                        .forEach(text -> standsFor(text.text(), value));
                isNamed(day, weekStart, box, texts);
            }
        });
    }

    private static void isNamed(LocalDate day, DayOfWeek weekStart, Rect cell, List<TextNode> texts) {
        LocalDate sunday = LocalDate.of(2023, 1, 1);
        double pitch = cell.height() + 2;
        List<String> weekdays = sunday.datesUntil(sunday.plusWeeks(1))
                .map(each -> name(each, "EEE"))
                .toList();
        // Weekdays may be thinned out, and then the reader counts rows from the nearest.
        TextNode weekday = least(
                texts.stream().filter(text -> weekdays.contains(text.text())).toList(),
                text -> Math.abs(text.bounds().centerY() - cell.centerY()));
        long rowsOn = Math.round((cell.centerY() - weekday.bounds().centerY()) / pitch);
        assertEquals(name(day.minusDays(rowsOn), "EEE"), weekday.text(), "The row of " + day);

        LocalDate week = day.with(TemporalAdjusters.previousOrSame(weekStart));
        List<TextNode> above = texts.stream()
                .filter(text -> text.bounds().bottom() <= cell.y() + 1)
                .toList();
        TextNode month = least(
                above.stream()
                        .filter(text -> text.text().equals(name(day, "MMM")))
                        .toList(),
                text -> center(text.bounds()).distanceTo(center(cell)));
        assertEquals(cell.centerX(), month.bounds().centerX(), 3.1 * (cell.width() + 2), "The month of " + day);
        assertEquals(cell.y(), month.bounds().bottom(), 6 * pitch + 20, "The month of " + day);
        above.stream()
                .filter(text -> Math.abs(text.bounds().centerX() - cell.centerX()) < cell.width() / 2
                        && Math.abs(text.bounds().y() - month.bounds().bottom()) < 6
                        && text.text().matches("\\d\\d?"))
                .forEach(text -> assertEquals(name(week, "d"), text.text(), "The week of " + day));
        // Years stand under or beside each other: the nearest band counts first, then the nearest name in it.
        TextNode year = least(
                above.stream()
                        .filter(text ->
                                text.text().matches("20\\d\\d") && text.bounds().x() < cell.x())
                        .toList(),
                text -> 1000 * (cell.y() - text.bounds().y())
                        + cell.x()
                        - text.bounds().x());
        assertEquals(name(day, "yyyy"), year.text(), "The year of " + day);
    }

    private static String name(LocalDate day, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(day);
    }
}
