package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.Meaning;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecondReadingTest {
    private static Dataset text(String name, String cells) {
        return Dataset.builder().categorical(name, cells.split(";", -1)).build();
    }

    private static double[] numbers(String cells) {
        return Arrays.stream(cells.split(";", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<String> texts(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Q4 2023;Q1 2024                   | quarters | 2023-10-01;2024-01-01
            2023-Q4;2024Q1;2024 q2            | quarters | 2023-10-01;2024-01-01;2024-04-01
            4Q23;1Q24                         | quarters | 2023-10-01;2024-01-01
            Q4'99;Q1 '00                      | quarters | 1999-10-01;2000-01-01
            Q1 2023;Q1 2024                   | quarters | 2023-01-01;2024-01-01
            4. Quartal 2023;1st quarter 2024  | quarters | 2023-10-01;2024-01-01
            T4 2023;2024K1                    | quarters | 2023-10-01;2024-01-01
            Oct-Dec 2023;Jan to Mar 2024      | quarters | 2023-10-01;2024-01-01
            2023M12;2024-M01                  | months   | 2023-12-01;2024-01-01
            Dec-23;Jan-24                     | months   | 2023-12-01;2024-01-01
            Dec 23;Jan 24                     | months   | 2023-12-01;2024-01-01
            März 2024;enero de 2024;2024 JAN  | months   | 2024-03-01;2024-01-01;2024-01-01
            2011-12;2012-01;02/2012;2012年3月 | months   | 2011-12-01;2012-01-01;2012-02-01;2012-03-01
            2011-12                           | months   | 2011-12-01
            2020-W53;2021W01;KW 2/2021        | weeks    | 2020-12-28;2021-01-04;2021-01-11
            Week 1, 2025;NA                   | weeks    | 2024-12-30;
            H2 2023;2024-H1;2H24;2025-S1      | halves   | 2023-07-01;2024-01-01;2024-07-01;2025-01-01
            FY2021;FY 22;FY2023/24            | fiscal years | 2021-01-01;2022-01-01;2024-01-01
            2024-01-31;2024-W05-4             | dates    | 2024-01-31;2024-02-01
            2024-01-31 09:05:07.123456        | dates    | 2024-01-31 09:05:07.123
            2024-01-31T09:05+01:00            | instants | 2024-01-31T08:05Z
            """)
    void textServesAsDates(String cells, String description, String dates) {
        Dataset data = text("x", cells);
        assertEquals(List.of(dates.split(";", -1)), texts(data.dates("x")));
        assertSame(data.dates("x"), Meaning.drawn(data.column("x")));
        assertEquals(
                description, Meaning.coercion(data.column("x")).orElseThrow().description());
        assertEquals(List.of(cells.split(";", -1)), texts(data.categorical("x")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x     | 8:00 AM;12:15 PM;12:30 am;11 p.m. | times of day   | 28800;44100;1800;82800
            x     | 09:05:07;17:30                    | times of day   | 32707;63000
            x     | 0:45:10;26:10:00                  | durations      | 2710;94200
            x     | 0:45:10;1:23:45                   | durations      | 2710;5025
            x     | 59:10;1:02:03                     | durations      | 3550;3723
            x     | 1:23.5;0:59.25                    | durations      | 83.5;59.25
            Lap   | 3:45;4:02                         | durations      | 225;242
            Hours | 7:30;38:15                        | durations      | 27000;137700
            x     | 1 day, 2:00:00;0 days 00:00:30    | durations      | 93600;30
            x     | 1h 23m;45m;2 hours 5 seconds;250ms | durations     | 4980;2700;7205;0.25
            x     | PT45M;P1DT2H;PT0.5S               | durations      | 2700;93600;0.5
            x     | 850K;990.5K;1.2M;2.1B;12          | numbers        | 850000;990500;1200000;2100000000;12
            x     | $1.5m;-$300k                      | numbers in $   | 1500000;-300000
            x     | 3.5 kg;1,200 kg;0;n/a             | numbers in kg  | 3.5;1200;0;NaN
            x     | 3,5 kg;12kg                       | numbers in kg  | 3.5;12
            x     | USD 5;USD 7.5                     | numbers in USD | 5;7.5
            x     | 12.3p;14.1                        | numbers        | 12.3;14.1
            x     | 100m;400m                         | numbers in m   | 100;400
            x     | 273 K;300 K                       | numbers in K   | 273;300
            x     | -4°C;21.5°C                       | numbers in °C  | -4;21.5
            x     | 1 day;3 days                      | numbers in days | 1;3
            x     | 12%;7.5 %                         | numbers in %   | 12;7.5
            x     | 4.9 b;5.8;: c;3.0 ep;2*           | numbers        | 4.9;5.8;NaN;3;2
            x     | 5.0 p;5.7 p;: c;3.1               | numbers        | 5;5.7;NaN;3.1
            x     | <0.01;0.03;> 2.5                  | numbers        | 0.01;0.03;2.5
            """)
    void textServesAsNumbers(String name, String cells, String description, String values) {
        Dataset data = text(name, cells);
        assertArrayEquals(numbers(values), data.continuous(name).values().toArray());
        assertSame(data.continuous(name), Meaning.drawn(data.column(name)));
        assertEquals(
                description, Meaning.coercion(data.column(name)).orElseThrow().description());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q1;Q2",
                "Q1.10;Q1.11",
                "Q1-10;Q1-11;Q2-14",
                "Q1 2024;Total",
                "Q1 2024;2024-05",
                "Jan 15;Jan 16;Feb 01",
                "Jan 15;Feb 15;Mar 15",
                "1-Jan;2-Jan",
                "W101;W102",
                "2021-W53",
                "2024-13",
                "2023-02-30",
                "12A;14A",
                "1B;2B;3B",
                "5K;10K",
                "1.8T;2.0T",
                "1M;3M;6M",
                "1st;2nd",
                "4th;5th",
                "10 Downing;11 Downing",
                "007;008",
                "12;13",
                "1 kg;500 g",
                "$5;€5",
                "1980s;1990s",
                "18-24;25-34",
                "1.2.3;1.2.4",
                "2-1;0-0",
                "12a;12b;13",
                "<1;1;2;>2",
                "3D;2D",
                "1:100;1:50",
                "2022/23;2023/24",
                "Q4 FY23;Q1 FY24",
                "22:00;23:00;00:00;01:00",
                "M10;M12",
                "A1;A2",
                "10-11;11-12"
            })
    void namesStayNamesOnAnAxis(String cells) {
        assertInstanceOf(CategoricalColumn.class, Meaning.drawn(text("x", cells).column("x")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Month     | 202401;202402                       | 2024-01-01
            x         | 202311;202312;202401                | 2023-11-01
            Code      | 20240130;20240131;20240201;20240202;20240203 | 2024-01-30
            x         | 2023123122;2023123123;2024010100    | 2023-12-31 22:00
            Date      | 202312312230;202312312245           | 2023-12-31 22:30
            timeStamp | 1706691600000;1706691660123         | 2024-01-31T09:00Z
            t         | 1706691600;1706691660;1706691720;1706691780 | 2024-01-31T09:00Z
            Invoice   | 202401;202402;202403                |
            x         | 202401;202402;202403                |
            x         | 202411;202412;202413                |
            Sales     | 201905;200310;202401                |
            x         | 1706691601;1706691602;1706691603;1706691604 |
            Population | 1400000000;1410000000;1420000000   |
            Time      | 1900000007;1200000003;1500000001    |
            Year      | 2023;2024                           |
            """)
    void numbersServeAsDatesOnlyBeyondDoubt(String name, String cells, String first) {
        Dataset data = Dataset.builder().continuous(name, numbers(cells)).build();
        Column drawn = Meaning.drawn(data.column(name));
        if (first == null) {
            assertSame(data.column(name), drawn);
        } else {
            assertEquals(first, assertInstanceOf(DateColumn.class, drawn).text(0));
        }
        assertArrayEquals(numbers(cells), data.continuous(name).values().toArray());
    }

    @Test
    void askingSettlesADoubtButNotAgainstTheName() {
        Dataset data = Dataset.builder()
                .continuous("x", 202401, 202402)
                .continuous("Invoice", 202401, 202402)
                .build();
        assertEquals("2024-02-01", data.dates("x").text(1));
        assertThrows(IllegalArgumentException.class, () -> data.dates("Invoice"));
        assertEquals(
                "2024-02-01",
                Meaning.drawn(Meaning.withCoercionMode(data.column("Invoice"), CoercionMode.DATES))
                        .text(1));
    }

    @Test
    void aGuessThatIsOffStaysOff() {
        Dataset data = text("x", "Q1 2024;Q2 2024");
        Dataset off = data.withColumn(Meaning.withCoercionMode(data.column("x"), CoercionMode.AS_WRITTEN))
                .rows(1)
                .rename("x", "y");
        assertThrows(IllegalArgumentException.class, () -> off.dates("y"));
    }

    @Test
    void thePartsOfASettledColumnAreOfOneKind() {
        Column mixed = Meaning.settled(text("x", "Q1 2024;Q2 2024;Total").column("x"));
        assertInstanceOf(CategoricalColumn.class, Meaning.drawn(mixed.rows(new int[] {0, 1})));
        Column flagged = Meaning.settled(text("x", "4.5 p;3.5;:").column("x"));
        assertEquals(List.of("3.5"), texts(Meaning.drawn(flagged.rows(new int[] {1}))));
        assertTrue(Meaning.drawn(flagged.rows(new int[] {2})) instanceof ContinuousColumn none && none.isMissing(0));
    }

    @Test
    void theDecimalMarkHoldsForAnyRows() {
        assertEquals(1.25, text("x", "0,5 kg;1,250 kg").rows(1).continuous("x").get(0));
        assertEquals(1250, text("x", "0.5 kg;1,250 kg").rows(1).continuous("x").get(0));
        assertEquals(
                "1250 kg",
                Meaning.drawn(Meaning.withDecimalComma(text("x", "1.250 kg").column("x")))
                        .text(0));
    }

    @Test
    void tellsWhichRowsLostAFlagOrALimit() {
        Coercion reading =
                Meaning.coercion(text("x", "1.5;2.5 p;: c;<0.5").column("x")).orElseThrow();
        assertArrayEquals(new int[] {1, 2}, reading.flagged());
        assertArrayEquals(new int[] {3}, reading.limits());
    }

    @Test
    void sortingAndAnExplicitOrder() {
        assertEquals(
                List.of("850K", "1.2M", "15M"),
                texts(text("x", "15M;850K;1.2M").sortBy("x").column("x")));
        Dataset quarters = text("x", "Q1 2024;Q4 2023");
        assertEquals(List.of("Q4 2023", "Q1 2024"), texts(quarters.sortBy("x").column("x")));
        Column ordered = quarters.orderCategories("x", "Q1 2024").column("x");
        assertSame(ordered, Meaning.drawn(ordered));
    }
}
