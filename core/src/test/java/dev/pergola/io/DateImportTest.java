package dev.pergola.io;

import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.Dataset;
import dev.pergola.io.internal.cell.IsoDay;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateImportTest {
    private static final ImportInfo STRICT = ImportInfo.create().strict();

    private static String only(ImportInfo info, String cell) throws IOException {
        return Imports.column(info.headerRows(1), cell).dates("v").text(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "2024/1/31",
                "31.01.2024",
                "31. 1. 2024",
                "31/1/2024",
                "1/31/2024",
                "31-01-2024",
                "31 Jan 2024",
                "Jan 31, 2024",
                "Wednesday, January 31st, 2024",
                "31-JAN-2024",
                "2024-Jan-31",
                "2024-01-31 00:00:00"
            })
    void readsDates(String cell) throws IOException {
        assertEquals("2024-01-31", only(STRICT, cell));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-09", "2024/09", "09/2024", "Sept 2024", "September 2024"})
    void readsMonths(String cell) throws IOException {
        assertEquals("2024-09-01", only(STRICT, cell));
    }

    @Test
    void readsTimesAndOffsets() throws IOException {
        assertEquals("2024-01-31 00:05", only(STRICT, "1/31/2024 12:05 AM"));
        assertEquals("2024-01-31 21:05:07", only(STRICT, "Jan 31, 2024, 9:05:07 pm"));
        assertEquals("2024-01-31 10:30:00.120", only(STRICT, "2024-01-31T10:30:00.12"));
        assertEquals("2024-01-30T19:00Z", only(STRICT, "2024-01-31T00:30+05:30"));
        assertEquals("2024-01-31T18:30Z", only(STRICT, "2024-01-31 10:30:00 -0800"));
        assertEquals("2024-01-31T10:30Z", only(STRICT, "Wed, 31 Jan 2024 10:30:00 GMT"));
        assertWarns(Imports.column("2024-01-31T10:30Z", "2024-01-31T10:30"), "offset-missing");
    }

    @Test
    void repeatedDatesCountEachTime() throws IOException {
        String instant = "2024-01-31T10:30Z";
        String local = "2024-01-31T10:30";
        assertWarns(Imports.column(instant, local, instant, local, instant), "offset-missing", "3 of 5");
        assertEquals(List.of(), Imports.codes(Imports.column(instant, instant, instant)));
    }

    @Test
    void aRealDayCanBeChosenToMeanMissing() throws IOException {
        Dataset data = Imports.column(STRICT.missingWords("9999-12-31"), "2024-01-31", "9999-12-31", "2024-02-01");
        assertEquals(List.of("2024-01-31", "", "2024-02-01"), texts(data, "v"));
    }

    @Test
    void dayNumbersAgreeWithTheJdk() {
        for (LocalDate day = LocalDate.of(0, 1, 1); day.getYear() < 10_000; day = day.plusDays(13)) {
            assertEquals(day.toEpochDay(), IsoDay.epochDay(day.getYear(), day.getMonthValue(), day.getDayOfMonth()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "May",
                "10:30",
                "1.2.10",
                "2023-02-29",
                "2024-01-31 25:00",
                "1/2000",
                "Jan-24",
                "2024-01-315",
                "2024-01-31 10-30",
                "2024-01-31 10:30 IST",
                "12MAR34",
                "1 jui 2024",
                "May 2024."
            })
    void leavesOtherTextAlone(String cell) throws IOException {
        assertEquals(cell, Imports.column(cell, cell).categorical("v").label(0));
    }

    @Test
    void schoolYearsAreNotMonths() throws IOException {
        assertEquals(
                "2010-11",
                Imports.column(STRICT, "2010-11", "2011-12", "2012-13")
                        .categorical("v")
                        .label(0));
    }

    @Test
    void oneCellSettlesTheOrderOfAll() throws IOException {
        assertEquals(
                List.of("2025-09-04", "2025-09-27"), texts(Imports.column(STRICT, "04/09/2025", "27/09/2025"), "v"));
        assertWarns(Imports.column("13/01/2025", "01/13/2025"), "types-mixed");
    }

    @Test
    void ambiguousOrderWarnsAndCanBeSet() throws IOException {
        Dataset guessed = Imports.column("04/09/2025", "05/09/2025");
        assertEquals("2025-04-09", guessed.dates("v").text(0));
        assertWarns(guessed, "date-order-guessed", "04/09/2025", "dateOrder");
        assertEquals("2025-09-04", only(ImportInfo.create(), "04.09.2025"));
        assertEquals(
                "2025-09-04", read("a,b\n04/09/2025,27/09/2025\n").dates("a").text(0));
        assertEquals("2025-09-04", only(STRICT.dateOrder(DateOrder.DAY_FIRST), "04/09/25"));
        assertEquals("2004-09-25", only(STRICT.dateOrder(DateOrder.YEAR_FIRST), "04/09/25"));
    }

    @Test
    void shortYearsWarnOnlyIfTheyMayMeanSomethingElse() throws IOException {
        assertEquals("2024-01-31", only(STRICT, "31-Jan-24"));
        assertEquals("1985-01-31", only(STRICT, "1/31/85"));
        assertWarns(Imports.column("1/31/45"), "century-guessed");
        assertWarns(Imports.column("24/01/15"), "century-guessed", "dateOrder");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024/03/01 4:15:02 AM EST",
                "2024/03/01 2:45:02 p.m. GMT+5:30",
                "2024-03-01 10:15:02 CET",
                "Fri Mar 01 09:15:02 UTC 2024",
                "2024-03-01T10:15:02+01:00[Europe/Berlin]",
                "01/Mar/2024:10:15:02 +0100",
                "20240301T091502Z"
            })
    void readsMomentsAsProgramsWriteThem(String cell) throws IOException {
        assertEquals("2024-03-01T09:15:02Z", only(STRICT, cell));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-01_09-15-02",
                "2024-03-01 09.15.02",
                "2024-03-01 09:15:02:000",
                "Fri Mar  1 09:15:02 2024",
                "01MAR2024:09:15:02",
                "2024年3月1日 9:15:02"
            })
    void readsTimesAsLoggersWriteThem(String cell) throws IOException {
        assertEquals("2024-03-01 09:15:02", only(STRICT, cell));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1. März 2024",
                "1 mars 2024",
                "01-mrt-2024",
                "marzo 2024",
                "2024. 3. 1.",
                "2024년 3월 1일",
                "2024年3月"
            })
    void readsOtherLanguages(String cell) throws IOException {
        assertEquals("2024-03-01", only(STRICT, cell));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-Q2", "2024Q2", "Q2 2024", "2024M04", "Apr-24"})
    void periodsAreTextUntilDeclared(String cell) throws IOException {
        assertEquals(cell, Imports.column(STRICT, cell).categorical("v").label(0));
        assertEquals("2024-04-01", only(STRICT.dates("v"), cell));
    }

    @Test
    void nameAndSizeTogetherSuggestDates() throws IOException {
        assertEquals(
                "2024-01-31",
                read("Datum,n\n20240131,1\n", STRICT).dates("Datum").text(0));
        assertEquals(
                20_240_131,
                read("Order,n\n20240131,1\n", STRICT).continuous("Order").get(0));
        assertEquals(
                20_249_999,
                read("Date,n\n20249999,1\n", STRICT).continuous("Date").get(0));
        assertEquals(
                "2024-03-01T09:00Z",
                read("timestamp,n\n1709283600,1\n", STRICT).dates("timestamp").text(0));
        assertWarns(read("Start,n\n45322,1\n"), "serial-dates");
    }

    @ParameterizedTest
    @ValueSource(strings = {"45322", "20240131", "45322,0"})
    void numbersAreDatesWhenDeclared(String cell) throws IOException {
        assertEquals("2024-01-31", only(STRICT.dates("v"), cell));
    }

    @Test
    void sizeTellsWhichKindOfDateANumberIs() throws IOException {
        ImportInfo declared = STRICT.dates("v");
        assertEquals("2024-01-31 11:00", only(declared, "45322.458333"));
        assertEquals("1900-01-01", only(declared, "1"));
        assertEquals("2024-01-01", only(declared, "2024"));
        assertEquals("2001-09-09T01:46:40Z", only(declared, "1000000000"));
        assertEquals("2001-09-09T01:46:40Z", only(declared, "1000000000000"));
        assertWarns(read("Order date,n\n45322,1\n"), "serial-dates", "dates(\"Order date\")");
    }

    @Test
    void readsGivenFormats() throws IOException {
        assertEquals("1979-10-01", only(STRICT.strptimeDates("v", "%m/%d/%Y"), "10/1/1979"));
        assertEquals("1979-10-01 09:05", only(STRICT.strptimeDates("v", "%Y%m%d%H%M"), "197910010905"));
        assertEquals(
                "1979-10-01T19:05Z",
                only(STRICT.strptimeDates("v", "%e %B %y %I:%M %p %z"), "1 october 79 9:05 PM +0200"));
        assertEquals("1979-10-01T19:05Z", only(STRICT.strptimeDates("v", "%F %R%z"), "1979-10-01 21:05+02:00"));
        assertEquals(
                "2024-03-01",
                only(STRICT.dates("v", DateTimeFormatter.ofPattern("MMMM yyyy", Locale.GERMAN)), "März 2024"));
        assertThrows(IllegalArgumentException.class, () -> STRICT.strptimeDates("v", "%Q"));
    }

    @Test
    void badCellsInAGivenFormatAreMissing() throws IOException {
        ImportInfo formatted = ImportInfo.create().dates("v", DateTimeFormatter.ofPattern("dd/MM/yyyy", Locale.US));
        Dataset data = Imports.column(formatted, "28/02/2023", "31/02/2023");
        assertEquals(List.of("2023-02-28", ""), texts(data, "v"));
        assertWarns(data, "cell-unread", "line 3", "31/02/2023");
        assertWarns(Imports.column(ImportInfo.create().isoDates("v"), "2023-02-28", "28/02/2023"), "cell-unread");
    }
}
