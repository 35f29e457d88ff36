package dev.pergola.label;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.scene.Font;
import dev.pergola.scene.Scene;
import dev.pergola.testing.Languages;
import java.text.Bidi;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Languages.TAG)
class LineDirectionsTest {
    private static final List<String> WORDS = List.of(
            "שלום",
            "עולם,",
            "Java",
            "Pro.",
            "17",
            "25%",
            "−3",
            "مرحبا",
            "#ok",
            "\u2068אב גד −5\u2069:",
            "\u2068−7 kg net\u2069");

    @Test
    void aLineThatStartsWithALatinWordStillReadsFromTheRight() {
        Scene scene = Layouts.draw(Label.of("אבג דהו Java זח."), 50, 100);
        assertEquals(
                List.of("והד גבא", ".חז Java"),
                Layouts.texts(scene).stream().map(Languages::seen).toList());
    }

    @Test
    void soDoesOneInSeveralStyles() {
        Scene scene =
                Layouts.draw(Label.of("אבג דהו ").append("Java", RunStyle::bold).append(" זח."), 50, 100);
        assertEquals(
                List.of("והד גבא", ".חז ", "Java"),
                Layouts.texts(scene).stream().map(Languages::seen).toList());
    }

    @Test
    void eachLineReadsAsItDoesInItsParagraph() {
        Random random = new Random(1);
        for (int run = 0; run < 500; run++) {
            String text = random.ints(9, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
            Bidi paragraph = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
            int from = 0;
            for (String line : TextFit.wrap(text, Font.of(12), 6.0 * (6 + random.nextInt(14)), Layouts.CONTEXT)) {
                String seen = Languages.seen(line);
                int to = from;
                for (int left = seen.length(); left > 0; to++) {
                    left -= Character.getType(text.charAt(to)) == Character.FORMAT ? 0 : 1;
                }
                int[] levels =
                        IntStream.range(from, to).map(paragraph::getLevelAt).toArray();
                assertEquals(Languages.seen(text.substring(from, to), levels), seen, text);
                from = text.indexOf(' ', to) + 1;
            }
        }
    }

    @Test
    void linesThatNeedNoMarksGetNone() {
        assertEquals(
                List.of("אבג דהו", "זחט Java"), TextFit.wrap("אבג דהו זחט Java", Font.of(12), 50, Layouts.CONTEXT));
    }
}
