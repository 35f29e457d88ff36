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

    /**
     * Returns whether the graphics paint a screen or an image. The device type alone cannot tell, as SVG and PDF
     * libraries may report a raster device; nor can the class, as printers may use the JDK's own.
     */
    public static boolean hasPixels(Graphics2D graphics) {
        if (!graphics.getClass().getModule().equals(Graphics2D.class.getModule())) {
            return false;
        }
        GraphicsConfiguration configuration = graphics.getDeviceConfiguration();
        return configuration != null && configuration.getDevice().getType() != GraphicsDevice.TYPE_PRINTER;
    }
}
