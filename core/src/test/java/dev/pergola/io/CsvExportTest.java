package dev.pergola.io;

import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvExportTest {
    @TempDir
    Path folder;

    private static String written(Dataset data) throws IOException {
        StringWriter text = new StringWriter();
        Csv.write(data, text);
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(chars = {';', '\t', '|', ':', '.', '#', '\\', '%', '\u00A7'})
    void anySeparatorReadsBackEqual(char separator) throws IOException {
        Dataset data = Dataset.builder()
                .categorical("a" + separator + "b", "x" + separator + "y", "", "", "p,q")
                .columns(ContinuousColumn.of("n", Values.of(1.125, 2, Double.NaN, -3.5))
                        .withPercent())
                .instants("at", Instant.ofEpochMilli(1500), null, null, Instant.EPOCH)
                .build();
        Path file = folder.resolve("other.csv");
        Csv.write(data, file, separator);
        assertEquals(data, Csv.read(file, ImportInfo.like(data).separator(separator)));
    }

    @Test
    void semicolonsDoNotMakeThousandsOfDecimals() throws IOException {
        Dataset data = Dataset.builder()
                .categorical("k", "a", "b")
                .continuous("n", 1.125, -20.375)
                .build();
        StringWriter text = new StringWriter();
        Csv.write(data, text, ';');
        assertEquals("k;n\r\na;1.1250\r\nb;-20.3750\r\n", text.toString());
        assertEquals(data, read(text.toString()));
    }

    @ParameterizedTest
    @ValueSource(chars = {'"', '\'', '\n', ' ', '\0', 'e', '1', '=', '-'})
    void aSeparatorThatWouldBeMisreadIsRefused(char separator) {
        assertThrows(
                IllegalArgumentException.class,
                () -> Csv.write(Dataset.builder().build(), new StringWriter(), separator));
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

    @ParameterizedTest
    @ValueSource(strings = {"\0", "\0\0 ", " \1", "\u00a0", "\uFEFF", "\u200B\t"})
    void aFormulaAfterUnseenCharactersStaysText(String unseen) throws IOException {
        Dataset data = Dataset.builder()
                .categorical(unseen + "@v", unseen + "=1+1", unseen + "'-2")
                .build();
        assertEquals(List.of("'@v", "'=1+1", "''-2"), written(data).lines().toList());
        assertEquals(List.of("=1+1", "'-2"), texts(read(written(data)), "@v"));
    }

    @Test
    void anApostropheThatEarlierReleasesDidNotAddIsKept() throws IOException {
        assertEquals(List.of("'\u00a0=1", " =1"), texts(read("v\r\n'\u00a0=1\r\n' =1\r\n"), "v"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+", "+", "@A", "$+A1+", "\u200B=1+", "+A1", "1+", "BTC", "Fr.", "kr.", "'="})
    void noSymbolMakesAFormulaAndEachReadsBack(String symbol) throws IOException {
        ContinuousColumn plain = ContinuousColumn.of("v", Values.of(15, -2.5, Double.NaN, 0));
        for (ContinuousColumn column : List.of(plain.withCurrency(symbol), plain.withUnit(symbol))) {
            Dataset data = Dataset.builder().columns(column).build();
            for (String cell : written(data).lines().toList()) {
                assertTrue(cell.matches("[^-=+@\u200B].*|-2\\.5 [A-Za-z.]+"), cell);
            }
            assertEquals(data, read(written(data), ImportInfo.like(data).strict()));
        }
    }

    @Test
    void aYearWithASignIsNoSum() throws IOException {
        Dataset data = Dataset.builder().dates("v", LocalDate.of(12_000, 1, 2)).build();
        assertEquals(List.of("v", "'+12000-01-02"), written(data).lines().toList());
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
