package dev.pergola.web.internal.html;

import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The marks of one chart or facet, and the area in which the pointer asks for them.
 *
 * @param name that of the facet, or else the chart's title
 * @param x the axis that a crosshair would move along, if there is one
 * @param crosshair whether the pointer reads out every series at one x, and not the nearest mark
 */
record Plot(String name, Rect area, @Nullable PlotAxis x, boolean crosshair, List<Trail> trails) {}
