package dev.pergola.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** What the import tests share. */
final class Imports {
    // Held, so that the setting is not collected with the logger.
    static final Logger LOGGER = Logger.getLogger("dev.pergola");

    static {
        LOGGER.setUseParentHandlers(false);
    }

    private Imports() {}

    static Dataset read(String text) throws IOException {
        return read(text, ImportInfo.create());
    }

    static Dataset read(String text, ImportInfo info) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), info);
    }

    static Dataset read(byte[] bytes, ImportInfo info) throws IOException {
        return Csv.read(new ByteArrayInputStream(bytes), info);
    }

    /** Reads JSON that is written with single quotes in place of double ones. */
    static Dataset json(String text, ImportInfo info) throws IOException {
        return Json.read(new ByteArrayInputStream(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8)), info);
    }

    static Dataset json(String text) throws IOException {
        return json(text, ImportInfo.create());
    }

    /** Reads cells as the column "v", beside a column of row names. */
    static Dataset column(ImportInfo info, String... cells) throws IOException {
        StringBuilder text = new StringBuilder("name,v\n");
        for (int row = 0; row < cells.length; row++) {
            text.append("item").append(row).append(",\"").append(cells[row]).append("\"\n");
        }
        return read(text.toString(), info);
    }

    static Dataset column(String... cells) throws IOException {
        return column(ImportInfo.create(), cells);
    }

    static List<String> codes(Dataset data) {
        return data.warnings().stream().map(Warning::code).toList();
    }

    static List<String> texts(Dataset data, String column) {
        return IntStream.range(0, data.rowCount())
                .mapToObj(data.column(column)::text)
                .toList();
    }

    static double[] numbers(Dataset data, String column) {
        return data.continuous(column).values().toArray();
    }

    /** Asserts that there is one warning, of this code, and that it mentions each part. */
    static void assertWarns(Dataset data, String code, String... parts) {
        assertEquals(List.of(code), codes(data), data.warnings()::toString);
        assertMentions(data.warnings().get(0).toString(), parts);
    }

    static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> part + " is not in: " + message);
        }
    }

    static ImportException refusal(String text, ImportInfo info) {
        return assertThrows(ImportException.class, () -> read(text, info));
    }

    static List<String> names(Dataset data) {
        return data.columns().stream().map(Column::name).toList();
    }

    /** Returns the names and then each row, with a bar between cells. */
    static String grid(Dataset data) {
        return IntStream.range(-1, data.rowCount())
                .mapToObj(row -> data.columns().stream()
                        .map(column -> row < 0 ? column.name() : column.text(row))
                        .collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n"));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static Preview preview(String text) throws IOException {
        return Csv.preview(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }
}
