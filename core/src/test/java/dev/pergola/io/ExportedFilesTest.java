package dev.pergola.io;

import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Made-up files in the layouts that well-known programs save. */
class ExportedFilesTest {
    private static final ImportInfo STRICT = ImportInfo.create().strict();

    /** Asserts that a file reads as its clean twin, with these warnings, and with none once the options are given. */
    private static void assertReads(String file, String clean, ImportInfo options, String... warnings)
            throws IOException {
        Dataset expected = read(clean, STRICT);
        Dataset data = read(file);
        assertEquals(expected, data);
        assertEquals(List.of(warnings), codes(data));
        assertEquals(expected, read(file, options));
    }

    @Test
    void qualtrics() throws IOException {
        String file = """
                StartDate,Progress,Q1
                Start Date,Progress,"How satisfied are you,
                all in all?"
                "{""ImportId"":""startDate""}","{""ImportId"":""progress""}","{""ImportId"":""QID1""}"
                2024-03-01 09:15:02,100,Satisfied
                """;
        assertReads(
                file,
                "StartDate,Progress,Q1\n2024-03-01T09:15:02,100,Satisfied",
                STRICT.skipLines(2).skipLines(4),
                "subheading-skipped");
    }

    @Test
    void qualtricsWithOnlyText() throws IOException {
        String file = """
                Q1,Q2
                Satisfied?,Coming back?
                "{""ImportId"":""QID1""}","{""ImportId"":""QID2""}"
                Very,Yes
                """;
        assertReads(file, "Q1,Q2\nVery,Yes", STRICT.skipLines(2, 3), "subheading-skipped");
        assertEquals(
                read("Satisfied?,Coming back?\nVery,Yes"),
                read(file, STRICT.headerLine(2).skipLines(3)));
    }

    @Test
    void googleForms() throws IOException {
        assertReads("""
                "Timestamp","Uses"
                "2024/03/01 9:15:02 AM EST","Java;Go"
                "2024/03/14 1:15:02 PM EDT","Java;C"
                """, "Timestamp,Uses\n2024-03-01T14:15:02Z,Java;Go\n2024-03-14T17:15:02Z,Java;C", STRICT);
    }

    @Test
    void surveyMonkey() throws IOException {
        String rows = "101,Good,Java,,Go\n102,Poor,,C,\n103,Good,Java,C,\n";
        assertReads(
                "ID,Mood,Uses,,\n,Response,Java,C,Go\n" + rows,
                "ID,Mood Response,Uses Java,Uses C,Uses Go\n" + rows,
                STRICT.headerRows(2),
                "header-joined");
    }

    @Test
    void spreadsheetWithMergedHeadings() throws IOException {
        String rows = "Tea,1,2,3,4\nRice,5,6,7,8\n";
        assertReads(
                ",North,,South,\nitem,in,out,in,out\n" + rows,
                "item,North in,North out,South in,South out\n" + rows,
                STRICT.headerRows(2),
                "header-joined");
    }

    @Test
    void bankWithASummaryFirst() throws IOException {
        assertReads(
                """
                Description,,Summary Amt.
                Total credits,,"2,000.00"
                Total debits,,"-900.00"

                Date,Description,Amount,Balance
                01/02/2024,"RENT","-900.00","100.00",
                01/30/2024,"PAYROLL","2,000.00","2,100.00",
                """,
                "Date,Description,Amount,Balance\n2024-01-02,RENT,-900,100\n2024-01-30,PAYROLL,2000,2100",
                STRICT.headerLine(5),
                "title-skipped");
    }

    @Test
    void bankWithABalanceLast() throws IOException {
        assertReads(
                """
                "Datum";"Text";"Soll";"Haben"
                "20240102";"Miete";"-900,00";""
                "20240130";"Gehalt";"";"2.000,00"
                "Kontostand";"";"";"1.100,00"
                """,
                "Datum,Text,Soll,Haben\n2024-01-02,Miete,-900,\n2024-01-30,Gehalt,,2000",
                STRICT.footerRows(1),
                "footer-skipped");
    }

    @Test
    void officeTableAmongTitlesAndNotes() throws IOException {
        assertReads(
                """
                Tabelle: 1
                Einwohner: Stadt, Stichtag;;
                Stichtag;Nord;Süd
                ;Anzahl;Anzahl
                31.12.2021;410;421
                31.12.2022;415;...
                31.12.2023;417;429
                __________
                "Ab 2022:
                geschätzt."
                © Amt, 2024
                Stand: 01.05.2024
                """,
                "Stichtag,Nord,Süd\n2021-12-31,410,421\n2022-12-31,415,\n2023-12-31,417,429",
                STRICT.headerLine(3).skipLines(4).footerRows(4),
                "title-skipped",
                "subheading-skipped",
                "footer-skipped");
    }

    @Test
    void officeTableWithNumberedFootnotes() throws IOException {
        assertReads(
                """
                Place,Spring,Summer
                ,Persons,
                North,"1,498,018","1,739,633"
                South,147,291
                East,592,790

                Symbol legend:
                E,use with caution

                Footnotes:
                1,"Final, mostly."
                2,Rounded.
                3,Made up.
                """,
                "Place,Spring,Summer\nNorth,1498018,1739633\nSouth,147,291\nEast,592,790",
                STRICT.skipLines(2).footerRows(6),
                "subheading-skipped",
                "footer-skipped");
    }

    @Test
    void officeSeriesWithDetailsUnderTheNames() throws IOException {
        String rows =
                IntStream.range(2000, 2012).mapToObj(year -> year + ",1.5\n").collect(Collectors.joining());
        assertReads(
                "Title,Rate\nCDID,AB12\nPreUnit,\nUnit,%\nRelease date,17-04-2024\nNotes,\n" + rows,
                "Title,Rate\n" + rows,
                STRICT.skipLines(2, 3, 4, 5, 6),
                "subheading-skipped");
    }

    @Test
    void officeTabsWithCommasInTheKeys() throws IOException {
        assertReads(
                "unit,sex,geo\t2021 \t2022 \nPC,F,North\t5.4 \t: \nPC,F,South\t: \t6.3 \n",
                "\"unit,sex,geo\",2021,2022\n\"PC,F,North\",5.4,\n\"PC,F,South\",,6.3",
                STRICT);
    }

    @Test
    void campbellLogger() throws IOException {
        assertReads(
                """
                "TOA5","Station","CR1000","1234","Std.32","met.CR1","5678","Table1"
                "TIMESTAMP","RECORD","AirTC"
                "TS","RN","Deg C"
                "","","Avg"
                "2024-03-01 00:00:00",0,"NAN"
                "2024-03-01 00:10:00",1,3.5
                """,
                "TIMESTAMP,RECORD,AirTC\n2024-03-01T00:00,0,\n2024-03-01T00:10,1,3.5",
                STRICT.headerLine(2).skipLines(3, 4),
                "title-skipped",
                "subheading-skipped");
    }

    @Test
    void databaseConsole() throws IOException {
        assertReads(
                " item | cost \n------+------\n Tea  |    3\n Rice |    4\n(2 rows)\n",
                "item,cost\nTea,3\nRice,4",
                STRICT.skipLines(2).footerRows(1),
                "subheading-skipped",
                "footer-skipped");
    }
}
