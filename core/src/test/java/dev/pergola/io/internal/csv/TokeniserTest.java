package dev.pergola.io.internal.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.io.ImportException;
import dev.pergola.io.Logs;
import dev.pergola.io.Quoting;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellStrings;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** Whichever way a record is cut, its cells and lines must be those that commons-csv alone gives. */
class TokeniserTest {
    private static final List<String> CELLS = List.of(
            "",
            "a",
            " 12 ",
            "売😀",
            "\"\"",
            "\"b,c\"",
            "\"d\"\"e\" ",
            " \"f\ng\"",
            "\"h\r\n\"",
            "\"\r\"",
            "i\"j",
            "k\\",
            "'l",
            "\u00A0m\t");
    private static final List<String> CELL_ENDS = List.of(",", ",", ",", "\n", "\r\n", "\r");
    private static final List<String> LAST_CELLS = List.of("", "z", "\"open\nquote", "\"text\" after\n", "\"shut\"");

    private record Step(List<String> cells, long line) {}

    private static List<Step> byLibrary(String text, char separator) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Step> steps = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = format.parse(new StringReader(text))) {
            for (CSVRecord row : parser) {
                steps.add(new Step(row.stream().map(CellStrings::trim).toList(), line));
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            steps.add(new Step(List.of(), line));
        }
        return steps;
    }

    private static List<Step> byTokeniser(Reader text, char separator) throws IOException {
        ImportLog log = Logs.quiet();
        Limits limits = new Limits(1 << 20, 1 << 20, 1 << 24, 1, 1, 1, 1, 1);
        Tokeniser tokeniser = new Tokeniser(
                new TextWindow("", text, log), 1, new Dialect(separator, Quoting.DOUBLE), false, limits, log);
        List<Row> rows = new ArrayList<>();
        try {
            for (Row row = tokeniser.next(); row != null; row = tokeniser.next()) {
                rows.add(row);
            }
        } catch (ImportException e) {
            rows.add(Row.of(e.line().orElseThrow()));
        }
        return rows.stream()
                .map(row -> new Step(
                        IntStream.range(0, row.size()).mapToObj(row::cell).toList(), row.line))
                .toList();
    }

    private static Reader inPiecesOf(int length, String text) {
        return new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] target, int offset, int wanted) throws IOException {
                return super.read(target, offset, Math.min(length, wanted));
            }
        };
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(tries = 500, seed = "12")
    void readsWhatTheLibraryReads(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder cells = new StringBuilder();
        for (int count = random.nextInt(random.nextInt(20) == 0 ? 20_000 : 100); count > 0; count--) {
            cells.append(pick(random, CELLS)).append(pick(random, CELL_ENDS));
        }
        char separator = ",;\t|".charAt(random.nextInt(4));
        String text = (cells + pick(random, LAST_CELLS)).replace(',', separator);
        assertEquals(
                byLibrary(text, separator), byTokeniser(inPiecesOf(1 << random.nextInt(16), text), separator), text);
    }

    @Test
    void readsRecordsLongerThanItsBuffers() throws IOException {
        String text = ("a,b\r\n\"" + "long\n".repeat(5000) + "\",c\r\n" + "wide,".repeat(9000) + "\n").repeat(4);
        assertEquals(byLibrary(text, ','), byTokeniser(new StringReader(text), ','));
    }
}
