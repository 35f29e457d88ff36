package dev.pergola.java2d.internal;

import dev.pergola.internal.Unexported;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.scene.Datum;

/** Lets Swing say what a renderer's SVG would, without that being exported. */
public final class RendererAccess {
    private static final Unexported TOOLTIP = Unexported.method(ChartRenderer.class, "tooltip", Datum.class);

    private RendererAccess() {}

    public static String tooltip(ChartRenderer renderer, Datum datum) {
        return (String) TOOLTIP.call(renderer, datum);
    }
}
