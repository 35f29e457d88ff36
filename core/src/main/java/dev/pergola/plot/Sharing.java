package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.layout.LayoutContext;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Ties a chart's vertical or horizontal axis to those of other charts.
 *
 * @param domain what all the charts ask of it; empty if each keeps its own scale
 * @param overlaid what the charts' overlays ask of the opposite axis; empty if each keeps its own scale
 * @param free whether the chart is a facet that fits this axis to its own rows
 * @param settings changes the axis's settings, for example to leave its labels to a neighbour
 */
record Sharing(
        boolean vertical,
        Function<LayoutContext, Optional<Domain>> domain,
        Optional<Domain> overlaid,
        boolean free,
        UnaryOperator<AxisSpec> settings) {}
