package dev.pergola.plot;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.layout.LayoutContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Ties a chart's vertical or horizontal axis to those of other charts.
 *
 * @param scale gives what all the charts have in common; empty if each keeps its own scale
 * @param free whether the chart is a facet that fits this axis to its own rows
 * @param settings changes the axis's settings, for example to leave its labels to a neighbour
 * @param others changes the value axes after the first, likewise
 */
record Sharing(
        boolean vertical,
        Function<LayoutContext, Optional<Shared>> scale,
        boolean free,
        UnaryOperator<AxisSpec> settings,
        UnaryOperator<AxisModel> others) {
    Sharing(
            boolean vertical,
            Function<LayoutContext, Optional<Shared>> scale,
            boolean free,
            UnaryOperator<AxisSpec> settings) {
        this(vertical, scale, free, settings, UnaryOperator.identity());
    }

    static Sharing ofOthers(boolean vertical, UnaryOperator<AxisModel> others) {
        return new Sharing(vertical, context -> Optional.empty(), false, UnaryOperator.identity(), others);
    }

    /** A scale that several charts have.
     *
     * @param extent what they all ask of it; empty if it is set by a range alone
     * @param others what their overlays ask of the other value axes, by number; empty if each keeps its own
     */
    record Shared(String id, Optional<Extent> extent, Map<Integer, Extent> others) {}

    static Sharing ofSettings(boolean vertical, UnaryOperator<AxisSpec> settings) {
        return new Sharing(vertical, context -> Optional.empty(), false, settings);
    }

    static Sharing ofScale(boolean vertical, Shared scale) {
        return new Sharing(vertical, context -> Optional.of(scale), false, UnaryOperator.identity());
    }
}
