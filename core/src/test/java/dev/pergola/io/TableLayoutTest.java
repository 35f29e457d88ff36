package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.grid;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.refusal;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableLayoutTest {
    private static final String HEADER = "day,item,mass\n";
    private static final String BODY = "2024-01-01,Tea,4\n2024-01-02,Rice,7\n2024-01-03,Salt,2\n";
    private static final Dataset EXPECTED = Dataset.builder()
            .dates("day", LocalDate.of(2024, 1, 1), LocalDate.of(2024, 1, 2), LocalDate.of(2024, 1, 3))
            .categorical("item", "Tea", "Rice", "Salt")
            .continuous("mass", 4, 7, 2)
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Stock\n",
                "Stock,,\n,,\n",
                "Stock, May 2024\n\n",
                "Stock\nExported,2024-05-01\nRows,3\n",
                "# Stock\n# v2\n",
                "# Stock, of, May\n",
                "# Stock,\"May\n#\n# a, b, c\n",
                "Stock,7,a,b,c,d\n",
                "Stock,of,May\nAccount,12,open\n\n",
                ",Stock,\n",
                "Stock,Stock,Measured\n",
                "Stock,,Measured\n"
            })
    void linesAboveTheHeaderAreSkippedAndNamed(String above) throws IOException {
        Dataset data = read(above + HEADER + BODY);
        assertEquals(EXPECTED, data);
        int line = (int) above.lines().count() + 1;
        assertWarns(data, "title-skipped", "Stock", "headerLine(" + line + ")");
        assertEquals(
                EXPECTED,
                read(above + HEADER + BODY, ImportInfo.create().headerLine(line).strict()));
    }

    @Test
    void linesAboveAGivenHeaderNeedNotBeCsv() throws IOException {
        assertEquals(
                EXPECTED,
                read(
                        "\"Stock\" report; \"May\n" + HEADER + BODY,
                        ImportInfo.create().headerLine(2)));
        assertMentions(refusal(HEADER + BODY, ImportInfo.create().headerLine(9)).getMessage(), "headerLine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",,kg\n",
                "date,text,(kg)\n",
                "-,-,tonnes\n",
                ",,-\n",
                "---,---,--:\n",
                "unit,,kg\n",
                "Which day?,What?,How heavy?\n"
            })
    void rowUnderTheHeaderIsNotData(String units) throws IOException {
        Dataset data = read(HEADER + units + BODY);
        assertEquals(EXPECTED, data);
        assertWarns(data, "subheading-skipped", "line 2", "headerRows(2)", "skipLines(2)");
        assertEquals(
                EXPECTED,
                read(HEADER + units + BODY, ImportInfo.create().skipLines(2).strict()));
    }

    @Test
    void twoHeaderRowsCanBeJoined() throws IOException {
        ImportInfo two = ImportInfo.create().headerRows(2).strict();
        Dataset groups = read(",North,,South,\nitem,in,out,in,out\nTea,1,2,3,4\nRice,5,6,7,8\n", two);
        assertEquals(
                List.of("item", "North in", "North out", "South in", "South out"),
                groups.columns().stream().map(Column::name).toList());
        assertEquals(
                List.of("mass kg", "item"),
                read("mass,item\nkg,\n4,Tea\n", two).columns().stream()
                        .map(Column::name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,,13\n",
                ",Grand total,13\n",
                ",,13\n",
                ",All items,13\n",
                "\nSource: made up\n",
                "(3 rows)\n",
                "Closing balance,,99\n",
                "Summe:,,99\n"
            })
    void footerIsSkippedAndNamed(String footer) throws IOException {
        Dataset data = read(HEADER + BODY + footer);
        assertEquals(EXPECTED, data);
        assertWarns(data, "footer-skipped", "line " + (4 + footer.lines().count()), "footerRows(1)");
        assertEquals(
                EXPECTED,
                read(HEADER + BODY + footer, ImportInfo.create().footerRows(1).strict()));
    }

    @Test
    void rowsThatOnlyResembleTotalsAreData() throws IOException {
        ImportInfo strict = ImportInfo.create().strict();
        assertEquals(3, read("k,v\na,1\nb,2\nc,3\n", strict).rowCount());
        assertEquals(3, read("k,v\na,1\nb,2\nTotal eclipse,9\n", strict).rowCount());
        assertEquals(3, read("k,v\na,1\nb,2\nTotal,3\n", strict.footerRows(0)).rowCount());
    }

    @Test
    void totalsThatAreKeptAreNamed() throws IOException {
        assertWarns(read("k,v\na,1\nSubtotal,1\nb,2\nc,9\n"), "totals-kept", "line 3", "skipLines(3)");
        assertWarns(read("k,v,w\na,1,5\nb,2,6\nc,4,7\nWorld,7,18\n"), "totals-kept", "line 5");
    }

    @Test
    void tableWithoutAHeaderLosesNoRow() throws IOException {
        Dataset data = read(BODY);
        assertArrayEquals(new double[] {4, 7, 2}, numbers(data, "Column 3"));
        assertWarns(data, "header-missing", "headerRows(0)");
        assertEquals(data, read(BODY, ImportInfo.create().headerRows(0).strict()));
    }

    @Test
    void yearsAndMonthsCanBeNames() throws IOException {
        ImportInfo strict = ImportInfo.create().strict();
        assertArrayEquals(new double[] {2, 4}, numbers(read("k,2023,2024\na,1,2\nb,3,4\n", strict), "2024"));
        assertArrayEquals(new double[] {2, 4}, numbers(read("k,2024-01,2024-02\na,1,2\nb,3,4\n", strict), "2024-02"));
    }

    @Test
    void repeatedHeaderIsSkipped() throws IOException {
        Dataset data = read(HEADER + BODY + HEADER + BODY);
        assertEquals(EXPECTED.rows(0, 1, 2, 0, 1, 2), data);
        assertWarns(data, "header-repeated", "line 5");
    }

    @Test
    void unevenRowsAreNamed() throws IOException {
        Dataset data = read("a,b,c\n1,2,3\n4,5\n6,7,8,extra\n9,10,11\n12,13\n");
        assertArrayEquals(new double[] {3, Double.NaN, 8, 11, Double.NaN}, numbers(data, "c"));
        assertEquals(List.of("row-short", "row-long"), codes(data));
        assertMentions(data.warnings().toString(), "line 3", "likewise at 6", "line 4", "extra");
    }

    @Test
    void namesAreMadeUnique() throws IOException {
        Dataset data = read(",x,X,x (2)\n1,2,3,4\n5,6,7,8\n");
        assertEquals(
                List.of("Column 1", "x", "X (3)", "x (2)"),
                data.columns().stream().map(Column::name).toList());
        assertEquals(List.of("column-renamed", "column-renamed"), codes(data));
    }

    @Test
    void headerAloneGivesNoRows() throws IOException {
        Dataset data = read(HEADER, ImportInfo.create().strict());
        assertEquals(0, data.rowCount());
        assertEquals(3, data.columns().size());
    }

    @Test
    void firstRowOfWordsInPlaceOfValuesIsData() throws IOException {
        Dataset data = read("k,a,b\nStudent 1,absent,absent\nStudent 2,5,7\nStudent 3,6,8\nStudent 4,7,9\n");
        assertArrayEquals(new double[] {Double.NaN, 5, 6, 7}, numbers(data, "a"));
        assertEquals(List.of("cell-unread", "cell-unread"), codes(data));
    }

    @Test
    void anyNumberOfCommentsAndDozensOfNotesAreSkipped() throws IOException {
        Dataset data = read("# setting: on\n".repeat(300) + HEADER + BODY + "---\n" + "A note\n".repeat(40));
        assertEquals(EXPECTED, data);
        assertEquals(List.of("title-skipped", "footer-skipped"), codes(data));
        assertMentions(data.warnings().toString(), "headerLine(301)", "footerRows(41)");
    }

    @Test
    void lastCommentMayBeTheHeader() throws IOException {
        assertArrayEquals(new double[] {2, 4}, numbers(read("# run 7\n# t,v\n1,2\n3,4\n"), "v"));
    }

    @Test
    void secondTableIsNamed() throws IOException {
        String text = HEADER + BODY + "\nStaff\nstart,team,people\n2024-02-01,North,5\n";
        assertMentions(read(text).warnings().get(0).toString(), "second-table", "line 7", "headerLine(7)");
        assertEquals(EXPECTED, read(text, ImportInfo.create().footerRows(3).strict()));
        assertEquals(
                List.of("North"),
                texts(read(text, ImportInfo.create().headerLine(7).strict()), "team"));
    }

    @Test
    void evenlySteppedNumbersCanBeNames() throws IOException {
        assertEquals(
                "k|5|10|15\na|310|502|911",
                grid(read("k,5,10,15\na,310,502,911\nb,407,633,118\n").head(1)));
        assertEquals(
                "k|1|2|3|4|5",
                grid(read("k,1,2,3,4,5\na,3,5,9,1,6\nb,4,6,1,2,7\n").head(0)));
        assertWarns(read("a,1,2,3\nb,7,2,9\nc,4,4,1\n"), "header-missing");
        Dataset scan = read(
                "Lamp:,UV\nUser:,Bo\nwell,400,410,420,430,440\nw1,0.11,0.52,0.13,0.94,0.25\nw2,0.61,0.22,0.73,0.14,0.85\n");
        assertEquals("well|400|410|420|430|440", grid(scan.head(0)));
        assertWarns(scan, "title-skipped", "headerLine(3)");
    }

    @Test
    void levelsOfNamesOverAnEmptyCornerAreJoined() throws IOException {
        Dataset data = read(",in,in,out,out\n,low,high,low,high\ngate,,,,\na,1,2,3,5\nb,5,6,7,9\n");
        assertEquals("gate|in low|in high|out low|out high\na|1|2|3|5\nb|5|6|7|9", grid(data));
        assertWarns(data, "header-joined", "headerRows(3)");
        assertEquals("Column 1|in|out\na|1|2\nb|3|5", grid(read(",in,out\n,kg,kg\na,1,2\nb,3,5\n")));
        assertEquals("gate|in mean|out mean\na|1|2", grid(read(",in,out\n,mean,mean\ngate,,\na,1,2\n")));
        assertEquals(
                "gate|day|in low|in high\na|x|1|2\nb|y|3|4",
                grid(read(",,in,in\n,,low,high\ngate,day,,\na,x,1,2\nb,y,3,4\n")));
        assertEquals("Column 1|in low|in high\n0|1|2\n1|3|4", grid(read(",in,in\n,low,high\n0,1,2\n1,3,4\n")));
        assertEquals("gate|n in low|n in high\na|1|2", grid(read(",n,n\n,in,in\n,low,high\ngate,,\na,1,2\n")));
    }
}
