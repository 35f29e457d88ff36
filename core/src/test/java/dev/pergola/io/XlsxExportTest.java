package dev.pergola.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Zones;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxExportTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final List<String> TEXTS = List.of(
            "",
            "",
            " ",
            " a ",
            "007",
            "1.10",
            "=1+1",
            "'=x",
            "-2",
            "@a",
            "Total",
            "NA",
            "TRUE",
            "true",
            "2024-01-31",
            "12345678901234567890",
            "_x0041_",
            "_x0041\1",
            "a\r\nb\tc",
            "\0\uFFFF",
            "\uD83D",
            "\uD83D\uDE00",
            "e\u0301",
            "<&\"r=\"ABCDE>",
            "#N/A",
            "Infinity");
    private static final List<Double> NUMBERS = List.of(
            Double.NaN,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            0.0,
            -0.0,
            7.0,
            -999.0,
            0.1 + 0.2,
            20240131.0,
            1e-300,
            Double.MAX_VALUE,
            Double.MIN_VALUE,
            9007199254740994.0);
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Dataset SAMPLE = Dataset.builder()
            .categorical("Size", "Large", "Small")
            .ids("Code", "10", "11")
            .dateTimes("At", LocalDateTime.of(2025, 1, 1, 6, 0), LocalDateTime.of(2025, 7, 1, 0, 0))
            .columns(
                    ContinuousColumn.of("Share", Values.of(7, 12.5)).withPercent(),
                    ContinuousColumn.of("Price", Values.of(18.4, -3)).withCurrency("€"),
                    ContinuousColumn.of("Mass", Values.of(3.5, 41)).withUnit("kg"),
                    ContinuousColumn.of("Took", Values.of(21_600, 129_600)).withDuration())
            .categorical("Paid", "true", "false")
            .categorical("=Note", "=1+1", "")
            .build()
            .inZone("At", BERLIN)
            .orderCategories("Size", "Small", "Large");

    @TempDir
    Path folder;

    private Path saved(Dataset data) throws IOException {
        Path file = folder.resolve("saved.xlsx");
        Xlsx.write(data, file);
        return file;
    }

    private Path edited(String part, String from, String to) throws IOException {
        Path file = saved(SAMPLE);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            String xml = Files.readString(zip.getPath(part));
            assertTrue(xml.contains(from), xml);
            Files.writeString(zip.getPath(part), xml.replace(from, to));
        }
        return file;
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static Column column(String name, int rows, Random random) {
        Values numbers = Values.generate(
                rows,
                row -> random.nextBoolean()
                        ? any(NUMBERS, random)
                        : random.nextGaussian() * Math.pow(10, random.nextInt(-8, 12)));
        ContinuousColumn plain = ContinuousColumn.of(name, numbers);
        long step = any(List.of(1L, 1000L, 86_400_000L), random);
        long span = any(List.of(4_000_000_000_000L, 900_000_000_000_000L), random) / step;
        Values millis = Values.generate(
                rows, row -> random.nextInt(6) == 0 ? Double.NaN : (double) (random.nextLong(-span, span) * step));
        List<String> pool =
                any(List.of(TEXTS, TEXTS, List.of("true", "false", ""), List.of("TRUE", "FALSE"), List.of("")), random);
        List<String> texts =
                Stream.generate(() -> any(pool, random)).limit(rows).toList();
        return switch (random.nextInt(13)) {
            case 0 -> plain;
            case 1 -> plain.withPercent();
            case 2 -> plain.withCurrency(any(List.of("€", "CHF", "BTC", "a\"b;"), random));
            case 3 -> plain.withUnit(any(List.of("kg", "m/s²", "\"", "h", "USD", "<&\1"), random));
            case 4 -> plain.withDuration();
            case 5 -> plain.withTimeOfDay();
            case 6 -> DateColumn.of(name, millis);
            case 7 -> DateColumn.ofInstants(name, millis);
            case 8 -> Zones.instants(name, millis, Offsets.in(any(List.of(BERLIN, ZoneOffset.of("-03:30")), random)));
            case 9 -> Zones.instants(name, millis, Values.generate(rows, row -> 1800 * random.nextInt(-20, 20)));
            case 10 -> Dataset.builder().ids(name, texts).build().column(name);
            case 11 -> Dataset.builder().categorical(name, texts).build().column(name);
            default ->
                CategoricalColumn.ofCodes(name, random.ints(rows, -2, 200).toArray(), StringTable.of(TEXTS));
        };
    }

    @Test
    void anyDatasetReadsBackEqualWithItsOrderAndZones() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 7919L);
            int rows = any(List.of(0, 1, 2, 5, 20, 20, 256, 600), random);
            Dataset data = Dataset.builder()
                    .columns(IntStream.range(0, random.nextInt(1, 6))
                            .mapToObj(
                                    i -> column(any(TEXTS, random) + (i == 0 && rows > 0 ? "" : "#" + i), rows, random))
                            .toArray(Column[]::new))
                    .build();
            Dataset back = Xlsx.read(saved(data));
            assertEquals(List.of(), back.warnings(), "seed " + seed);
            assertEquals(data, back, "seed " + seed);
            for (Column column : data.columns()) {
                assertEquals(ColumnMetadata.of(column), ColumnMetadata.of(back.column(column.name())), "seed " + seed);
                if (column instanceof CategoricalColumn categories) {
                    assertEquals(
                            categories.categories(),
                            back.categorical(column.name()).categories(),
                            "seed " + seed);
                }
            }
        }
    }

    @Test
    void cellsAreWhatASpreadsheetHolds() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(saved(SAMPLE).toFile())) {
            List<Row> rows = book.getFirstSheet().read();
            // 1 January 2025 is day 45658, and six hours are a quarter of a day.
            assertEquals(
                    List.of("Large", "10", "45658.25", "0.07", "18.4", "3.5", "0.25", "1", "=1+1"),
                    rows.get(1).stream()
                            .map(cell -> cell.getType() == CellType.NUMBER
                                    ? cell.asNumber().stripTrailingZeros().toPlainString()
                                    : cell.getRawValue())
                            .toList());
            assertEquals(
                    List.of(CellType.STRING, CellType.STRING, CellType.BOOLEAN, CellType.STRING),
                    List.of(
                            rows.get(0).getCell(8).getType(),
                            rows.get(1).getCell(1).getType(),
                            rows.get(1).getCell(7).getType(),
                            rows.get(1).getCell(8).getType()));
        }
    }

    @Test
    void anEditedSheetIsReadByItsCells() throws IOException {
        Dataset data = Xlsx.read(
                edited(SHEET, "<v>41.0</v>", "<v>42</v>"), ImportInfo.create().strict());
        assertEquals(
                List.of("advice-notes-ignored"),
                data.warnings().stream().map(Warning::code).toList());
        assertEquals(ContinuousColumn.of("Mass", Values.of(3.5, 42)).withUnit("kg"), data.column("Mass"));
        assertEquals(SAMPLE.select("Size", "At", "Share", "Price"), data.select("Size", "At", "Share", "Price"));
        assertEquals(List.of("10", "11"), data.categorical("Code").categories());
        assertEquals(SAMPLE.continuous("Took"), data.continuous("Took"));
    }

    @Test
    void theNotesNeverOverruleTheSheet() throws IOException {
        assertEquals(
                Optional.of("lb"),
                Xlsx.read(edited("xl/styles.xml", " kg", " lb"))
                        .continuous("Mass")
                        .unit());
        assertEquals(
                List.of("Tiny", "Small"),
                Xlsx.read(edited("xl/sharedStrings.xml", "Large", "Tiny"))
                        .categorical("Size")
                        .categories());
        for (List<String> edit : List.of(List.of(",kg,", ",lb,"), List.of(">1;", ">2;"), List.of("IDS", "?"))) {
            Dataset data = Xlsx.read(edited("docProps/custom.xml", edit.get(0), edit.get(1)));
            assertEquals("advice-notes-ignored", data.warnings().get(0).code());
            assertNotEquals(Optional.of("lb"), data.continuous("Mass").unit());
        }
    }

    @Test
    void optionsAndLimitsApply() throws IOException {
        Path file = saved(SAMPLE);
        assertEquals(SAMPLE, Xlsx.read(file, ImportInfo.like(SAMPLE)));
        Dataset retyped = Xlsx.read(file, ImportInfo.create().continuous("Code").deduceRest());
        assertEquals(SAMPLE.withColumn(ContinuousColumn.of("Code", Values.of(10, 11))), retyped);
        assertEquals(List.of("Small", "Large"), retyped.categorical("Size").categories());
        assertEquals(SAMPLE.rows(1), Xlsx.read(file, ImportInfo.create().skipLines(2)));
        assertEquals(SAMPLE.select("At"), Xlsx.read(file, ImportInfo.create().dates("At")));
        assertThrows(
                ImportException.class, () -> Xlsx.read(file, ImportInfo.create().limits(limits -> limits.rows(1))));
    }

    @Test
    void whatExcelCannotHoldIsRefusedAndTheOldFileStays() throws IOException {
        Path file = saved(SAMPLE);
        Map<String, Dataset> refused = Map.of(
                "1048576 rows",
                        Dataset.builder().continuous("n", new double[1_048_576]).build(),
                "16385 columns",
                        Dataset.builder()
                                .columns(IntStream.range(0, 16_385)
                                        .mapToObj(i -> ContinuousColumn.of("c" + i, Values.of()))
                                        .toArray(Column[]::new))
                                .build(),
                "Row 1, counted from 0, of column \"t\" has 32768",
                        Dataset.builder()
                                .ids("t", "x".repeat(32_767), "x".repeat(32_768))
                                .build(),
                "no columns", Dataset.builder().build());
        refused.forEach((words, data) -> assertTrue(
                assertThrows(IllegalArgumentException.class, () -> Xlsx.write(data, file))
                        .getMessage()
                        .contains(words),
                words));
        assertEquals(SAMPLE, Xlsx.read(file));
    }

    @Test
    void aStreamGetsTheSameBytesAtAnyTimeAndStaysOpen() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        Xlsx.write(SAMPLE, out);
        Path file = saved(SAMPLE);
        assertArrayEquals(Files.readAllBytes(file), out.toByteArray());
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            assertFalse(Files.readString(zip.getPath("docProps/core.xml")).contains("dcterms:created"));
        }
    }

    /** Later releases must go on reading this file. */
    @Test
    void theFirstFormatIsStillRead() throws IOException {
        try (InputStream in = XlsxExportTest.class.getResourceAsStream("saved-format-1.xlsx")) {
            Dataset data = Xlsx.read(in);
            assertEquals(SAMPLE, data);
            assertEquals(List.of("Small", "Large"), data.categorical("Size").categories());
            assertEquals(BERLIN, Zones.of(data.dates("At")));
        }
    }
}
