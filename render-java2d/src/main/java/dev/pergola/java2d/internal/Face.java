package dev.pergola.java2d.internal;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One typeface in one style. Text is measured once, at {@link #SIZE} and without hinting, and then scaled. */
final class Face {
    static final float SIZE = 128;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private final Font font;
    private final byte @Nullable [] file;
    private final Cache<Integer, Shape> outlines = new Cache<>(1024);

    /** Takes the content of the font's file, if that is known and holds exactly this style. */
    Face(Font font, int style, byte @Nullable [] file) {
        this.font = font.deriveFont(style, SIZE);
        this.file = file;
    }

    Font font() {
        return font;
    }

    String family() {
        return font.getFamily(Locale.ENGLISH);
    }

    Optional<byte[]> file() {
        return Optional.ofNullable(file);
    }

    /** Returns whether every character that leaves ink has a glyph here. */
    boolean covers(String text) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int codePoint = text.codePointAt(i);
            if (!font.canDisplay(codePoint) && !isInvisible(codePoint)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the text leaves ink. Colour emoji fonts claim characters that Java2D cannot draw. */
    boolean inks(String text) {
        return text.isBlank() || !glyphs(text).getVisualBounds().isEmpty();
    }

    /** Returns one glyph for each character. */
    GlyphVector glyphs(String text) {
        return font.createGlyphVector(UNHINTED, text);
    }

    /** Returns the glyphs after joining, mirroring and placing of marks, from left to right. */
    GlyphVector shapedGlyphs(String text, boolean rightToLeft) {
        int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
        return font.layoutGlyphVector(UNHINTED, text.toCharArray(), 0, text.length(), direction);
    }

    Shape outline(int glyph) {
        return outlines.get(
                glyph,
                code -> font.createGlyphVector(UNHINTED, new int[] {code}).getGlyphOutline(0));
    }

    /** Returns whether a character only steers its neighbours: a joiner, a direction mark, a variation selector. */
    static boolean isInvisible(int codePoint) {
        return Character.getType(codePoint) == Character.FORMAT
                || (codePoint >= 0xfe00 && codePoint <= 0xfe0f)
                || (codePoint >= 0xe0100 && codePoint <= 0xe01ef);
    }
}
