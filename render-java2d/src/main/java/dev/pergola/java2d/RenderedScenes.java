package dev.pergola.java2d;

import dev.pergola.Warning;
import dev.pergola.internal.Deadline;
import dev.pergola.internal.WarningLog;
import dev.pergola.java2d.internal.SceneSource;
import dev.pergola.java2d.internal.raster.CrowdRasterizer;
import dev.pergola.java2d.internal.raster.Painting;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Node;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Supplier;

/** Lends a renderer's settings to the writers of Office files. */
record RenderedScenes(Rendering rendering) implements SceneSource {
    private static final double DETAIL = 3;

    /** Returns the interface, so that verifying {@link ChartRenderer} loads no more classes. */
    static SceneSource of(Rendering rendering) {
        return new RenderedScenes(rendering);
    }

    @Override
    public LayoutContext context() {
        return rendering.context();
    }

    @Override
    public Size size(Figure figure) {
        return rendering.page(figure);
    }

    @Override
    public Scene scene(Figure figure, Size size) {
        return timed(() -> rendering.edit(copy -> copy.strict = false).layOut(figure, size, DETAIL));
    }

    @Override
    public <T> T timed(Supplier<T> work) {
        return Deadline.within(rendering.timeLimit, work);
    }

    @Override
    public Color ground() {
        return rendering.transparent ? Color.TRANSPARENT : rendering.theme.background();
    }

    @Override
    public List<Node> crowdsAsImages(Scene scene) {
        return CrowdRasterizer.asImages(scene, rendering.fonts, DETAIL);
    }

    @Override
    public void paint(Scene scene, Graphics2D graphics) {
        Painting.paint(scene, graphics, rendering.fonts);
    }

    @Override
    public void report(List<Warning> warnings) {
        WarningLog.log(rendering.strict ? WarningLog.adviceOnly(warnings) : warnings);
    }
}
