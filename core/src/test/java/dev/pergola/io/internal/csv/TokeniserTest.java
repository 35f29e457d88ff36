package dev.pergola.io.internal.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;

/** A relay of parsers must read what one parser reads, from the same lines and positions. */
class TokeniserTest {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    private static final List<String> CELLS = List.of(
            "", "a", " 12 ", "売😀", "\"\"", "\"b,c\"", "\"d\"\"e\" ", "\"f\ng\"", "\"h\r\n\"", "\"\r\"", "i\"j");
    private static final List<String> CELL_ENDS = List.of(",", ",", ",", "\n", "\r\n", "\r");
    private static final List<String> LAST_CELLS = List.of("", "z", "\"open\nquote", "\"text\" after\n");

    private record Step(List<String> cells, long start, long linesRead) {}

    private static Step fault(long linesRead) {
        return new Step(List.of(), -1, linesRead);
    }

    private static List<Step> byOneParser(String text) throws IOException {
        List<Step> steps = new ArrayList<>();
        try (CSVParser parser = FORMAT.parse(new StringReader(text))) {
            try {
                for (CSVRecord row : parser) {
                    steps.add(new Step(row.toList(), row.getCharacterPosition(), parser.getCurrentLineNumber()));
                }
            } catch (UncheckedIOException e) {
                steps.add(fault(parser.getCurrentLineNumber()));
            }
        }
        return steps;
    }

    private static List<Step> byRelay(Reader text, int charsPerParser) throws IOException {
        List<Step> steps = new ArrayList<>();
        Tokeniser tokeniser = new Tokeniser(FORMAT, text, charsPerParser);
        try {
            for (String[] cells = tokeniser.next(); cells != null; cells = tokeniser.next()) {
                steps.add(new Step(Arrays.asList(cells), tokeniser.recordStart(), tokeniser.linesRead()));
            }
        } catch (CSVException e) {
            steps.add(fault(tokeniser.linesRead()));
        }
        return steps;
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
    void readsWhatOneParserReads(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder cells = new StringBuilder();
        for (int count = random.nextInt(100); count > 0; count--) {
            cells.append(pick(random, CELLS)).append(pick(random, CELL_ENDS));
        }
        String text = cells + pick(random, LAST_CELLS);

        assertEquals(
                byOneParser(text), byRelay(inPiecesOf(1 << random.nextInt(10), text), 1 + random.nextInt(20)), text);
    }

    @Test
    void readsRecordsTooLongToGoBackOver() throws IOException {
        String text = ("a,b\r\n\"" + "long\n".repeat(5000) + "\",c\r\n").repeat(4);

        assertEquals(byOneParser(text), byRelay(new StringReader(text), 1));
    }
}
