package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.NumberGrain;
import dev.pergola.data.internal.OrderMerger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeaningTest {
    private static List<String> list(String labels) {
        return List.of(labels.split(";", -1));
    }

    private static Column text(String labels) {
        return Dataset.builder().categorical("x", labels.split(";", -1)).build().column("x");
    }

    private static String name(DateGrain grain) {
        return grain.count() + " " + grain.unit();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mar;Jan;Apr;Feb               | Jan;Feb;Mar;Apr
            Mar;Jan;Feb                   | Jan;Feb;Mar
            Nov;Dec;Jan;Nov;Jan           | Nov;Dec;Jan
            Mai;Total;März;Jan.           | Jan.;März;Mai;Total
            Sun;Mon;Sat;Sun               | Mon;Sat;Sun
            Sun;Mon;Wed;Sat               | Sun;Mon;Wed;Sat
            Do;Mo;So;Di                   | Mo;Di;Do;So
            mar;lun;dom                   | lun;mar;dom
            Q3;Q1;Q2                      | Q1;Q2;Q3
            W52;W1;W2                     | W52;W1;W2
            Day 10;Day 9                  | Day 9;Day 10
            Feb 01;Jan 16;Jan 15          | Jan 15;Jan 16;Feb 01
            10;9;-1.5                     | -1.5;9;10
            65+;18-24;Under 18;25-64      | Under 18;18-24;25-64;65+
            Q1 2024;Q4 2023               | Q4 2023;Q1 2024
            2023/24;2021/22;2022/23       | 2021/22;2022/23;2023/24
            >2;1;<1;2                     | <1;1;2;>2
            23:00;00:00;01:00             | 23:00;00:00;01:00
            10:00-11:00;9:00-10:00        | 9:00-10:00;10:00-11:00
            Pear;May;Fig                  | Pear;May;Fig
            2-1;0-0;1-3                   | 2-1;0-0;1-3
            """)
    void categoriesTakeTheirOwnOrder(String rows, String order) {
        Column column = text(rows);
        assertEquals(list(order), Meaning.categories(column).categories());
        assertEquals(column, Meaning.categories(column));
        assertEquals(
                list(rows).stream().distinct().toList(), column.toCategories().categories());
    }

    @Test
    void seriesAgreeOnAnOrder() {
        Column series = text("A;A;A;B;B;B;B");
        assertEquals(
                list("w;x;y;z"),
                Meaning.categories(text("w;y;z;w;x;y;z"), series).categories());
        assertEquals(
                list("Oct;Nov;Dec;Jan"),
                Meaning.categories(text("Oct;Dec;Jan;Oct;Nov;Dec;Jan"), series).categories());
        assertEquals(list("2020;2021;2022;2023"), OrderMerger.merge(List.of(list("2021;2023"), list("2020;2022"))));
        assertEquals(list("Q4 2023;Q1 2024"), OrderMerger.merge(List.of(list("Q1 2024"), list("Q4 2023"))));
        assertEquals(list("Mar;Feb;Jan"), OrderMerger.merge(List.of(list("Mar;Jan"), list("Mar;Feb;Jan"))));
        assertEquals(list("a;b;c"), OrderMerger.merge(List.of(list("a;b"), list("b;c;a"))));
    }

    @Test
    void rankedRowsAreToldFromShuffledOnes() {
        assertTrue(Meaning.isRanked(text("Mar;Jan;Apr;Feb"), Values.of(9, 7, 7, 1)));
        assertFalse(Meaning.isRanked(text("Mar;Jan;Apr;Feb"), Values.of(3, 1, 4, 2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-01-31;2024-02-29;2024-04-30            | 1 MONTH   | 2024-01-01
            2024-02-29;2024-03-28;2024-04-30;2024-05-31 | 1 MONTH   | 2024-02-01
            2024-01-05;2024-02-02;2024-03-01;2024-04-05 | 1 MONTH   | 2024-01-01
            2023-02-01;2023-03-01                       | 1 MONTH   | 2023-02-01
            2024-01-05;2024-02-02;2024-03-01            | 4 WEEK    | 2024-01-05
            2023-09-30;2023-12-31;2024-06-30            | 1 QUARTER | 2023-07-01
            2023-06-30;2023-12-31;2024-06-30            | 1 HALF    | 2023-01-01
            2022-12-31;2023-12-31;2024-12-31            | 1 YEAR    | 2022-01-01
            2021-12-31;2022-12-30;2023-12-29            | 1 YEAR    | 2021-01-01
            2024-01-07;2024-01-14;2024-01-28            | 1 WEEK    | 2024-01-07
            2024-03-08;2024-03-15;2024-03-22;2024-03-28;2024-04-05;2024-04-12 | 1 WEEK | 2024-03-04
            2024-01-04;2024-01-05;2024-01-08            | 1 DAY     | 2024-01-04
            2024-01-04                                  | 1 DAY     | 2024-01-04
            """)
    void datesHaveAPeriod(String days, String period, String firstStart) {
        DateColumn dates = Dataset.builder()
                .dates(
                        "x",
                        list(days + ";" + days).stream().map(LocalDate::parse).toArray(LocalDate[]::new))
                .build()
                .sortByDescending("x")
                .dates("x");
        DateGrain grain = Meaning.grain(dates).orElseThrow();
        assertEquals(period, name(grain));
        assertEquals(
                LocalDate.parse(firstStart).toEpochDay() * 86_400_000.0,
                grain.start(grain.index(dates.values().min())));
    }

    @Test
    void periodsSurviveGapsShufflingAndClockChanges() {
        Random random = new Random(5);
        List<String> zones = List.of("UTC", "Europe/London", "America/New_York", "Asia/Kolkata", "Australia/Sydney");
        for (int run = 0; run < 300; run++) {
            ZoneId zone = ZoneId.of(zones.get(random.nextInt(zones.size())));
            ZonedDateTime start =
                    LocalDate.of(2024, 3, 1).plusDays(random.nextInt(28)).atStartOfDay(zone);
            List<String> names = List.of("15 MINUTE", "1 HOUR", "6 HOUR", "1 DAY", "1 WEEK", "1 MONTH", "1 YEAR");
            List<IntFunction<ZonedDateTime>> steps = List.of(
                    i -> start.plus(Duration.ofMinutes(15L * i)),
                    start::plusHours,
                    i -> start.toLocalDateTime().plusHours(6L * i).atZone(zone),
                    start::plusDays,
                    start::plusWeeks,
                    i -> start.plus(Period.ofMonths(i)),
                    start::plusYears);
            int kind = random.nextInt(names.size());
            List<Integer> kept = new ArrayList<>(IntStream.range(0, 60)
                    .filter(i -> i == 0 || random.nextInt(5) > 0)
                    .boxed()
                    .toList());
            Collections.shuffle(kept, random);
            DateColumn dates = Dataset.builder()
                    .instants(
                            "x",
                            kept.stream()
                                    .map(i -> steps.get(kind).apply(i).toInstant())
                                    .toArray(Instant[]::new))
                    .build()
                    .dates("x");
            DateGrain grain = Meaning.grain(dates, zone).orElseThrow();
            assertEquals(names.get(kind), name(grain), start.toString());
            for (int row = 0; row < kept.size(); row++) {
                double time = dates.values().get(row);
                long index = grain.index(time);
                assertEquals(
                        (long) kept.get(row), index - grain.index(dates.values().min()));
                assertTrue(grain.start(index) <= time && time < grain.end(index));
            }
        }
    }

    @Test
    void irregularTimesHaveNoPeriod() {
        LocalDateTime start = LocalDateTime.of(2024, 1, 1, 9, 0);
        DateColumn dates = Dataset.builder()
                .dateTimes("x", start, start.plusSeconds(61), start.plusSeconds(119), start.plusSeconds(400))
                .build()
                .dates("x");
        assertTrue(Meaning.grain(dates).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2015;2016;2019;2023         | 1   | true  | true
            200;404;500                 | 12  | false | false
            1;2;3;5                     | 1   | false | true
            1;2;4;8                     | 1   | false | false
            5;15;10;20                  | 5   | false | true
            0.1;0.30000000000000004;0.2 | 0.1 | false | true
            """)
    void numbersHaveAStep(String numbers, double step, boolean years, boolean slots) {
        double[] values =
                list(numbers).stream().mapToDouble(Double::parseDouble).toArray();
        NumberGrain grain =
                Meaning.grain(ContinuousColumn.of("x", Values.of(values))).orElseThrow();
        assertEquals(new NumberGrain(Arrays.stream(values).min().orElseThrow(), step, years, slots), grain);
    }

    @Test
    void stepsAreExactAndAmountsAreNotYears() {
        assertArrayEquals(
                new double[] {0.1, 0.2, 0.3, 0.4},
                NumberGrain.of(Values.of(0.1, 0.2, 0.4)).orElseThrow().steps(0.1, 0.4));
        assertTrue(NumberGrain.of(Values.of(Math.PI, 1)).isEmpty());
        assertFalse(Meaning.isYears(ContinuousColumn.of("Sales", Values.of(1990, 2010))));
    }

    @Test
    void unitsShowInText() {
        ContinuousColumn column = ContinuousColumn.of("x", Values.of(30_600, 62.5));
        assertEquals("8:30:00", column.withDuration().text(0));
        assertEquals("0:01:02.5", column.withDuration().text(1));
        assertEquals("08:30", column.withTimeOfDay().text(0));
        assertEquals("62.5 kg", column.withUnit("kg").text(1));
        assertTrue(column.withUnit("kg").currency().isEmpty());
    }
}
