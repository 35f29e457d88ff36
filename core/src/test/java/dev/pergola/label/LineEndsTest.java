package dev.pergola.label;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.scene.Font;
import dev.pergola.scene.Scene;
import dev.pergola.testing.Languages;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Languages.TAG)
class LineEndsTest {
    private static List<String> wrap(String text, int characters) {
        return TextFit.wrap(text, Font.of(12), 6.0 * characters, Layouts.CONTEXT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "See ¦https://¦www.example.org:8080/¦a/¦b_c/2024/¦x.html?¦q=a%20b#top ¦now",
                "example.org/¦a/¦long-¦name",
                "/usr/¦lib/¦x",
                "mailto:me@example.org",
                "C:\\data",
                "Sales/¦Marketing",
                "km/h ¦N/A ¦1/2 ¦2024-01-31 ¦8:00",
                "Total : ¦3 !",
                "f(x) ¦item(s) ¦-v",
                "one\u200b¦two",
                "1\u202f000\u00a0kg ¦a\u2060b ¦e\u2011mail",
                "東¦京、¦大¦阪。"
            })
    void aLineEndsOnlyWhereItMay(String marked) {
        assertEquals(List.of(marked.split(" ?¦")), wrap(marked.replace("¦", ""), 0));
    }

    @Test
    void aSoftHyphenShowsOnlyWhereALineEndsAtIt() {
        String word = "Wasser\u00adkraft\u00adwerk";
        assertEquals(List.of(word), wrap(word, 15));
        assertEquals(List.of("Wasser-", "kraft\u00adwerk"), wrap(word, 9));
        assertEquals(List.of("Wasser-", "kraft-", "werk"), wrap(word, 8));
    }

    @Test
    void theHyphenNeedsRoom() {
        assertEquals(List.of("ab", "cd-", "efgh"), wrap("ab cd\u00adefgh", 5));
    }

    @Test
    void aHyphenatedNameIsNotReportedAsShortened() {
        Scene scene = Scenes.RENDERER
                .size(320, 240)
                .scene(Tables.bars(
                        "Wasser\u00adkraft\u00adanlagen",
                        "Wind\u00adkraft\u00adanlagen",
                        "Sonnen\u00adkraft\u00adanlagen",
                        "Kohle\u00adkraft\u00adanlagen"));
        assertTrue(Scenes.texts(scene.texts()).stream().anyMatch(text -> text.endsWith("-")), scene.texts()::toString);
        assertEquals(List.of(), scene.warnings());
    }
}
