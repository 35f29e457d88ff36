package dev.pergola.plot.internal.frame;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.scene.PlotAxis;

/** An axis of a scene that also tells how it was set. */
public interface ModelledAxis extends PlotAxis {
    AxisModel axis();
}
