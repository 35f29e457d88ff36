package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.column;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.preview;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.refusal;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is guessed about single columns, how the preview shows it, and the option that settles it. */
class ColumnGuessTest {
    private static final ImportInfo STRICT = ImportInfo.create().strict();

    private static String file(String name, String... cells) {
        return Arrays.stream(cells).collect(Collectors.joining("\tx\n", name + "\tk\n", "\tx\n"));
    }

    private static List<String> dates(Dataset data, String name) {
        return IntStream.range(0, data.rowCount())
                .mapToObj(data.dates(name)::text)
                .toList();
    }

    @Test
    void alikeCategoriesAreMergedOnRequest() throws IOException {
        String text = "a,b\nart,x\nArt,X\nLaw,x\nArt,x\nfine  art,y\nFine art,y\n";
        assertMentions(read(text).warnings().get(0).message(), "mergeCategories(\"a\")");
        Dataset all = read(text, STRICT.mergeCategories());
        assertEquals(List.of("Art", "Art", "Law", "Art", "fine  art", "fine  art"), texts(all, "a"));
        assertEquals(List.of("x", "y"), all.categorical("b").categories());
        assertWarns(read(text, ImportInfo.create().mergeCategories("A")), "categories-alike", "column \"b\"");
        assertMentions(refusal(text, STRICT.mergeCategories("c")).getMessage(), "no column \"c\"");
    }

    @Test
    void freeTextMayDifferInCase() throws IOException {
        assertEquals(
                List.of(),
                column("Very good", "very good", "The queue was too long", "Would come again soon")
                        .warnings());
    }

    @Test
    void monthsWithADotAreNotDecimals() throws IOException {
        assertEquals(List.of("2021-12-01", "2022-01-01"), texts(read(file("v", "12.2021", "01.2022"), STRICT), "v"));
        assertEquals(
                List.of("2021-10-01", "2021-12-01"), texts(read(file("Month", "2021.10", "2021.12"), STRICT), "Month"));
        String bare = file("v", "11.2021", "12.2021", "1.2022");
        assertWarns(read(bare), "advice-months-guessed", "continuous(\"v\")");
        assertEquals(
                "2022-01-01",
                read(bare, ImportInfo.fromPreview(preview(bare))).dates("v").text(2));
        assertEquals(1.2022, read(bare, STRICT.continuous("v")).continuous("v").get(2));
        assertArrayEquals(
                new double[] {1.2019, 1.202, 1.2021},
                numbers(read(file("Rate", "1.2019", "1.2020", "1.2021"), STRICT), "Rate"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tue Mar 05 2024 14:30:00 GMT-0500 (Eastern Standard Time) | 2024-03-05T19:30Z
            2024-03-05 14:30:00.5 +0100 CET m=+0.25                   | 2024-03-05T13:30:00.500Z
            14:30 05.03.2024                                          | 2024-03-05 14:30
            2:30 PM, March 5, 2024                                    | 2024-03-05 14:30
            14:30:00 UTC 5 Mar 2024                                   | 2024-03-05T14:30Z
            March 5, 2024 at 2:30 PM                                  | 2024-03-05 14:30
            20240305 14:30:00                                         | 2024-03-05 14:30
            2024-03-05 2 PM                                           | 2024-03-05 14:00
            5. März 2024 um 14:30                                     | 2024-03-05 14:30
            """)
    void timestampsAreReadInEachSpelling(String cell, String expected) throws IOException {
        assertEquals(List.of(expected), texts(read(file("v", cell)), "v"));
    }

    @Test
    void theOrderWithRegularStepsIsTaken() throws IOException {
        Dataset monthly = read(file("v", "01/11/2021", "01/12/2021", "01/01/2022", "01/02/2022"));
        assertEquals(List.of("2021-11-01", "2021-12-01", "2022-01-01", "2022-02-01"), texts(monthly, "v"));
        assertWarns(monthly, "date-order-guessed", "DAY_FIRST");
        assertEquals(
                "2021-11-01",
                texts(read(file("v", "11.01.2021", "12.01.2021", "01.01.2022", "02.01.2022")), "v")
                        .get(0));
        assertEquals(
                "2021-01-02",
                texts(read(file("v", "01/02/2021", "01/03/2021", "01/04/2021")), "v")
                        .get(0));
    }

    @Test
    void shortYearsStayTogether() throws IOException {
        String born = file("v", "3/25/55", "4/26/71", "5/27/02");
        assertEquals(List.of("1955-03-25", "1971-04-26", "2002-05-27"), texts(read(born), "v"));
        assertEquals(OptionalInt.of(1955), preview(born).columns().get(0).shortYearsFrom());
        assertEquals(
                "2055-03-25",
                texts(read(born, STRICT.shortYearsFrom(1969)), "v").get(0));
        assertEquals(List.of("2025-03-25", "2045-04-26"), texts(read(file("v", "3/25/25", "4/26/45")), "v"));
        assertEquals(List.of("1970-01-31", "2024-04-26"), texts(read(file("v", "1/31/70", "4/26/24"), STRICT), "v"));
    }

    @Test
    void declaredDatesTakePackedTimesAndPeriods() throws IOException {
        ImportInfo info = STRICT.dates("v");
        assertEquals(
                List.of("2021-06-30 23:00", "2021-07-01 00:00"),
                texts(read(file("v", "2021063023", "2021070100"), info), "v"));
        assertEquals(List.of("2021-06-30 23:45"), texts(read(file("v", "202106302345"), info), "v"));
        assertEquals(List.of("2021-06-30 23:45:10"), texts(read(file("v", "20210630234510"), info), "v"));
        assertEquals(List.of("2033-05-18T03:33:20Z"), texts(read(file("v", "2000000000"), info), "v"));
        assertEquals(List.of("2024-03-01T09:00Z"), texts(read(file("v", "1709283600000000"), info), "v"));
        assertEquals(List.of("2024-01-29", "2024-02-05"), texts(read(file("v", "2024-W05", "2024-W06"), info), "v"));
    }

    @Test
    void secondReadingsAreShownAndCanBeSettled() throws IOException {
        String text = "q,size,month\nQ4 2021,1.5M,202112\nQ1 2022,900K,202201\n";
        Dataset data = read(text, STRICT);
        assertEquals(List.of("2021-10-01", "2022-01-01"), dates(data, "q"));
        assertEquals(List.of("Q4 2021", "Q1 2022"), data.categorical("q").categories());
        assertEquals(
                List.of("quarters", "numbers", "dates"),
                preview(text).columns().stream()
                        .map(column -> column.servesAs().orElseThrow())
                        .toList());
        assertInstanceOf(
                DateColumn.class,
                Meaning.drawn(read(text, ImportInfo.fromPreview(preview(text))).column("q")));

        Dataset literal = read(text, STRICT.categorical("q").continuous("size", "month"));
        assertInstanceOf(CategoricalColumn.class, Meaning.drawn(literal.column("q")));
        assertInstanceOf(ContinuousColumn.class, Meaning.drawn(literal.column("month")));
        assertEquals(List.of("1500000", "900000"), texts(literal, "size"));
    }

    @Test
    void flagsAndLimitsAreNamed() throws IOException {
        assertWarns(column("<0.5", "0.7", "<0.5", "2.5"), "advice-limits-read", "line 2", "<0.5");
        assertArrayEquals(new double[] {Double.NaN, 55.5, 60.5, 9}, numbers(column("---", "55.5*", "60.5#", "9"), "v"));
        Dataset few = column("1.5", "2.5", "3.5 p", "4.5");
        assertArrayEquals(new double[] {1.5, 2.5, 3.5, 4.5}, numbers(few, "v"));
        assertWarns(few, "advice-flags-dropped", "3.5 p");
        assertWarns(column(STRICT.continuous("v"), "<0.5", "0.7"), "advice-limits-read");
        assertEquals(
                List.of(), column(STRICT.missingWords("<0.5"), "<0.5", "0.7").warnings());
        assertEquals(List.of(), column(STRICT.categorical("v"), "<0.5", "0.7").warnings());
    }

    @Test
    void unitsFollowTheFilesDecimalMark() throws IOException {
        assertArrayEquals(new double[] {1.25, 2.5}, numbers(read("k;v\na;1,250 kg\nb;2,500 kg\n"), "v"));
        assertArrayEquals(new double[] {1250, 2500}, numbers(read("k;v\na;1.250 kg\nb;2.500 kg\n"), "v"));
        assertWarns(read("k;v\na;1.250 kg\nb;2.500 kg\n"), "advice-number-style-guessed", "1.250 kg");
        assertArrayEquals(
                new double[] {1.25, 2.5},
                numbers(read("k;v\na;1.250 kg\nb;2.500 kg\n", STRICT.numberStyle(NumberStyle.DECIMAL_POINT)), "v"));
    }

    @Test
    void unitsAndTimesAreWrittenAndReadBack() throws IOException {
        Values values = Values.of(2710, 5025.5, Double.NaN);
        Dataset data = Dataset.builder()
                .columns(
                        ContinuousColumn.of("took", values).withDuration(),
                        ContinuousColumn.of("at", values).withTimeOfDay(),
                        ContinuousColumn.of("mass", values).withUnit("kg CO₂"))
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Csv.write(data, bytes);
        assertEquals(data, read(bytes.toByteArray(), ImportInfo.like(data).strict()));
    }

    @Test
    void farOddNumbersGetAdvice() throws IOException {
        assertWarns(column("2.5", "-7999", "3.5"), "advice-sentinel-kept", "missingWords(\"-7999\")");
        assertWarns(column("2.5", "999.9", "13.5"), "advice-sentinel-kept", "999.9");
        assertWarns(column("250", "-32768", "135"), "advice-sentinel-kept");
        assertEquals(List.of(), column("450", "999", "720").warnings());
        assertEquals(List.of(), column("97.5", "99.9", "98.1").warnings());
    }

    @Test
    void cleanColumnsGetNoWarning() throws IOException {
        assertArrayEquals(new double[] {48_210, 730}, numbers(column(STRICT, "48,210", "730"), "v"));
        assertArrayEquals(new double[] {48_210, 3100}, numbers(column(STRICT, "48,210", "3,100"), "v"));
        assertArrayEquals(new double[] {0.5, Double.NaN}, numbers(column(STRICT, ".5", "***"), "v"));
        assertEquals(List.of("***", ""), texts(column(STRICT, "***", ""), "v"));
    }
}
