package dev.pergola.java2d.internal.fonts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.scene.Font;
import dev.pergola.style.Theme;
import java.awt.geom.Rectangle2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuperscriptsTest {
    private static TextLine line(String text) {
        return Fonts.BUNDLED.line(text, Theme.LIGHT.font());
    }

    @ParameterizedTest
    @ValueSource(strings = {"⁰", "¹", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"})
    void everySuperscriptComesFromTheBundledFontAndIsRaised(String text) {
        assertEquals(Font.DEFAULT_FAMILY, line(text).runs().get(0).face.family());
        assertEquals("", line(text).missing());
        Rectangle2D two = line("²").outline(0, 0, 100).getBounds2D();
        assertEquals(
                two.getCenterY(), line(text).outline(0, 0, 100).getBounds2D().getCenterY(), 4);
    }
}
