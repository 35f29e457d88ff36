package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunningTest {

    private static List<String> codes(Dataset data) {
        return data.warnings().stream().map(Warning::code).toList();
    }

    private static DatasetBuilder months(int... months) {
        return Dataset.builder()
                .dates(
                        "When",
                        IntStream.of(months)
                                .mapToObj(month -> LocalDate.of(2023, month, 1))
                                .toArray(LocalDate[]::new));
    }

    private static Dataset daysOfMay(int... days) {
        return Dataset.builder()
                .dates(
                        "When",
                        IntStream.of(days)
                                .mapToObj(day -> LocalDate.of(2023, 5, day))
                                .toArray(LocalDate[]::new))
                .build()
                .derive("Sales", row -> 1);
    }

    private static Dataset add(Running figure, double... sales) {
        return Dataset.builder().continuous("Sales", sales).build().groupBy().add(figure.named("Result"));
    }

    @Test
    void figuresThatCountInRowsAdviseOfAbsentPeriods() {
        for (Dataset data : List.of(
                months(2, 3, 4, 8).continuous("Sales", 1, 2, 3, 4).build(),
                daysOfMay(1, 2, 4, 5),
                Dataset.builder()
                        .categorical("When", "Feb", "Mar", "Jul")
                        .continuous("Sales", 1, 2, 3)
                        .build(),
                Dataset.builder()
                        .continuous("When", 2019, 2020, 2023)
                        .continuous("Sales", 1, 2, 3)
                        .build())) {
            for (Running figure : List.of(
                    Running.change("Sales"),
                    Running.percentChange("Sales"),
                    Running.lag("Sales", -1),
                    Running.mean("Sales", 2))) {
                assertEquals(
                        List.of("advice-periods-absent"),
                        codes(data.along("When").add(figure)));
                assertEquals(
                        List.of(),
                        codes(data.along("When").fillAbsent().along("When").add(figure)));
            }
            assertEquals(List.of(), codes(data.along("When").add(Running.sum("Sales"))));
        }
    }

    @Test
    void weekendsAndTheDaysBetweenEventsAreNotAbsent() {
        assertEquals(List.of(), codes(daysOfMay(4, 5, 8, 9).along("When").add(Running.change("Sales"))));
        assertEquals(List.of(), codes(daysOfMay(1, 6, 9, 20, 27).along("When").add(Running.change("Sales"))));
    }

    @Test
    void aRunningTotalThatAStackWouldLackIsAdvisedOn() {
        Dataset data = months(1, 2, 3, 1, 3)
                .categorical("Shop", "A", "A", "A", "B", "B")
                .continuous("Sales", 1, 1, 1, 7, 2)
                .build();
        Dataset holed = data.along("When").by("Shop").add(Running.sum("Sales"));
        Dataset whole = data.along("When")
                .by("Shop")
                .fillAbsent(0)
                .along("When")
                .by("Shop")
                .add(Running.sum("Sales").named("To date"));

        assertEquals(List.of("advice-running-total-absent"), codes(holed));
        assertTrue(holed.warnings().get(0).message().contains("fillAbsent"));
        assertEquals(List.of(), codes(whole));
        assertEquals(Values.of(1, 2, 3, 7, 7, 9), whole.continuous("To date").values());
        // A shop that opens late has nothing to carry forward, and one that closes early has.
        assertEquals(
                List.of(), codes(data.rows(0, 1, 2, 4).along("When").by("Shop").add(Running.sum("Sales"))));
        assertEquals(codes(holed), codes(data.head(4).along("When").by("Shop").add(Running.sum("Sales"))));
    }

    @Test
    void sharesAndIndexesAdviseOfSigns() {
        assertEquals(List.of("advice-share-of-mixed-signs"), codes(add(Running.share("Sales"), 5, -9, 2)));
        assertEquals(List.of(), codes(add(Running.share("Sales"), -5, -9, 0)));
        assertEquals(List.of("advice-index-base"), codes(add(Running.index("Sales"), Double.NaN, -4, 2)));
        assertEquals(List.of(), codes(add(Running.index("Sales"), 4, -2)));
    }

    @Test
    void pricesDoNotAddUpButSharesOfAWholeDo() {
        Dataset data = months(1, 2)
                .continuous("Price", 3, 4)
                .continuous("Share", 70, 30)
                .build();

        assertEquals(
                List.of("advice-total-doubtful"),
                codes(data.along("When").add(Running.sum("Price"), Running.share("Price"))));
        assertEquals(List.of(), codes(data.along("When").add(Running.sum("Share"))));
    }

    @Test
    void ranksTieAcrossRoundingAlone() {
        Dataset ranked =
                add(Running.rank("Sales"), 0.3, 0.1 + 0.2, 0.2999999999, 1e15, 1e15 + 1, Double.POSITIVE_INFINITY);

        assertEquals(Values.of(4, 4, 6, 3, 2, 1), ranked.continuous("Result").values());
    }

    @Test
    void aWindowOfDaysHasAsManyWhenTheClockChanges() {
        Dataset data = Dataset.builder()
                .dateTimes(
                        "When",
                        IntStream.rangeClosed(24, 29)
                                .mapToObj(day -> LocalDateTime.of(2023, 3, day, 0, 0))
                                .toArray(LocalDateTime[]::new))
                .build()
                .inZone("When", ZoneId.of("Europe/Berlin"));

        for (TemporalAmount span : List.of(Period.ofDays(2), Duration.ofDays(2))) {
            assertEquals(
                    Values.of(Double.NaN, 2, 2, 2, 2, 2),
                    data.along("When")
                            .add(Running.of(Aggregate.count().named("Days"), span))
                            .continuous("Days")
                            .values());
        }
    }

    @Test
    void aYearBeforeIsFoundOnTheColumnsOwnCalendar() {
        Dataset data = Dataset.builder()
                .categorical("When", "2023-03-01T00:00+09:00", "2023-04-01T00:00+09:00", "2024-03-01T00:00+09:00")
                .continuous("Sales", 1, 2, 8)
                .build();

        assertEquals(
                7,
                data.along("When")
                        .add(Running.changeOnYear("Sales").named("Change"))
                        .continuous("Change")
                        .get(2));
    }
}
