package dev.pergola.java2d.internal.fonts;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** Makes the superscripts that the bundled font lacks from its own digits, so that 10⁻⁶ needs no installed font. */
final class Superscripts {
    /** The superscript whose size and place the others take. */
    static final char MODEL = '²';

    private static final String RAISED = "⁰⁶⁹⁻";
    private static final String LOWERED = "069-";

    private Superscripts() {}

    static boolean covers(String text) {
        return text.chars().allMatch(character -> RAISED.indexOf(character) >= 0);
    }

    static char lowered(char raised) {
        return LOWERED.charAt(RAISED.indexOf(raised));
    }

    static Shape outline(TrueType font, int glyph) {
        Rectangle2D from = font.outline(font.glyph('2')).getBounds2D();
        Rectangle2D to = font.outline(font.glyph(MODEL)).getBounds2D();
        Shape shape = font.outline(glyph);
        Rectangle2D own = shape.getBounds2D();
        AffineTransform place = AffineTransform.getTranslateInstance(to.getCenterX(), to.getCenterY());
        // A hyphen is as short as a raised minus already.
        place.scale(glyph == font.glyph('-') ? 1 : to.getWidth() / from.getWidth(), to.getHeight() / from.getHeight());
        place.translate(-own.getCenterX(), -own.getCenterY());
        return place.createTransformedShape(shape);
    }
}
