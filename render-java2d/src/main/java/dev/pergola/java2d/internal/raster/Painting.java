package dev.pergola.java2d.internal.raster;

import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.image.Devices;
import dev.pergola.java2d.internal.paint.ScenePainter;
import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashSet;
import java.util.Set;

/** Paints scenes on images and on callers' graphics. */
public final class Painting {

    private Painting() {}

    /** Paints the nodes that reach into the clip, and leaves the state of {@code target} as it was. */
    public static void paint(Scene scene, Graphics2D target, Fonts fonts) {
        Graphics2D graphics = (Graphics2D) target.create();
        try {
            graphics.clip(Shapes.rectangle(Rect.of(scene.size())));
            (Devices.hasPixels(target) ? new RasterPainter(graphics, fonts) : new ScenePainter(graphics, fonts))
                    .scene(scene);
        } finally {
            graphics.dispose();
        }
    }

    /** Returns a new image of a scene. It has an alpha channel only if the background lets light through. */
    public static BufferedImage image(Scene scene, int width, int height, Fonts fonts) {
        int type = scene.background().opacity() == 1 ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB;
        BufferedImage image = new BufferedImage(width, height, type);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(width / scene.size().width(), height / scene.size().height());
            new RasterPainter(graphics, fonts).scene(scene);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** Returns the alternative text of a scene's pictures, for a file of pixels to carry; empty if it has none. */
    public static String pictureDescriptions(Scene scene) {
        Set<String> texts = new LinkedHashSet<>();
        for (ShapeNode shape : scene.root().find(ShapeNode.class)) {
            if (shape.paint().orElse(null) instanceof Fill.Encoded picture
                    && !picture.description().isBlank()) {
                texts.add(picture.description());
            }
        }
        return String.join("\n", texts);
    }
}
