package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.internal.Zones;
import dev.pergola.io.Csv;
import dev.pergola.io.ImportInfo;
import dev.pergola.io.Jdbc;
import dev.pergola.io.Records;
import dev.pergola.time.CalendarPeriod;
import dev.pergola.time.DatePart;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffsetsTest {

    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static Dataset read(String... times) throws IOException {
        StringBuilder text = new StringBuilder("When,Sales\n");
        for (int row = 0; row < times.length; row++) {
            text.append(times[row]).append(',').append(row + 1).append('\n');
        }
        return Csv.read(new StringReader(text.toString()));
    }

    private static List<String> texts(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    private static List<String> days(Dataset data, String name) {
        return texts(data.groupBy(name, CalendarPeriod.DAY)
                .aggregate(Aggregate.count())
                .column(name));
    }

    private static List<String> written(Dataset data, String name) throws IOException {
        StringWriter out = new StringWriter();
        Csv.write(data.select(name), out);
        return out.toString().lines().skip(1).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-02-01T00:30+09:00 2023-03-01T00:30+09:00",
                "2023-02-01T00:00+01:00 2023-05-01T00:00+02:00 2023-11-30T23:30+01:00",
                "2023-01-31T23:30Z 2023-07-01T00:00+01:00",
                "2023-01-31T23:45-05:00 2023-07-01T00:15-04:00",
                "2023-01-05T00:00+01:00 2023-01-06T00:00+02:00 2023-01-07T23:30+01:00",
                "2023-01-31T14:00Z 2023-02-01T00:00+09:00 2023-02-02T23:00-08:00 2023-02-04T00:10+05:45"
            })
    void everyRowKeepsItsDayAndIsWrittenAsItCame(String cells) throws IOException {
        String[] times = cells.split(" ", -1);
        List<String> days = Stream.of(times).map(time -> time.substring(0, 10)).toList();
        Dataset data = read(times);
        Dataset appended = read(times[0]);
        for (int row = 1; row < times.length; row++) {
            appended = appended.append(read(times[row]));
        }
        record Sale(OffsetDateTime when) {}
        Dataset keys = Dataset.builder()
                .continuous(
                        "Sales",
                        IntStream.rangeClosed(1, times.length).asDoubleStream().toArray())
                .build();

        for (Dataset each : List.of(
                data,
                appended,
                data.sortByDescending("Sales").sortBy("Sales").filter(row -> true),
                keys.join(data, "Sales"),
                data.groupBy("When").aggregate(Aggregate.count()),
                data.pivotLonger(List.of("When"), "Kind", "When"),
                Records.read(Stream.of(times)
                        .map(OffsetDateTime::parse)
                        .map(Sale::new)
                        .toList()))) {
            assertEquals(days, days(each, "When"));
            assertEquals(List.of(times), written(each, "When"));
        }
        assertEquals(days, days(Dataset.builder().categorical("When", times).build(), "When"));

        StringWriter saved = new StringWriter();
        Csv.write(data, saved);
        assertEquals(data, Csv.read(new StringReader(saved.toString()), ImportInfo.like(data)));
    }

    @Test
    void accessorsStillAnswerInUtc() throws IOException {
        DateColumn when = read("2023-02-01T00:30+09:00").dates("When");

        assertEquals("2023-01-31T15:30Z", when.text(0));
        assertEquals(Optional.of(LocalDateTime.of(2023, 1, 31, 15, 30)), when.dateTime(0));
        assertEquals(read("2023-01-31T15:30Z").dates("When"), when);
    }

    @Test
    void aNamedZoneWinsEvenIfItIsUtc() throws IOException {
        Dataset data = read("2023-02-01T00:30+09:00");

        assertEquals(
                "0",
                data.groupBy("When", DatePart.HOUR).aggregate().column("Hour").text(0));
        assertEquals(
                "15",
                data.groupBy("When", DatePart.HOUR.zone(ZoneOffset.UTC))
                        .aggregate()
                        .column("Hour")
                        .text(0));
        assertEquals(
                "2023-01-01",
                data.groupBy("When", CalendarPeriod.MONTH.zone(ZoneOffset.UTC))
                        .aggregate()
                        .column("When")
                        .text(0));
    }

    @Test
    void aZoneIsKeptFromRecordsAndFromInZone() {
        record Reading(ZonedDateTime when) {}
        LocalDateTime winter = LocalDateTime.of(2023, 1, 1, 0, 0);

        assertEquals(
                BERLIN,
                Zones.of(Records.read(List.of(new Reading(winter.atZone(BERLIN))))
                        .dates("when")));
        assertEquals(
                BERLIN,
                Zones.of(Dataset.builder()
                        .dateTimes("When", winter)
                        .build()
                        .inZone("When", BERLIN)
                        .dates("When")));
    }

    @Test
    void oneOfficeAmongSeveralHasItsOwnZoneAgain() throws IOException {
        Dataset offices = read("2023-02-01T00:00+09:00", "2023-02-01T23:00-08:00");

        assertEquals(ZoneOffset.UTC, Zones.of(offices.dates("When")));
        assertEquals(ZoneOffset.ofHours(-8), Zones.of(offices.rows(1).dates("When")));
    }

    @Test
    void blankCellsAndThoseWithNoOffsetShiftNoOtherRow() throws IOException {
        Dataset data = read("", "2023-02-01T23:30", "2023-02-02T00:00+09:00", "", "2023-02-03T23:00-08:00");

        assertEquals(List.of("2023-02-01", "2023-02-02", "2023-02-03", ""), days(data, "When"));
    }

    @Test
    void oneInstantAtTwoOffsetsIsOnTwoDays() throws IOException {
        assertEquals(
                List.of("2023-01-31", "2023-02-01"), days(read("2023-01-31T15:00Z", "2023-02-01T00:00+09:00"), "When"));
    }

    @Test
    void aQueryKeepsTheOffsetThatItsDatabaseStored() throws SQLException, IOException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:");
                Statement statement = connection.createStatement()) {
            Dataset data = Jdbc.read(
                    statement.executeQuery("select timestamp with time zone '2023-02-01 00:30:00+09:00' as v"));

            assertEquals(List.of("2023-02-01T00:30+09:00"), written(data, "v"));
        }
    }

    @Test
    void aPatternKeepsItsOffsetToo() throws IOException {
        Dataset data = Csv.read(
                new StringReader("When\n01|02|2023 00:30 +0900\n"),
                ImportInfo.create().separator(',').dates("When", DateTimeFormatter.ofPattern("dd|MM|uuuu HH:mm xx")));

        assertEquals(List.of("2023-02-01T00:30+09:00"), written(data, "When"));
    }

    @Test
    void anOffsetWithSecondsIsWrittenInUtc() throws IOException {
        Dataset old = Dataset.builder()
                .dateTimes("When", LocalDateTime.of(1880, 1, 1, 12, 0))
                .build()
                .inZone("When", BERLIN);

        assertEquals(List.of("1880-01-01T11:06:32Z"), written(old, "When"));
    }

    @Test
    void aPivotNamesAColumnByTheInstantsOwnClock() throws IOException {
        Dataset tall = Csv.read(new StringReader("Shop,Month,n\nA,2025-01-01T00:00+01:00,5\nA,2025-02-01T00:00Z,6"));
        assertEquals(
                List.of("Shop", "2025-01-01T00:00+01:00", "2025-02-01T00:00Z"),
                tall.pivotWider("Month", "n").columns().stream()
                        .map(Column::name)
                        .toList());
    }
}
