package dev.pergola.java2d.internal;

import dev.pergola.Chainable;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Scene;
import java.awt.Graphics2D;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the Swing components lay out and paint with the settings of a {@code ChartRenderer}. */
public final class RendererAccess {
    private static volatile @Nullable Function<Chainable<?>, LayoutContext> contexts;
    private static volatile @Nullable Function<Chainable<?>, Fonts> fonts;

    private RendererAccess() {}

    /** Called by the renderer's class as it loads, so that this package need not know that class. */
    public static void grant(Function<Chainable<?>, LayoutContext> contextOf, Function<Chainable<?>, Fonts> fontsOf) {
        contexts = contextOf;
        fonts = fontsOf;
    }

    /** Returns a renderer's fonts, theme, locale, words and scale. */
    public static LayoutContext context(Chainable<?> renderer) {
        return Objects.requireNonNull(contexts).apply(renderer);
    }

    /** Paints a scene with a renderer's fonts, skipping nodes outside the clip of {@code graphics}. */
    public static void paint(Chainable<?> renderer, Scene scene, Graphics2D graphics) {
        Painting.paint(scene, graphics, Objects.requireNonNull(fonts).apply(renderer));
    }
}
