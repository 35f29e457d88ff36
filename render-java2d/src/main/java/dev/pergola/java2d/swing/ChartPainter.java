package dev.pergola.java2d.swing;

import dev.pergola.scene.Scene;
import java.awt.Graphics2D;

/** Paints over the chart in a {@link ChartPanel}. */
@FunctionalInterface
public interface ChartPainter {
    /**
     * Called at each repaint, with graphics of its own in the scene's coordinates. {@link Scene#plotAxes} turns values
     * into pixels.
     */
    void paint(Graphics2D graphics, Scene scene);
}
