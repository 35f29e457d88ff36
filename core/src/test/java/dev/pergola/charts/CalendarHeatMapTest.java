package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.legend.ColorScale;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class CalendarHeatMapTest {
    private static final LocalDate NEW_YEAR = LocalDate.of(2024, 1, 1);

    private static CalendarHeatMap calendar(LocalDate first, int days) {
        return CalendarHeatMap.of(Dataset.builder()
                        .dates("d", MadeUp.dates(days, first::plusDays))
                        .continuous("v", MadeUp.numbers(days, row -> row))
                        .build())
                .date("d")
                .value("v");
    }

    private static List<ShapeNode> days(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .toList();
    }

    @Test
    void daysHoldTheSumMeanOrCount() {
        LocalDate day = LocalDate.of(2024, 2, 29);
        Dataset data = Dataset.builder()
                .dates("d", day.plusDays(2), day, day, null)
                .continuous("v", 5, 1, 3, 9)
                .build();
        CalendarHeatMap counts = CalendarHeatMap.of(data).date("d");
        assertEquals(Values.of(2, 1), counts.statistics().continuous("Value").values());
        assertEquals(
                Values.of(4, 5),
                counts.value("v").statistics().continuous("Value").values());
        assertEquals(
                Values.of(2, 5),
                counts.value("v").mean().statistics().continuous("Value").values());
        assertEquals("2024-02-29", counts.statistics().dates("Date").text(0));
        Scene scene = Scenes.of(counts.value("v"));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
        assertEquals(
                "Thu, Feb 29, 2024\nv: 4",
                days(scene).get(0).datum().orElseThrow().text());
        assertEquals("Calendar of v by d.", scene.description());
    }

    @Test
    void eachDayLiesUnderItsMonthBesideItsWeekdayInItsYear() {
        Random random = new Random(2);
        for (int run = 0; run < 12; run++) {
            LocalDate first = LocalDate.of(2019, 1, 1).plusDays(random.nextInt(2000));
            Scene scene = Scenes.RENDERER
                    .size(960, 600)
                    .scene(calendar(first, 1 + random.nextInt(700)).withoutValueLabels());
            assertEquals(List.of(), Scenes.faults(scene));
            List<TextNode> texts = Scenes.group(scene.root(), "labels").find(TextNode.class);
            for (ShapeNode cell : days(scene)) {
                LocalDate day = first.plusDays(cell.datum().orElseThrow().row());
                Rect box = cell.outline().bounds();
                assertEquals(
                        day.getDayOfWeek().toString().substring(0, 3),
                        nearest(
                                texts,
                                "Mon|Tue|Wed|Thu|Fri|Sat|Sun",
                                text -> Math.abs(text.centerY() - box.centerY())));
                assertEquals(
                        Integer.toString(day.getYear()),
                        nearest(texts, "\\d{4}", text -> text.y() < box.y() ? box.y() - text.y() : 1e9));
                if (day.getDayOfMonth() == 18) {
                    assertEquals(
                            day.getMonth().toString().substring(0, 3),
                            nearest(
                                    texts,
                                    "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec",
                                    text -> Math.abs(text.centerX() - box.centerX())
                                            + 100 * (text.y() < box.y() ? box.y() - text.y() : 1e9)));
                }
            }
        }
    }

    private static String nearest(List<TextNode> texts, String pattern, ToDoubleFunction<Rect> distance) {
        return texts.stream()
                .filter(text -> text.text().matches(pattern))
                .min(Comparator.comparingDouble(text -> distance.applyAsDouble(text.bounds())))
                .orElseThrow()
                .text()
                .toUpperCase(Locale.ROOT);
    }

    @Test
    void theWeekStartsAsTheLocaleHasIt() {
        CalendarHeatMap sundayAndMonday = calendar(LocalDate.of(2024, 6, 9), 2);
        List<Rect> american = Scenes.bars(Scenes.of(sundayAndMonday));
        assertEquals(american.get(0).x(), american.get(1).x());
        for (Scene scene : List.of(
                Scenes.RENDERER.locale(Locale.GERMANY).scene(sundayAndMonday),
                Scenes.RENDERER.locale(Locale.GERMAN).scene(sundayAndMonday),
                Scenes.of(sundayAndMonday.weekStart(DayOfWeek.MONDAY)))) {
            List<Rect> cells = Scenes.bars(scene);
            assertTrue(cells.get(1).x() > cells.get(0).x()
                    && cells.get(1).y() < cells.get(0).y());
        }
    }

    @Test
    void instantsFallOnTheirDayInTheZone() {
        CalendarHeatMap late = CalendarHeatMap.of(Dataset.builder()
                        .instants("t", Instant.parse("2024-07-01T23:30:00Z"))
                        .build())
                .date("t");
        assertEquals("2024-07-01", late.statistics().dates("Date").text(0));
        assertEquals(
                "2024-07-02",
                late.zone(ZoneId.of("Europe/Berlin")).statistics().dates("Date").text(0));
    }

    @Test
    void aDayWithNoRowsCountsZeroOnlyBetweenTheFirstAndTheLast() {
        Dataset data = Dataset.builder()
                .dates("d", LocalDate.of(2024, 6, 10), LocalDate.of(2024, 6, 14))
                .continuous("v", 1, 2)
                .build();
        for (boolean counted : new boolean[] {true, false}) {
            CalendarHeatMap map = CalendarHeatMap.of(data).date("d");
            Scene scene = Scenes.of(counted ? map : map.value("v"));
            assertEquals(
                    counted ? 5 : 2,
                    Scenes.group(scene.root(), "marks").find(ShapeNode.class).stream()
                            .filter(shape -> shape.fill().isVisible())
                            .count());
            assertEquals(!counted, Scenes.texts(scene.texts()).contains("No data"));
        }
    }

    @Test
    void facetsShareTheirColours() {
        LocalDate day = LocalDate.of(2024, 6, 10);
        Dataset data = Dataset.builder()
                .dates("d", day, day)
                .categorical("Shop", "a", "b")
                .continuous("v", 20, 80)
                .build();
        Figure facets = CalendarHeatMap.of(data)
                .date("d")
                .value("v")
                .colorScale(s -> s.colors(Gradient.of(Color.BLACK, Color.WHITE)))
                .facet("Shop");
        assertEquals(
                List.of(Color.BLACK, Color.WHITE),
                days(Scenes.of(facets)).stream().map(ShapeNode::fill).toList());
    }

    @Test
    void aCenturyIsAnImageForEachYear() {
        Scene scene = Scenes.of(calendar(LocalDate.of(1925, 1, 1), 36_525));
        assertTrue(Scenes.group(scene.root(), "marks").find(ShapeNode.class).size() <= 101);
    }

    @Test
    @LayoutCase(CalendarHeatMap.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("calendar", r -> {
            CalendarHeatMap counts = CalendarHeatMap.of(r.data()).date("start");
            return r.pick(
                    counts,
                    counts.value("y"),
                    counts.value("positive").mean().colorScale(r.pick(ColorScale::log, s -> s.quantiles(5))));
        });
    }

    private static CalendarHeatMap year() {
        return CalendarHeatMap.of(Dataset.builder()
                        .dates("d", MadeUp.dates(366, NEW_YEAR::plusDays))
                        .build())
                .date("d");
    }

    @Test
    void aLoneYearWrapsToUseTheHeight() {
        Scene scene = Scenes.of(year());
        List<Rect> days = Scenes.bars(scene);
        assertEquals(366, days.size());
        BarMarks.assertApart(days);
        assertTrue(days.stream().reduce(Rect::union).orElseThrow().height()
                > 0.6 * scene.size().height());
        Scene strip = Scenes.RENDERER.size(900, 200).scene(year());
        assertEquals(7, Scenes.bars(strip).stream().map(Rect::y).distinct().count());
    }

    @Test
    void aHighlightedDayIsRinged() {
        Scene scene = Scenes.of(year().highlight(NEW_YEAR.plusDays(200)));
        List<Rect> rings = BarMarks.shapes(scene).stream()
                .filter(shape -> shape.pen().color().equals(Theme.LIGHT.textColor()))
                .map(shape -> shape.outline().bounds())
                .toList();
        assertEquals(List.of(Scenes.bars(scene).get(200)), rings);
        assertEquals(Set.of("highlight-outside"), Scenes.codes(Scenes.of(year().highlight(NEW_YEAR.minusDays(1)))));
    }

    @Test
    void monthlyRowsAreNotTakenForDaysWithoutAWord() {
        Dataset months = Dataset.builder()
                .dates("Month", NEW_YEAR, NEW_YEAR.plusMonths(1), NEW_YEAR.plusMonths(2), NEW_YEAR.plusMonths(3))
                .build();
        assertEquals(
                Set.of("advice-coarse-dates"),
                Scenes.codes(Scenes.of(CalendarHeatMap.of(months).date("Month"))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(calendar(NEW_YEAR, 4))));
    }
}
