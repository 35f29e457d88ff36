package dev.pergola.io;

import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Aggregate;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column is what it is written as, unless all of it or its name shows that it is something else. */
class EvidenceTest {
    private static List<String> list(String cells) {
        return List.of(cells.split(";", -1));
    }

    private static Dataset column(String name, String cells) throws IOException {
        return read(list(cells).stream().collect(Collectors.joining("\tx\n", name + "\tk\n", "\tx\n")));
    }

    private static double[] values(String cells) {
        return Arrays.stream(cells.split(";", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Band    | 15-;30-;45-             | 15-;30-;45-
            Band    | 50-;0-;25-              | 0-;25-;50-
            Band    | 30-;0-14;15-29          | 0-14;15-29;30-
            Band    | <10;10-;20-;30-;40+     | <10;10-;20-;30-;40+
            Floors  | <2;2;3;4;5;6            | <2;2;3;4;5;6
            Rooms   | 0;1;2;3 or more         | 0;1;2;3 or more
            Mass    | ≥2.5;<2.5               | <2.5;≥2.5
            Release | 3.12;3.10;3.9           | 3.9;3.10;3.12
            Version | 1,10;1,9                | 1,9;1,10
            x       | 2.8;2.9;2.10;3.0        | 2.8;2.9;2.10;3.0
            x       | 4.1;4.10;4.2            | 4.1;4.2;4.10
            Term    | 6m;2w;1m;5d             | 5d;2w;1m;6m
            Term    | 1h;1d;1m                | 1h;1d;1m
            Item    | K120;K220;K320          | K120;K220;K320
            Item    | Q105;Q205;Q305          | Q105;Q205;Q305
            Item    | S1-10;S2-10;S1-11       | S1-10;S2-10;S1-11
            Mix     | 10-10-10;15-15-15;12-12-17;5-10-10 | 10-10-10;15-15-15;12-12-17;5-10-10
            Seat    | 5512;XB 12;871;9001;C/7 44 | 5512;XB 12;871;9001;C/7 44
            Day     | Wed;Thu;Fri;Mon;Tue;Wed | Mon;Tue;Wed;Thu;Fri
            Day     | Wed;Thu;Fri;Mon;Tue     | Wed;Thu;Fri;Mon;Tue
            Day     | Sun;Mon;Tue;Thu;Sat;Sun | Sun;Mon;Tue;Thu;Sat
            """)
    void labelsStayTextInTheirOrder(String name, String cells, String order) throws IOException {
        Dataset data = column(name, cells);
        assertEquals(
                list(order),
                assertInstanceOf(CategoricalColumn.class, Meaning.drawn(data.column(name)))
                        .categories());
        assertEquals(
                list(order),
                Meaning.categories(data.column(name), data.column("k")).categories());
        assertEquals(List.of(), data.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Debit         | 45-;120-;30-         | -45;-120;-30
            Debit         | 10.00-;20.00-;35.00- | -10;-20;-35
            Price         | 1.1;1.10;2.5         | 1.1;1.1;2.5
            x             | 2.5;2.10;3.25        | 2.5;2.1;3.25
            Conversion    | 2.5;3.25             | 2.5;3.25
            Cross section | 1.5;2.25             | 1.5;2.25
            Slip          | 2023050701;2023050702;2023050703 | 2023050701;2023050702;2023050703
            Files created | 1500000000;1520000000 | 1500000000;1520000000
            Updated       | 170000000;390000000  | 170000000;390000000
            """)
    void numbersStayNumbers(String name, String cells, String numbers) throws IOException {
        Column column = column(name, cells).column(name);
        assertArrayEquals(
                values(numbers),
                assertInstanceOf(ContinuousColumn.class, column).values().toArray());
        assertSame(column, Meaning.drawn(column));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Start        | 2:30;0:07.5                 | durations      | 150;7.5
            Hours billed | 31:30;8:15                  | durations      | 113400;29700
            Time logged  | 31:30;8:15                  | durations      | 113400;29700
            Time logged  | 14:30;8:15                  | times of day   | 52200;29700
            Best         | 01:00:10;01:00:20           | durations      | 3610;3620
            Time         | 01:00:20;01:00:10;01:00:30  | durations      | 3620;3610;3630
            Time         | 01:00:10;01:00:20;01:00:30  | times of day   | 3610;3620;3630
            Candle       | 1m;5m;1h;1d                 | durations      | 60;300;3600;86400
            Disk         | 512 KiB;2.5 MiB             | numbers in KiB | 512;2560
            Mass         | 1.2 kg;20 mg;0;500 g        | numbers in g   | 1200;0.02;0;500
            Power        | 150 HP;90 HP                | numbers in HP  | 150;90
            """)
    void aColumnHasOneUnitInAnyOfItsRows(String name, String cells, String description, String numbers)
            throws IOException {
        Dataset data = column(name, cells);
        assertEquals(
                description, Meaning.coercion(data.column(name)).orElseThrow().description());
        assertArrayEquals(values(numbers), numbers(data, name));
        for (int row = 0; row < data.rowCount(); row++) {
            assertEquals(
                    data.continuous(name).text(row),
                    data.rows(row).continuous(name).text(0));
        }
        assertEquals(List.of(), data.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x       | Mar-62;Nov-04              | 1962-03-01
            Quarter | T120;T220                  | 2020-01-01
            x       | 2023/05/07 6:20:01 p. m. GMT-3 | 2023-05-07T21:20:01Z
            x       | 2023/05/07 12:20 a.\u202Fm.   | 2023-05-07 00:20
            x       | 2023/05/07 6:20 p.\u00A0m.    | 2023-05-07 18:20
            x       | 2023. 5. 7 오후 6:20         | 2023-05-07 18:20
            """)
    void datesAreFoundOnEvidence(String name, String cells, String first) throws IOException {
        assertEquals(first, Meaning.drawn(column(name, cells).column(name)).text(0));
    }

    @Test
    void whatIsLeftInDoubtGetsAdvice() throws IOException {
        assertWarns(column("Time", "36:10;42:05"), "advice-minutes-guessed");
        assertEquals(List.of(), column("Lap", "36:10;42:05").warnings());
        assertWarns(column("Cases", "7;12;<5;12"), "advice-limits-read");
        assertWarns(column("Mix", "20-10-10;4-12-12"), "advice-dates-guessed", "categorical(\"Mix\")");
        assertEquals(List.of(), column("Date", "20-10-10;4-12-12").warnings());
    }

    @Test
    void labelsAmongNumbersAreKeptAsCategories() throws IOException {
        Dataset data = column("Gears", "6;belt;4;5;NA;4");
        assertArrayEquals(values("6;NaN;4;5;NaN;4"), numbers(data, "Gears"));
        assertEquals(
                list("4;5;6;belt"),
                Meaning.labelled(data.column("Gears")).toCategories().categories());
        Dataset part = data.rows(4, 1, 0).rename("Gears", "g");
        assertEquals(list(";belt;6"), texts(part.withColumn(Meaning.labelled(part.column("g"))), "g"));
        assertEquals(
                list("<0.5;0.5;1.2"),
                Meaning.labelled(column("v", "1.2;0.5;<0.5;1.2").column("v"))
                        .toCategories()
                        .categories());
    }

    @Test
    void aCommaAmongLargeCountsGroupsThousands() throws IOException {
        assertArrayEquals(values("870;2140;35"), numbers(read("k;n\na;870\nb;2,140\nc;35\n"), "n"));
        assertArrayEquals(values("1;2.125;3"), numbers(read("k;n\na;1\nb;2,125\nc;3\n"), "n"));
        assertArrayEquals(values("870;2.14;1500"), numbers(read("k;n\na;870\nb;2,140\nc;1500\n"), "n"));
        assertArrayEquals(values("870;2.14"), numbers(read("k;n;m\na;870;0,5\nb;2,140;1\n"), "n"));
    }

    @Test
    void datesTakeTheOrderThatAgreesWithAnotherColumn() throws IOException {
        Dataset dayFirst = read("sent,got\n2022-06-02,03/06/2022\n2022-09-01,01/09/2022\n");
        assertEquals(list("2022-06-03;2022-09-01"), texts(dayFirst, "got"));
        assertEquals(List.of("date-order-guessed"), codes(dayFirst));
        assertTrue(dayFirst.warnings().get(0).message().contains("another column"));
        assertEquals(list("2022-06-03"), texts(read("sent;got\n2022-06-02;06.03.2022\n"), "got"));
    }

    @Test
    void aLabelAmongNumbersKeepsItsOwnRowsWhenGrouped() throws IOException {
        Dataset sold = Csv.read(new StringReader("Size,n\n" + "38,1\n40,1\n".repeat(30) + "XL,5\n,2"));
        Dataset bars = BarChart.of(sold.groupBy("Size").aggregate(Aggregate.sum("n")))
                .category("Size")
                .value("n")
                .statistics();
        assertEquals(Values.of(30, 30, 5, 2), bars.continuous("Value").values());
        assertEquals("XL", bars.column("Category").text(2));
    }
}
