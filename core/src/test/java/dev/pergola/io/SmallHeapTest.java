package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.testing.ChildJvm;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapTest {
    @Test
    void importsKeepWithin128MegabytesAndNeedNoOptionalLibrary(@TempDir Path folder) throws Exception {
        List<String> classPath = new ArrayList<>();
        for (Class<?> type : List.of(
                SmallHeap.class,
                Csv.class,
                Class.forName("org.apache.commons.csv.CSVFormat"),
                Class.forName("org.apache.commons.io.IOUtils"),
                Class.forName("org.apache.commons.codec.binary.Base64"))) {
            classPath.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        assertMentions(
                ChildJvm.run(
                        folder,
                        128,
                        "--limit-modules=java.base",
                        String.join(File.pathSeparator, classPath),
                        SmallHeap.class),
                "endless line: line 2: A cell is longer than 1000000 characters",
                "unclosed quote: line 3: A quote that opens here may be unclosed",
                "million columns: line 1: The row has more than 20000 columns",
                "endless separators: line 2: The row has more than 20000 columns",
                "The rows have less than a hundredth of the header's 10001 cells",
                "endless row: line 2: The row is longer than 8000000 characters",
                "endless quoted row: line 2: The row is longer than 8000000 characters",
                "endless quoted cells: line 2: The row has more than 20000 columns",
                "endless stray quotes: line 2: The row has more than 20000 columns",
                "endless single quote: line 4: A quote that opens here may be unclosed",
                "endless backslashes: line 3: A quote that opens here may be unclosed",
                "endless words: line 4: The row has more than 20000 columns",
                "endless whole row: line 3: A quote that opens here may be unclosed",
                "wide table: 120 rows",
                "flagged rows: 1000000 rows",
                "packed line: A cell is longer than",
                "packed rows: The table needs more than",
                "packed text: The file unpacks to more than",
                "million rows: 1000000 rows",
                "json: Reading JSON needs an optional library: add the dependency com.fasterxml.jackson.core:jackson-core",
                "xlsx: Reading xlsx needs an optional library: add the dependency org.dhatim:fastexcel-reader");
    }

    @Test
    void whatCannotFitIsRefusedWhateverItsShape(@TempDir Path folder) throws Exception {
        String classPath =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        String output =
                ChildJvm.run(folder, 128, "-Djava.io.tmpdir=" + folder.resolve("absent"), classPath, Oversized.class);
        for (String name : List.of(
                "packed long cells",
                "longest cells",
                "long comments",
                "padded rows",
                "distinct texts",
                "endless remarks",
                "wide rows",
                "spanning header",
                "kept warnings",
                "json texts",
                "sparse json",
                "unrolled json",
                "empty pages",
                "shared strings",
                "shared strings in UTF-16",
                "spaced type",
                "rich text",
                "one string in every cell",
                "endless sheet row")) {
            assertHasLine(output, name + ": \\S+ImportException: .*The table needs more than \\d+ MB.*l.memory.*");
        }
        for (String call : List.of("pivotWider", "join", "append", "pivotLonger", "splitCells", "fillAbsent")) {
            assertHasLine(
                    output,
                    call + ": \\S+IllegalArgumentException: The \\d+ rows .* that " + call + " gives would need .*");
        }
        assertHasLine(output, "remarks that just fit: 215000 rows");
        assertHasLine(output, "small workbook: 1 rows");
        assertHasLine(output, "first of many shared strings: 1 rows");
        assertHasLine(output, "no temporary folder: .*-Djava.io.tmpdir set to a folder.*");
    }

    private static void assertHasLine(String output, String pattern) {
        assertTrue(output.lines().anyMatch(line -> line.matches(pattern)), pattern + " in\n" + output);
    }
}
