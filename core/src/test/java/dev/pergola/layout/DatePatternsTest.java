package dev.pergola.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Font;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.Languages;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.io.IOException;
import java.io.StringReader;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Languages.TAG)
class DatePatternsTest {
    private static final LocalDate DAY = LocalDate.of(2025, 5, 20);

    private static String written(String key, Locale locale) {
        String pattern = Scenes.RENDERER.locale(locale).context().word(key);
        // JDKs differ in their spaces, and 17 has hyphens for India.
        return DateTimeFormatter.ofPattern(pattern, locale)
                .format(DAY)
                .replace('-', ' ')
                .replace('\u202f', ' ')
                .replace('\u00a0', ' ');
    }

    private static List<String> categories(SceneRenderer renderer, String... dates) {
        Dataset data = Dataset.builder()
                .dates("d", MadeUp.dates(dates.length, row -> LocalDate.parse(dates[row])))
                .continuous("v", MadeUp.numbers(dates.length, row -> row + 1))
                .build();
        return Scenes.texts(
                renderer.scene(PieChart.of(data).category("d").value("v")).texts());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en-US | May 20, 2025 | May 20 | May 2025
        en | May 20, 2025 | May 20 | May 2025
        und | May 20, 2025 | May 20 | May 2025
        qaa | May 20, 2025 | May 20 | May 2025
        en-GB | 20 May 2025 | 20 May | May 2025
        en-IN | 20 May 2025 | 20 May | May 2025
        de | 20. Mai 2025 | 20. Mai | Mai 2025
        fr | 20 mai 2025 | 20 mai | mai 2025
        es | 20 may 2025 | 20 may | may 2025
        it | 20 mag 2025 | 20 mag | mag 2025
        pt-BR | 20 de mai. de 2025 | 20 de mai. | mai. de 2025
        nl | 20 mei 2025 | 20 mei | mei 2025
        sv | 20 maj 2025 | 20 maj | maj 2025
        pl | 20 maj 2025 | 20 maj | maj 2025
        cs | 20. kvě 2025 | 20. kvě | kvě 2025
        hu | 2025. máj. 20. | máj. 20. | 2025. máj.
        ru | 20 мая 2025 г. | 20 мая | май 2025 г.
        tr | 20 May 2025 | 20 May | May 2025
        ja | 2025年5月20日 | 5月20日 | 2025年5月
        zh | 2025年5月20日 | 5月20日 | 2025年5月
        ko | 2025년 5월 20일 | 5월 20일 | 2025년 5월
        hi | 20 मई 2025 | 20 मई | मई 2025
        he | 20 במאי 2025 | 20 במאי | מאי 2025
        ar-EG | 20 مايو 2025 | 20 مايو | مايو 2025
        th | 20 พ.ค. 2025 | 20 พ.ค. | พ.ค. 2025
        """)
    void datesAreInTheLocalesOrder(String tag, String whole, String day, String month) {
        Locale locale = Locale.forLanguageTag(tag);
        assertEquals(
                List.of(whole, day, month),
                List.of(
                        written("date.day-year", locale),
                        written("date.day", locale),
                        written("date.month-year", locale)));
    }

    @Test
    void everyLocaleOfTheJdkKeepsTheRightFields() {
        for (Locale locale : Locale.getAvailableLocales()) {
            String whole = written("date.day-year", locale);
            String day = written("date.day", locale);
            String month = written("date.month-year", locale);
            String all = locale + ": " + whole + " | " + day + " | " + month;
            assertTrue(whole.contains("2025") && whole.replace("2025", "").contains("20"), all);
            assertTrue(day.contains("20") && !day.contains("25") && day.length() > 3, all);
            assertTrue(month.contains("2025") && !month.replace("2025", "").contains("20") && month.length() > 5, all);
        }
    }

    @Test
    void chartsNameDaysMonthsAndQuartersInThatOrder() {
        assertTrue(categories(Languages.in("en-GB"), "2025-02-20", "2025-03-03").contains("20 Feb 2025"));
        assertTrue(categories(Languages.in("ja"), "2024-01-01", "2024-02-01", "2024-03-01")
                .contains("2024年1月"));
        assertTrue(categories(Languages.in("ja"), "2024-01-01", "2024-04-01", "2024-07-01")
                .contains("2024 Q1"));
    }

    @Test
    void aTurnedTickKeepsTheYearFirst() {
        LinePlot months = Tables.dated("2024-01-01", "2024-02-01", "2024-03-01", "2024-04-01");
        Scene scene = Languages.in("ja").scene(months.bottomAxis(a -> a.labelAngle(45)));
        assertEquals(List.of("2024年1月", "2月", "3月", "4月"), Scenes.tickTexts(scene, Side.BOTTOM));
        assertEquals(List.of(), scene.warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"en-US|Tue, May 20, 2025", "it|mar 20 mag 2025", "ja|2025年5月20日 火", "tr|20 May 2025 Sal"})
    void aWeekdayIsOnTheLocalesSideOfItsDate(String tag, String expected) {
        Dataset data = Dataset.builder().dates("d", DAY).continuous("v", 1).build();
        Scene scene = Languages.in(tag).scene(CalendarHeatMap.of(data).date("d").value("v"));
        assertEquals(
                expected, Languages.tooltips(scene).get(0).lines().findFirst().orElseThrow());
    }

    @Test
    void theUsersPatternComesFirst() throws IOException {
        ResourceBundle words = new PropertyResourceBundle(new StringReader("date.day-year=dd/MM/yy"));
        assertTrue(categories(Languages.in("ja").words(words), "2025-02-20", "2025-03-03")
                .contains("20/02/25"));
    }

    @ParameterizedTest
    @MethodSource(Languages.ALL)
    void theBundledFontHasTheSpacesAndSignsOfDatesAndNumbers(Locale locale) {
        SceneRenderer renderer = Scenes.RENDERER.locale(locale);
        String numbers = ValueFormat.percent().format(-12_345.5, locale)
                + ValueFormat.currency("€").compact().format(2e6, locale);
        String text = categories(renderer, "2025-02-20", "2025-03-03")
                + renderer.context().text(numbers, Font.of(12)).text();
        assertEquals(
                List.of(),
                text.codePoints()
                        .filter(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.COMMON
                                && Character.getType(c) != Character.FORMAT
                                && !Character.UnicodeBlock.ARABIC.equals(Character.UnicodeBlock.of(c)))
                        .filter(c -> !Languages.isBundled(c))
                        .mapToObj(Character::getName)
                        .toList());
    }
}
