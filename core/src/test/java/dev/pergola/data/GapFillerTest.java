package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.time.CalendarPeriod;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GapFillerTest {

    private static final double NONE = Double.NaN;
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static DatasetBuilder firstAndThird() {
        return Dataset.builder().dates("Day", LocalDate.of(2023, 5, 1), LocalDate.of(2023, 5, 3));
    }

    private static List<String> advice(Dataset data) {
        return data.warnings().stream()
                .map(warning -> warning.code() + " " + warning.place())
                .toList();
    }

    private static Dataset inBerlin(String... times) {
        return Dataset.builder()
                .dateTimes("When", Stream.of(times).map(LocalDateTime::parse).toArray(LocalDateTime[]::new))
                .build()
                .inZone("When", BERLIN);
    }

    private static Dataset filled(Dataset data) {
        return data.along("When").fillAbsent();
    }

    @Test
    void addedDatesKeepToTheClockWhenItChanges() {
        assertEquals(
                inBerlin("2023-10-28T00:00", "2023-10-29T00:00", "2023-10-30T00:00", "2023-10-31T00:00"),
                filled(inBerlin("2023-10-28T00:00", "2023-10-29T00:00", "2023-10-31T00:00")));
        assertEquals(
                inBerlin("2023-03-24T09:00", "2023-03-25T09:00", "2023-03-26T09:00", "2023-03-27T09:00"),
                filled(inBerlin("2023-03-24T09:00", "2023-03-25T09:00", "2023-03-27T09:00")));
        assertEquals(
                inBerlin("2023-01-31T00:00", "2023-02-28T00:00", "2023-03-31T00:00", "2023-04-30T00:00"),
                filled(inBerlin("2023-01-31T00:00", "2023-02-28T00:00", "2023-04-30T00:00")));
    }

    @Test
    void midnightsOfAnUnknownZoneGetTheRightDay() {
        Values bare = inBerlin("2023-10-28T00:00", "2023-10-29T00:00", "2023-10-31T00:00")
                .dates("When")
                .values();

        assertEquals(
                "2023-10-29T23:00Z",
                filled(Dataset.builder()
                                .columns(DateColumn.ofInstants("When", bare))
                                .build())
                        .column("When")
                        .text(2));
    }

    @Test
    void onlyAmountsGetTheNumber() {
        Dataset data = firstAndThird()
                .continuous("Visits", 4, 6)
                .continuous("Unit price", 2, 3)
                .continuous("Frogs", 1, 2)
                .columns(
                        ContinuousColumn.of("Yield", Values.of(9, 8)).withPercent(),
                        ContinuousColumn.of("Air", Values.of(9, 8)).withUnit("°C"))
                .build();
        Dataset filled = data.along("Day").fillAbsent(0);

        assertEquals(
                List.of(0.0, NONE, 0.0, NONE, NONE),
                Stream.of("Visits", "Unit price", "Frogs", "Yield", "Air")
                        .map(name -> filled.continuous(name).get(1))
                        .toList());
        assertEquals(
                List.of("advice-fill-omitted column Unit price, Yield, Air", "advice-fill-guessed column Frogs"),
                advice(filled));
        assertEquals(List.of(), advice(data.head(1).along("Day").fillAbsent(0)));

        Dataset named = data.along("Day").fillAbsent(0, "yield");
        assertEquals(Values.of(9, 0, 8), named.continuous("Yield").values());
        assertEquals(Values.of(4, NONE, 6), named.continuous("Visits").values());
        assertEquals(List.of(), advice(named));
    }

    @Test
    void meansAndRunningTotalsAreNoAmountsWhateverTheirNames() {
        Dataset data = firstAndThird().continuous("Sales", 4, 6).build();
        Dataset means = data.groupBy("Day", CalendarPeriod.DAY).aggregate(Aggregate.mean("Sales"));
        Dataset soFar = data.along("Day").add(Running.sum("Sales").named("Sales"));

        assertEquals(
                Values.of(4, NONE, 6),
                means.along("Day").fillAbsent(0).continuous("Sales").values());
        assertEquals(
                Values.of(4, NONE, 10),
                soFar.along("Day").fillAbsent(0).continuous("Sales").values());
    }

    @Test
    void namesOfMonthsAreFilledIn() {
        Dataset data =
                Dataset.builder().categorical("When", "Jan", "Feb", "May").build();

        assertEquals(
                List.of("Jan", "Feb", "Mar", "Apr", "May"),
                filled(data).categorical("When").categories());
    }
}
