package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.time.CalendarPeriod;
import dev.pergola.time.FiscalYear;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransformsTest {
    private static final double NAN = Double.NaN;
    private static final Dataset SALES = Dataset.builder()
            .categorical("region", "West", "East", "West", "", "North", "East")
            .dates("day", day(7, 31), day(6, 30), day(7, 1), day(7, 2), null, day(9, 30))
            .columns(ContinuousColumn.of("amount", Values.of(10, 20, 5, 1, NAN, 20))
                    .withCurrency("$"))
            .build();

    private static LocalDate day(int month, int day) {
        return LocalDate.of(2024, month, day);
    }

    private static String cells(Dataset data, String column) {
        return IntStream.range(0, data.rowCount())
                .mapToObj(data.column(column)::text)
                .collect(Collectors.joining("|"));
    }

    @Test
    void filtersDerivesAndSelects() {
        Dataset result = SALES.filter(row -> row.number("Amount") >= 10)
                .derive("half", row -> row.number("amount") / 2)
                .deriveCategorical("region", row -> row.text("region").substring(0, 1))
                .rename("region", "r")
                .select("half", "r");
        assertEquals(
                Dataset.builder()
                        .continuous("half", 5, 10, 10)
                        .categorical("r", "W", "E", "E")
                        .build(),
                result);
    }

    @Test
    void sortIsStableWithMissingLast() {
        assertEquals("$1|$5|$10|$20|$20|", cells(SALES.sortBy("amount"), "amount"));
        assertEquals(
                "2024-06-30|2024-09-30|2024-07-31|2024-07-01|2024-07-02|",
                cells(SALES.sortByDescending("amount"), "day"));
        assertEquals("$20|$20||$5|$10|$1", cells(SALES.sortBy("region", "amount"), "amount"));
    }

    @Test
    void textSortsAsPeopleExpect() {
        Dataset data = Dataset.builder()
                .categorical("t", "week 10", "Zoo", "Week 9", "école", "Ear")
                .build();
        assertEquals("Ear|école|Week 9|week 10|Zoo", cells(data.sortBy("t"), "t"));
    }

    @Test
    void aggregatesLeaveMissingValuesOut() {
        Dataset result = SALES.groupBy("region")
                .aggregate(
                        Aggregate.sum("amount"),
                        Aggregate.count(),
                        Aggregate.mean("amount").named("mean"),
                        Aggregate.min("day"),
                        Aggregate.last("amount").named("last"));
        assertEquals("West|East|North|", cells(result, "region"));
        assertEquals("$15|$40||$1", cells(result, "amount"));
        assertEquals("2|2|1|1", cells(result, "count"));
        assertEquals("$7.5|$20||$1", cells(result, "mean"));
        assertEquals("2024-07-01|2024-06-30||2024-07-02", cells(result, "day"));
        assertEquals("$5|$20||$1", cells(result, "last"));
        assertEquals("$10", cells(SALES.groupBy().aggregate(Aggregate.median("amount")), "amount"));
        assertThrows(
                IllegalArgumentException.class,
                () -> SALES.groupBy().aggregate(Aggregate.sum("amount"), Aggregate.max("amount")));
    }

    @Test
    void groupsByPeriod() {
        Dataset quarters = SALES.groupBy("day", CalendarPeriod.quarter(FiscalYear.EDUCATION))
                .aggregate(Aggregate.sum("amount"));
        assertEquals("2024-04-01|2024-07-01|", cells(quarters, "day"));
        assertEquals("$20|$36|", cells(quarters, "amount"));
        Dataset late = Dataset.builder()
                .instants("t", Instant.parse("2024-01-31T23:30:00Z"))
                .build();
        assertEquals(
                "2024-02-01",
                cells(
                        late.groupBy("t", CalendarPeriod.MONTH.zone(ZoneId.of("Europe/Berlin")))
                                .aggregate(),
                        "t"));
    }

    @Test
    void pivotsUndoEachOther() {
        Dataset wide = Dataset.builder()
                .continuous("year", 2024, 2023)
                .continuous("in", 1, 2)
                .continuous("out", 3, NAN)
                .build();
        Dataset tall = wide.pivotLonger(List.of("in", "out"), "way", "n");
        assertEquals("2024|2024|2023|2023", cells(tall, "year"));
        assertEquals("in|out|in|out", cells(tall, "way"));
        assertEquals("1|3|2|", cells(tall, "n"));
        assertEquals(wide, tall.head(3).pivotWider("way", "n"));
        assertThrows(IllegalArgumentException.class, () -> tall.rows(0, 0).pivotWider("way", "n"));
        assertThrows(IllegalArgumentException.class, () -> SALES.pivotLonger(List.of("day", "amount"), "k", "v"));
    }

    @Test
    void stackedRatingsKeepTheirOrder() {
        Dataset answers = Dataset.builder()
                .categoricalCodes("q1", 5, 0)
                .categoricalCodes("q2", 3, 1)
                .build();
        CategoricalColumn stacked =
                answers.pivotLonger(List.of("q1", "q2"), "q", "a").categorical("a");
        assertEquals(List.of("1", "3", "5"), stacked.categories());
        assertArrayEquals(
                new int[] {5, 3, 0, 1}, IntStream.range(0, 4).map(stacked::code).toArray());
    }

    @Test
    void recodesByMapOrPattern() {
        assertEquals(
                "West|West|West|None||West",
                cells(SALES.recode("region", Map.of("East", "West", "", "None", "North", "")), "region"));
        assertEquals("We|Ea|We||North|Ea", cells(SALES.recode("region", Pattern.compile("(..)st"), "$1"), "region"));
    }

    @Test
    void labelsAndOrdersCategories() {
        Dataset flags =
                Dataset.builder().continuous("f", 1, 0, NAN, 2).build().labelCodes("f", Map.of(0, "No", 1, "Yes"));
        assertEquals("Yes|No||2", cells(flags, "f"));
        assertEquals(List.of("No", "Yes", "2"), flags.categorical("f").categories());
        assertEquals(
                List.of("North", "West", "East"),
                SALES.orderCategories("region", "North").categorical("region").categories());
    }

    @Test
    void lumpsTheRestLast() {
        assertEquals("West|East|West||Other|East", cells(SALES.keepTop("region", 2), "region"));
        assertEquals(
                List.of("East", "Other"),
                SALES.keepTop("region", 1, "amount").categorical("region").categories());
        assertEquals(SALES, SALES.keepTop("region", 3));
    }

    @Test
    void derivesDates() {
        Dataset noon = SALES.deriveDates("day", row -> row.dateTime("day").map(day -> day.withHour(12)));
        assertEquals("2024-07-02 12:00|", cells(noon.rows(3, 4), "day"));
    }

    @Test
    void aRepeatedHourFollowsTheOrderOfTheRows() {
        // Berlin's clock went from 03:00 back to 02:00 at 01:00 UTC.
        assertEquals(
                "23:30 00:00 00:30 01:00 01:30 02:00",
                utcOfBerlin("01:30", "02:00", "02:30", "02:00", "02:30", "03:00"));
        assertEquals("02:00 01:00 00:00 23:00", utcOfBerlin("03:00", "02:00", "02:00", "01:00"));
        assertEquals(
                "23:30 23:30 00:30 00:30 01:00 01:00",
                utcOfBerlin("01:30", "01:30", "02:30", "02:30", "02:00", "02:00"));
    }

    private static String utcOfBerlin(String... times) {
        DateColumn instants = Dataset.builder()
                .dateTimes(
                        "t",
                        Arrays.stream(times)
                                .map(time -> LocalDateTime.parse("2024-10-27T" + time))
                                .toArray(LocalDateTime[]::new))
                .build()
                .inZone("t", ZoneId.of("Europe/Berlin"))
                .dates("t");
        return IntStream.range(0, times.length)
                .mapToObj(row ->
                        instants.dateTime(row).orElseThrow().toLocalTime().toString())
                .collect(Collectors.joining(" "));
    }

    @Test
    void splitCellsGivesEachPartItsOwnRow() {
        Dataset split = Dataset.builder()
                .categorical("way", "Bus; Train", "", "Bus|Car;")
                .continuous("n", 1, 2, 3)
                .build()
                .splitCells("way", ";");
        assertEquals(
                Dataset.builder()
                        .categorical("way", "Bus", "Train", "", "Bus|Car")
                        .continuous("n", 1, 1, 2, 3)
                        .build(),
                split);
    }
}
