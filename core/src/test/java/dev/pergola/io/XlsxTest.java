package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxTest {
    static byte[] workbook(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            fill.accept(book);
        }
        return bytes.toByteArray();
    }

    /** Makes a workbook of one column, "v", whose cells have one number format. */
    static byte[] formatted(String format, double... values) throws IOException {
        return workbook(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 0, "v");
            for (int row = 1; row <= values.length; row++) {
                sheet.value(row, 0, values[row - 1]);
                sheet.style(row, 0).format(format).set();
            }
        });
    }

    /** Replaces a pattern in each part of a workbook. */
    static byte[] edited(byte[] book, String pattern, String replacement) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(book).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var entry : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(xml.replaceAll(pattern, replacement).getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static Dataset sheet(byte[] book, ImportInfo info) throws IOException {
        Imports.LOGGER.setUseParentHandlers(false);
        return Xlsx.read(new ByteArrayInputStream(book), info);
    }

    static Dataset sheet(byte[] book) throws IOException {
        return sheet(book, ImportInfo.create());
    }

    @Test
    void formatsGiveNumbersTheirMeaning() throws IOException {
        assertEquals(
                List.of("2024-01-31 00:00", "2024-01-31 12:00"),
                texts(sheet(formatted("d-mmm-yy", 45322, 45322.5)), "v"));
        assertEquals(List.of("2024-01-31"), texts(sheet(formatted("mm-dd-yy", 45322)), "v"));
        assertEquals(List.of("12%", "7%"), texts(sheet(formatted("0%", 0.12, 0.07)), "v"));
        assertEquals(List.of("-€1.125"), texts(sheet(formatted("#,##0.00 [$€-407]", -1.125)), "v"));
        assertEquals(List.of("00123"), texts(sheet(formatted("00000", 123)), "v"));
        assertEquals(List.of("36:00:00"), texts(sheet(formatted("[h]:mm", 1.5)), "v"));
        assertArrayEquals(new double[] {3, 1e20}, numbers(sheet(formatted("[Red]0 \\d\\a\\y\\s", 3, 1e20)), "v"));
    }

    @Test
    void numberStyleDoesNotChangeRealNumbers() throws IOException {
        ImportInfo commas =
                ImportInfo.create().numberStyle(NumberStyle.DECIMAL_COMMA).strict();
        assertArrayEquals(new double[] {1.125}, numbers(sheet(formatted("0.0", 1.125), commas), "v"));
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        byte[] book = edited(formatted("yyyy-mm-dd", 1), "<workbookPr[^>]*>", "<workbookPr date1904=\"1\"/>");
        assertEquals(List.of("1904-01-02"), texts(sheet(book), "v"));
    }

    @Test
    void formulasGiveTheirSavedValues() throws IOException {
        byte[] plain = formatted("0", 7, 8);
        assertArrayEquals(new double[] {7, 8}, numbers(sheet(edited(plain, "<v>7", "<f>3+4</f><v>7")), "v"));
        assertWarns(sheet(edited(plain, "<v>7[^<]*</v>", "<f>3+4</f>")), "formula-uncomputed", "A2");
    }

    @Test
    void tableIsFoundAmongTitlesAndTotals() throws IOException {
        Dataset data = sheet(workbook(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 2, "Stock");
            List<String> items = List.of("item", "Tea", "Rice", "Total");
            for (int row = 0; row < items.size(); row++) {
                sheet.value(row + 2, 2, items.get(row));
            }
            sheet.value(2, 3, "mass");
            sheet.value(3, 3, 4);
            sheet.value(5, 3, 4);
        }));
        assertEquals(
                Dataset.builder()
                        .categorical("item", "Tea", "Rice")
                        .continuous("mass", 4, Double.NaN)
                        .build(),
                data);
        assertEquals(List.of("title-skipped", "footer-skipped"), codes(data));
    }

    @Test
    void sheetIsGuessedOrChosen(@TempDir Path folder) throws IOException {
        byte[] bytes = workbook(book -> {
            book.newWorksheet("Empty");
            for (String name : List.of("Hidden", "May", "June")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, name);
                sheet.setVisibilityState(name.equals("Hidden") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
            }
        });
        assertTrue(sheet(bytes).hasColumn("May"));
        assertWarns(sheet(bytes), "sheet-guessed", "June");
        Path file = Files.write(folder.resolve("book.xlsx"), bytes);
        assertEquals(List.of("Empty", "Hidden", "May", "June"), Xlsx.sheetNames(file));
        assertTrue(Xlsx.read(file, ImportInfo.create().sheet("june").strict()).hasColumn("June"));
        assertMentions(
                assertThrows(
                                ImportException.class,
                                () -> Xlsx.read(file, ImportInfo.create().sheet("July")))
                        .getMessage(),
                "book.xlsx",
                "\"June\"");
    }

    @Test
    void oversizedWorkbooksAreRefused() throws IOException {
        byte[] book = formatted("0", 1);
        byte[] padded = edited(book, "<sheetData>", "<sheetData>" + " ".repeat(300_000));
        ImportInfo info = ImportInfo.create();
        assertMentions(
                assertThrows(ImportException.class, () -> sheet(padded, info.limits(l -> l.unpackedBytes(100_000))))
                        .getMessage(),
                "l.unpackedBytes");
        assertMentions(
                assertThrows(ImportException.class, () -> sheet(padded, info.limits(l -> l.cellLength(10))))
                        .getMessage(),
                "l.cellLength");
        assertMentions(
                assertThrows(ImportException.class, () -> sheet(edited(book, "r=\"A2", "r=\"ZZZZZZ2")))
                        .getMessage(),
                "last column");
    }

    @Property(seed = "5", tries = 150)
    void damageGivesADatasetOrAnImportException(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] book = formatted("0%", 1, 2);
        if (random.nextBoolean()) {
            book[random.nextInt(book.length)] = (byte) random.nextInt();
        } else {
            book = edited(book, "(?s)\\A(.{" + random.nextInt(700) + "}).", "$1" + "<>\"9x-".charAt(random.nextInt(6)));
        }
        try {
            assertTrue(sheet(book).rowCount() <= 9);
        } catch (ImportException refused) {
            assertFalse(refused.getMessage().isEmpty());
        }
    }

    @Test
    void formatForTextDatesLeavesRealOnesAlone() throws IOException {
        byte[] book = workbook(filled -> {
            Worksheet sheet = filled.newWorksheet("Data");
            sheet.value(0, 0, "v");
            sheet.value(1, 0, 45322);
            sheet.style(1, 0).format("mm-dd-yy").set();
            sheet.value(2, 0, "01/02/2024");
        });
        Dataset data =
                sheet(book, ImportInfo.create().strptimeDates("v", "%d/%m/%Y").strict());
        assertEquals(List.of("2024-01-31", "2024-02-01"), texts(data, "v"));
    }

    @Test
    void aWorkbookWithNoStylesIsRead() throws IOException {
        byte[] plain = edited(formatted("0", 4, 7), "<Override[^>]*styles[^>]*>", "");
        assertEquals(
                Values.of(4, 7),
                sheet(plain, ImportInfo.create()).continuous("v").values());
    }

    @Test
    void aPageOfContentsIsPassedOver() throws IOException {
        Dataset data = sheet(workbook(book -> {
            Worksheet contents = book.newWorksheet("Index");
            contents.value(0, 0, 1);
            contents.value(0, 1, "Catches by port");
            Worksheet table = book.newWorksheet("Catches");
            table.value(0, 0, "port");
            table.value(0, 1, "tonnes");
            table.value(1, 0, "Quay");
            table.value(1, 1, 12);
        }));
        assertArrayEquals(new double[] {12}, numbers(data, "tonnes"));
        assertWarns(data, "sheet-guessed");
    }
}
