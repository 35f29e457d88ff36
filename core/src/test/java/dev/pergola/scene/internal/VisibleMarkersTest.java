package dev.pergola.scene.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VisibleMarkersTest {
    private static final Rect AREA = new Rect(0, 0, 100, 100);

    private static MarkersNode at(double... places) {
        MarkersNode.Builder markers = MarkersNode.builder(places.length);
        Arrays.stream(places).forEach(place -> markers.add(place, 50, 0));
        return markers.build().fill(Color.BLACK).radius(2);
    }

    private static String showing(MarkersNode node, Node... above) {
        return String.valueOf(VisibleMarkers.of(
                        Stream.concat(Stream.of(node), Stream.of(above)).toList(), AREA, 2)
                .get(node));
    }

    @Test
    void markersUnderAnOpaqueOneOrOutOfSightAreLeftOut() {
        assertEquals("{1, 2}", showing(at(50, 59, 101, 120), at(50).radius(10)));
        assertEquals("{0}", showing(at(50), at(50).radius(10).fill(Color.BLACK.opacity(0.5))));
        assertEquals(
                "{0}", showing(at(50), at(50).radius(10).fill(Color.TRANSPARENT).pen(Pen.of(Color.BLACK, 2))));
    }

    @Test
    void aShadingHidesMarkersOnlyWhereItIsOpaque() {
        assertEquals(
                "{1}", showing(at(20, 80), ShapeNode.of(Bitmap.of(2, 1, new int[] {0xff000000, 0x80000000}), AREA)));
    }
}
