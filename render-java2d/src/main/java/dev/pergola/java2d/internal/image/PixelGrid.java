package dev.pergola.java2d.internal.image;

import dev.pergola.scene.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Optional;

/** A rectangle of device pixels, with the transform from the scene's coordinates to the device's. */
public record PixelGrid(int left, int top, int width, int height, AffineTransform toDevice) {
    /** Keeps the memory of a layer near that of the largest image allowed by default. */
    private static final int MOST_PIXELS = 50_000_000;

    /**
     * Returns the pixels that an area touches; empty if there are none or too many, or if the transform rotates or
     * scales unevenly.
     */
    public static Optional<PixelGrid> over(Rectangle2D area, AffineTransform toDevice) {
        if (!suits(toDevice) || area.isEmpty()) {
            return Optional.empty();
        }
        Rectangle box = toDevice.createTransformedShape(area).getBounds();
        return box.isEmpty() || (long) box.width * box.height > MOST_PIXELS
                ? Optional.empty()
                : Optional.of(new PixelGrid(box.x, box.y, box.width, box.height, toDevice));
    }

    public static boolean suits(AffineTransform toDevice) {
        return toDevice.getShearX() == 0
                && toDevice.getShearY() == 0
                && Math.abs(toDevice.getScaleX() - toDevice.getScaleY()) < 0.01 * toDevice.getScaleX();
    }

    public int pixels() {
        return width * height;
    }

    public double scale() {
        return toDevice.getScaleX();
    }

    public double x(double sceneX) {
        return sceneX * toDevice.getScaleX() + (toDevice.getTranslateX() - left);
    }

    public double y(double sceneY) {
        return sceneY * toDevice.getScaleY() + (toDevice.getTranslateY() - top);
    }

    /** Returns a clear image of these pixels, whose colours are premultiplied. */
    public BufferedImage newLayer() {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }

    public static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** Returns a premultiplied pixel of a colour with {@code share} as its alpha, in place of the colour's own. */
    public static int premultiplied(Color color, double share) {
        int opaque = color.argb() | 0xff000000;
        int pixel = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            pixel |= (int) (((opaque >>> shift) & 0xff) * share + 0.5) << shift;
        }
        return pixel;
    }
}
