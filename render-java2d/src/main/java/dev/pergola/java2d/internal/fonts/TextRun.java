package dev.pergola.java2d.internal.fonts;

import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.regex.Pattern;

/** A stretch of a line in one face and one direction. Lengths are at {@link Face#SIZE}. */
public final class TextRun {
    public final String text;
    public final Face face;
    public final boolean rightToLeft;

    /** Whether the glyphs are other than one for each character, in order. */
    public final boolean shaped;

    /** The distance from the start of the line. */
    public final double offset;

    private final int[] glyphs;
    private final float[] positions;

    TextRun(String text, Face face, boolean rightToLeft, double offset) {
        this.text = text;
        this.face = face;
        this.rightToLeft = rightToLeft;
        this.offset = offset;
        shaped = rightToLeft || needsShaping(text);
        Face.Glyphs placed = shaped ? face.shapedGlyphs(text, rightToLeft) : face.glyphs(text);
        glyphs = placed.codes;
        positions = placed.positions;
    }

    /** Returns whether a text has only Latin letters, punctuation and signs, which need none of the JDK's tables. */
    static boolean isLatin(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x300 && !(c >= 0x2010 && c <= 0x2027) && !(c >= 0x20a0 && c <= 0x20c0) && c != 0x2212) {
                return false;
            }
        }
        return true;
    }

    public static List<String> graphemes(String text) {
        return Pattern.compile("\\X")
                .matcher(text)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
    }

    public double width() {
        return positions[2 * glyphs.length];
    }

    /** Adds the glyphs to a path, for a line that starts at a point and is scaled from the face's size. */
    public void trace(Path2D path, double x, double y, double scale) {
        for (int i = 0; i < glyphs.length; i++) {
            AffineTransform place = new AffineTransform(
                    scale, 0, 0, scale, x + scale * (offset + positions[2 * i]), y + scale * positions[2 * i + 1]);
            path.append(face.outline(glyphs[i]).getPathIterator(place), false);
        }
    }

    private static boolean needsShaping(String text) {
        char[] characters = text.toCharArray();
        for (char character : characters) {
            if (Face.isInvisible(character)) {
                return true;
            }
        }
        return !isLatin(text) && Font.textRequiresLayout(characters, 0, characters.length);
    }
}
