package dev.pergola.java2d.internal;

import dev.pergola.Warning;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Node;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Supplier;

/** What a renderer does for a writer that decides by itself how large each figure is. */
public interface SceneSource {
    LayoutContext context();

    /** Returns the size that the renderer would give a figure. */
    Size size(Figure figure);

    /** Lays a figure out. Its warnings are on the scene, and are neither logged nor thrown. */
    Scene scene(Figure figure, Size size);

    /** Does some work within the renderer's time limit. */
    <T> T timed(Supplier<T> work);

    /** Returns the colour behind a figure. */
    Color ground();

    /** Returns a scene's nodes, with an image in place of each crowd. */
    List<Node> crowdsAsImages(Scene scene);

    void paint(Scene scene, Graphics2D graphics);

    /** Logs warnings, or throws them if the renderer is strict. */
    void report(List<Warning> warnings);
}
