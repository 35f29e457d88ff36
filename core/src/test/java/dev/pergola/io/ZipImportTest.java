package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.grid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** A zip that holds one table is read as a gzip is. */
class ZipImportTest {
    /** Takes each entry's name, and then its text. */
    private static byte[] zip(String... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries.length; i += 2) {
                out.putNextEntry(new ZipEntry(entries[i]));
                out.write(entries[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String refusal(byte[] bytes, ImportInfo info) {
        return assertThrows(ImportException.class, () -> Imports.read(bytes, info))
                .getMessage();
    }

    @Test
    void whatIsNoTableIsPassedOver() throws IOException {
        byte[] csv = zip(
                "out/",
                "",
                "README.txt",
                "Hello",
                "out/a.csv",
                "k,n\nx,1\n",
                "__MACOSX/out/a.csv",
                "?",
                "out/.DS_Store",
                "?");
        assertEquals("k|n\nx|1", grid(Imports.read(csv, ImportInfo.create().strict())));
        assertTrue(Csv.preview(new ByteArrayInputStream(csv)).toString().startsWith("zip, "));
        assertEquals("n\n1", grid(Json.read(new ByteArrayInputStream(zip("a.json", "[{\"n\":1}]")))));
    }

    @Test
    void severalTablesAreNamedEvenIfTheFirstIsNotReadToItsEnd() throws IOException {
        String twoInOne = "k,n\n" + "x,1\n".repeat(20) + "\nday,place,note\n" + "2024-01-01,here,fine\n".repeat(50_000);
        for (String first : List.of("k,n\nx,1\n", twoInOne)) {
            assertMentions(
                    refusal(zip("a.csv", first, "b.csv", "k\n", "c.json", "[]"), ImportInfo.create()),
                    "\"a.csv\", \"b.csv\", \"c.json\"");
        }
    }

    @Test
    void otherZipsAreRefused() throws IOException {
        byte[] table = zip("a.csv", "k,n\n" + "x,1\n".repeat(5000));
        ImportInfo small = ImportInfo.create().limits(limits -> limits.unpackedBytes(10_000));
        assertMentions(refusal(table, small), "unpackedBytes");
        assertMentions(refusal(zip("notes.md", "x".repeat(20_000), "a.csv", "k\nx\n"), small), "unpackedBytes");
        assertMentions(refusal(Arrays.copyOf(table, 50), ImportInfo.create()), "zip file is damaged");
        assertMentions(refusal(zip("[Content_Types].xml", "<Types/>"), ImportInfo.create()), "Xlsx.read");
        assertMentions(refusal(zip("out/", ""), ImportInfo.create()), "no table");
    }
}
