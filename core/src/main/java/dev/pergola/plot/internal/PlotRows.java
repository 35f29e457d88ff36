package dev.pergola.plot.internal;

import dev.pergola.data.Dataset;
import java.util.List;

/** The rows behind one plot area. They are found from the data, so it does not matter which marks were drawn. */
public interface PlotRows {
    /** Returns the dataset that the user gave the chart beneath any overlays. */
    Dataset data();

    /** Returns the values that the rows of this facet share; empty without facets. */
    List<String> facet();

    /** Returns whether y tells marks apart as x does, and does not just measure them. */
    boolean selectsAlongY();

    /** Offers the marks of every layer to a brush. */
    void offerTo(Brush brush);
}
