package dev.pergola.examples.gallery.pictures;

import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;

/** The pictures of a made-up orchard. An application would use {@code Picture.read(path)} instead. */
public final class Artwork {
    private static final Color GREEN = Color.hex("#2f7d4f");

    private Artwork() {}

    /** Returns an apple with a name beside it, as a PNG. */
    public static Picture logo() {
        return png(176, 64, (drawing, bounds) -> {
                    apple(Color.hex("#c8402f")).draw(drawing, bounds);
                    drawing.add(drawing.context()
                            .text("Hilltop", Font.of(28).bold())
                            .color(GREEN)
                            .at(new Point(70, 8), Anchor.TOP_LEFT));
                    drawing.add(drawing.context()
                            .text("ORCHARDS", Font.of(17))
                            .color(GREEN)
                            .at(new Point(71, 40), Anchor.TOP_LEFT));
                })
                .description("Hilltop Orchards");
    }

    /** Returns an apple of a colour, as a PNG. */
    public static Picture fruit(Color color) {
        return png(64, 64, apple(color));
    }

    /** Returns hills under a sky, as a JPEG. */
    public static Picture hills() {
        Figure hills = (drawing, bounds) -> {
            drawing.add(ShapeNode.of(new Rect(0, 0, 600, 400))
                    .paint(Fill.gradient(new Point(0, 0), new Point(0, 320), Color.hex("#8fc3ea"), Color.WHITE)));
            drawing.add(ShapeNode.of(Outline.circle(new Point(470, 800), 520)).fill(Color.hex("#a9cf8f")));
            drawing.add(ShapeNode.of(Outline.circle(new Point(110, 900), 590)).fill(Color.hex("#74b072")));
        };
        return Picture.of(ChartRenderer.of(600, 400).bytes(hills, Format.JPEG));
    }

    private static Figure apple(Color color) {
        return (drawing, bounds) -> {
            drawing.add(ShapeNode.rule(
                    new Point(32, 22),
                    new Point(30, 6),
                    Pen.of(Color.hex("#6b4a2b"), 3).roundEnds()));
            drawing.add(ShapeNode.of(Outline.builder()
                            .moveTo(32, 19)
                            .curveTo(new Point(66, 4), new Point(66, 70), new Point(32, 60))
                            .curveTo(new Point(-2, 70), new Point(-2, 4), new Point(32, 19))
                            .build())
                    .fill(color));
            drawing.add(ShapeNode.of(Outline.builder()
                            .moveTo(33, 13)
                            .curveTo(new Point(35, 4), new Point(42, 1), new Point(50, 2))
                            .curveTo(new Point(48, 11), new Point(41, 14), new Point(33, 13))
                            .build())
                    .fill(GREEN));
        };
    }

    private static Picture png(int width, int height, Figure art) {
        return Picture.of(ChartRenderer.of(width, height).scale(3).transparent().bytes(art, Format.PNG));
    }
}
