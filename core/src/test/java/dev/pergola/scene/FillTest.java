package dev.pergola.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class FillTest {
    private static final Rect BOX = new Rect(0, 0, 9, 9);

    @Test
    void shortColoursDoubleEachDigit() {
        assertEquals(Color.rgb(0xcc0011), Color.hex("#c01"));
        assertEquals(new Color(0x88aabbcc), Color.hex("#ABC8"));
        for (String wrong : List.of("", "#", "c00", "#c0", "#c0000", "#g00", "#-c0", "#１２３")) {
            assertThrows(IllegalArgumentException.class, () -> Color.hex(wrong), wrong);
        }
    }

    @Test
    void everyPaintHasAColourThatStandsForIt() {
        Point at = new Point(0, 0);
        ShapeNode box = ShapeNode.of(BOX);
        assertEquals(
                Color.hex("#111"),
                box.paint(Fill.gradient(at, at, Color.BLACK, Color.hex("#222"))).fill());
        assertEquals(
                Color.WHITE,
                box.paint(Fill.hatch(Hatch.DOTS, Color.BLACK, Color.WHITE)).fill());
        assertEquals(
                Color.rgb(0x20),
                ShapeNode.of(Bitmap.of(3, 1, new int[] {0xff000010, 0, 0xff000030}), BOX)
                        .fill());
    }

    @Test
    void aColourReplacesAPaint() {
        assertTrue(ShapeNode.of(Bitmap.of(1, 1, new int[1]), BOX)
                .fill(Color.BLACK)
                .paint()
                .isEmpty());
    }

    @Test
    void aBitmapMustHoldAllItsCells() {
        assertThrows(IllegalArgumentException.class, () -> Bitmap.of(2, 2, new int[3]));
    }
}
