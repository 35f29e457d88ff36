package dev.pergola.java2d.swing.internal;

import dev.pergola.java2d.ChartRenderer;
import dev.pergola.scene.Scene;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** Keeps a scene as an image in the screen's own pixels, so that repainting a region only copies that region. */
public final class SceneImage {
    /** About an 8K screen. A larger panel can only be partly in view, and is painted as it is needed. */
    private static final double MOST_PIXELS = 34e6;

    private final ChartRenderer renderer;
    private final Scene scene;
    private @Nullable BufferedImage image;
    private AffineTransform scaling = new AffineTransform();

    public SceneImage(ChartRenderer renderer, Scene scene) {
        this.renderer = renderer;
        this.scene = scene;
    }

    /** Paints the scene with its top left corner at the origin. */
    public void paint(Graphics2D graphics) {
        AffineTransform device = graphics.getTransform();
        double width = Math.ceil(scene.size().width() * device.getScaleX());
        double height = Math.ceil(scene.size().height() * device.getScaleY());
        boolean upright = device.getShearX() == 0 && device.getShearY() == 0 && width > 0 && height > 0;
        if (!upright || width * height > MOST_PIXELS) {
            renderer.paint(scene, graphics);
            return;
        }
        AffineTransform wanted = AffineTransform.getScaleInstance(device.getScaleX(), device.getScaleY());
        if (image == null || !scaling.equals(wanted)) {
            scaling = wanted;
            image = rasterise((int) width, (int) height);
        }
        // Pixel for pixel: any resampling would blur, above all at scales such as 150%.
        graphics.setTransform(AffineTransform.getTranslateInstance(
                Math.floor(device.getTranslateX() + 0.5), Math.floor(device.getTranslateY() + 0.5)));
        graphics.drawImage(image, 0, 0, null);
        graphics.setTransform(device);
    }

    private BufferedImage rasterise(int width, int height) {
        boolean opaque = scene.background().opacity() == 1;
        BufferedImage made =
                new BufferedImage(width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = made.createGraphics();
        try {
            if (opaque) {
                // At a fractional scale the scene covers only part of the last row and column.
                graphics.setColor(new java.awt.Color(scene.background().argb()));
                graphics.fillRect(0, 0, width, height);
            }
            graphics.transform(scaling);
            renderer.paint(scene, graphics);
        } finally {
            graphics.dispose();
        }
        return made;
    }
}
