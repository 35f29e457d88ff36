package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither the pages of a long PDF nor their tags are kept until the end. */
class LongPdfTest {
    private static final int ROWS = 20_000;

    public static void main(String[] arguments) throws IOException {
        var data = Dataset.builder()
                .categorical(
                        "Name",
                        IntStream.range(0, ROWS).mapToObj(row -> "r" + row).toArray(String[]::new));
        for (int column = 0; column < 4; column++) {
            data = data.continuous(
                    "Day " + column, new Random(column).doubles(ROWS).toArray());
        }
        ChartRenderer.of(800, 1100).save(Report.create().add(DataTable.of(data.build())), Path.of(arguments[0]));
    }

    @Test
    void aTableOf20000RowsIsWrittenIn40Megabytes(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("long.pdf");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx40m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LongPdfTest.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, java.waitFor(), printed);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper lastPage = new PDFTextStripper();
            lastPage.setStartPage(pdf.getNumberOfPages());
            assertTrue(lastPage.getText(pdf).contains("r19999 "));
        }
    }
}
