package dev.pergola.io.internal.column;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.io.Logs;
import dev.pergola.io.internal.cell.IsoDay;
import dev.pergola.io.internal.cell.PlainDecimal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RawColumnTest {
    private static final String NUMBER_CHARACTERS = "000123456789.,-";
    private static final String TEXT_CHARACTERS = "ab éÿĀ売\0";

    private static RawColumn column(List<String> cells, int columnCount) {
        return assertDoesNotThrow(() -> {
            RawColumn column = new RawColumn(columnCount, Logs.quiet().budget);
            for (String cell : cells) {
                column.add(cell.toCharArray(), 0, cell.length());
            }
            return column;
        });
    }

    private static void assertKeeps(List<String> cells, int columnCount) {
        RawColumn column = column(cells, columnCount);
        CellCursor cursor = column.cursor();
        assertEquals(cells.size(), column.size());
        for (String cell : cells) {
            assertEquals(cell, cursor.next().text().toString());
        }
    }

    private static String made(Random random, String characters, int longest) {
        return random.ints(random.nextInt(longest + 1), 0, characters.length())
                .mapToObj(at -> characters.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    private static String cell(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> made(random, NUMBER_CHARACTERS, 17);
            case 1 ->
                BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(16))
                        .toPlainString();
            case 2 ->
                String.format(
                        Locale.ROOT, "%04d-%02d-%02d", random.nextInt(10_000), random.nextInt(14), random.nextInt(33));
            default -> made(random, TEXT_CHARACTERS, 20);
        };
    }

    @Property(tries = 40, seed = "11")
    void givesBackTheExactTextOfAnyCell(@ForAll long seed, @ForAll boolean roomyDictionary) {
        Random random = new Random(seed);
        assertKeeps(Stream.generate(() -> cell(random)).limit(2000).toList(), roomyDictionary ? 1 : 10_000);
    }

    @Test
    void keepsSpellingsThatTheirValuesWouldLose() {
        assertKeeps(
                List.of("0", "-0", "-0.0", "0,00", "007", "1.50", "1,50", ".5", "5.", "-", "", "+1", "0000-01-01"), 1);
    }

    @Test
    void keepsValuesAtTheEdgeOfEachWidth() {
        List<String> numbers = List.of("4194303", "-4194303", "4194304", "999999999999999", "-0.000000000001");
        List<String> days = List.of("0001-01-01", "1969-12-31", "9999-12-31");
        numbers.forEach(
                cell -> assertEquals(cell, PlainDecimal.text(PlainDecimal.pack(cell.toCharArray(), 0, cell.length()))));
        days.forEach(cell -> assertEquals(cell, IsoDay.text(IsoDay.pack(cell.toCharArray(), 0, cell.length()))));
        assertKeeps(numbers, 1);
        assertKeeps(days, 1);
        assertKeeps(List.of("9999999999999999", "2023-02-29"), 1);
    }

    @Test
    void keepsCellsLongerThanAChunk() {
        assertKeeps(List.of("first", "é".repeat(200_000), "12", "売".repeat(200_000), "last"), Integer.MAX_VALUE);
    }

    @Test
    void givesEqualTextsOneCodeBeforeAndAfterTheDictionaryFills() {
        // So many that some also share a hash.
        int distinct = 300_000;
        List<String> texts = IntStream.range(0, distinct)
                .mapToObj(i -> i % 10 == 0 ? Integer.toString(i) : "item " + i)
                .toList();
        List<String> twice = new ArrayList<>(texts);
        twice.addAll(texts);
        assertKeeps(twice, 1);

        RawColumn column = column(twice, 1);
        TextDictionary dictionary = new TextDictionary();
        int[] codes = column.codesIn(dictionary);

        assertTrue(column.codeCount() < distinct * 9 / 10, "The column's own dictionary should have filled");
        assertEquals(texts, dictionary.texts);
        for (int row = 0; row < codes.length; row++) {
            assertEquals(row % distinct, codes[row]);
        }
    }

    @Test
    void isBlankOnlyIfEveryCellIsEmpty() {
        assertTrue(column(List.of("", "", ""), 1).isBlank());
        for (String cell : List.of("0", "a", "2024-01-01")) {
            assertFalse(column(List.of("", cell, ""), 1).isBlank(), cell);
        }
    }
}
