package dev.pergola.java2d.internal.image;

import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsDevice;

/** Tells graphics that paint pixels from those that write vectors. */
public final class Devices {
    /** Vector output is often enlarged, so it keeps at least the detail of this scale. */
    public static final double VECTOR_SCALE = 2;

    private Devices() {}

    /** Returns the device pixels per pixel that a scene for these graphics should have detail for. */
    public static double scale(Graphics2D graphics) {
        return hasPixels(graphics) ? Math.sqrt(Math.abs(graphics.getTransform().getDeterminant())) : VECTOR_SCALE;
    }

    /** Java2D's own class paints screens and images. Wrappers for documents may claim to, and printers may use it. */
    public static boolean hasPixels(Graphics2D graphics) {
        if (!graphics.getClass().getModule().equals(Graphics2D.class.getModule())) {
            return false;
        }
        GraphicsConfiguration configuration = graphics.getDeviceConfiguration();
        return configuration != null && configuration.getDevice().getType() != GraphicsDevice.TYPE_PRINTER;
    }
}
