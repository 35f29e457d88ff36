package dev.pergola.io;

import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.grid;
import static dev.pergola.io.Imports.names;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows that publishers put round and among their data. */
class PublishedTableTest {
    private static final ImportInfo STRICT = ImportInfo.create().strict();

    @ParameterizedTest
    @ValueSource(strings = {"%s total,,%d", "Sum of %s,all,%d", "%s,,%d", "%s Ergebnis,,%d"})
    void subtotalsAreNamedOrLeftOut(String row) throws IOException {
        String text = "area,shop,n\nEast,a,10\nEast,b,15\n" + row.formatted("East", 25) + "\nWest,c,7\nWest,d,30\n"
                + row.formatted("West", 37) + "\n";
        assertWarns(read(text, STRICT), "advice-totals-kept", "skipTotals()", "skipLines(4, 7)");
        Dataset data = read(text, STRICT.skipTotals());
        assertArrayEquals(new double[] {10, 15, 7, 30}, numbers(data, "n"));
        assertEquals(List.of(), data.warnings());
    }

    @Test
    void otherSummariesAreNamed() throws IOException {
        assertWarns(read("k,n\nAll areas,60\na,10\nb,20\nc,30\n"), "advice-totals-kept", "All areas");
        assertWarns(read("k,n\na,10\nb,20\nc,45\nAverage,25\n"), "advice-totals-kept", "Average");
        assertWarns(
                read("k,n\na,10\nb,20\nc,44\nMean,24.7\nMedian,20\nMax,44\n"),
                "advice-totals-kept",
                "skipLines(5, 6, 7)");
        assertEquals(
                List.of(),
                read("k,n\nPoor,10\nAverage,31\nGood,20\nAll Saints,7\nGreat,4\n")
                        .warnings());
        assertEquals(List.of(), read("k,n\nMin,1\nMean,2\nMax,3\n").warnings());
    }

    @Test
    void footnotesAreLeftOut() throws IOException {
        Dataset data = read("k,n\nEast,1\nWest,5\n2) Revised,\n[b] Estimated,\n³ Rounded,\n");
        assertEquals("k|n\nEast|1\nWest|5", grid(data));
        assertWarns(data, "footer-skipped", "footerRows(3)");
        assertEquals(3, read("k,n\na) Yes,1\nb) No,5\nc) Other,\n", STRICT).rowCount());
    }

    @Test
    void detailsAboveAndUnderTheHeaderAreLeftOut() throws IOException {
        Dataset above = read("Kind,Lat,Lon\nBuoy,12.5,7.25\nHour,Wave,Wind\n1,0.5,3\n2,0.75,4\n");
        assertEquals("Hour|Wave|Wind\n1|0.5|3\n2|0.75|4", grid(above));
        assertWarns(above, "title-skipped", "headerLine(3)");
        Dataset under = read(
                "Title,Output\nCode,4711\nUnit,Index\nReleased,01-03-2024\nNotes,\n2023 Q1,99.5\n2023 Q2,101\n2023 Q3,102\n");
        assertEquals("Title|Output\n2023 Q1|99.5\n2023 Q2|101\n2023 Q3|102", grid(under));
        assertWarns(under, "subheading-skipped", "skipLines(2, 3, 4, 5)");
        assertEquals(
                4, read("k,n\nNone,\nLow,4\nPlan 2023,5\nPlan 2024,7\n", STRICT).rowCount());
    }

    @Test
    void aTitleIsNotTheHeaderOfASparseTable() throws IOException {
        Dataset data = read("Searches\n\nArea,Score\na,7\nb,\nc,\nd,\ne,\nf,\ng,\n");
        assertEquals(List.of("Area", "Score"), names(data));
        assertWarns(data, "title-skipped");
    }

    @Test
    void eachOfSeveralTablesCanBeRead() throws IOException {
        String text = "Area,Hits\na,5\nb,7\nTotal,12\n\nBy hour\nHour,Users\n0,4\n1,6\n\nTown,Calls\nx,1\ny,9\n";
        assertEquals("Area|Hits\na|5\nb|7", grid(read(text)));
        assertEquals(List.of("second-table", "footer-skipped"), codes(read(text)));
        Dataset second = read(text, ImportInfo.create().headerLine(7));
        assertEquals("Hour|Users\n0|4\n1|6", grid(second));
        assertWarns(second, "second-table", "headerLine(11)");
        assertEquals("Town|Calls\nx|1\ny|9", grid(read(text, STRICT.headerLine(11))));
    }

    @Test
    void aWordAfterAGapDoesNotEndATableOfGroups() throws IOException {
        Dataset data = read("k,n\na,1\nb,2\n\nc,5\nd,4\n\ne,absent\nf,6\n");
        assertEquals(6, data.rowCount());
        assertWarns(data, "cell-unread");
    }

    @Test
    void percentilesCanBeNames() throws IOException {
        assertEquals(List.of("k", "5%", "99.9%"), names(read("k,5%,99.9%\na,1,2\nb,3,4\n", STRICT)));
        assertWarns(read("a,5%,9%\nb,1%,2%\nc,3%,4%\n"), "header-missing");
    }

    @Test
    void rowNumbersNeedNoHeading() throws IOException {
        assertEquals(List.of("Column 1", "n"), names(read(",n\n0,5\n1,7\n", STRICT)));
        assertEquals(List.of("Column 1", "n"), names(read("\"\",\"n\"\n\"1\",5\n\"4\",7\n\"9\",1\n", STRICT)));
        assertWarns(read(",n\nEast,5\nWest,7\n"), "column-renamed");
    }

    @Test
    void theFirstTableIsReadThoughTheNextIsLongerOrWider() throws IOException {
        String first = "Area,Hits,Share\na,5,1\nb,7,2\nc,4,4\n\n";
        for (String next :
                List.of("Hour,Users,New\n" + "1,2,3\n".repeat(50), "a,b,c,d,e\n" + "1,2,3,4,5\n".repeat(9))) {
            assertEquals(List.of("a", "b", "c"), texts(read(first + next), "Area"));
            assertWarns(read(first + next), "second-table", "headerLine(6)");
        }
    }

    @Test
    void detailsAsWideAsTheTableAreLeftOut() throws IOException {
        assertEquals(
                "Year|Tide\n2021|1.5\n2022|2.5",
                grid(read("Gauge,Quay\nLat,12.5\nLon,7.25\nYear,Tide\n2021,1.5\n2022,2.5\n")));
        assertEquals(
                "Hour|Wave\n1|0.5\n2|4",
                grid(read("Kind,Lat,Lon,Depth\nBuoy,12.5,7.25,9\nHour,Wave,,\n1,0.5,,\n2,4,,\n")));
    }

    @Test
    void aSentenceUnderShortLabelsIsANote() throws IOException {
        assertWarns(read("k,n\nEast,1\nWest,5\nFigures are rounded to the nearest ten.,\n"), "footer-skipped");
        assertEquals(
                3,
                read("k,n\nEast,1\nWest,5\nOak and Elm Timber Co.,\n", STRICT).rowCount());
        assertEquals(
                3,
                read("k,n\nAgree,2\nI like my work a lot.,1\nI would do it again.,\n", STRICT)
                        .rowCount());
    }

    @Test
    void commentsAmongTheRowsAreLeftOut() throws IOException {
        Dataset data = read(
                "#log\n#kept by hand\nk,a,b\n#east\nx,1,2\n# then, after lunch, west\ny,3,4\n#\nz,5,6\n#done\n#bye\n");
        assertEquals("k|a|b\nx|1|2\ny|3|4\nz|5|6", grid(data));
        assertEquals(List.of("title-skipped", "footer-skipped", "comment-skipped"), codes(data));
        assertEquals("x|y\n1|2\n3|4\n5|6", grid(read("x y\n1 2\n# a long pause\n3 4\n5 6\n")));
        assertEquals(3, read("tag,who\n#art,Ann\nnews,Bo\n#law,Cy\n", STRICT).rowCount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "*", "Note "})
    void aLastRowThatIsMarkedAsTheOthersAreIsData(String mark) throws IOException {
        assertEquals(
                3, read("k,n\n@1,4\n@2,9\n@3,\n".replace("@", mark), STRICT).rowCount());
    }

    @Test
    void aRowCalledTotalIsJudgedByItsNumbers() throws IOException {
        String firms = "k,n\na,500\nb,310\nc,90\nTotal,";
        assertWarns(read(firms + "170\n"), "advice-totals-kept");
        for (String total : List.of("900", "880", "4000", "300", "250.5")) {
            assertWarns(read(firms + total + "\n"), "footer-skipped");
        }
        assertWarns(read("k,n\na,50\nSuma,7\nb,31\nc,9\n"), "advice-totals-kept");
        assertWarns(read("k,n\na,50\nSuma,90\nb,31\nc,9\n"), "totals-kept");
    }

    @Test
    void theTotalsOfEachGroupAreTreatedAlike() throws IOException {
        String text = "sex,year,n\nf,y1,4\nm,y1,7\nTotal,y1,11\nf,y2,5\nm,y2,9\nTotal,y2,14\n";
        assertEquals(6, read(text).rowCount());
        assertWarns(read(text), "totals-kept", "skipLines(4, 7)");
        assertEquals(4, read(text, STRICT.skipTotals()).rowCount());
    }
}
