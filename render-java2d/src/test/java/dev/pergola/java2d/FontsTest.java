package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pergola.Warning;
import dev.pergola.scene.Font;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontsTest {
    private static final Font PLAIN = Font.of(20);
    private final ChartRenderer renderer = ChartRenderer.of(300, 60);

    @Test
    void theBundledFontHasArialsWidthsWithoutKerning() {
        // In 2048ths of an em: A and V are 1366, a digit 1139, a bold A 1479.
        assertEquals(2 * 1366 * 20 / 2048.0, width(renderer, "AV", PLAIN), 0.01);
        assertEquals(
                10 * 1139 * 9 / 2048.0, width(renderer, "0123456789", Font.of(9).italic()), 0.01);
        assertEquals(1479 * 20 / 2048.0, width(renderer, "A", PLAIN.bold()), 0.01);
    }

    @Test
    void aRegisteredFamilyIsMeasuredAndDrawn(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("blocks.ttf");
        Files.copy(BlockFont.of("Blocks", 'a', 'z', 500), file);
        ChartRenderer blocks = renderer.font(file).strict();
        Files.delete(file);

        assertEquals(30, width(blocks, "abc", PLAIN.family("blocks")), 0.01);
        java.awt.Rectangle ink = Pixels.ink(blocks.image(Figures.text("abc", PLAIN.family("Blocks"))));
        assertEquals(30, ink.width, 1);
        assertEquals(14, ink.height, 1);
    }

    @Test
    void eachCharacterComesFromTheFirstFontInTheChainThatHasIt() throws IOException {
        ChartRenderer registered =
                renderer.font(BlockFont.of("Narrow", '一', '丁', 400)).font(BlockFont.of("Wide", '一', '万', 900));
        ChartRenderer ordered = registered.fallbackFonts("Absent", "Wide", "Narrow");
        double digit = 1139 * 20 / 2048.0;
        assertEquals(8 + digit + 18, width(registered, "一1万", PLAIN), 0.01);
        assertEquals(18 + digit + 18, width(ordered, "一1万", PLAIN), 0.01);
        assertEquals(8 + digit + 18, width(ordered, "一1万", PLAIN.family("Narrow")), 0.01);
        assertEquals(18 + digit + 18, Pixels.ink(ordered.strict().image(Figures.text("一1万"))).width, 1.5);
    }

    @Test
    void aWarningNamesGlyphsAndFamiliesThatNoFontHas() {
        List<Warning> glyphs = renderer.scene(Figures.text("a\u0378")).warnings();
        assertEquals("glyphs-missing", glyphs.get(0).code());
        assertTrue(glyphs.get(0).message().contains("U+0378"));

        List<Warning> families =
                renderer.scene(Figures.text("a", PLAIN.family("No Such Sans"))).warnings();
        assertEquals("font-missing", families.get(0).code());
        assertEquals("\"No Such Sans\"", families.get(0).place());
    }

    @Test
    void joinersAndDirectionMarksTakeNoRoomAndNeedNoGlyph() {
        assertEquals(width(renderer, "abc", PLAIN), width(renderer.strict(), "a\u200db\ufe0fc\u200e", PLAIN), 0.01);
    }

    @Test
    void rightToLeftTextStartsOnTheRight() throws IOException {
        // The block stands for the Hebrew letter, and the narrow full stop follows it.
        ChartRenderer blocks = renderer.font(BlockFont.of("Blocks", 'א', 'ת', 1000));
        BufferedImage image = blocks.image(Figures.text("א.", PLAIN.family("Blocks")));
        assertEquals(0xffffffff, image.getRGB(12, 20));
        assertEquals(0xff000000, image.getRGB(33, 20));
    }

    @Test
    void bracketsAreMirroredInRightToLeftText() {
        BufferedImage logical = renderer.image(Figures.text("(א"));
        BufferedImage visual = renderer.image(Figures.text("\u200eא\u200e)"));
        Pixels.assertAlike(visual, logical, 2, 0.01);
    }

    @Test
    void arabicLettersJoin() {
        assumeTrue(renderer.scene(Figures.text("ب")).warnings().isEmpty(), "no Arabic font is installed");
        assertTrue(width(renderer, "بببب", PLAIN) < 0.75 * 4 * width(renderer, "ب", PLAIN));
    }

    @Test
    void namesAFileThatIsNoFont(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes.ttf"), "not a font");
        assertTrue(assertThrows(IOException.class, () -> renderer.font(file))
                .getMessage()
                .contains("notes.ttf"));
    }

    private static double width(ChartRenderer renderer, String text, Font font) {
        return renderer.scene(Figures.text(text, font)).texts().get(0).size().width();
    }
}
