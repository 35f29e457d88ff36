package dev.pergola.java2d.swing;

import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/**
 * Opens a figure in a window of its own, from any thread.
 *
 * <pre>{@code
 * ChartWindow.show(LinePlot.of(xs, ys));
 * }</pre>
 */
public final class ChartWindow {
    private ChartWindow() {}

    /** Does as {@link #show(Figure, ChartRenderer)}, at 800 by 500 in the light theme and US English. */
    public static ChartPanel show(Figure figure) {
        return show(figure, ChartRenderer.of(800, 500));
    }

    /**
     * Opens a window with a renderer's size, theme and locale, and returns its panel, which is for the event dispatch
     * thread alone. Closing the window disposes of it, and does not end a program that has other work.
     *
     * @throws HeadlessException if there is no display
     */
    public static ChartPanel show(Figure figure, ChartRenderer renderer) {
        Objects.requireNonNull(figure, "figure");
        Objects.requireNonNull(renderer, "renderer");
        if (GraphicsEnvironment.isHeadless()) {
            throw new HeadlessException("ChartWindow needs a display, and this JVM is headless. To write the chart to a"
                    + " file instead, call ChartRenderer.of(800, 500).save(figure, Path.of(\"chart.png\"))");
        }
        return SwingUtilities.isEventDispatchThread()
                ? open(figure, renderer)
                : CompletableFuture.supplyAsync(() -> open(figure, renderer), SwingUtilities::invokeLater)
                        .join();
    }

    private static ChartPanel open(Figure figure, ChartRenderer renderer) {
        ChartPanel panel = new ChartPanel(figure);
        panel.setRenderer(renderer);
        JFrame frame = new JFrame(panel.getAccessibleContext().getAccessibleName());
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.add(panel);
        frame.pack();
        frame.setLocationByPlatform(true);
        frame.setVisible(true);
        return panel;
    }
}
