package dev.pergola.io;

import static dev.pergola.io.Imports.grid;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.texts;
import static dev.pergola.io.XlsxTest.edited;
import static dev.pergola.io.XlsxTest.formatted;
import static dev.pergola.io.XlsxTest.sheet;
import static dev.pergola.io.XlsxTest.workbook;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFormsTest {
    private static final ImportInfo STRICT = ImportInfo.create().strict();
    private static final double SECOND = 1 / 86_400.0;

    @Test
    void mergedLabelsCoverTheirRowsAndAmountsDoNot() throws IOException {
        byte[] book = workbook(fill -> {
            fill.newWorksheet("Empty").range(0, 2, 9, 2).merge();
            Worksheet sheet = fill.newWorksheet("Data");
            List<String> names = List.of("Year", "Area", "Shop", "Rent");
            for (int i = 0; i < 4; i++) {
                sheet.value(0, i, names.get(i));
                sheet.value(i + 1, 2, "s" + i);
            }
            sheet.value(1, 0, 2021);
            sheet.range(1, 0, 4, 0).merge();
            sheet.value(1, 1, "East");
            sheet.range(1, 1, 2, 1).merge();
            sheet.value(4, 1, "West");
            sheet.value(1, 3, 70);
            sheet.range(1, 3, 2, 3).merge();
            sheet.value(3, 3, 5);
            sheet.value(4, 3, 6);
        });
        assertEquals(
                "Year|Area|Shop|Rent\n2021|East|s0|70\n2021|East|s1|\n2021||s2|5\n2021|West|s3|6",
                grid(sheet(book, STRICT)));
        assertEquals(List.of("East", "", "", "West"), texts(sheet(book, STRICT.noMergedCells()), "Area"));
    }

    @Test
    void aConditionalFormatDoesNotReplaceACellsOwn() throws IOException {
        byte[] book = edited(
                formatted("#,##0.0", 200, 300),
                "(?s)(<numFmt numFmtId=\"(\\d+)\" formatCode=\"#,##0.0\".*)<dxfs.*?(/>|</dxfs>)",
                "$1<dxfs count=\"1\"><dxf><numFmt numFmtId=\"$2\" formatCode=\"0.0%\"/></dxf></dxfs><!-- replaced -->");
        assertFalse(Arrays.equals(book, edited(book, "<!-- replaced -->", "")));
        assertEquals(List.of("200", "300"), texts(sheet(book, STRICT), "v"));
    }

    @Test
    void eachNumberTakesItsOwnSectionOfAFormat() throws IOException {
        assertEquals(List.of("5", "7"), texts(sheet(formatted("[<1]0%;0", 5, 7), STRICT), "v"));
        assertEquals(List.of("50%"), texts(sheet(formatted("[<1]0%;0", 0.5), STRICT), "v"));
        assertEquals(List.of("-50%", "0%"), texts(sheet(formatted("0%;[Red]-0%;\"-\"", -0.5, 0), STRICT), "v"));
    }

    @Test
    void onlyBracketsMeanElapsedTime() throws IOException {
        assertEquals(List.of("2024-03-01 18:00"), texts(sheet(formatted("h:mm", 45_352.75), STRICT), "v"));
        assertEquals(List.of("9606:00:00"), texts(sheet(formatted("[h]:mm", 400.25), STRICT), "v"));
        assertEquals(List.of("18:00:00"), texts(sheet(formatted("h:mm", 0.75), STRICT), "v"));
    }

    @Test
    void negativeTimesAreDurations() throws IOException {
        for (String format : List.of("[h]:mm", "h:mm", "[h]:mm;[Red]-[h]:mm", "[mm]:ss")) {
            Dataset data = sheet(formatted(format, -0.25, 0.5, -1.5, -1e-12), STRICT);
            assertArrayEquals(new double[] {-6 * 3600, 12 * 3600, -36 * 3600, 0}, numbers(data, "v"), format);
            assertTrue(data.continuous("v").isDuration(), format);
        }
    }

    /** LibreOffice and openpyxl count back from 30 December 1899, with no false leap day. */
    @Test
    void negativeSerialNumbersAreDatesBefore1900() throws IOException {
        double old = (double) ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), LocalDate.of(1850, 1, 1));
        assertEquals(
                List.of("1850-01-01", "1899-12-29", "1900-01-01", "1900-03-01"),
                texts(sheet(formatted("yyyy-mm-dd", old, -1, 1, 61), STRICT), "v"));
        assertEquals(List.of("1850-01-01 06:00"), texts(sheet(formatted("h:mm", old + 0.25), STRICT), "v"));
        byte[] from1904 =
                edited(formatted("yyyy-mm-dd", -1, -1460), "<workbookPr[^>]*>", "<workbookPr date1904=\"1\"/>");
        assertEquals(List.of("1903-12-31", "1900-01-01"), texts(sheet(from1904, STRICT), "v"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "><f>3+4</f><v></v>",
                "><f>3+4</f><v/>",
                " t=\"n\"><f>3+4</f><v />",
                "><f t=\"array\" ref=\"A2\">3+4</f><v/>",
                " t=\"str\"><f>3+4</f>",
                " t=\"b\"><f>3+4</f><v/>"
            })
    void aFormulaWithAnEmptyValueIsWarnedOf(String cell) throws IOException {
        Dataset data = sheet(
                edited(formatted("0", 6, 7, 8), "(<c r=\"A3\")[^>]*><v>[^<]*</v>", "$1" + cell.replace("A2", "A3")));
        Imports.assertWarns(data, "formula-uncomputed", "A3");
    }

    @Test
    void aFormulaMayGiveEmptyText() throws IOException {
        byte[] book =
                edited(formatted("0", 6, 7, 8), "(<c r=\"A3\")[^>]*><v>[^<]*</v>", "$1 t=\"str\"><f>T(1)</f><v></v>");
        assertEquals(List.of(), sheet(book).warnings());
        Imports.assertWarns(sheet(edited(book, "<v>8[^<]*", "<f>4+4</f><v>")), "formula-uncomputed", "A4");
    }

    @Test
    void lapsKeepTheirFractions() throws IOException {
        assertArrayEquals(
                new double[] {19.19, 61.5},
                numbers(sheet(formatted("mm:ss.00", 19.19 * SECOND, 61.5 * SECOND), STRICT), "v"),
                1e-9);
    }

    @Test
    void isoCellsAndStrictWorkbooksAreRead() throws IOException {
        byte[] iso = edited(
                formatted("yyyy-mm-dd", 45_352), "(<c r=\"A2\")[^>]*><v>[^<]*", "$1 t=\"d\"><v>2022-02-03T04:05:00");
        assertEquals(List.of("2022-02-03 04:05"), texts(sheet(iso, STRICT), "v"));
        byte[] strict = edited(
                iso,
                "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                "http://purl.oclc.org/ooxml/$1/");
        assertEquals(List.of("2022-02-03 04:05"), texts(sheet(strict, STRICT), "v"));
    }

    @Test
    void aPathInAZipFileSystemIsRead(@TempDir Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("books.zip"), Map.of("create", "true"))) {
            Path file = Files.write(zip.getPath("book.xlsx"), formatted("0", 4));
            assertEquals(List.of("4"), texts(Xlsx.read(file), "v"));
            assertEquals(List.of("Data"), Xlsx.sheetNames(file));
        }
    }
}
