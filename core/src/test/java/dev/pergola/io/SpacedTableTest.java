package dev.pergola.io;

import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.grid;
import static dev.pergola.io.Imports.names;
import static dev.pergola.io.Imports.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpacedTableTest {
    private static void assertReads(String text, String grid, String... codes) throws IOException {
        Dataset data = read(text);
        assertEquals(grid, grid(data));
        assertEquals(List.of(codes), codes(data));
        assertEquals(data, read(text, ImportInfo.create().separator(' ')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Quay gauge\n\n",
                "Gauge at quay\n",
                "Gauge, east quay, 12 m\nLat 51.4 Lon -0.4\nEstimates are marked, like this\n",
                "# Quay\n# made up\n",
                "\"Quay\" gauge\n"
            })
    void tablesAreFoundUnderTitles(String titles) throws IOException {
        String table = "year  low  high\n2021  1.5  12.0\n2022  0.5   9.5\n2023  2.0  11.0\n";
        assertReads(titles + table, "year|low|high\n2021|1.5|12\n2022|0.5|9.5\n2023|2|11", "title-skipped");
        int line = (int) titles.lines().count() + 1;
        assertEquals(
                read(table),
                read(titles + table, ImportInfo.create().headerLine(line).strict()));
    }

    @Test
    void commentedNamesAreUsedOnlyIfTheyMatch() throws IOException {
        assertReads("# t x y\n1 2 3\n4 5 7\n", "t|x|y\n1|2|3\n4|5|7");
        assertReads(
                "# t xy\n1 2 3\n4 5 7\n",
                "Column 1|Column 2|Column 3\n1|2|3\n4|5|7",
                "header-missing",
                "title-skipped");
        assertReads(
                "#YY  MM  WSPD\n#yr  mo   m/s\n2024 01   5.5\n2024 12   6.5\n",
                "YY|MM|WSPD\n2024|01|5.5\n2024|12|6.5",
                "subheading-skipped");
        assertEquals("t|x\n1|2\n4|5", grid(read("# Quay\n# t,x\n1,2\n4,5\n")));
        assertEquals(List.of("# of rooms", "rent"), names(read("# of rooms,rent\n1,2\n4,5\n")));
    }

    @Test
    void blankCellsShiftNothing() throws IOException {
        assertReads(
                """
                  yyyy  mm  tmax  rain
                            degC    mm
                  2021   1   8.5  59.2
                  2021   2        41.0
                  2021   3  10.5   ---
                  2021   4  12.5  12.0
                """,
                "yyyy|mm|tmax|rain\n2021|1|8.5|59.2\n2021|2||41\n2021|3|10.5|\n2021|4|12.5|12",
                "subheading-skipped");
    }

    @Test
    void paddedCellsMayHaveSeveralWords() throws IOException {
        assertReads(
                """
                Site name     Max temp   Rain
                ---------     --------   ----
                East Quay          8.5     59
                Mill               9.5     41
                Old Salt Pan      10.5     17
                """,
                "Site name|Max temp|Rain\nEast Quay|8.5|59\nMill|9.5|41\nOld Salt Pan|10.5|17",
                "subheading-skipped");
    }

    @Test
    void quotedCellsAndRowNamesAreRead() throws IOException {
        assertReads(
                "Quay\n\"site name\" \"n\"\n\"East Quay\" 4\n\"Mill\" 7\n",
                "site name|n\nEast Quay|4\nMill|7",
                "title-skipped");
        assertReads("\"x\" \"y\"\n\"1\" 4.5 6\n\"2\" 7.5 8\n", "Column 1|x|y\n1|4.5|6\n2|7.5|8");
    }

    @Test
    void notesAndRemarksAreNamed() throws IOException {
        assertReads(
                "t  x\n1  2.5\n2  3.5\n3  4.5  Provisional\n4  6.0\n\nSource: the quay's own log\n",
                "t|x\n1|2.5\n2|3.5\n3|4.5\n4|6",
                "footer-skipped",
                "row-long");
    }

    @Test
    void oneColumnOfSpacedDigitsStaysWhole() throws IOException {
        assertEquals(
                "Phone\n030 1234 5678\n040 2345 6789",
                grid(read(
                        "Phone\n030 1234 5678\n040 2345 6789\n",
                        ImportInfo.create().strict())));
    }

    @Test
    void namesAndValuesShowWhichSpacesAreInsideCells() throws IOException {
        assertReads(
                "at                 x\n2022-05-01 08:00   1.5\n2022-05-01 09:00   2.5\n",
                "at|x\n2022-05-01 08:00|1.5\n2022-05-01 09:00|2.5");
        assertReads("k x y\nMill 1 2\nQuay 3 4\nSalt Pan 5 7\n", "k|x|y\nMill|1|2\nQuay|3|4\nSalt Pan|5|7");
    }
}
