package dev.pergola.java2d.internal.fonts;

import dev.pergola.internal.Cache;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.lang.ref.Reference;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One typeface in one style. Text is measured once, at {@link #SIZE} and without hinting, and then scaled. */
public final class Face {
    public static final float SIZE = 128;

    /** The JDK's codes from this one up stand for characters that leave no ink. */
    private static final int FIRST_INVISIBLE_GLYPH = 0xfffe;

    private final Supplier<Font> source;
    private final int style;
    private final byte @Nullable [] file;
    private final @Nullable TrueType bundled;
    private final boolean raised;
    private final Cache<Integer, Shape> outlines = new Cache<>(1024);

    /** Takes the content of the font's file, if that is known and holds exactly this style. */
    Face(Supplier<Font> source, int style, byte @Nullable [] file) {
        this(source, style, file, null, false);
    }

    private Face(Supplier<Font> source, int style, byte @Nullable [] file, @Nullable TrueType bundled, boolean raised) {
        this.raised = raised;
        this.source = source;
        this.style = style;
        this.file = file;
        this.bundled = bundled;
    }

    /** Returns a face that turns to the JDK only for text that needs shaping. */
    static Face bundled(byte[] file, int style) {
        FontFile fonts = new FontFile(file, dev.pergola.scene.Font.DEFAULT_FAMILY);
        return new Face(() -> fonts.fonts().get(0), style, file, new TrueType(file, SIZE), false);
    }

    /** Returns a face of the {@link Superscripts} that this bundled one lacks. It has no file, so it is drawn as shapes. */
    Face raised() {
        return new Face(source, style, null, bundled, true);
    }

    public Font font() {
        return source.get().deriveFont(style, SIZE);
    }

    public String family() {
        return bundled != null ? dev.pergola.scene.Font.DEFAULT_FAMILY : ask(font -> font.getFamily(Locale.ENGLISH));
    }

    public Optional<byte[]> file() {
        return Optional.ofNullable(file);
    }

    /** Returns whether every character that leaves ink has a glyph here. */
    boolean covers(String text) {
        if (raised) {
            return Superscripts.covers(text);
        }
        if (bundled == null) {
            return ask(font -> text.codePoints().allMatch(c -> font.canDisplay(c) || isInvisible(c)));
        }
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (bundled.glyph(text.codePointAt(i)) == 0 && !isInvisible(text.codePointAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the text leaves ink. Colour emoji fonts claim characters that Java2D cannot draw. */
    boolean inks(String text) {
        return text.isBlank()
                || bundled != null
                || !ask(font -> font.createGlyphVector(unhinted(), text).getVisualBounds())
                        .isEmpty();
    }

    /** Returns one glyph for each character. */
    Glyphs glyphs(String text) {
        if (bundled == null) {
            return ask(font -> Glyphs.of(font.createGlyphVector(unhinted(), text)));
        }
        int[] codes = new int[text.length()];
        float[] positions = new float[2 * codes.length + 2];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = bundled.glyph(raised ? Superscripts.lowered(text.charAt(i)) : text.charAt(i));
            positions[2 * i + 2] =
                    positions[2 * i] + bundled.advance(raised ? bundled.glyph(Superscripts.MODEL) : codes[i]);
        }
        return new Glyphs(codes, positions);
    }

    /** Returns the glyphs after joining, mirroring and placing of marks, from left to right. */
    Glyphs shapedGlyphs(String text, boolean rightToLeft) {
        if (raised) {
            return glyphs(text);
        }
        int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
        return ask(
                font -> Glyphs.of(font.layoutGlyphVector(unhinted(), text.toCharArray(), 0, text.length(), direction)));
    }

    Shape outline(int glyph) {
        return outlines.get(
                glyph,
                code -> bundled != null && code < FIRST_INVISIBLE_GLYPH
                        ? (raised ? Superscripts.outline(bundled, code) : bundled.outline(code))
                        : ask(font -> font.createGlyphVector(unhinted(), new int[] {code})
                                .getGlyphOutline(0)));
    }

    /** Returns whether a character only steers its neighbours: a joiner, a direction mark, a variation selector. */
    static boolean isInvisible(int codePoint) {
        return Character.getType(codePoint) == Character.FORMAT
                || (codePoint >= 0xfe00 && codePoint <= 0xfe0f)
                || (codePoint >= 0xe0100 && codePoint <= 0xe01ef);
    }

    private <T> T ask(Function<Font, T> question) {
        try {
            return FontSystem.call(() -> question.apply(font()));
        } finally {
            // The font's file goes when this face does.
            Reference.reachabilityFence(this);
        }
    }

    private static FontRenderContext unhinted() {
        return new FontRenderContext(null, true, true);
    }

    /** Glyphs, with the x and y of each and then of the end of the last. */
    static final class Glyphs {
        final int[] codes;
        final float[] positions;

        private Glyphs(int[] codes, float[] positions) {
            this.codes = codes;
            this.positions = positions;
        }

        private static Glyphs of(GlyphVector vector) {
            int count = vector.getNumGlyphs();
            return new Glyphs(vector.getGlyphCodes(0, count, null), vector.getGlyphPositions(0, count + 1, null));
        }
    }
}
