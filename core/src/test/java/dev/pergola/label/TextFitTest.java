package dev.pergola.label;

import static dev.pergola.label.Layouts.CONTEXT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Font;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFitTest {
    private static final Font FONT = Font.of(12);

    private static List<String> wrap(String text, int characters) {
        return TextFit.wrap(text, FONT, 6.0 * characters, CONTEXT);
    }

    private static Optional<String> shorten(String text, int characters) {
        return TextFit.shorten(text, FONT, 6.0 * characters, CONTEXT);
    }

    private static List<String> fitOnOneLine(int characters, String... labels) {
        return TextFit.fitAll(List.of(labels), FONT, 6.0 * characters, 1, CONTEXT).stream()
                .map(lines -> String.join("|", lines))
                .toList();
    }

    @Test
    void textThatFitsIsMeasuredOnceAndLeftAlone() {
        List<String> measured = new ArrayList<>();
        LayoutContext counting = LayoutContext.of((text, font) -> {
            measured.add(text);
            return text.length();
        });
        assertEquals(List.of("two words"), TextFit.wrap("two words", FONT, 9, counting));
        assertEquals(List.of("two words"), measured);
    }

    @Test
    void everyKindOfLineEndStartsALine() {
        assertEquals(List.of("a", "b", "", "c", "d"), wrap("a\r\nb\n\nc\u2028d\n", 20));
    }

    @Test
    void linesAreBalanced() {
        assertEquals(List.of("aaa bbb ccc", "ddd eee fff"), wrap("aaa bbb ccc ddd eee fff", 20));
    }

    @Test
    void theLastWordIsNotLeftAlone() {
        assertEquals(List.of("aa bb", "cc dddddddd"), wrap("aa bb cc dddddddd", 12));
    }

    @Test
    void linesBreakAfterHyphensAndBetweenIdeographs() {
        assertEquals(List.of("north-", "west"), wrap("north-west", 7));
        assertEquals(List.of("売上高", "の推移"), wrap("売上高の推移", 4));
    }

    @Test
    void aWordThatIsTooWideStaysWhole() {
        assertEquals(List.of("an", "extraordinary", "day"), wrap("an extraordinary day", 5));
        assertEquals(List.of("see", "example.org"), wrap("see example.org", 12));
    }

    @Test
    void linesFitWhenTheyAreWiderThanTheirWords() {
        LayoutContext kerned = LayoutContext.of((text, font) -> text.length() + (text.contains("a b") ? 5 : 0));
        assertEquals(List.of("a", "b"), TextFit.wrap("a b", FONT, 4, kerned));
    }

    @Test
    void shorteningKeepsAsMuchAsFits() {
        assertEquals(Optional.of("Northern"), shorten("Northern", 8));
        assertEquals(Optional.of("Northe…"), shorten("Northern", 7));
        assertEquals(Optional.of("New…"), shorten("New York", 5));
        assertEquals(Optional.of("N…"), shorten("  Northern", 2));
        assertEquals(Optional.empty(), shorten("Northern", 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"e\u0301", "👩‍👩‍👧", "🇫🇷", "👍🏽", "\u1106\u1162", "שָׁ"})
    void cutsFallBetweenGraphemes(String grapheme) {
        int length = grapheme.codePointCount(0, grapheme.length());
        for (int room = length + 1; room < 4 * length; room++) {
            assertEquals(Optional.of(grapheme.repeat((room - 1) / length) + "…"), shorten(grapheme.repeat(5), room));
        }
        wrap(grapheme.repeat(5), length + 1).forEach(line -> assertEquals("", line.replace(grapheme, "")));
    }

    @Test
    void labelsThatDifferEarlyLoseTheirEnds() {
        assertEquals(
                List.of("Agricul…", "Manufac…", "Mining"), fitOnOneLine(8, "Agriculture", "Manufacturing", "Mining"));
    }

    @Test
    void labelsThatDifferLateLoseTheirMiddles() {
        assertEquals(List.of("Warehou…1", "Warehou…2"), fitOnOneLine(9, "Warehouse 1", "Warehouse 2"));
        assertEquals(List.of("Regi…team 1", "Regi…team 2"), fitOnOneLine(11, "Regional team 1", "Regional team 2"));
        assertEquals(List.of("INV…001", "INV…002"), fitOnOneLine(7, "INV2024001", "INV2024002"));
    }

    @Test
    void labelsThatDifferInTheMiddleLoseWhatTheyShare() {
        assertEquals(
                List.of("…north reg…", "…south reg…"),
                fitOnOneLine(11, "Sales in the north region, total", "Sales in the south region, total"));
    }

    @Test
    void equalLabelsAreCutAlikeAndHopelessOnesGetNoLines() {
        assertEquals(List.of("Nor…", "Nor…"), fitOnOneLine(4, "Northern", "Northern"));
        assertEquals(List.of("", "A"), fitOnOneLine(1, "Northern", "A"));
    }

    @Test
    void labelsAreWrappedBeforeTheyAreCut() {
        assertEquals(
                List.of(List.of("New", "York"), List.of("Rio de", "Janei…")),
                TextFit.fitAll(List.of("New York", "Rio de Janeiro"), FONT, 36, 2, CONTEXT));
    }

    @Test
    void wrappingLosesNothingAndKeepsToTheWidth() {
        Random random = new Random(1);
        for (int run = 0; run < 300; run++) {
            String text = Layouts.words(random, 30);
            int room = random.nextInt(60);
            List<String> lines = wrap(text, room);
            assertEquals(text, String.join(" ", lines));
            lines.forEach(line -> assertTrue(line.length() <= room || !line.contains(" "), line));
        }
    }

    @Test
    void fittedLabelsStayInsideAndDistinct() {
        Random random = new Random(2);
        for (int run = 0; run < 200; run++) {
            String start = Layouts.words(random, 4);
            String end = Layouts.words(random, 4);
            List<String> labels = Stream.generate(() -> (random.nextBoolean() ? start : "")
                            + random.nextInt(500)
                            + (random.nextBoolean() ? end : ""))
                    .limit(12)
                    .distinct()
                    .toList();
            int room = random.nextInt(25);
            int maxLines = 1 + random.nextInt(3);
            Set<String> seen = new HashSet<>();
            for (List<String> lines : TextFit.fitAll(labels, FONT, 6.0 * room, maxLines, CONTEXT)) {
                assertTrue(lines.size() <= maxLines && lines.stream().allMatch(line -> line.length() <= room));
                assertTrue(lines.isEmpty() ? room < 10 : seen.add(String.join("", lines)), labels + " in " + room);
                assertFalse(lines.contains("…"), lines::toString);
            }
        }
    }
}
