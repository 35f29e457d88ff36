package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Trend;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.scene.Scene;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.Languages;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Languages.TAG)
class NumeralsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en-IN | 12345678.5 | 1,23,45,678.5
        en-IN | -100000 | -1,00,000
        en-IN | 99999.25 | 99,999.25
        en-IN | 999 | 999
        hi | 1234567890 | 1,23,45,67,890
        ta-IN | 1234567 | 12,34,567
        bn | 1234567 | ১২,৩৪,৫৬৭
        ta-SG | 1234567 | 1,234,567
        en-GB | 12345678.5 | 12,345,678.5
        de | 12345678.5 | 12.345.678,5
        ar-EG | 2e20 | ٢e٢٠
        """)
    void digitsAreGroupedAsInTheLocale(String tag, double value, String expected) {
        assertEquals(expected, ValueFormat.number().format(value, Locale.forLanguageTag(tag)));
    }

    @Test
    void moneyAndCountsAreInLakhsButCodesAreNot() {
        Locale india = Locale.forLanguageTag("en-IN");
        assertEquals("₹2,50,000", ValueFormat.currency().format(250_000, india));
        assertEquals("250000", ValueFormat.number().ungrouped().format(250_000, india));
        assertEquals("+2,50,000 more", Languages.in("en-IN").context().word("more", 250_000));
        assertEquals(
                "2,50,000 rows are not shown", Languages.in("en-IN").context().word("table.more-rows", 250_000));
    }

    @ParameterizedTest
    @MethodSource(Languages.ALL)
    void aChartHasOnlyTheLocalesDigits(Locale locale) {
        Dataset data = Dataset.builder()
                .dates("day", MadeUp.dates(40, row -> LocalDate.of(2024, 12, 10).plusDays(row)))
                .instants(
                        "time",
                        IntStream.range(0, 40)
                                .mapToObj(row ->
                                        Instant.parse("2024-10-26T23:30:00Z").plusSeconds(300L * row))
                                .toArray(Instant[]::new))
                .continuous("x", MadeUp.numbers(40, row -> row + 1))
                .continuous("y", MadeUp.numbers(40, row -> 3e-9 * (row + 2) + 1e-9 * (row % 3)))
                .build();
        ScatterPlot trend =
                ScatterPlot.of(data).x("x").y("y").trendLine(Trend.linear().equation());
        List<Figure> figures = List.of(
                trend,
                trend.leftAxis(a -> a.log()),
                CalendarHeatMap.of(data).date("day").value("x"),
                Histogram.of(data).value("day"),
                BarChart.of(data).category("time").value("x"),
                LinePlot.of(data).x("time").y("x").bottomAxis(a -> a.zone(ZoneId.of("Europe/Berlin"))),
                DataTable.of(data).column("day", c -> c.datePattern("d/M/y")));
        char zero = DecimalFormatSymbols.getInstance(locale).getZeroDigit();
        for (Figure figure : figures) {
            Scene scene = Scenes.RENDERER.locale(locale).scene(figure);
            String all = Scenes.texts(scene.texts()).toString() + Languages.tooltips(scene);
            assertEquals(
                    Set.of((int) zero),
                    all.chars()
                            .filter(Character::isDigit)
                            .mapToObj(c -> c - Character.digit(c, 10))
                            .collect(Collectors.toSet()),
                    all);
        }
    }
}
