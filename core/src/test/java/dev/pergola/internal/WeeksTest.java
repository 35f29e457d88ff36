package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Side;
import dev.pergola.testing.Languages;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Languages.TAG)
class WeeksTest {
    @ParameterizedTest
    @CsvSource({
        "de,MONDAY",
        "fr,MONDAY",
        "ru,MONDAY",
        "pl,MONDAY",
        "tr,MONDAY",
        "es,MONDAY",
        "es-419,MONDAY",
        "en,SUNDAY",
        "ja,SUNDAY",
        "he,SUNDAY",
        "pt,SUNDAY",
        "zh-Hant,SUNDAY",
        "ar,SATURDAY",
        "fa,SATURDAY",
        "en-GB,MONDAY",
        "es-MX,SUNDAY",
        "de-u-fw-wed,WEDNESDAY",
        "en-u-rg-gbzzzz,MONDAY"
    })
    void ticksAndCalendarsStartTheWeekOnTheSameDay(String tag, DayOfWeek first) {
        SceneRenderer renderer = Languages.in(tag);
        Locale locale = Locale.forLanguageTag(tag);
        LinePlot line = Tables.dated("2025-03-01", "2025-03-02", "2025-04-12")
                .bottomAxis(a -> a.step(1, ChronoUnit.WEEKS).datePattern("ccc"));
        String name = first.getDisplayName(TextStyle.SHORT_STANDALONE, locale);
        assertEquals(
                Set.of(name),
                Set.copyOf(Scenes.tickTexts(renderer.size(1200, 400).scene(line), Side.BOTTOM)));

        CalendarHeatMap calendar = CalendarHeatMap.of(Dataset.builder()
                        .dates("d", MadeUp.dates(30, LocalDate.of(2025, 3, 1)::plusDays))
                        .build())
                .date("d");
        assertEquals(
                renderer.scene(calendar.weekStart(first)).texts().toString(),
                renderer.scene(calendar).texts().toString());
    }
}
