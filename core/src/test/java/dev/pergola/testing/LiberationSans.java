package dev.pergola.testing;

import dev.pergola.scene.Font;
import dev.pergola.scene.TextMeasurer;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Measures text in the font that the renderer bundles, read from the same artifact. A character that the font lacks is
 * one em wide, so that no test depends on the fonts that are installed.
 */
final class LiberationSans implements TextMeasurer {
    private static final float SIZE = 2048;
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Map<String, Face> FACES = new ConcurrentHashMap<>();

    private record Face(java.awt.Font font, Map<Integer, Double> advances) {
        double advance(int codePoint) {
            return advances.computeIfAbsent(
                    codePoint,
                    c -> font.canDisplay(c)
                            ? font.createGlyphVector(UNHINTED, Character.toString(c))
                                    .getGlyphMetrics(0)
                                    .getAdvance()
                            : (double) SIZE);
        }
    }

    @Override
    public double width(String text, Font font) {
        String style =
                font.isBold() ? (font.isItalic() ? "BoldItalic" : "Bold") : font.isItalic() ? "Italic" : "Regular";
        Face face = FACES.computeIfAbsent(style, LiberationSans::read);
        return text.codePoints().mapToDouble(face::advance).sum() * font.exactSize() / SIZE;
    }

    static boolean has(int codePoint) {
        return FACES.computeIfAbsent("Regular", LiberationSans::read).font.canDisplay(codePoint);
    }

    private static Face read(String style) {
        String name = "/liberation/LiberationSans-" + style + ".ttf";
        try (InputStream in = Objects.requireNonNull(LiberationSans.class.getResourceAsStream(name), name)) {
            return new Face(
                    java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, in).deriveFont(SIZE),
                    new ConcurrentHashMap<>());
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("Cannot read " + name, e);
        }
    }
}
