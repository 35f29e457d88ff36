package dev.pergola.charts.internal.contour;

import dev.pergola.plot.AxisScale;
import java.util.List;

/**
 * A contour plot's place among the charts of its frame.
 *
 * @param hasPeers whether there are other contour plots, which its colour must tell it from
 * @param scales those of x and y
 */
public record ContourLayer(boolean alone, boolean overlay, boolean hasPeers, List<AxisScale> scales) {}
