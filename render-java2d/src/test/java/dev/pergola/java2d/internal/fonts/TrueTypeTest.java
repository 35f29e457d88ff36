package dev.pergola.java2d.internal.fonts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrueTypeTest {
    @ParameterizedTest
    @ValueSource(strings = {"Regular", "Bold", "Italic", "BoldItalic"})
    void everyCharacterHasTheGlyphWidthAndShapeThatTheJdkGivesIt(String style) {
        byte[] file = FontResources.read(style);
        TrueType own = new TrueType(file, Face.SIZE);
        java.awt.Font jdk = new FontFile(file, style).fonts().get(0).deriveFont(Face.SIZE);
        int compared = 0;
        for (int c = ' '; c < 0xffff; c++) {
            if (Face.isInvisible(c) || c == 0x2028 || c == 0x2029 || Character.isSurrogate((char) c)) {
                continue;
            }
            String name = Integer.toHexString(c);
            assertEquals(jdk.canDisplay(c), own.glyph(c) != 0, name);
            if (own.glyph(c) != 0) {
                GlyphVector expected =
                        jdk.createGlyphVector(new FontRenderContext(null, true, true), Character.toString(c));
                assertEquals(expected.getGlyphCode(0), own.glyph(c), name);
                assertEquals(expected.getGlyphPosition(1).getX(), own.advance(own.glyph(c)), 1e-3, name);
                assertArrayEquals(
                        measures(expected.getGlyphOutline(0)), measures(own.outline(own.glyph(c))), 0.1, name);
                compared++;
            }
        }
        assertTrue(compared > 600);
    }

    /** Returns the box round a shape, and its signed area as a length. */
    private static double[] measures(Shape shape) {
        Rectangle2D box = new Path2D.Double(shape).getBounds2D();
        double area = 0;
        double[] last = new double[6];
        double[] point = new double[6];
        for (PathIterator path = shape.getPathIterator(null, 0.005); !path.isDone(); path.next()) {
            if (path.currentSegment(point) == PathIterator.SEG_LINETO) {
                area += last[0] * point[1] - point[0] * last[1];
            }
            last = point.clone();
        }
        return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), area / Face.SIZE};
    }
}
