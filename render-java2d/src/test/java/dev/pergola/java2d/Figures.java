package dev.pergola.java2d;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.List;
import java.util.Random;

/** Figures made of bare nodes, so that tests know exactly what should be painted. */
final class Figures {
    static final Color RED = Color.rgb(0xff0000);

    private Figures() {}

    static Figure of(Node... nodes) {
        return (drawing, bounds) -> List.of(nodes).forEach(drawing::add);
    }

    static ShapeNode redBox() {
        return ShapeNode.of(new Rect(10, 20, 30, 40)).fill(RED);
    }

    static Figure text(String text) {
        return text(text, Font.of(20));
    }

    static Figure text(String text, Font font) {
        return (drawing, bounds) -> drawing.add(
                drawing.context().text(text, font).color(Color.BLACK).at(new Point(10, 10), Anchor.TOP_LEFT));
    }

    /** A named figure with one node of each kind, a clip, a halo and tilted text. */
    static Figure sampler(String title) {
        return (drawing, bounds) -> {
            drawing.name(title);
            drawing.describe("A red box.");
            drawing.add(GroupNode.of(
                            "plot",
                            List.of(
                                    redBox().datum(Datum.of(0, "Box")),
                                    cloud(50).fill(RED)))
                    .clip(new Rect(5, 5, 150, 90)));
            drawing.add(drawing.context()
                    .text(title, Font.of(14).bold())
                    .halo(Color.WHITE)
                    .at(new Point(60, 10), Anchor.TOP_LEFT));
            drawing.add(
                    drawing.context().text("1,234.5", Font.of(12)).angle(-45).at(new Point(90, 90), Anchor.LEFT));
        };
    }

    /** Markers that crowd the middle of a 200 by 150 page and spill over its edges. */
    static MarkersNode cloud(int count) {
        Random random = new Random(1);
        MarkersNode.Builder markers = MarkersNode.builder(count);
        for (int i = 0; i < count; i++) {
            markers.add(100 + 30 * random.nextGaussian(), 75 + 25 * random.nextGaussian(), i);
        }
        return markers.build();
    }
}
