package dev.pergola.java2d.internal;

import dev.pergola.scene.Scene;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** Paints scenes on images. */
public final class Images {
    private Images() {}

    /** Returns a new image of a scene. It has an alpha channel only if the background lets light through. */
    public static BufferedImage paint(Scene scene, double scale, Fonts fonts) {
        int width = (int) Math.max(1, Math.round(scene.size().width() * scale));
        int height = (int) Math.max(1, Math.round(scene.size().height() * scale));
        boolean opaque = scene.background().opacity() == 1;
        BufferedImage image =
                new BufferedImage(width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(width / scene.size().width(), height / scene.size().height());
        ScenePainter.paint(scene, graphics, fonts);
        graphics.dispose();
        return image;
    }

    /** Encodes an image. */
    public static byte[] png(BufferedImage image) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
