package dev.pergola.io;

import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvExportTest {
    @TempDir
    Path folder;

    private static String written(Dataset data) throws IOException {
        StringWriter text = new StringWriter();
        Csv.write(data, text);
        return text.toString();
    }

    @Test
    void formulasStayText() throws IOException {
        Dataset data = Dataset.builder()
                .categorical("=name", "=1+1", "+A1", "-2", "@SUM(A1)", "'=quoted", "'tis", "=\"x\"")
                .continuous("n", -1, 2, 3, 4, 5, 6, 7)
                .build();
        assertEquals(
                List.of(
                        "'=name,n",
                        "'=1+1,-1",
                        "'+A1,2",
                        "'-2,3",
                        "'@SUM(A1),4",
                        "''=quoted,5",
                        "'tis,6",
                        "\"'=\"\"x\"\"\",7"),
                written(data).lines().toList());
        assertEquals(data, read(written(data)));
    }

    @Test
    void textThatSpreadsheetsProtectIsUnwrapped() throws IOException {
        assertEquals(List.of("00123"), texts(read("a,b\n=\"00123\",1\n"), "a"));
    }

    @Test
    void everyKindReadsBackWithNoOptions() throws IOException {
        Dataset data = Dataset.builder()
                .categorical("text", "売上; \"net\"", null, "two\nlines")
                .continuous("n", 0.1 + 0.2, Double.NaN, Double.NEGATIVE_INFINITY)
                .columns(
                        ContinuousColumn.of("cost", Values.of(-1.5e20, Double.NaN, 3))
                                .withCurrency("CHF"),
                        ContinuousColumn.of("share", Values.of(-12.5, Double.NaN, 1e-12))
                                .withPercent())
                .dates("day", LocalDate.of(1, 1, 1), null, LocalDate.of(9999, 12, 31))
                .instants("at", Instant.EPOCH, null, Instant.ofEpochMilli(1_700_000_000_123L))
                .build();
        Path file = folder.resolve("all.csv");
        Csv.write(data, file);
        assertEquals(data, Csv.read(file, ImportInfo.create().strict()));
        assertTrue(Files.readString(file).startsWith("\uFEFFtext,"));
    }

    @Test
    void likeCarriesWhatTextCannot() throws IOException {
        Dataset data = Dataset.builder()
                .ids("1", "10", "11", "Total")
                .categorical("2", "NA", "NA", "NA")
                .continuous("3", 1, 2, 3)
                .build();
        assertEquals(data, read(written(data), ImportInfo.like(data).strict()));
    }

    @Test
    void missingValuesAtTheEndOfOneColumnSurvive() throws IOException {
        Dataset data =
                Dataset.builder().continuous("n", Double.NaN, 1, Double.NaN).build();
        assertEquals(data, read(written(data)));
    }
}
