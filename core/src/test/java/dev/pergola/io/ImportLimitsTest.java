package dev.pergola.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImportLimitsTest {
    @Test
    void aRowLongerThanTheLimitIsRefused() throws IOException {
        String text = "a,b\n1,2\n1234567890,1234567890\n";
        assertEquals(
                2,
                Csv.read(
                                new StringReader(text),
                                ImportInfo.create().deduceRest().limits(l -> l.rowLength(30)))
                        .rowCount());
        String refusal = assertThrows(
                        Exception.class,
                        () -> Csv.read(
                                new StringReader(text),
                                ImportInfo.create().deduceRest().limits(l -> l.rowLength(15))))
                .toString();
        assertTrue(refusal.contains("rowLength") && refusal.contains("line 3"), refusal);
    }

    @Test
    void oneLimitOfMemoryHoldsForEveryReader() throws Exception {
        int rows = 40_000;
        String csv = "name\n"
                + IntStream.range(0, rows).mapToObj(i -> "item " + i + "\n").collect(Collectors.joining());
        String json = IntStream.range(0, rows)
                .mapToObj(i -> "{\"name\":\"item " + i + "\"}")
                .collect(Collectors.joining(",", "[", "]"));
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        Xlsx.write(Csv.read(new StringReader(csv)), book);
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement query = database.createStatement()) {
            List<Reading> readers = List.of(
                    info -> Csv.read(new StringReader(csv), info),
                    info -> Json.read(new StringReader(json), info),
                    info -> Xlsx.read(new ByteArrayInputStream(book.toByteArray()), info),
                    info -> Jdbc.read(
                            query.executeQuery("select 'item ' || x from system_range(1, " + rows + ")"), info));
            for (Reading reader : readers) {
                assertEquals(
                        rows,
                        reader.read(ImportInfo.create().limits(l -> l.memory(10 << 20)))
                                .rowCount());
                // The strings alone take more than 40 bytes each.
                String refusal = assertThrows(
                                ImportException.class,
                                () -> reader.read(ImportInfo.create().limits(l -> l.memory(1 << 20))))
                        .getMessage();
                Imports.assertMentions(
                        refusal, "needs more than 1 MB of memory", "ImportInfo.limits(l -> l.memory(...))");
            }
        }
    }

    @Test
    void aRefusalForMemoryNamesThePlace() {
        ImportInfo small = ImportInfo.create().limits(l -> l.memory(2 << 20));
        String numbers = "n\n" + "1\n".repeat(1_000_000);
        assertTrue(assertThrows(ImportException.class, () -> Csv.read(new StringReader(numbers), small))
                .line()
                .isPresent());
        String texts = "name\n"
                + IntStream.range(0, 45_000).mapToObj(i -> "t" + i + "\n").collect(Collectors.joining());
        assertEquals(
                Optional.of("name"),
                assertThrows(
                                ImportException.class,
                                () -> Csv.read(
                                        new StringReader(texts),
                                        ImportInfo.create().limits(l -> l.memory(3 << 20))))
                        .column());
    }

    private interface Reading {
        Dataset read(ImportInfo info) throws Exception;
    }
}
